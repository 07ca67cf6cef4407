import {
  AGGREGATES,
  aggregateTakes,
  aggregateTitle,
  aggregateType,
  RELATIONS,
  type AggregateId,
} from '../language/aggregates.js'
import type { Expression } from '../model/expression.js'
import { isProblem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import type { FieldType } from '../model/records.js'
import type { Aggregate, SummaryValue } from '../model/summary.js'
import { isObject, own } from '../support/collections.js'
import type { Grammar } from '../syntax/grammar.js'
import { findField, isPercent, summaryFault } from '../syntax/parse/group-key.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { fraction } from '../values/decimals.js'

export interface AggregatePlan extends Aggregate {
  where?: Expression
  /** The field's type. */
  type: FieldType
  returns: 'number' | 'date' | 'string'
  title: string
}

/** A faulty one is undefined, so that the others keep their places. Its values are null. */
export type AggregatePlans = (AggregatePlan | undefined)[]

/** What has no place in the text of the filter. */
export const unplaced = (found: Problem): Problem => ({
  ...found,
  source: 'summary',
  start: 0,
  end: 0,
  suggestion: undefined,
})

/** Checks an aggregate, which may come from anywhere. A ratio of a faulty one is null, since that has its own error. */
export function planAggregate(
  given: unknown,
  earlier: AggregatePlans,
  grammar: Grammar,
  warnings: Problem[],
): AggregatePlan | Problem | null {
  if (!isObject(given) || typeof given.function !== 'string' || !own(AGGREGATES, given.function)) {
    return summaryFault('invalid-summary', 'aggregates')
  }
  const id = given.function as AggregateId
  const plain = id === 'ratio' ? planRatio(given, earlier) : planMeasure(id, given, grammar)
  if (!plain || isProblem(plain)) return plain

  const read = readFilter(given.where as Aggregate['where'], grammar)
  if (read.errors[0]) return unplaced(read.errors[0])
  if (id === 'share' && !read.expression) return summaryFault('invalid-summary_where')
  warnings.push(...read.warnings.map(unplaced))

  const as = (given.as ?? undefined) as Aggregate['as']
  if (as !== undefined && !(typeof as === 'string' && own(RELATIONS, as)))
    return summaryFault('invalid-summary', 'aggregates')
  if (as && plain.returns !== 'number') return summaryFault('type-mismatch_as', plain.title)
  return { ...plain, ...(read.expression && { where: read.expression }), ...(as && { as }) }
}

function planRatio(
  { of, to, field, where }: Record<string, unknown>,
  earlier: AggregatePlans,
): AggregatePlan | Problem | null {
  const isEarlier = (place: unknown): place is number => typeof place === 'number' && place in earlier
  if (!isEarlier(of) || !isEarlier(to) || field != null || where) return summaryFault('invalid-summary_ratio')
  const [part, whole] = [earlier[of], earlier[to]]
  if (!part || !whole) return null
  if (part.returns !== 'number' || whole.returns !== 'number') return summaryFault('invalid-summary_ratio')
  return { function: 'ratio', of, to, type: 'undefined', returns: 'number', title: AGGREGATES.ratio.title }
}

function planMeasure(id: AggregateId, given: Record<string, unknown>, grammar: Grammar): AggregatePlan | Problem {
  if (given.field == null) {
    if (id !== 'count' && id !== 'share') return summaryFault('missing-field_aggregate', id)
    return { function: id, type: 'undefined', returns: 'number', title: AGGREGATES[id].title }
  }
  const field = findField(given.field, 'aggregates', grammar)
  if (isProblem(field)) return field
  const type = grammar.schema.typeOf(field, 'identity')
  const title = grammar.vocabulary.fields.titleOf(field)
  if (!aggregateTakes(id, type)) {
    return {
      ...summaryFault(`type-mismatch_${AGGREGATES[id].takes === 'numbers' ? 'numbers' : 'ordered'}`, id, title),
      field,
    }
  }
  if (id === 'percentile' && !isPercent(given.percent)) return summaryFault('invalid-summary_percent')
  const measure = { function: id, field, ...(id === 'percentile' && { percent: given.percent as number }) }
  return { ...measure, type, returns: aggregateType(id, type), title: aggregateTitle(measure, title) }
}

/** A share is one count or sum over another. Where no row passes, its part is 0. */
export function termsOfShare(share: AggregatePlan): { part: AggregatePlan; whole: AggregatePlan } {
  const part: AggregatePlan = { ...share, function: share.field === undefined ? 'count' : 'sum', as: undefined }
  return { part, whole: { ...part, where: undefined } }
}

/** The totals, given each aggregate's plain value over all rows. That of a ratio is not needed. */
export function finishTotals(aggregates: AggregatePlans, plain: readonly SummaryValue[]): SummaryValue[] {
  const totals: SummaryValue[] = []
  for (const [at, one] of aggregates.entries()) {
    const value = one?.function === 'ratio' ? fraction(totals[one.of!], totals[one.to!]) : (plain[at] ?? null)
    totals.push(
      one?.as === 'share' ? fraction(value, value) : one?.as === 'change' || one?.as === 'growth' ? null : value,
    )
  }
  return totals
}
