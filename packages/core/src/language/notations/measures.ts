import type { Notation } from '../../model/notation.js'
import type { Field } from '../../model/records.js'
import { markShownBy, plainDigits, type DecimalMark } from '../../values/amounts.js'
import { clockSeconds, readClock, writeClock } from '../../values/clocks.js'
import { readDuration, secondsIn, writeDuration } from '../../values/durations.js'
import { decimalMarkOf, storedNumber, tidy, typedNumber } from '../../values/numbers.js'
import { readSize, writeSize } from '../../values/sizes.js'
import { unwrapped } from '../../values/wrapped.js'

type Measured = Pick<Field, 'kind' | 'unit'>

/** A number with a unit that its field converts, such as `1.5 GB`, `1h 30m` or `9:30 pm`, in the field's own unit. */
export function readMeasure(text: string, { kind, unit }: Measured, mark: DecimalMark = '.'): number {
  if (kind === 'bytes') {
    const bytes = readSize(text, mark)?.bytes ?? NaN
    return unit === 'B' ? bytes : tidy(bytes / readSize(`1 ${unit}`, '.')!.bytes)
  }
  if (kind !== 'duration' && kind !== 'time') return NaN
  const clock = readClock(text)
  const style = unit === 'm:ss' || (unit === 'h:mm:ss' && clock?.isOfLength) ? 'm:ss' : 'h:mm'
  const seconds = clock ? clockSeconds(clock, style) : (readDuration(text, mark)?.seconds ?? NaN)
  return tidy(seconds / (secondsIn(unit ?? 's') ?? 1))
}

const isOnClock = ({ kind, unit }: Measured) => kind === 'time' || (kind === 'duration' && !!unit?.includes(':'))
const styleOf = ({ kind, unit }: Measured) => (kind === 'time' ? 'h:mm' : unit === 'm:ss' ? unit : undefined)

/** Text that `readMeasure` reads as exactly this number. Undefined where the number alone says as much. */
export function writeMeasure(number: number, field: Measured): string | undefined {
  let text
  if (isOnClock(field)) text = writeClock(number, styleOf(field))
  else if (field.kind === 'duration' && field.unit === 's') text = writeDuration(number)
  else if (field.kind === 'bytes' && field.unit === 'B') text = Object.values(writeSize(number, true)).join(' ')
  return text && readMeasure(text, field) === number ? text : undefined
}

/** A total or a key with its field's unit. `digits` writes a number in the locale. Unless `isFull`, a size is rounded. */
export function showMeasure(
  number: number,
  field: Measured,
  digits: (number: number) => string,
  isFull = false,
): string {
  const { kind, unit } = field
  if (isOnClock(field)) return writeClock(isFull ? number : Math.round(number), styleOf(field))
  if (kind === 'duration' && unit === 's')
    return writeDuration(isFull || Math.abs(number) < 60 ? number : Math.round(number))
  if (kind === 'bytes' && unit === 'B') {
    const size = writeSize(number, isFull)
    return `${digits(size.number)} ${size.unit}`
  }
  if (!unit || unit === '%') return digits(number) + (unit ?? '')
  const isPrefix = /[$£¥₹₩]$/.test(unit)
  return isPrefix ? `${number < 0 ? '-' : ''}${unit}${digits(Math.abs(number))}` : `${digits(number)} ${unit}`
}

/** Typed text with each `1,500` written so that it reads alike in every locale. */
function portable(text: string, locale: string): string {
  if (text.includes(':')) return text
  return text.replace(/\d[\d.,]*\d/g, (digits) =>
    markShownBy(digits) === '?' ? plainDigits(digits, decimalMarkOf(locale))!.replace(/\..*/, '$&0') : digits,
  )
}

/** The notation of a field whose values and inputs carry units. A plain number counts in the field's own unit. */
export function measureNotation(field: Measured, mark: DecimalMark, hasSeveralUnits: boolean): Notation {
  return {
    ...field,
    toNumber(value) {
      const inner = unwrapped(value)
      const plain = storedNumber(inner)
      return Number.isNaN(plain) && typeof inner === 'string' ? readMeasure(inner, field, mark) : plain
    },
    readInput(given, locale) {
      let text = typeof given === 'string' ? portable(given.trim(), locale) : ''
      if (field.kind === 'time' && /^([01]?\d|2[0-4])$/.test(text)) text += ':00'
      return Number.isNaN(readMeasure(text, field)) ? undefined : text
    },
    operand: (input) => readMeasure(input, field),
    doubtAbout(typed) {
      const isShortClock = field.unit === 'h:mm:ss' && /^\d+:\d\d$/.test(typed)
      if (isShortClock) return ['ambiguous-number_unit', typed, writeDuration(readMeasure(typed, field))]
      const number = this.readInput!(typed, 'en') === undefined ? typedNumber(typed, 'en') : 0
      return number && hasSeveralUnits
        ? ['ambiguous-number_unit', typed, writeMeasure(number, field) ?? typed]
        : undefined
    },
  }
}
