import { readsText } from '../language/conditionals/traits.js'
import type { Expression } from '../model/expression.js'
import type { Query } from '../model/query.js'
import type { Schema } from '../model/schema.js'
import { clauseOf, leavesOf, type Leaf } from '../model/tree.js'
import { isObject } from '../support/collections.js'
import type { Grammar } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { planFilter, type Backend } from './plan.js'
import type { Bounds } from './scope-adder.js'

/** The key that each type of node has. */
const NODE_KEYS = new Map<unknown, string>([
  ['clause', 'conditional'],
  ['text', 'text'],
  ['invalid', 'text'],
  ['and', 'operands'],
  ['or', 'operands'],
  ['not', 'operand'],
])

/** `{ type: 'text', tenant: 7 }` is about a field named `type`, and no node of a filter. */
function isNode(scope: Record<string, unknown>): boolean {
  const key = NODE_KEYS.get(scope.type)
  if (!key || !(key in scope)) return false
  return scope.type !== 'text' || Object.keys(scope).every((name) => ['type', 'text', 'start', 'end'].includes(name))
}

export const faultyScope = (reason: string) => new Error(`[frxt] The scope is faulty. ${reason}`)

/** Turns `{ tenant: ids }` into an ordinary filter, which any source understands. Other forms stay as they are. */
export function scopeAsFilter(scope: Bounds): NonNullable<Query['filter']> {
  const isByField = isObject(scope) && !Array.isArray(scope) && !isNode(scope)
  if (!isByField) return scope as NonNullable<Query['filter']>
  const operands = Object.entries(scope).map(([field, given]): Expression => {
    const values: unknown[] = given instanceof Set ? [...given] : [given].flat()
    if (values.length) return clauseOf(field, 'in', values)
    return { type: 'and', operands: [clauseOf(field, 'empty'), clauseOf(field, 'notEmpty')] }
  })
  if (!operands.length) throw noCondition()
  return { type: 'and', operands }
}

const noCondition = () => faultyScope('It has no condition. To show all rows, pass everyRow.')

/** Whether every text has what this asks for, as with `starts with ""`. */
function asksForNothing(leaf: Leaf, { schema }: Grammar): boolean {
  if (leaf.type !== 'clause') return leaf.text === ''
  return leaf.input === '' && readsText(leaf.conditional, schema.typeOf(leaf.field, leaf.function))
}

/**
 * Checks a scope, and throws unless it is a sound filter with a condition. The data has no say in how it is read, so
 * no tenant's values can change what another's scope means.
 */
export function planScope(scope: Bounds, given: Grammar, backend: Backend): Expression {
  const schema: Schema = { ...given.schema, valuesOf: () => undefined, commonValues: () => [] }
  const grammar = { ...given, schema, isScope: true }
  const { expression, errors } = readFilter(scopeAsFilter(scope), grammar)
  const filter = planFilter(expression, { ...backend, mostConditions: Infinity }, errors)
  if (errors[0]) throw faultyScope(errors[0].message)
  if (!filter || leavesOf(filter).some((leaf) => asksForNothing(leaf, grammar))) throw noCondition()
  return filter
}
