import { isListType } from '../../language/types/field-types.js'
import type { Clause, Expression } from '../../model/expression.js'
import { isReference } from '../../model/reference.js'
import { join, leavesOf } from '../../model/tree.js'
import { unique } from '../../support/collections.js'
import { equalityKey } from '../../values/fold.js'
import type { FieldFacts } from '../table/field-facts.js'
import { valuesOf } from '../table/look-up.js'
import type { IndexedValue } from '../table/value-index.js'
import { denial } from './denials.js'
import type { Sketch } from './sketch.js'

/** A condition, or a bracket of them. */
interface Operand {
  expression: Expression
  field?: FieldFacts
  isDenied?: boolean
  /** What joins it to the one before. Words that merely stand side by side have nothing. */
  joiner?: 'or' | 'and'
}

const DEEPEST_BRACKET = 8

const settle = ({ expression, isDenied }: Operand) => (isDenied ? denial(expression) : expression)

export const picksValues = (node: Expression): node is Clause =>
  node.type === 'clause' && ['eq', 'in'].includes(node.conditional) && !isReference(node.input)

/** Either of some conditions on one field, as one list where that can be. */
function eitherOf(a: Expression, b: Expression): Expression {
  if (!picksValues(a) || !picksValues(b) || a.function !== b.function || a.field !== b.field) return join('or', [a, b])!
  const inputs = unique([a.input, b.input].flat())
  return inputs.length > 1 ? { ...a, conditional: 'in', input: inputs } : a
}

/** Whether one row can't pass both, so that "westerns and musicals" must mean either. */
function excludeEachOther(a: Operand, b: Operand, sketch: Sketch): boolean {
  if (!a.field || a.field !== b.field || isListType(a.field.type)) return false
  const leaves = [a, b].flatMap(({ expression }) => leavesOf(expression)) as Clause[]
  if (leaves.some((leaf) => leaf.function !== leaves[0]!.function)) return false
  if (leaves.every((leaf) => ['between', 'empty'].includes(leaf.conditional) || picksValues(leaf))) return true
  if (!leaves.every((leaf) => ['eq', 'in', 'ss', 'startsWith', 'matches'].includes(leaf.conditional))) return false
  const [first, second] = [a, b].map(({ expression }) =>
    (leavesOf(expression) as Clause[]).flatMap(({ input }) =>
      [input].flat().map((text) => equalityKey(String(text).replaceAll('\\b', ''))),
    ),
  )
  const hasBoth = ({ key }: IndexedValue) =>
    first!.some((text) => key.includes(text)) && second!.some((text) => key.includes(text))
  return !valuesOf(sketch.table, a.field).some(hasBoth)
}

/** Joins operands where each `or` binds only its two neighbours, as in the strict language. */
function joinNarrowly(operands: Operand[], sketch: Sketch): Expression | null {
  const groups: Operand[] = []
  for (const operand of operands) {
    const last = groups.at(-1)
    const isSameList = (other: Operand) =>
      operand.isDenied
        ? other.isDenied &&
          other.field === operand.field &&
          picksValues(other.expression) &&
          picksValues(operand.expression)
        : !other.isDenied && excludeEachOther(other, operand, sketch)
    const partner = groups.findLast(isSameList)
    if (partner) partner.expression = eitherOf(partner.expression, operand.expression)
    else if (last && operand.joiner === 'or') {
      const field = last.field === operand.field && !last.isDenied ? last.field : undefined
      groups[groups.length - 1] = { expression: eitherOf(settle(last), settle(operand)), field }
    } else groups.push({ ...operand })
  }
  const settled = groups.map(settle)
  const texts = settled.map((node) => JSON.stringify(node))
  return join(
    'and',
    settled.filter((_, at) => texts.indexOf(texts[at]!) === at),
  )
}

const sharesField = (a: Operand[], b: Operand[]) =>
  a.some(({ field }) => field && b.some((other) => other.field === field))

/**
 * Decides how far each `or` reaches. It joins whole phrases where both speak of one field, and else just its neighbours:
 *
 *     dramas or comedies from 1999          (drama or comedy) and 1999
 *     dramas or R-rated comedies            drama or (R and comedy)
 *     since 2000, R dramas or PG comedies   2000 and ((R and drama) or (PG and comedy))
 */
function combine(operands: Operand[], sketch: Sketch): Expression | null {
  const stretches: Operand[][] = []
  for (const [at, operand] of operands.entries()) {
    const startsStretch = !at || (operand.joiner === 'or' && operand.field !== operands[at - 1]!.field)
    if (startsStretch) stretches.push([])
    stretches.at(-1)!.push(operand)
  }
  const sides: Operand[][] = []
  for (const stretch of stretches) {
    if (sides.length && !sharesField(sides.at(-1)!, stretch)) sides.at(-1)!.push(...stretch)
    else sides.push(stretch)
  }
  if (sides.length < 2) return joinNarrowly(operands, sketch)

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
    joinNarrowly(common, sketch),
    join(
      'or',
      sides.map((side) => joinNarrowly(side, sketch)),
    ),
  ])
}

/** In "a, b or c" the commas mean `or` too. */
function withListedAlternatives(operands: Operand[]): Operand[] {
  for (let at = operands.length - 1; at > 1; at--) {
    const [first, second, third] = operands.slice(at - 2, at + 1) as [Operand, Operand, Operand]
    const isOneList = first.field?.role === 'text' && first.field === second.field && second.field === third.field
    if (isOneList && third.joiner === 'or') second.joiner = 'or'
  }
  return operands
}

/** Joins the conditions into one filter, by the words and brackets between them. */
export function filterOf(sketch: Sketch): Expression | null {
  const starts = new Map(sketch.conditions.map((condition) => [condition.at, condition]))
  const opensGroup = (at: number) =>
    sketch.is(at, 'open') && !sketch.conditions.some(({ from, to }) => from < at && at < to)
  let at = 0
  function sequence(depth: number): Expression | null {
    const operands: Operand[] = []
    let joiner: Operand['joiner']
    const add = (operand: Operand) => {
      operands.push({ ...operand, joiner })
      joiner = undefined
    }
    for (; at < sketch.terms.length && !(depth && sketch.is(at, 'close')); at++) {
      const condition = starts.get(at)
      if (sketch.is(at, 'or')) joiner = 'or'
      else if (sketch.is(at, 'and', 'comma', 'stop')) joiner ??= 'and'
      else if (condition) {
        // Neither of two means not this, and not that.
        if (condition.sharesDenial) joiner = undefined
        add(condition)
      } else if (opensGroup(at) && depth < DEEPEST_BRACKET) {
        const isDenied = sketch.is(at - 1, 'not')
        const opener = at++
        const expression = sequence(depth + 1)
        if (expression) add({ expression, isDenied })
        if (expression && isDenied) sketch.take('condition', undefined, opener - 1)
      }
    }
    return combine(withListedAlternatives(operands), sketch)
  }
  return sequence(0)
}
