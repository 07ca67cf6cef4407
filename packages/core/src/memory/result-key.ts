import type { Language } from '../model/language.js'
import { isReference } from '../model/reference.js'
import { clockStamp } from '../values/spans.js'

/**
 * What the rows of a filter are kept under. It changes with the clock where the filter may speak of `today`. Undefined
 * where JSON would not tell two inputs apart, as with an extractor's own objects.
 */
export function resultKey(parts: unknown, language: Language): string | undefined {
  let isPlain = true
  const isPlainInput = (input: unknown) => ['string', 'number', 'boolean', 'undefined'].includes(typeof input)
  const key = JSON.stringify(parts, (name, value: unknown) => {
    if (name !== 'input' || isReference(value) || [value].flat().every(isPlainInput)) return value
    isPlain = false
  })
  if (!isPlain) return
  return key + (clockStamp(key, language) ?? '')
}
