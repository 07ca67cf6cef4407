import type { Language } from '../../model/language.js'
import type { Notation } from '../../model/notation.js'
import type { FieldType } from '../../model/records.js'
import { askingOf, asksForValue, positiveOf, readsText } from '../conditionals/traits.js'
import { isBuiltInConditional, isBuiltInFunction } from '../language.js'
import { scalarTypeOf, takes } from '../types/field-types.js'

/** Whether a function gets the field's text, as `length` does of `$1,200`, rather than its number. */
export function functionSeesText(notation: Notation | undefined, id: string, language: Language): boolean {
  const isIdentity = id === 'identity' && isBuiltInFunction(language, id)
  return !!notation?.isAlsoText && !isIdentity && takes(language.functions.get(id)!, 'string')
}

/**
 * Whether a conditional gets the field's text. An app's own does if it takes text, and a built-in one if it looks at
 * part of a value. In a scope so does one that asks for a value, since there `1h` is not `60m` and `NA` is not empty.
 */
export function conditionalSeesText(
  field: { type: FieldType; notation?: Notation },
  id: string,
  language: Language,
  isScope = false,
): boolean {
  const { type, notation } = field
  const config = language.conditionals.get(id)!
  if (isScope && askingOf(positiveOf(language, id)) === 'blankness') return !!scalarTypeOf(type)?.numeric
  if (!notation?.isAlsoText || !takes(config, 'string')) return false
  if (!isBuiltInConditional(language, positiveOf(language, id))) return true
  return readsText(id, type) || !takes(config, type) || (isScope && asksForValue(positiveOf(language, id), type))
}
