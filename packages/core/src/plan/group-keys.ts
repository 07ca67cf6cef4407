import { CYCLES, isCycle } from '../language/date-parts.js'
import type { Expression } from '../model/expression.js'
import type { RowGroup, SummaryValue } from '../model/summary.js'
import { clauseOf, join } from '../model/tree.js'
import { equalBins, FURTHEST_BIN } from '../values/equal-bins.js'
import { describePeriod } from '../values/periods.js'
import type { Plan } from './plan.js'
import type { KeyPlan } from './summary.js'

/**
 * A group's key as a back end finds it: text, a number (1 or 0 for yes or no), or the number of a period or bin. The
 * group of blanks has `BLANK`, or `UNREADABLE` if it also has values that fit no other group.
 */
export type FoundKey = string | number | typeof BLANK | typeof UNREADABLE
export const BLANK = null
export const UNREADABLE = undefined

/** The rows that are in some group other than that of the blanks. */
function readableTest({ field, type, by }: KeyPlan): Expression {
  const finite = [-Number.MAX_VALUE, Number.MAX_VALUE]
  if (typeof by === 'number') return binTest(field, by, -FURTHEST_BIN, FURTHEST_BIN)
  if (type === 'number') return clauseOf(field, 'between', finite)
  if (type === 'array:number') return clauseOf(field, 'between', finite, 'max')
  if (type === 'date') return clauseOf(field, 'between', ['0001', '9999'])
  return type === 'boolean' ? clauseOf(field, 'in', [true, false]) : clauseOf(field, 'startsWith', '')
}

function binTest(field: string, width: number, from: number, to: number): Expression {
  const { edge } = equalBins(width)
  return join('and', [clauseOf(field, 'gte', edge(from)), clauseOf(field, 'lt', edge(to))])!
}

/** A key as the result gives it, and the condition that picks its rows. */
function describeKey(found: FoundKey, key: KeyPlan): { value: SummaryValue; condition: Expression } {
  const { field, type, by } = key
  if (found === BLANK) return { value: null, condition: clauseOf(field, 'empty') }
  if (found === UNREADABLE) return { value: null, condition: { type: 'not', operand: readableTest(key) } }
  if (typeof by === 'number') {
    return { value: equalBins(by).edge(Number(found)), condition: binTest(field, by, Number(found), Number(found) + 1) }
  }
  if (isCycle(by)) return { value: Number(found), condition: clauseOf(field, 'eq', Number(found), CYCLES[by]) }
  if (by) {
    const { name, first, last } = describePeriod(Number(found), by, key.firstDay)
    return {
      value: name,
      condition: first === last ? clauseOf(field, 'eq', first) : clauseOf(field, 'between', [first, last]),
    }
  }
  const value = type === 'boolean' ? found === 1 : found
  return { value, condition: clauseOf(field, 'eq', value) }
}

export function groupOf(plan: Plan, found: FoundKey[], count: number, values: SummaryValue[]): RowGroup {
  const keys = plan.summary.keys.map((key, at) => describeKey(found[at], key))
  const filter = join('and', [plan.filter, ...keys.map(({ condition }) => condition)])!
  return { keys: keys.map(({ value }) => value), count, values, filter }
}
