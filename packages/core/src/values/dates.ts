import { fold } from './fold.js'
import { monthNumber } from './month-names.js'
import { toInstant, toWallTime } from './zones.js'

export type DateUnit = 'year' | 'month' | 'day' | 'minute' | 'second' | 'millisecond'

export interface WrittenDate {
  /** An instant if `isInstant`, else a wall time. */
  ms: number
  isInstant: boolean
  /** The smallest unit that was written. */
  unit: DateUnit
}

const TIME =
  /(?:t|,? (?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?([ap]m)? ?(z|utc|gmt|[-+]\d\d(?::?\d\d)?)?$/
const YEAR_FIRST = /^(\d{4})[-/](\d{1,2})[-/](\d{1,2})$|^(\d{4})-(\d\d)$/
const MONTH_FIRST = /^([\p{L}\p{M}]+)\.? (?:(\d{1,2})(?:st|nd|rd|th)?,? )?(\d{4})$/u
const DAY_FIRST =
  /^(\d{1,2})(?:st|nd|rd|th|\.)?[ -](?:of |de |d')?([\p{L}\p{M}]+)\.?,?[ -](?:de |del )?(\d{4})(?: ?[гр]\.?| r\.)?$/u
const LONGEST_DATE = 60

/** The wall time at which a day starts, or NaN if there is no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN
}

function readDay(text: string, locale: string): { ms: number; unit: DateUnit } | undefined {
  const of = (year: string, month = NaN, day?: string) => {
    const ms = startOfDay(+year, month, +(day ?? 1))
    return Number.isNaN(ms) ? undefined : { ms, unit: day ? ('day' as const) : ('month' as const) }
  }
  let parts
  if ((parts = YEAR_FIRST.exec(text))) return of((parts[1] ?? parts[4])!, Number(parts[2] ?? parts[5]), parts[3])
  if ((parts = MONTH_FIRST.exec(text))) return of(parts[3]!, monthNumber(parts[1]!, locale), parts[2])
  if ((parts = DAY_FIRST.exec(text))) return of(parts[3]!, monthNumber(parts[2]!, locale), parts[1])
}

function zoneOffset(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? []
  return (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes)
}

/** Reads the spellings that can mean only one day: year first, or with the month's name. */
export function readDateText(written: string, locale = 'en'): WrittenDate | undefined {
  if (written.length > LONGEST_DATE || !/\d{4}/.test(written)) return
  const text = fold(written).trim().replace(/\s+/g, ' ')
  const time = TIME.exec(text)
  const day = readDay(time ? text.slice(0, time.index) : text, locale)
  if (!day || !time) return day && { ...day, isInstant: false }

  const [, hours = '', minutes = '', seconds, fraction, half, zone] = time
  if (day.unit !== 'day' || +hours > (half ? 12 : 23) || +minutes > 59 || +(seconds ?? 0) > 59) return
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours
  const sinceMidnight = ((hour * 60 + +minutes) * 60 + +(seconds ?? 0)) * 1000 + +`${fraction ?? ''}000`.slice(0, 3)
  return {
    ms: day.ms + sinceMidnight - (zone ? zoneOffset(zone) : 0),
    isInstant: zone !== undefined,
    unit: fraction ? 'millisecond' : seconds ? 'second' : 'minute',
  }
}

/** A record's value as a date. A number counts milliseconds, and is met only where `fieldTypes` says date. */
export function storedDate(value: unknown): WrittenDate | undefined {
  if (typeof value === 'string') return readDateText(value)
  const ms = value instanceof Date ? value.getTime() : typeof value === 'number' ? new Date(value).getTime() : NaN
  return Number.isNaN(ms) ? undefined : { ms, isInstant: true, unit: 'millisecond' }
}

export function instantOf({ ms, isInstant }: WrittenDate, zone: string): number {
  return isInstant ? ms : toInstant(ms, zone)
}

/** `2025-06-15`, with the time and its seconds only where they are not zero. */
export function showDate({ ms, isInstant }: WrittenDate, zone: string): string {
  const shown = new Date(isInstant ? toWallTime(ms, zone) : ms)
  const [day, time = ''] = (Number.isNaN(shown.getTime()) ? new Date(ms) : shown).toISOString().split('T')
  return time.startsWith('00:00:00') ? day! : `${day} ${time.slice(0, time.startsWith('00', 6) ? 5 : 8)}`
}
