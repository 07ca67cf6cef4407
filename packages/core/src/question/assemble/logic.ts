import { isListType } from '../../language/types/field-types.js'
import type { Clause, Expression } from '../../model/expression.js'
import { isReference } from '../../model/reference.js'
import { join, leavesOf } from '../../model/tree.js'
import { own, unique } from '../../support/collections.js'
import { equalityKey } from '../../values/fold.js'
import type { FieldFacts } from '../table/field-facts.js'
import { valuesOf } from '../table/look-up.js'
import type { IndexedValue } from '../table/value-index.js'
import { placesBetween, type Sketch } from './sketch.js'

const DENIED: Readonly<Record<string, string>> = {
  ...{ eq: 'neq', neq: 'eq', in: 'notIn', ss: 'nss', empty: 'notEmpty', notEmpty: 'empty' },
  ...{ gt: 'lte', gte: 'lt', lt: 'gte', lte: 'gt' },
}

function denial(node: Expression): Expression {
  const conditional = node.type === 'clause' ? own(DENIED, node.conditional) : undefined
  return conditional ? { ...(node as Clause), conditional } : { type: 'not', operand: node }
}

/** Gives each `not` to the condition after it, and to the further values of the same field: "not drama or comedy". */
export function readDenials(sketch: Sketch): void {
  const conditions = sketch.conditions.sort((a, b) => a.at - b.at)
  for (const at of sketch.each('not')) {
    // "Out of stock" denies a field, but "out of Boston" denies nothing.
    if (sketch.says(at, 'out of')) continue
    const first = conditions.findIndex((condition) => condition.to > at)
    const target = conditions[first]
    const isClear = (place: number) =>
      sketch.is(place, 'taken', 'is', 'with', 'link', 'by', 'record', 'unknown', 'open', 'field', 'than')
    const group = sketch.having.find(({ from }) => from === at + 1)
    if (group) group.conditional = DENIED[group.conditional] ?? group.conditional
    if (group && group.conditional !== 'between') sketch.take('aggregate', undefined, at)
    if (
      group ||
      !target ||
      !placesBetween(at + 1, target.from - 1).every(isClear) ||
      (sketch.is(at + 1, 'open') && target.from > at)
    )
      continue
    sketch.take('condition', target.field, at)
    target.isDenied = !target.isDenied
    for (let next = first + 1; conditions[next]?.field === target.field && target.field; next++) {
      const gap = placesBetween(conditions[next - 1]!.to + 1, conditions[next]!.from - 1)
      const isBareValue = sketch.terms[conditions[next]!.from]!.kind !== 'compare' && gap.length > 0
      if (
        !isBareValue ||
        !gap.every((place) => sketch.is(place, 'or', 'and', 'comma', 'link') && !sketch.says(place, 'but'))
      )
        break
      conditions[next]!.isDenied = true
    }
    const next = conditions[first + 1]
    if (next && placesBetween(target.to, next.from).some((place) => sketch.says(place, 'nor'))) next.isDenied = true
  }
}

interface Operand {
  expression: Expression
  field?: FieldFacts
  isDenied?: boolean
  /** Whether `or` joins it to the one before. */
  isAlternative: boolean
}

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

/** As in the strict language, `or` binds first. But "dramas over 8 or comedies over 7" has two sides that match. */
function combine(operands: Operand[], sketch: Sketch): Expression | null {
  const fieldsOf = (side: Operand[]) =>
    side
      .map(({ field }) => field?.name)
      .sort()
      .join()
  const split = operands.findIndex(
    ({ isAlternative }, at) =>
      isAlternative &&
      at > 1 &&
      operands[at - 1]!.field !== operands[at]!.field &&
      fieldsOf(operands.slice(0, at)) === fieldsOf(operands.slice(at)),
  )
  if (split > 0)
    return join(
      'or',
      [operands.slice(0, split), operands.slice(split)].map((side) => combine(side, sketch)),
    )

  const groups: Operand[] = []
  for (const operand of operands) {
    const last = groups.at(-1)
    const isAlike = (other: Operand) =>
      !!other.isDenied === !!operand.isDenied &&
      (excludeEachOther(other, operand, sketch) ||
        (operand.isDenied &&
          other.field === operand.field &&
          picksValues(other.expression) &&
          picksValues(operand.expression)))
    const partner = groups.findLast(isAlike)
    if (partner) partner.expression = eitherOf(partner.expression, operand.expression)
    else if (last && operand.isAlternative && !(last.isDenied && operand.isDenied)) {
      groups[groups.length - 1] = {
        expression: eitherOf(settle(last), settle(operand)),
        field: last.field === operand.field && !last.isDenied ? last.field : undefined,
        isAlternative: false,
      }
    } else groups.push({ ...operand })
  }
  const settled = groups.map(settle)
  const texts = settled.map((node) => JSON.stringify(node))
  return join(
    'and',
    settled.filter((_, at) => texts.indexOf(texts[at]!) === at),
  )
}

const settle = ({ expression, isDenied }: Operand) => (isDenied ? denial(expression) : expression)

/** Joins the conditions into one filter, by the words and brackets between them. */
export function filterOf(sketch: Sketch): Expression | null {
  const starts = new Map(sketch.conditions.map((condition) => [condition.at, condition]))
  let at = 0
  function sequence(depth: number): Expression | null {
    const operands: Operand[] = []
    let isAlternative = false
    for (; at < sketch.terms.length && !(depth && sketch.is(at, 'close')); at++) {
      const condition = starts.get(at)
      const isDenied = sketch.is(at - 1, 'not')
      if (sketch.is(at, 'or')) isAlternative = true
      else if (condition) operands.push({ ...condition, isAlternative })
      else if (sketch.is(at, 'open') && depth < 8 && !sketch.conditions.some(({ from, to }) => from < at && at < to)) {
        const opener = at++
        const expression = sequence(depth + 1)
        if (expression) operands.push({ expression, isDenied, isAlternative })
        if (expression && isDenied) sketch.take('condition', undefined, opener - 1)
      } else continue
      if (!sketch.is(at, 'or')) isAlternative = false
    }
    // In "a, b or c" the commas mean `or` too.
    for (let place = operands.length - 1; place > 1; place--) {
      const [first, second, third] = operands.slice(place - 2, place + 1) as [Operand, Operand, Operand]
      if (
        third.isAlternative &&
        first.field &&
        first.field === second.field &&
        second.field === third.field &&
        first.field.role === 'text'
      )
        second.isAlternative = true
    }
    return combine(operands, sketch)
  }
  return sequence(0)
}
