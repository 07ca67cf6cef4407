import type { Language } from '../model/language.js'
import { DAY, toWallTime } from '../values/zones.js'

const RELATIVE_DATE = /day|week|month|quarter|year|decade|tomorrow/

/**
 * What the rows of a filter are kept under. It changes at midnight where the filter may speak of `today`. Undefined
 * where JSON would not tell two inputs apart, as with an extractor's own objects.
 */
export function resultKey(parts: unknown, language: Language): string | undefined {
  let isPlain = true
  const isPlainInput = (input: unknown) => ['string', 'number', 'boolean', 'undefined'].includes(typeof input)
  const key = JSON.stringify(parts, (name, value: unknown) => {
    if (name !== 'input' || [value].flat().every(isPlainInput)) return value
    isPlain = false
  })
  if (!isPlain) return
  return RELATIVE_DATE.test(key) ? key + Math.floor(toWallTime(+language.now(), language.timeZone) / DAY) : key
}
