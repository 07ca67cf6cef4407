import { instantOf, storedDate } from '../../values/dates.js'
import { dateReadings } from '../../values/spans.js'
import type { ValueType } from './value-type.js'

export const dateType: ValueType = {
  recognises: (value) => typeof value !== 'number' && storedDate(value) !== undefined,
  numeric: {
    toNumber(value, context) {
      const date = storedDate(value)
      return date ? instantOf(date, context.timeZone) : NaN
    },
    fromNumber: (ms) => new Date(ms),
  },
  read(given, locale) {
    const isMilliseconds = typeof given === 'number' && Math.abs(given) > 9999
    const text = isMilliseconds ? (new Date(given).toJSON() ?? 'Invalid Date') : String(given).trim()
    const [date, other] = dateReadings(text, locale)
    if (!date) return { fault: 'not-a-date', values: [text] }
    return other ? { fault: 'ambiguous-date', values: [text, date, other], suggestion: date } : { value: date }
  },
  write: (input) => (typeof input === 'string' && /^\d{4}-\d\d(-\d\d)?$/.test(input) ? input : undefined),
  mayShow: (text) => /^[-\d :]+$/.test(text),
  bins: 'periods',
}
