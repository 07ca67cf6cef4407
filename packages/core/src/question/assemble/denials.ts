import { isListType } from '../../language/types/field-types.js'
import type { Clause, Expression } from '../../model/expression.js'
import { own } from '../../support/collections.js'
import { describe } from '../describe.js'
import { keysOf } from '../terms/term.js'
import { placesBetween, type Condition, type Sketch } from './sketch.js'

const DENIED: Readonly<Record<string, string>> = {
  ...{ eq: 'neq', neq: 'eq', in: 'notIn', ss: 'nss', empty: 'notEmpty', notEmpty: 'empty' },
  ...{ gt: 'lte', gte: 'lt', lt: 'gte', lte: 'gt' },
}

export function denial(node: Expression): Expression {
  const conditional = node.type === 'clause' ? own(DENIED, node.conditional) : undefined
  return conditional ? { ...(node as Clause), conditional } : { type: 'not', operand: node }
}

/** Whether a denial of `earlier` also holds for `later`: after `nor`, and for a further value of the same field. */
function reachesOn(sketch: Sketch, earlier: Condition, later: Condition): boolean {
  const gap = placesBetween(earlier.to + 1, later.from - 1)
  if (gap.some((place) => sketch.says(place, 'nor'))) return true
  const isListed =
    gap.length > 0 && gap.every((place) => sketch.is(place, 'or', 'and', 'comma', 'link') && !sketch.says(place, 'but'))
  return isListed && !!later.field && later.field === earlier.field && sketch.terms[later.from]!.kind !== 'compare'
}

/** Gives each `not` to the condition after it, and to those that it reaches from there: "not drama or comedy". */
export function readDenials(sketch: Sketch): void {
  const conditions = sketch.conditions.sort((a, b) => a.at - b.at)
  const isClear = (place: number) =>
    sketch.is(place, 'taken', 'is', 'with', 'link', 'by', 'record', 'unknown', 'open', 'field', 'than')
  for (const at of sketch.each('not')) {
    const group = sketch.having.find(({ from, conditional }) => from === at + 1 && conditional !== 'between')
    if (group) {
      group.conditional = DENIED[group.conditional]!
      sketch.take('aggregate', undefined, at)
      continue
    }
    let place = conditions.findIndex((condition) => condition.to > at)
    const target = conditions[place]
    // "Out of Boston" denies nothing, and a bracket is denied as a whole.
    const isOthers = sketch.says(at, 'out of') || (sketch.is(at + 1, 'open') && !!target && target.from > at)
    if (!target || isOthers || !placesBetween(at + 1, target.from - 1).every(isClear)) continue
    sketch.take('condition', target.field, at)
    // "Not seen in over a month" was last seen more than a month ago.
    const { input, conditional } = target.expression as Clause
    const isLapse =
      / ago$/.test(String(input)) &&
      conditional.startsWith('lt') &&
      placesBetween(at, target.at).some((one) => sketch.says(one, 'in', 'for'))
    if (isLapse) continue
    target.isDenied = !target.isDenied
    while (conditions[place + 1] && reachesOn(sketch, conditions[place]!, conditions[place + 1]!)) {
      Object.assign(conditions[++place]!, { isDenied: true, sharesDenial: true })
    }
  }
}

/**
 * "Directors with no dramas" and "with both dramas and comedies" are about all of a director's rows together, and "only"
 * about all of a list. A filter sees one value at a time, so the person is told.
 */
export function doubtWordsAboutSets(sketch: Sketch): void {
  const [head] = sketch.terms
  const isAboutGroups =
    head?.kind === 'field' && head.field!.role === 'text' && !head.field!.isUnique && sketch.isPluralAt(0)
  for (const { from, at, field, expression, isDenied } of sketch.conditions.filter(
    (one) => one.field !== head?.field,
  )) {
    const words = keysOf(sketch.pieces, sketch.terms[from - 2]?.from ?? 0, sketch.terms[at]!.from)
    const isOfSet = isAboutGroups
      ? /\b(no|never|without|both|only)\b/.test(words)
      : !!field && isListType(field.type) && /\b(only|just)\b/.test(words)
    if (isOfSet && sketch.terms[at]!.kind === 'value') {
      sketch.doubtReading(`the rows where ${describe(isDenied ? denial(expression) : expression, sketch.table)}`, at)
    }
  }
}
