import { own } from '../support/collections.js'
import { plainDigits, plainSigns, type DecimalMark } from './amounts.js'
import { clockSeconds, readClock } from './clocks.js'
import { tidy } from './numbers.js'

/** The seconds in each unit, and its words. A year is 365¼ days, and a month a twelfth of that. */
const UNITS: Readonly<Record<string, [seconds: number, words: RegExp]>> = {
  years: [31_557_600, /^(y|yrs?|years?)$/],
  months: [2_629_800, /^(mos?|mons?|months?)$/],
  weeks: [604_800, /^(w|wks?|weeks?)$/],
  days: [86_400, /^(d|days?)$/],
  h: [3600, /^(h|hrs?|hours?)$/],
  min: [60, /^(m|mins?|minutes?)$/],
  s: [1, /^(s|secs?|seconds?)$/],
  ms: [1e-3, /^(ms|msecs?|milliseconds?)$/],
  µs: [1e-6, /^([µμu]s|microseconds?)$/],
  ns: [1e-9, /^(ns|nanoseconds?)$/],
}

export const secondsIn = (unit: string) => own(UNITS, unit)?.[0]

const PART = /(\d(?:[\d.,]*\d)?)\+? ?([a-zµμ]+)\.?(?:,? and |,? |(?=\d)|$)/y
const ISO =
  /^p(?:([\d.]+)y)?(?:([\d.]+)m)?(?:([\d.]+)w)?(?:([\d.]+)d)?(?:t(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)?$/
const ISO_UNITS = ['y', 'mo', 'w', 'd', 'h', 'min', 's']

function isoInWords(text: string): string {
  const [, ...numbers] = ISO.exec(text) ?? []
  return numbers.flatMap((number, at) => (number ? number + ISO_UNITS[at]! : [])).join(' ') || text
}

/** Reads `1h 30m`, `2 days, 3:04:05` and `PT90S`. `units` are those that it was written in. */
export function readDuration(written: string, mark: DecimalMark): { seconds: number; units: string[] } | undefined {
  if (written.length > 80) return
  const signed = plainSigns(written).toLowerCase()
  const text = isoInWords(signed.replace(/^[-+]/, ''))
  const units: string[] = []
  let seconds = 0
  let at = 0
  for (let part; (PART.lastIndex = at), (part = PART.exec(text)); at = PART.lastIndex) {
    const [, digits, word] = part
    const unit = Object.keys(UNITS).find((name) => UNITS[name]![1].test(word!))
    if (!unit || units.includes(unit)) return
    units.push(unit)
    seconds += Number(plainDigits(digits!, mark)) * secondsIn(unit)!
  }
  if (units.length && at < text.length) {
    const clock = readClock(text.slice(at))
    seconds += clock && !clock.isOfDay ? clockSeconds(clock, 'h:mm') : NaN
    units.push('clock')
  }
  if (units.length && !Number.isNaN(seconds)) return { seconds: tidy(signed[0] === '-' ? -seconds : seconds), units }
}

/** `1h 2m 10s`, which `readDuration` reads back. */
export function writeDuration(seconds: number): string {
  const whole = Math.floor(Math.abs(seconds))
  const counts = [Math.floor(whole / 86_400), Math.floor(whole / 3600) % 24, Math.floor(whole / 60) % 60, whole % 60]
  const milliseconds = Number(((Math.abs(seconds) - whole) * 1000).toFixed(2))
  const parts = [...counts, milliseconds].flatMap((count, at) => (count ? count + ['d', 'h', 'm', 's', 'ms'][at]! : []))
  return (seconds < 0 ? '-' : '') + (parts.join(' ') || '0s')
}
