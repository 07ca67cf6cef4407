import { inputType, isOrdering } from '../language/conditionals/traits.js'
import type { Clause } from '../model/expression.js'
import type { Language } from '../model/language.js'
import type { Notation } from '../model/notation.js'
import type { FieldType } from '../model/records.js'
import { inputsOf } from '../model/tree.js'
import { dateReadings, spanOf } from '../values/spans.js'

/** A clause's inputs as its conditional gets them: dates become spans, and `10 MB` a number. */
export function operandsOf(
  clause: Clause,
  field: { type: FieldType; isCalendar: boolean; notation?: Notation },
  language: Language,
): unknown[] {
  const inputs = inputsOf(clause, language.conditionals.get(clause.conditional)!.arity)
  const kind = inputType(clause.conditional, field.type)
  const operand = kind === 'number' && isOrdering(clause.conditional) ? field.notation?.operand : undefined
  if (operand)
    return inputs.map((input) => (typeof input === 'string' && !Number.isNaN(operand(input)) ? operand(input) : input))
  if (kind !== 'date') return inputs
  const isDate = (input: unknown): input is string =>
    typeof input === 'string' && dateReadings(input, 'en')[0] === input
  return inputs.map((input) => (isDate(input) ? spanOf(input, language, field.isCalendar) : input))
}
