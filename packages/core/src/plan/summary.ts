import { AGGREGATES, isFraction, isLikeField } from '../language/aggregates.js'
import { readsText } from '../language/conditionals/traits.js'
import { isBuiltInConditional } from '../language/language.js'
import { fractionNotation } from '../language/notations/fractions.js'
import { asGroupKey } from '../model/edit-summary.js'
import type { Clause } from '../model/expression.js'
import { limits } from '../model/limits.js'
import { isProblem } from '../model/problems.js'
import type { Problem, SortField, SummaryQuery } from '../model/query.js'
import type { GroupKey, GroupSort, Having } from '../model/summary.js'
import { clauseOf } from '../model/tree.js'
import { isObject } from '../support/collections.js'
import { declaredGrammar, Vocabulary, type Grammar } from '../syntax/grammar.js'
import { checkKey, checkSingleKey, findField, summaryFault as fault, type KeyPlan } from '../syntax/parse/group-key.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { planAggregate, type AggregatePlan, type AggregatePlans } from './aggregates.js'
import { operandsOf } from './operands.js'

export type { AggregatePlan, KeyPlan }

/** Groups are sorted and filtered like the rows of a table whose columns are `key0`…, `count` and `value0`…. */
export const COUNT_COLUMN = 'count'
export const keyColumn = (at: number) => `key${at}`
export const valueColumn = (at: number) => `value${at}`

export interface SummaryPlan {
  keys: KeyPlan[]
  aggregates: AggregatePlans
  having: Clause[]
  /** The order of the groups, down to their last key. */
  order: SortField[]
  limit?: number
  /** What `limit` goes by where that is not the order shown: columns of the groups, or else fields. */
  limitOrder?: SortField[]
  /** The keys within which `limit` counts. With groups, these are some of the very objects in `keys`. */
  limitPer?: KeyPlan[]
  /** The fields that bare words in an aggregate's `where` look in. */
  shownFields?: string[]
  errors: Problem[]
  warnings?: Problem[]
}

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

  const givenKeys = entriesOf('groupBy', limits.groupKeys).map((key) => checked(checkKey(key, 'groupBy', grammar)))
  // Without one of its keys, a grouping would be another one.
  const isBroken = errors.length > 0
  const keys = isBroken ? [] : (givenKeys as KeyPlan[])
  const aggregates: AggregatePlans = []
  const warnings: Problem[] = []
  for (const given of entriesOf('aggregates'))
    aggregates.push(checked(planAggregate(given, aggregates, grammar, warnings)) ?? undefined)
  const ungrouped = { keys, aggregates, having: [], order: [], errors, warnings }
  if (isBroken) return ungrouped

  const { limit = null } = query
  const isLimit = Number.isSafeInteger(limit) && limit! >= 0
  if (limit !== null && !isLimit) errors.push(fault('invalid-summary_limit', limit))
  const limitBy = isLimit ? entriesOf('limitBy') : []
  const errorCount = errors.length
  const limitPer = (isLimit ? entriesOf('limitPer', limits.groupKeys) : []).flatMap(
    (key) => checked(keys.length ? keyAmong(key, keys, grammar) : checkSingleKey(key, 'limitPer', grammar)) ?? [],
  )
  // Without one of its keys, a limit would keep other rows.
  const limited =
    isLimit && errors.length === errorCount ? { limit: limit!, ...(limitPer.length > 0 && { limitPer }) } : {}

  if (!keys.length) {
    if (entriesOf('having').length) errors.push(fault('invalid-summary_having'))
    const limitOrder = limitBy.flatMap((sort) => checked(planRowSort(sort, grammar)) ?? [])
    return { ...ungrouped, ...limited, ...(limitOrder.length > 0 && { limitOrder }) }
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
  return { ...ungrouped, having, order, ...limited, ...(limitOrder && { limitOrder }) }
}

/** Among groups, `limitPer` names some of their keys. A field's name alone stands for its key, whatever the period. */
function keyAmong(given: unknown, keys: KeyPlan[], grammar: Grammar): KeyPlan | Problem {
  const wanted = checkKey(given, 'limitPer', grammar)
  if (isProblem(wanted)) return wanted
  const onField = keys.filter(({ field }) => field === wanted.field)
  const isBare = asGroupKey(given as string | GroupKey).by == null
  const found = onField.find(({ by }) => by === wanted.by) ?? (isBare ? onField[0] : undefined)
  return found ?? fault('invalid-summary_limitPer', grammar.vocabulary.fields.titleOf(wanted.field))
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
  const notation =
    plan && (isFraction(plan) || plan.function === 'ratio')
      ? fractionNotation
      : plan && isLikeField(plan)
        ? schema.notationOf(plan.field!)
        : undefined
  const notationOf = () => notation && { ...notation, isAlsoText: false }
  const grammar = declaredGrammar(fields, new Vocabulary(language, fields), { notationOf })
  const { expression, errors } = readFilter(clauseOf(column, conditional, input), grammar)
  const clause = expression as Clause
  if (errors[0] || !notation?.operand || clause.input === undefined) return errors[0] ?? clause
  // The groups' own column has plain numbers.
  const numbers = operandsOf(clause, { type: returns, isCalendar: false, notation }, language)
  return { ...clause, input: Array.isArray(clause.input) ? numbers : numbers[0] }
}
