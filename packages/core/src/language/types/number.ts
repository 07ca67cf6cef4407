import { storedNumber, typedDecimal, writeNumber } from '../../values/numbers.js'
import { digitsIfRounded } from '../../values/whole-numbers.js'
import type { ValueType } from './value-type.js'

export const numberType: ValueType = {
  recognises: (value) => !Number.isNaN(storedNumber(value)),
  numeric: {
    toNumber: storedNumber,
    fromNumber: (number, stored) => digitsIfRounded(stored, number) ?? number,
  },
  read(given, locale) {
    const text = String(given).trim()
    const exact = typeof given === 'string' ? typedDecimal(text, locale) : given
    const number = storedNumber(exact) + 0
    if (Number.isFinite(number)) return { value: digitsIfRounded(exact, number) ?? number }
    return { fault: 'not-a-number', values: [text, writeNumber(1234.5, locale)] }
  },
  write: (input, locale) => (typeof input === 'number' ? writeNumber(input, locale) : undefined),
  mayShow: (text) => /^[-+.\de]+$/.test(text) || '-infinity'.includes(text),
  bins: 'steps',
}
