import { isListType } from '../../language/types/field-types.js'
import type { Clause, Expression } from '../../model/expression.js'
import { isReference } from '../../model/reference.js'
import { join, leavesOf } from '../../model/tree.js'
import { own, unique } from '../../support/collections.js'
import { equalityKey } from '../../values/fold.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import type { IndexedValue } from '../table/value-index.js'
import type { Condition } from './meanings.js'

export const DENIED: Readonly<Record<string, string>> = {
  ...{ eq: 'neq', neq: 'eq', in: 'notIn', notIn: 'in', ss: 'nss', nss: 'ss', empty: 'notEmpty', notEmpty: 'empty' },
  ...{ gt: 'lte', gte: 'lt', lt: 'gte', lte: 'gt' },
}

export function denial(node: Expression): Expression {
  if (
    node.type === 'clause' &&
    node.conditional === 'between' &&
    (node.input as unknown[]).every((end) => typeof end === 'number')
  )
    return join(
      'or',
      ['lt', 'gt'].map((conditional, at) => ({ ...node, conditional, input: (node.input as unknown[])[at] })),
    )!
  const conditional = node.type === 'clause' ? own(DENIED, node.conditional) : undefined
  return conditional ? { ...(node as Clause), conditional } : { type: 'not', operand: node }
}

export const picksValues = (node: Expression): node is Clause =>
  node.type === 'clause' && ['eq', 'in'].includes(node.conditional) && !isReference(node.input)

/** Either of some conditions on one field, as one list where that can be. */
export function eitherOf(a: Expression, b: Expression): Expression {
  if (!picksValues(a) || !picksValues(b) || a.function !== b.function || a.field !== b.field) return join('or', [a, b])!
  const inputs = unique([a.input, b.input].flat())
  return inputs.length > 1 ? { ...a, conditional: 'in', input: inputs } : a
}

/** Whether two ranges of numbers share more than an end, or one period lies in another: `2025` and `2025-03`. */
function overlap(a: Clause, b: Clause): boolean {
  if (a.conditional === 'between' && b.conditional === 'between') {
    const [[first, last], [otherFirst, otherLast]] = [a.input, b.input] as [[number, number], [number, number]]
    return first < otherLast && otherFirst < last
  }
  const [short, long] = [a.input, b.input].map(String).sort()
  return (
    /^\d{4}(-\d\d)?$/.test(short!) && long!.startsWith(`${short}-`) && a.conditional === 'eq' && b.conditional === 'eq'
  )
}

/** Whether one row can't pass both, so that "westerns and musicals" must mean either. */
export function excludeEachOther(a: Condition, b: Condition, table: Evidence): boolean {
  if (!a.field || a.field !== b.field || isListType(a.field.type)) return false
  const leaves = [a, b].flatMap(({ expression }) => leavesOf(expression)) as Clause[]
  if ([a, b].some(({ expression }) => expression.type === 'not' || expression.type === 'and')) return false
  if (leaves.some((leaf) => leaf.function !== leaves[0]!.function)) return false
  // "In 2019" and "on 3 May 2019" can both hold, so dates must be listed with a word between them.
  if (a.field.role === 'date' && !b.joiner) return false
  if (leaves.every((leaf) => ['between', 'empty'].includes(leaf.conditional) || picksValues(leaf)))
    return leaves.length > 2 || a.field.role === 'text' || b.joiner === 'or' || !overlap(leaves[0]!, leaves[1]!)
  if (!leaves.every((leaf) => ['eq', 'in', 'ss', 'startsWith', 'matches'].includes(leaf.conditional))) return false
  const [first, second] = [a, b].map(({ expression }) =>
    (leavesOf(expression) as Clause[]).flatMap(({ input }) =>
      [input].flat().map((text) => equalityKey(String(text).replaceAll('\\b', ''))),
    ),
  )
  const hasBoth = ({ key }: IndexedValue) =>
    first!.some((text) => key.includes(text)) && second!.some((text) => key.includes(text))
  return !valuesOf(table, a.field).some(hasBoth)
}

/** Joins operands where each `or` binds only its two neighbours, as in the strict language. */
function joinNarrowly(operands: Condition[], table: Evidence): Expression | null {
  const groups: Condition[] = []
  for (const operand of operands) {
    const last = groups.at(-1)
    const partner = groups.findLast((other) => excludeEachOther(other, operand, table))
    if (partner) partner.expression = eitherOf(partner.expression, operand.expression)
    else if (last && operand.joiner === 'or') {
      const field = last.field === operand.field ? last.field : undefined
      groups[groups.length - 1] = { expression: eitherOf(last.expression, operand.expression), field }
    } else groups.push({ ...operand })
  }
  const settled = groups.map(({ expression }) => expression)
  const texts = settled.map((node) => JSON.stringify(node))
  return join(
    'and',
    settled.filter((_, at) => texts.indexOf(texts[at]!) === at),
  )
}

const sharesField = (a: Condition[], b: Condition[]) =>
  a.some(({ field }) => field && b.some((other) => other.field === field))

/**
 * Decides how far each `or` reaches. It joins whole phrases where both speak of one field, and else just its neighbours:
 *
 *     dramas or comedies from 1999          (drama or comedy) and 1999
 *     dramas or R-rated comedies            drama or (R and comedy)
 *     R dramas and PG comedies              (R and drama) or (PG and comedy)
 *     since 2000, R dramas or PG comedies   2000 and ((R and drama) or (PG and comedy))
 */
function combine(operands: Condition[], table: Evidence): Expression | null {
  const stretches: Condition[][] = []
  for (const [at, operand] of operands.entries()) {
    const isParallel =
      operand.joiner === 'and' &&
      at > 1 &&
      !!operands[at + 1] &&
      sharesField([operands[at + 1]!], [operands[at - 1]!]) &&
      !operands[at + 1]!.joiner &&
      excludeEachOther(operands[at - 2]!, operand, table)
    const startsStretch = !at || ((operand.joiner === 'or' || isParallel) && operand.field !== operands[at - 1]!.field)
    if (startsStretch) stretches.push([])
    stretches.at(-1)!.push(operand)
  }
  const sides: Condition[][] = []
  for (const stretch of stretches) {
    if (sides.length && !sharesField(sides.at(-1)!, stretch)) sides.at(-1)!.push(...stretch)
    else sides.push(stretch)
  }
  if (sides.length < 2) return joinNarrowly(operands, table)

  // What an `and` or a comma sets apart at either end, and no other side speaks of, holds for all of them.
  const [first, last] = [sides[0]!, sides.at(-1)!]
  const opening = first.findLastIndex(
    ({ joiner }, at) => joiner === 'and' && at > 0 && !sharesField(first.slice(0, at), sides.slice(1).flat()),
  )
  const closing = last.findIndex(
    ({ joiner }, at) => joiner === 'and' && !sharesField(last.slice(at), sides.slice(0, -1).flat()),
  )
  const common = [...first.splice(0, Math.max(0, opening)), ...(closing > 0 ? last.splice(closing) : [])]
  return join('and', [
    joinNarrowly(common, table),
    join(
      'or',
      sides.map((side) => joinNarrowly(side, table)),
    ),
  ])
}

/** In "a, b or c" the commas mean `or` too. */
function withListedAlternatives(operands: Condition[]): Condition[] {
  for (let at = operands.length - 1; at > 1; at--) {
    const [first, second, third] = operands.slice(at - 2, at + 1) as [Condition, Condition, Condition]
    const isOneList = first.field?.role === 'text' && first.field === second.field && second.field === third.field
    if (isOneList && third.joiner === 'or') second.joiner = 'or'
  }
  return operands
}

/** Joins conditions into one filter, by the words between them. */
export const filterOf = (conditions: Condition[], table: Evidence) =>
  combine(withListedAlternatives(conditions.map((condition) => ({ ...condition }))), table)
