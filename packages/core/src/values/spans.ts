import { fromAbsolute, startOfMonth, startOfWeek, startOfYear, toCalendarDate } from '@internationalized/date'
import type { DateSpan } from '../model/options.js'
import { readDateText, startOfDay, type DateUnit, type WrittenDate } from './dates.js'
import { toInstant, toWallTime } from './zones.js'

interface Calendar {
  locale: string
  timeZone: string
  now(): Date
}

const NAMED_DAYS = ['yesterday', 'today', 'tomorrow']
const WHOLE_PERIOD = /^(last|this|next) (week|month|year)$/
const COUNTED_PERIOD = /^(last|next) ([1-9]\d{0,3}) (day|week|month|year)s?$/
const YEAR_LAST = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4})(.*)$/
const ISO_LENGTH: Record<DateUnit, number> = { year: 4, month: 7, day: 10, minute: 16, second: 19, millisecond: 23 }

function readFixed(text: string, locale?: string): WrittenDate | undefined {
  const year = /^\d{4}$/.test(text) ? startOfDay(+text, 1, 1) : NaN
  return Number.isNaN(year) ? readDateText(text, locale) : { ms: year, isInstant: false, unit: 'year' }
}

function writeFixed({ ms, isInstant, unit }: WrittenDate): string {
  return new Date(ms).toISOString().slice(0, ISO_LENGTH[unit]) + (isInstant ? 'Z' : '')
}

/** Whether the locale writes the day before the month; undefined unless it names a region. */
function isDayFirst(locale: string): boolean | undefined {
  if (!new Intl.Locale(locale).region) return
  const order = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type)
  return order.indexOf('day') < order.indexOf('month')
}

/**
 * What a typed date can mean, each in a spelling that reads the same in every locale (`2025-06`, `last 7 days`).
 * None if it is no date, and two if the day and month could be either way round.
 */
export function dateReadings(typed: string, locale: string): string[] {
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^(on|the) /, '')
    .replace(/^past /, 'last ')
  if (NAMED_DAYS.includes(text) || WHOLE_PERIOD.test(text) || COUNTED_PERIOD.test(text)) return [text]

  let spellings = [text]
  const [, first, , second, year, time] = YEAR_LAST.exec(text) ?? []
  if (year) {
    const dayFirst = isDayFirst(locale)
    const [asDayFirst, asMonthFirst] = [`${year}-${second}-${first}${time}`, `${year}-${first}-${second}${time}`]
    spellings = dayFirst === undefined ? [asMonthFirst, asDayFirst] : [dayFirst ? asDayFirst : asMonthFirst]
  }
  const readings = spellings.flatMap((spelling) => readFixed(spelling, locale) ?? []).map(writeFixed)
  // An offset can push a time out of the years 1 to 9999, where it has no such spelling.
  return [...new Set(readings)].filter((reading) => readFixed(reading))
}

function relativeDays(reading: string, { locale, timeZone, now }: Calendar) {
  const today = toCalendarDate(fromAbsolute(now().getTime(), timeZone))
  const [, side, count, unit] = COUNTED_PERIOD.exec(reading) ?? []
  if (count) {
    const length = { [`${unit}s`]: +count }
    const tomorrow = today.add({ days: 1 })
    return side === 'last' ? [tomorrow.subtract(length), tomorrow] : [today, today.add(length)]
  }
  const [, which = '', period = 'day'] = WHOLE_PERIOD.exec(reading) ?? []
  const current = { week: startOfWeek(today, locale), month: startOfMonth(today), year: startOfYear(today) }[period]
  const shift = (current ? ['last', 'this', 'next'].indexOf(which) : NAMED_DAYS.indexOf(reading)) - 1
  return [shift, shift + 1].map((periods) => (current ?? today).add({ [`${period}s`]: periods }))
}

function endOf({ ms, unit }: WrittenDate): number {
  const date = new Date(ms)
  if (unit === 'year' || unit === 'month') return date.setUTCMonth(date.getUTCMonth() + (unit === 'year' ? 12 : 1))
  return ms + { day: 86_400_000, minute: 60_000, second: 1000, millisecond: 1 }[unit]
}

/**
 * The span of one of `dateReadings`. For a field of calendar dates its ends are wall times, as that field's values
 * are, so that no zone can move a day; otherwise they are instants.
 */
export function spanOf(reading: string, calendar: Calendar, isCalendarField: boolean): DateSpan {
  const fixed = readFixed(reading)
  const ends = fixed ? [fixed.ms, endOf(fixed)] : relativeDays(reading, calendar).map((day) => +day.toDate('UTC'))
  const [start, end] = ends.map((ms) => {
    if (fixed?.isInstant) return new Date(isCalendarField ? toWallTime(ms, calendar.timeZone) : ms)
    return new Date(isCalendarField ? ms : toInstant(ms, calendar.timeZone))
  })
  return { start: start!, end: end! }
}
