import type { Clause, Expression, Filter } from '../../model/expression.js'
import { fromFilterList } from '../../model/filter-list.js'
import { limits } from '../../model/limits.js'
import { filterProblem, isProblem, textOf } from '../../model/problems.js'
import type { ParseResult, Problem, Query } from '../../model/query.js'
import { inputsOf, join } from '../../model/tree.js'
import { isObject } from '../../support/collections.js'
import type { Grammar } from '../grammar.js'
import { checkClause } from './check-clause.js'
import { readDraft, type Settled } from './draft.js'
import { parse } from './parser.js'
import { unknownField } from './unknown-field.js'

export function readQueryFilter({ filter, draft }: Query, grammar: Grammar): Settled {
  return draft && typeof filter === 'string' ? readDraft(filter, grammar) : readFilter(filter, grammar)
}

/** Reads any form of filter. A tree or list may come from anywhere, so nothing about its shape is assumed. */
export function readFilter(filter: Query['filter'], grammar: Grammar): ParseResult {
  if (typeof filter === 'string') {
    const { expression, errors, warnings } = parse(filter, grammar)
    return { expression, errors, warnings }
  }
  const errors: Problem[] = []
  const fail = (error: Problem, text = ''): Expression => {
    errors.push(error)
    return { type: 'invalid', text }
  }
  const check = (node: unknown, depth: number): Expression | null => {
    // Text nests an `or` inside an `and` inside a `not` for each of its levels.
    if (depth > limits.depth * 3 + 2) return fail(filterProblem('too-deep', [limits.depth]))
    if (!isObject(node)) return fail(filterProblem('invalid-filter'))
    const { type, operands, text } = node
    if ((type === 'and' || type === 'or') && Array.isArray(operands) && (operands.length || type === 'and')) {
      return join(
        type,
        operands.map((operand) => check(operand, depth + 1)),
      )
    }
    if (type === 'not')
      return { type, operand: check(node.operand, depth + 1) ?? fail(filterProblem('invalid-filter')) }
    if (type === 'text' && typeof text === 'string') return { type, text }
    if (type === 'invalid') return fail(filterProblem('invalid-filter_text', [text], node), textOf(text))
    const clause = type === 'clause' ? checkGivenClause(node, grammar) : filterProblem('invalid-filter')
    return isProblem(clause) ? fail(clause) : clause
  }
  const given = Array.isArray(filter) ? fromFilterList(filter as Filter[]) : filter
  return { expression: given == null ? null : check(given, 0), errors, warnings: [] }
}

function checkGivenClause(node: Record<string, unknown>, grammar: Grammar): Clause | Problem {
  const { language, vocabulary, schema } = grammar
  const { field: name, function: functionId = 'identity', conditional: conditionalId, input, typed } = node
  if (typeof name !== 'string' || typeof functionId !== 'string' || typeof conditionalId !== 'string') {
    return filterProblem('invalid-filter')
  }
  const field = vocabulary.fields.has(name) ? name : schema.findPath(name)
  const config = language.conditionals.get(conditionalId)
  if (field === undefined) return unknownField(name, undefined, vocabulary)
  if (!language.functions.has(functionId)) return filterProblem('unknown-function', [functionId])
  if (!config) return filterProblem('unknown-conditional', [conditionalId])

  const { arity = 1 } = config
  const values = inputsOf({ input }, arity)
  if (values.some((value) => value == null) || (arity > 2 ? !values.length : values.length !== arity)) {
    return filterProblem(arity === 2 ? 'missing-value_range' : 'missing-value', [conditionalId])
  }
  const isExtracted = Array.isArray(typed)
  const inputs = values.map((value) => ({ value }))
  const clause = checkClause({ field, functionId, conditionalId, inputs, isExtracted }, grammar)
  return isExtracted && !isProblem(clause) ? { ...clause, typed: typed.map(textOf) } : clause
}
