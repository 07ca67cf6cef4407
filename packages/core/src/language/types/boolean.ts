import { typedBoolean } from '../../values/numbers.js'
import { storedBoolean } from '../../values/placeholders.js'
import type { ValueType } from './value-type.js'

export const booleanType: ValueType = {
  recognises: (value) => typeof value === 'boolean',
  numeric: {
    toNumber(value) {
      if (value === 0 || value === 1) return value
      return typeof value === 'object' ? NaN : Number(storedBoolean(value))
    },
    fromNumber: (number) => number === 1,
  },
  read(given) {
    const text = String(given).trim()
    const value = typedBoolean(text)
    return value === undefined ? { fault: 'not-a-boolean', values: [text] } : { value }
  },
  write: (input) => (typeof input === 'boolean' ? String(input) : undefined),
  mayShow: () => true,
}
