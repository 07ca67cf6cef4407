import type { DateSpan } from '../model/options.js'
import { addTo, startOf, type CalendarUnit } from './calendar.js'
import { readDateText, startOfDay, type DateUnit, type WrittenDate } from './dates.js'
import { DAY, toInstant, toWallTime } from './zones.js'

interface Calendar {
  locale: string
  timeZone: string
  now(): Date
}

const MINUTE = 60_000
const NAMED_DAYS = ['yesterday', 'today', 'tomorrow']
const WHOLE_PERIOD = /^(last|this|next) (week|month|quarter|year)$/
const COUNTED_PERIOD = /^(last|next) ([1-9]\d{0,3}) (day|week|month|year)s?$/
const AGO = /^(?!\d{4} year)([1-9]\d{0,3}) (day|week|month|year)s? ago$/
const CLOCK_PERIOD = /^(last|next) (?:([1-9]\d{0,3}) (minute|hour)s?|(minute|hour))$/
const CLOCK_AGO = /^([1-9]\d{0,3}) (minute|hour)s? ago$/
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday']
const NEAR_WEEKDAY = /^(last|this|next) ((?:sun|mon|tues|wednes|thurs|fri|satur)day)$/
const RELATIVE = [WHOLE_PERIOD, COUNTED_PERIOD, AGO, CLOCK_PERIOD, CLOCK_AGO, NEAR_WEEKDAY]
const DECADE = /^(?:the )?([1-9]\d\d0)'?s$/
const QUARTER = /^(?:q([1-4])[ -]?(?:of )?(\d{4})|(\d{4})[ -]?q([1-4]))$/i
const YEAR_LAST = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4})(.*)$/
const ISO_LENGTH: Record<DateUnit, number> = { year: 4, month: 7, day: 10, minute: 16, second: 19, millisecond: 23 }

function readFixed(text: string, locale?: string): WrittenDate | undefined {
  const year = /^\d{4}$/.test(text) ? startOfDay(+text, 1, 1) : NaN
  return Number.isNaN(year) ? readDateText(text, locale) : { ms: year, isInstant: false, unit: 'year' }
}

export function writeFixed({ ms, isInstant, unit }: WrittenDate): string {
  return new Date(ms).toISOString().slice(0, ISO_LENGTH[unit]) + (isInstant ? 'Z' : '')
}

/** A decade or a quarter: its one spelling, which records are unlikely to hold, and its first month and length. */
function readMonths(text: string): { reading: string; year: number; month: number; months: number } | undefined {
  const [, decade] = DECADE.exec(text) ?? []
  if (decade) return { reading: `the ${decade}s`, year: +decade, month: 1, months: 120 }
  const parts = QUARTER.exec(text)
  if (!parts) return
  const [quarter, year] = [(parts[1] ?? parts[4])!, (parts[2] ?? parts[3])!]
  return +year ? { reading: `Q${quarter} of ${year}`, year: +year, month: +quarter * 3 - 2, months: 3 } : undefined
}

/** Whether a reading is a period that messy records also write, as they do `1990s` or `2 years ago`. */
export const isLoosePeriod = (reading: string) =>
  !!readMonths(reading) || /(ago|quarter|minute)$/.test(reading) || NEAR_WEEKDAY.test(reading)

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
  if (NAMED_DAYS.includes(text) || RELATIVE.some((pattern) => pattern.test(text))) return [text]
  const months = readMonths(text)
  if (months) return [months.reading]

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

function relativeDays(reading: string, { locale, timeZone, now }: Calendar): number[] {
  const today = Math.floor(toWallTime(now().getTime(), timeZone) / DAY) * DAY
  const [, side, count, unit] = COUNTED_PERIOD.exec(reading) ?? []
  if (count) {
    const tomorrow = today + DAY
    return side === 'last'
      ? [addTo(tomorrow, -count, unit as CalendarUnit), tomorrow]
      : [today, addTo(today, +count, unit as CalendarUnit)]
  }
  const [, ago, agoUnit] = AGO.exec(reading) ?? []
  if (ago) return [0, DAY].map((later) => addTo(today, -ago, agoUnit as CalendarUnit) + later)
  const [, towards, weekday] = NEAR_WEEKDAY.exec(reading) ?? []
  if (weekday) {
    const ahead = (WEEKDAYS.indexOf(weekday) - new Date(today).getUTCDay() + 7) % 7
    const days = towards === 'last' ? ahead - 7 : towards === 'next' ? ahead || 7 : ahead
    return [days, days + 1].map((count) => today + count * DAY)
  }
  const [, which, period = 'day'] = WHOLE_PERIOD.exec(reading) ?? []
  const shift = (which ? ['last', 'this', 'next'].indexOf(which) : NAMED_DAYS.indexOf(reading)) - 1
  const current = startOf(today, period as CalendarUnit, locale)
  return [shift, shift + 1].map((periods) => addTo(current, periods, period as CalendarUnit))
}

/** The instants that `last 2 hours` or `5 minutes ago` runs between. They are whole minutes: at 12:00:30, `last hour` is 11:00 to 12:01. */
function relativeMinutes(reading: string, { now }: Calendar): number[] | undefined {
  const [, side, count = 1, unit, loneUnit] = CLOCK_PERIOD.exec(reading) ?? []
  const [, ago, agoUnit] = CLOCK_AGO.exec(reading) ?? []
  if (!side && !ago) return
  const length = Number(ago ?? count) * ((unit ?? loneUnit ?? agoUnit) === 'hour' ? 60 : 1)
  const ends = ago ? [-length, 1 - length] : side === 'last' ? [-length, 1] : [0, length + 1]
  const minute = Math.floor(+now() / MINUTE)
  return ends.map((minutes) => (minute + minutes) * MINUTE)
}

/**
 * A number that changes whenever the dates in some text come to mean another span: each minute for `last hour`, and
 * each midnight for `today`. Undefined if the text has no such date.
 */
export function clockStamp(text: string, { timeZone, now }: Calendar): number | undefined {
  if (/(last|next) (\d+ )?(minute|hour)|(minute|hour)s? ago/.test(text)) return Math.floor(+now() / MINUTE)
  if (/day|week|month|quarter|year|tomorrow/.test(text)) return Math.floor(toWallTime(+now(), timeZone) / DAY)
}

function endOf({ ms, unit }: WrittenDate): number {
  const date = new Date(ms)
  if (unit === 'year' || unit === 'month') return date.setUTCMonth(date.getUTCMonth() + (unit === 'year' ? 12 : 1))
  return ms + { day: 86_400_000, minute: 60_000, second: 1000, millisecond: 1 }[unit]
}

function wallEnds(reading: string, calendar: Calendar): number[] {
  const period = readMonths(reading)
  if (!period)
    return relativeDays(reading, calendar).map((day) =>
      Math.min(Math.max(day, startOfDay(1, 1, 1)), startOfDay(9999, 12, 31)),
    )
  const start = new Date(startOfDay(period.year, period.month, 1))
  return [+start, start.setUTCMonth(period.month - 1 + period.months)]
}

/**
 * The span of one of `dateReadings`. For a field of calendar dates its ends are wall times, as that field's values
 * are, so that no zone can move a day; otherwise they are instants.
 */
export function spanOf(reading: string, calendar: Calendar, isCalendarField: boolean): DateSpan {
  const fixed = readFixed(reading)
  const minutes = relativeMinutes(reading, calendar)
  const [start, end] = (fixed ? [fixed.ms, endOf(fixed)] : (minutes ?? wallEnds(reading, calendar))).map((ms) => {
    if (minutes || fixed?.isInstant) return new Date(isCalendarField ? toWallTime(ms, calendar.timeZone) : ms)
    return new Date(isCalendarField ? ms : toInstant(ms, calendar.timeZone))
  })
  return { start: start!, end: end! }
}
