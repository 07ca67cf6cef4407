import { AGGREGATES } from '../language/aggregates.js'
import { isOrdering } from '../language/conditionals/traits.js'
import { isBuiltInConditional } from '../language/language.js'
import type { Clause } from '../model/expression.js'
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

export function valueUses({ filter, sorts, summary, formulas }: Plan): ValueUse[] {
  const clauses = leavesOf(filter).filter((leaf) => leaf.type === 'clause')
  const inWheres = summary.aggregates
    .flatMap((one) => leavesOf(one?.where ?? null))
    .filter((leaf) => leaf.type === 'clause')
  const computed = summary.aggregates.filter(
    (one) => one && (AGGREGATES[one.function].isLikeField || (one.function === 'distinct' && one.type === 'number')),
  )
  return [
    ...clauses.flatMap((clause): ValueUse[] => {
      const other = referenceIn(clause)?.field
      return [
        { source: 'filter', field: clause.field, clause },
        ...(other ? [{ source: 'filter' as const, field: other }] : []),
      ]
    }),
    ...inWheres.map((clause): ValueUse => ({
      source: 'summary',
      field: clause.field,
      clause: { ...clause, start: 0, end: 0 },
    })),
    ...formulas
      .flatMap(({ node }) => (node ? fieldsOf(node) : []))
      .map((field): ValueUse => ({ source: 'summary', field })),
    ...sorts.map(({ field }): ValueUse => ({ source: 'sort', field })),
    ...[...summary.keys.filter(({ type }) => type !== 'string'), ...computed].map((part): ValueUse => ({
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
