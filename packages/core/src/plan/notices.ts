import { AGGREGATES } from '../language/aggregates.js'
import { isOrdering } from '../language/conditionals/traits.js'
import { isBuiltInConditional } from '../language/language.js'
import { asGroupKey } from '../model/edit-summary.js'
import type { Clause, Expression } from '../model/expression.js'
import { fieldsOf } from '../model/formula.js'
import type { Language } from '../model/language.js'
import type { Doubt } from '../model/notation.js'
import { problem } from '../model/problems.js'
import { referenceIn } from '../model/reference.js'
import { leavesOf } from '../model/tree.js'
import { storedNumber } from '../values/numbers.js'
import { dateReadings } from '../values/spans.js'
import type { Plan } from './plan.js'

/** A place where a query relies on what a field's values stand for, and not just on their text. */
export interface ValueUse {
  source: 'filter' | 'sort' | 'summary' | 'records'
  field: string
  clause?: Clause
}

/** A clause's own field, and those that a reference in it reads. */
function usesInFilter(filter: Expression | null, source: 'filter' | 'summary'): ValueUse[] {
  return leavesOf(filter).flatMap((leaf) => {
    if (leaf.type !== 'clause') return []
    const reference = referenceIn(leaf)
    const others = reference ? [reference, ...(reference.per ?? []).map(asGroupKey)] : []
    // Only the filter has a text for a warning to point into.
    const clause = source === 'filter' ? leaf : { ...leaf, start: 0, end: 0 }
    return [{ source, field: leaf.field, clause }, ...others.map(({ field }) => ({ source, field }))]
  })
}

export function valueUses({ filter, sorts, summary, formulas }: Plan): ValueUse[] {
  const keys = [...summary.keys, ...(summary.limitPer ?? [])].filter(({ type }) => type !== 'string')
  const computed = summary.aggregates.filter(
    (one) =>
      one?.field !== undefined &&
      (AGGREGATES[one.function].takes !== 'any' || (one.function === 'distinct' && one.type === 'number')),
  )
  return [
    ...usesInFilter(filter, 'filter'),
    ...summary.aggregates.flatMap((one) => usesInFilter(one?.where ?? null, 'summary')),
    ...formulas
      .flatMap(({ node }) => (node ? fieldsOf(node) : []))
      .map((field): ValueUse => ({ source: 'summary', field })),
    ...sorts.map(({ field }): ValueUse => ({ source: 'sort', field })),
    ...[...keys, ...computed].map((part): ValueUse => ({
      source: 'summary',
      field: part!.field!,
    })),
  ]
}

/** What a clause orders text by, if that is no word: a plain `number`, or an `other` value such as a date or `$5`. */
export function textComparedWith(clause: Clause, language: Language): 'number' | 'other' | undefined {
  if (!isOrdering(clause.conditional) || !isBuiltInConditional(language, clause.conditional)) return
  const inputs = [clause.input].flat().map(String)
  if (inputs.some((input) => !Number.isNaN(storedNumber(input)))) return 'number'
  const isTyped = (input: string) => /^[-+(\p{Sc} ]*\d/u.test(input) || dateReadings(input, language.locale).length > 0
  return inputs.some(isTyped) ? 'other' : undefined
}

/** Adds a warning about a field, unless the plan has that one. */
export function warnAbout(
  plan: Plan,
  { source, field, clause }: ValueUse,
  title: string,
  [key, ...values]: Doubt,
): void {
  if (plan.warnings.some((warning) => warning.field === field && warning.messageKey === key)) return
  plan.warnings.push({ ...problem(source, key, [title, ...values], clause), field })
}
