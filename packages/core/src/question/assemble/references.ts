import { STATISTICS } from '../../model/reference.js'
import { clauseOf } from '../../model/tree.js'
import { hasWord } from '../table/field-facts.js'
import { comparatorBefore, isOperand } from './comparison-words.js'
import { fieldsMeasuredBy, holds, isVague, kinship, mainMeasures, signOn } from './likely-fields.js'
import { FLIPPED, isYearLike } from './operands.js'
import { placesBetween, type Ranked, type Sketch } from './sketch.js'
import { namedSubjects } from './subjects.js'

/** "Heavier than average", "gross below budget": the data gives the value. */
export function readReferences(sketch: Sketch): void {
  for (const at of sketch.each('aggregate', 'field')) {
    const isEquality = sketch.says(at - 1, '=', 'equals', 'equal to') && sketch.is(at, 'field')
    const words = isEquality
      ? { at, from: at - 1, to: at, places: [at - 1, at], operator: 'eq', isSpelled: true }
      : comparatorBefore(sketch, at)
    const aggregate = STATISTICS.find((name) => name === sketch.terms[at]!.aggregate)
    if (
      !words ||
      (!aggregate && !sketch.is(at, 'field')) ||
      (!aggregate && isOperand(sketch, at + 1 + Number(sketch.says(at + 1, 'of'))))
    )
      continue
    const otherAt = aggregate ? sketch.after(at, 'link', 'count', 'record', 'open') : at
    const other = aggregate && sketch.fieldAt(otherAt)?.type !== 'number' ? undefined : sketch.fieldAt(otherAt)
    const adjective = sketch.terms[words.adjectiveAt ?? -1]
    const suits = ({ field }: Ranked) =>
      aggregate
        ? field.type === 'number'
        : field !== other &&
          field.type === other!.type &&
          (field.role === other!.role || field.role === 'text') &&
          (field.type !== 'string' || words.operator === 'eq')
    const [named] = namedSubjects(sketch, words).filter(
      (subject) => subject.at !== otherAt && suits(subject) && (subject.score > 2 || !other || !aggregate),
    )
    // "Over budget" compares what was spent.
    const spending =
      other && holds(other, 'money')
        ? sketch.table.fields
            .filter((one) => hasWord(one, 'actual spent spend cost used'))
            .map((one) => ({ field: one, score: 1 }))
        : []
    const implied =
      adjective && !isVague(adjective)
        ? fieldsMeasuredBy(adjective, sketch.table)
        : aggregate
          ? mainMeasures(sketch.table)
          : spending
    const field =
      named?.field ??
      (aggregate && other) ??
      sketch.guess(
        at,
        implied.filter(suits).map((option) => ({ ...option, score: option.score + kinship(option.field, other) })),
      )?.field
    if (!field) continue
    const operator =
      adjective && signOn(adjective, field) !== adjective.sign ? FLIPPED[words.operator]! : words.operator
    const input = { field: (other ?? field).name, ...(aggregate && { aggregate }) }
    sketch.addCondition(
      clauseOf(field.name, operator, input),
      field,
      at,
      ...words.places,
      ...(other ? placesBetween(at, otherAt) : []),
      ...(named ? [named.at!] : []),
    )
    sketch.score += 0.15
    // "50% above average" and "10 more than the budget" need arithmetic.
    if (sketch.is(words.from - 1, 'number') && !isYearLike(sketch.terms[words.from - 1]!))
      sketch.take('unread', undefined, words.from - 1)
    // "Above the average for dramas" asks for an average that a filter can't state.
    const next = sketch.after(other ? otherAt : at, 'link', 'record')
    if (aggregate && next > at + 1 && sketch.conditions.some(({ from }) => from === next))
      sketch.doubtReading(`the ${aggregate} of all rows`, at)
  }
}
