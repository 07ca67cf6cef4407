import type { Period } from '../model/summary.js'
import { startOfDay } from './dates.js'
import { DAY } from './zones.js'

/** Where a day falls. `day` counts from 1970-01-01, and `month` from January of the year 0. */
interface CalendarPlace<T = number> {
  day: T
  month: T
}

/** How many days before 1970-01-01, a Thursday, its week began. `firstDay` runs from 1 for Monday to 7 for Sunday. */
const weekShift = (firstDay = 1) => (11 - firstDay) % 7

/** A period is numbered by `floor((place[unit] + shift) / length)`. Weeks begin on Monday, as ISO's do. */
export const PERIODS: Record<Period, { unit: keyof CalendarPlace; length: number; shift: number }> = {
  day: { unit: 'day', length: 1, shift: 0 },
  week: { unit: 'day', length: 7, shift: 3 },
  month: { unit: 'month', length: 1, shift: 0 },
  quarter: { unit: 'month', length: 3, shift: 0 },
  year: { unit: 'month', length: 12, shift: 0 },
  decade: { unit: 'month', length: 120, shift: 0 },
}

export const periodRule = (period: Period, firstDay?: number) =>
  period === 'week' ? { ...PERIODS.week, shift: weekShift(firstDay) } : PERIODS[period]

/** The first and last day that have a spelling: 0001-01-01 and 9999-12-31. */
export const [FIRST_DAY, LAST_DAY] = [-719_162, 2_932_896]

/** The number of the period that has this day, or NaN. */
export function periodOfDay(day: number, period: Period, firstDay?: number): number {
  if (!(day >= FIRST_DAY && day <= LAST_DAY)) return NaN
  const { unit, length, shift } = periodRule(period, firstDay)
  const date = new Date(day * DAY)
  const place = unit === 'day' ? day : date.getUTCFullYear() * 12 + date.getUTCMonth()
  return Math.floor((place + shift) / length)
}

const padded = (number: number, digits: number) => String(number).padStart(digits, '0')
const dayText = (day: number) => new Date(Math.min(LAST_DAY, Math.max(FIRST_DAY, day)) * DAY).toISOString().slice(0, 10)
const monthText = (month: number) => `${padded(Math.floor(month / 12), 4)}-${padded((month % 12) + 1, 2)}`

/** A numbered period's name, and its first and last part as they can be typed: `1999-Q2` is `1999-04` to `1999-06`. */
export function describePeriod(
  index: number,
  period: Period,
  firstDay = 1,
): { name: string; first: string; last: string } {
  const whole = (name: string) => ({ name, first: name, last: name })
  switch (period) {
    case 'day':
      return whole(dayText(index))
    case 'month':
      return whole(monthText(index))
    case 'year':
      return whole(padded(index, 4))
    case 'week': {
      const start = index * 7 - weekShift(firstDay)
      const [first, last] = [dayText(start), dayText(start + 6)]
      if (firstDay !== 1) return { name: first, first, last }
      // An ISO week belongs to the year of its Thursday.
      const thursday = start + 3
      const year = new Date(thursday * DAY).getUTCFullYear()
      const week = Math.floor((thursday - startOfDay(year, 1, 1) / DAY) / 7) + 1
      return { name: `${padded(year, 4)}-W${padded(week, 2)}`, first, last }
    }
    case 'quarter': {
      const name = `${padded(Math.floor(index / 4), 4)}-Q${(index % 4) + 1}`
      return { name, first: monthText(index * 3), last: monthText(index * 3 + 2) }
    }
    case 'decade':
      return { name: padded(index * 10, 4), first: padded(Math.max(1, index * 10), 4), last: padded(index * 10 + 9, 4) }
  }
}

/** A date as results give it: an instant with its `Z`, and a calendar date with no zone and no idle time. */
export function isoDate(ms: number, isCalendar: boolean): string | null {
  const iso: string | null = new Date(ms).toJSON()
  return iso && isCalendar ? iso.replace(/(T00:00:00)?\.000Z$|Z$/, '') : iso
}

export const PERIOD_NAMES = /* @__PURE__ */ Object.keys(PERIODS) as Period[]
