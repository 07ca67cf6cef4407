import type { GroupKey } from '../model/summary.js'
import { DAY } from './zones.js'

// Days here are wall times at midnight.

export type CalendarUnit = 'day' | 'week' | 'month' | 'quarter' | 'year'

const MONTHS_IN = { month: 1, quarter: 3, year: 12 }

/** A day that its new month lacks becomes that month's last. */
export function addTo(day: number, count: number, unit: CalendarUnit): number {
  if (unit === 'day' || unit === 'week') return day + count * DAY * (unit === 'week' ? 7 : 1)
  const date = new Date(day)
  const month = date.getUTCMonth() + count * MONTHS_IN[unit]
  return Math.min(new Date(day).setUTCMonth(month), date.setUTCMonth(month + 1, 0))
}

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat']
/** By the weekday with which their weeks begin, the regions where that is not Monday. Not every browser can be asked. */
const REGIONS: Readonly<Record<string, string>> = {
  sun: 'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
  fri: 'MV',
  sat: 'AE AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
}

function firstWeekday(locale: string): number {
  const { region = '001', calendar } = new Intl.Locale(locale).maximize()
  const usual = calendar === 'iso8601' ? undefined : Object.keys(REGIONS).find((day) => REGIONS[day]!.includes(region))
  return Math.max(0, WEEKDAYS.indexOf(/-fw-(\w+)/.exec(locale)?.[1] ?? usual ?? 'mon'))
}

/** The key for a field's periods, whose weeks begin when the filter's `this week` does. */
export function periodKey(field: string, by: GroupKey['by'], locale: string): GroupKey {
  const firstDay = by === 'week' ? firstWeekday(locale) || 7 : 1
  return { field, by, ...(firstDay !== 1 && { firstDay }) }
}

/** The first day of the period that a day is in. */
export function startOf(day: number, unit: CalendarUnit, locale: string): number {
  const date = new Date(day)
  if (unit === 'day') return day
  if (unit === 'week') return day - ((date.getUTCDay() - firstWeekday(locale) + 7) % 7) * DAY
  return date.setUTCMonth(date.getUTCMonth() - (date.getUTCMonth() % MONTHS_IN[unit]), 1)
}
