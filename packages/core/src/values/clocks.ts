import { own } from '../support/collections.js'
import { plainSigns } from './amounts.js'
import { tidy } from './numbers.js'

/** Numbers with colons between them: a time of day, or the reading of a stopwatch. */
interface Clock {
  /** Two or three. After am or pm, the first counts from midnight. */
  parts: number[]
  /** Whether it can only be a time of day. */
  isOfDay: boolean
  /** Whether it can only be a length of time. */
  isOfLength: boolean
  isNegative: boolean
}

/** What two parts stand for. */
type ClockStyle = 'h:mm' | 'm:ss'

const CLOCK = /^(-)?(\d{1,6})((?::[0-5]\d){1,2})([.,]\d+)?$/
const HALF_DAY = /^(\d\d?)(?:[:.]([0-5]\d))?(?::([0-5]\d))? ?([ap])\.?m\.?$/
const NAMED: Readonly<Record<string, string>> = { noon: '12pm', midday: '12pm', midnight: '12am' }

export function readClock(written: string): Clock | undefined {
  if (written.length > 24) return
  const text = plainSigns(written).toLowerCase()
  const [, hour, minute = 0, second = 0, half] = HALF_DAY.exec(own(NAMED, text) ?? text) ?? []
  if (half) {
    const parts = [(+hour! % 12) + (half === 'p' ? 12 : 0), +minute, +second]
    return +hour! > 12 ? undefined : { parts, isOfDay: true, isOfLength: false, isNegative: false }
  }
  const [, minus, first, others, fraction = ''] = CLOCK.exec(text) ?? []
  if (!first) return
  const parts = `${first}${others}${fraction.replace(',', '.')}`.split(':').map(Number)
  const isPastMidnight = parts[0]! > 23 && !/^24(:00)+$/.test(text)
  const isOfLength = !!minus || isPastMidnight || (parts.length === 2 && !!fraction)
  return { parts, isOfDay: false, isOfLength, isNegative: !!minus }
}

export function clockSeconds({ parts, isNegative }: Clock, style: ClockStyle): number {
  const count = parts.reduce((total, part) => total * 60 + part)
  return tidy((isNegative ? -count : count) * (parts.length === 2 && style === 'h:mm' ? 60 : 1))
}

/** `1:02:10`. Where `style` says what two parts mean, a part that is zero is left out. */
export function writeClock(seconds: number, style?: ClockStyle): string {
  const thousandths = Math.round(Math.abs(seconds) * 1000)
  const [hours, minutes] = [Math.floor(thousandths / 3_600_000), Math.floor(thousandths / 60_000) % 60]
  const parts = [hours, minutes, (thousandths % 60_000) / 1000]
  if (style === 'h:mm' && !parts[2]) parts.pop()
  if (style === 'm:ss' && !hours) parts.shift()
  return (seconds < 0 ? '-' : '') + parts.map((part, at) => (at && part < 10 ? `0${part}` : part)).join(':')
}
