import { AGGREGATES, aggregateTakes, aggregateTitle, aggregateType, type AggregateId } from '../language/aggregates.js'
import { readsText } from '../language/conditionals/traits.js'
import { isBuiltInConditional } from '../language/language.js'
import type { Clause } from '../model/expression.js'
import { limits } from '../model/limits.js'
import type { MessageKey } from '../model/messages.js'
import { isProblem, problem } from '../model/problems.js'
import type { Problem, SortField, SummaryQuery } from '../model/query.js'
import type { FieldType } from '../model/records.js'
import type { Aggregate, GroupKey, GroupSort, Having, Period } from '../model/summary.js'
import { clauseOf } from '../model/tree.js'
import { isObject, own } from '../support/collections.js'
import { declaredGrammar, Vocabulary, type Grammar } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { unknownField } from '../syntax/parse/unknown-field.js'
import { PERIODS } from '../values/periods.js'
import { operandsOf } from './operands.js'

export interface KeyPlan extends GroupKey {
  type: FieldType
}

export interface AggregatePlan extends Aggregate {
  /** The field's type. */
  type: FieldType
  returns: 'number' | 'date' | 'string'
  title: string
}

/** Groups are sorted and filtered like the rows of a table whose columns are `key0`…, `count` and `value0`…. */
export const COUNT_COLUMN = 'count'
export const keyColumn = (at: number) => `key${at}`
export const valueColumn = (at: number) => `value${at}`

export interface SummaryPlan {
  keys: KeyPlan[]
  /** A faulty one is undefined, so that the others keep their places. Its values are null. */
  aggregates: (AggregatePlan | undefined)[]
  having: Clause[]
  /** The order of the groups, down to their last key. */
  order: SortField[]
  limit?: number
  /** What `limit` goes by where that is not the order shown: columns of the groups, or else fields. */
  limitOrder?: SortField[]
  errors: Problem[]
}

const fault = (key: MessageKey, ...values: unknown[]) => problem('summary', key, values)

/** Checks a query's groups, aggregates and limit. They may come from anywhere, so nothing about their shape is assumed. */
export function planSummary(query: SummaryQuery, grammar: Grammar): SummaryPlan {
  const errors: Problem[] = []
  const entriesOf = (
    name: Exclude<keyof SummaryQuery, 'limit'>,
    most: number = limits.aggregates,
  ): readonly unknown[] => {
    const given: unknown = query[name] ?? []
    if (Array.isArray(given) && given.length <= most) return given
    errors.push(Array.isArray(given) ? fault('too-long_summary', most, name) : fault('invalid-summary', name))
    return []
  }
  function checked<T>(found: T | Problem): T | undefined {
    if (!isProblem(found)) return found
    errors.push({ ...found, source: 'summary' })
  }

  const givenKeys = entriesOf('groupBy', limits.groupKeys).map((key) => checked(planKey(key, grammar)))
  // Without one of its keys, a grouping would be another one.
  const isBroken = errors.length > 0
  const keys = isBroken ? [] : (givenKeys as KeyPlan[])
  const aggregates = entriesOf('aggregates').map((aggregate) => checked(planAggregate(aggregate, grammar)))
  if (isBroken) return { keys, aggregates, having: [], order: [], errors }

  const { limit = null } = query
  const isLimit = Number.isSafeInteger(limit) && limit! >= 0
  if (limit !== null && !isLimit) errors.push(fault('invalid-summary_limit', limit))
  const limitBy = isLimit ? entriesOf('limitBy') : []
  const limited = { ...(isLimit && { limit: limit! }) }

  if (!keys.length) {
    if (entriesOf('having').length) errors.push(fault('invalid-summary_having'))
    const limitOrder = limitBy.flatMap((sort) => checked(planRowSort(sort, grammar)) ?? [])
    return { keys, aggregates, having: [], order: [], errors, ...limited, ...(limitOrder.length > 0 && { limitOrder }) }
  }

  /** Null for a faulty aggregate, which has its own error. */
  function columnOf(entry: unknown, part: string): string | null | Problem {
    const { aggregate, key } = isObject(entry) ? entry : ({} as Record<string, unknown>)
    if (aggregate === 'count') return COUNT_COLUMN
    if (typeof aggregate === 'number' && aggregate in aggregates)
      return aggregates[aggregate] ? valueColumn(aggregate) : null
    return typeof key === 'number' && key in keys && part !== 'having' ? keyColumn(key) : fault('invalid-summary', part)
  }
  function orderOf(sorts: readonly unknown[], part: string): SortField[] {
    const asked = sorts.flatMap((sort) => {
      const field = checked(columnOf(sort, part))
      return field ? { field, isAscending: (sort as GroupSort).isAscending !== false } : []
    })
    const all = [...asked, ...keys.map((_, at) => ({ field: keyColumn(at), isAscending: true }))]
    return all.filter(({ field }, at) => all.findIndex((sort) => sort.field === field) === at)
  }

  const having = entriesOf('having').flatMap((entry) => {
    const column = checked(columnOf(entry, 'having'))
    return (column && checked(planHaving(entry as Having, column, aggregates, grammar))) || []
  })
  const order = orderOf(entriesOf('groupSort'), 'groupSort')
  const limitOrder = limitBy.length ? orderOf(limitBy, 'limitBy') : undefined
  return { keys, aggregates, having, order, errors, ...limited, ...(limitOrder && { limitOrder }) }
}

function findField(name: unknown, part: string, { vocabulary, schema }: Grammar): string | Problem {
  if (typeof name !== 'string') return fault('invalid-summary', part)
  const isKnown = vocabulary.fields.has(name) || schema.findPath(name) === name
  return isKnown ? name : { ...unknownField(name, undefined, vocabulary), field: name }
}

function planKey(given: unknown, grammar: Grammar): KeyPlan | Problem {
  const { field: name, by, firstDay }: Record<string, unknown> = isObject(given) ? given : { field: given }
  const field = findField(name, 'groupBy', grammar)
  if (isProblem(field)) return field
  const type = grammar.schema.typeOf(field, 'identity')
  if (by == null || type === 'undefined') return { field, type, ...(type === 'date' && { by: 'day' }) }

  const title = grammar.vocabulary.fields.titleOf(field)
  if (typeof by === 'number' && by > 0 && by < Infinity) {
    return type === 'number' ? { field, type, by } : fault('type-mismatch_bins', by, title)
  }
  if (typeof by !== 'string' || !own(PERIODS, by)) return fault('invalid-summary', 'groupBy')
  // Years are often kept as plain numbers.
  if (type === 'number' && by === 'decade') return { field, type, by: 10 }
  if (type !== 'date') return fault('type-mismatch_period', by, title)
  if (by !== 'week' || firstDay == null) return { field, type, by: by as Period }
  const isWeekday = typeof firstDay === 'number' && [1, 2, 3, 4, 5, 6, 7].includes(firstDay)
  return isWeekday ? { field, type, by, firstDay } : fault('invalid-summary_firstDay')
}

function planAggregate(given: unknown, grammar: Grammar): AggregatePlan | Problem {
  if (!isObject(given) || typeof given.function !== 'string' || !own(AGGREGATES, given.function)) {
    return fault('invalid-summary', 'aggregates')
  }
  const id = given.function as AggregateId
  if (given.field == null) {
    if (id !== 'count') return fault('missing-field_aggregate', id)
    return { function: id, type: 'undefined', returns: 'number', title: AGGREGATES.count.title }
  }
  const field = findField(given.field, 'aggregates', grammar)
  if (isProblem(field)) return field
  const type = grammar.schema.typeOf(field, 'identity')
  const title = grammar.vocabulary.fields.titleOf(field)
  if (!aggregateTakes(id, type)) {
    return {
      ...fault(AGGREGATES[id].takes === 'numbers' ? 'type-mismatch_numbers' : 'type-mismatch_ordered', id, title),
      field,
    }
  }
  return { function: id, field, type, returns: aggregateType(id, type), title: aggregateTitle({ function: id }, title) }
}

function planRowSort(given: unknown, grammar: Grammar): SortField | Problem {
  const field = findField(isObject(given) ? given.field : undefined, 'limitBy', grammar)
  return isProblem(field) ? field : { field, isAscending: (given as SortField).isAscending !== false }
}

/** A condition on groups is checked as a clause is, against the one column that it is about. */
function planHaving(
  { aggregate, conditional, input }: Having,
  column: string,
  aggregates: SummaryPlan['aggregates'],
  { language, schema }: Grammar,
): Clause | Problem {
  const plan = aggregate === 'count' ? undefined : aggregates[aggregate]
  const { returns = 'number', title = AGGREGATES.count.title } = plan ?? {}
  const isComparison = isBuiltInConditional(language, conditional) && !readsText(conditional, returns)
  if (!isComparison) return fault('type-mismatch_conditional', conditional, title)
  const fields = [{ name: column, title, type: returns }]
  const notation = plan && AGGREGATES[plan.function].isLikeField ? schema.notationOf(plan.field!) : undefined
  const notationOf = () => notation && { ...notation, isAlsoText: false }
  const grammar = declaredGrammar(fields, new Vocabulary(language, fields), { notationOf })
  const { expression, errors } = readFilter(clauseOf(column, conditional, input), grammar)
  const clause = expression as Clause
  if (errors[0] || !notation?.operand || clause.input === undefined) return errors[0] ?? clause
  // The groups' own column has plain numbers.
  const numbers = operandsOf(clause, { type: returns, isCalendar: false, notation }, language)
  return { ...clause, input: Array.isArray(clause.input) ? numbers : numbers[0] }
}
