import type { Notation } from '../../model/notation.js'
import { tidy, typedNumber } from '../../values/numbers.js'

/** For a share, a growth or a formula with no unit, where a person types `20%` for 0.2. */
export const fractionNotation: Notation = {
  readInput(given, locale) {
    const [, digits] = /^(.+?)\s*%$/.exec(String(given).trim()) ?? []
    const number = digits === undefined ? NaN : typedNumber(digits, locale)
    return Number.isNaN(number) ? undefined : tidy(number / 100)
  },
}
