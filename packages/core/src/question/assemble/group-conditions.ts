import { isTime } from '../table/field-facts.js'
import type { Comparison } from './comparison-words.js'
import { isVague } from './likely-fields.js'
import { isYearLike } from './operands.js'
import { placesBetween, type Sketch, type Summed } from './sketch.js'
import type { Subject } from './subjects.js'

/** "With more than 2 films" and "whose average price is over 5" are about groups. */
export function summedIn(
  sketch: Sketch,
  comparison: Comparison,
  subject: (Subject & { nearness: number }) | undefined,
): { summed: Summed; places: number[] } | undefined {
  const { from, to, innerAt, operands, isSpelled } = comparison
  if (operands.some(({ when, unit }) => when || (unit && !subject))) return
  const adjective = sketch.terms[comparison.adjectiveAt ?? -1]
  if (adjective && !isVague(adjective)) return
  // In "advisors who advise more than 2 students", the field before is not what is compared.
  const isApart =
    subject?.at !== undefined &&
    subject.at < from &&
    !sketch.touchesNext(subject.at) &&
    sketch.is(to + 1, 'record') &&
    sketch.terms[to + 1]!.gain > 1
  // "Averaging over 5", "more than 1000 in total".
  let beside = [from - 1, Math.max(to, subject?.at ?? 0) + 1].find(
    (at) => sketch.is(at, 'aggregate') && /ing|^(in|on) |combined|altogether/.test(sketch.terms[at]!.words),
  )
  // "States where the total is over 100".
  const unnamed =
    subject?.at === undefined && sketch.says(sketch.before(from, 'is'), 'total', 'sum', 'average', 'mean')
      ? sketch.before(from, 'is')
      : undefined
  beside ??= unnamed
  if (
    beside !== undefined &&
    isSpelled &&
    subject?.field.role === 'measure' &&
    !sketch.is(to + 1, 'record', 'unknown')
  ) {
    return {
      summed: { function: sketch.terms[beside]!.aggregate!, field: subject.field },
      places: [beside, subject.at ?? beside],
    }
  }
  if (subject?.at !== undefined && subject.nearness > 1.4 && !isApart) {
    const word = sketch.before(subject.at, 'link', 'count', 'record', 'open')
    if (
      !sketch.is(word, 'aggregate') &&
      (subject.field.role === 'measure' || isTime(subject.field) || !(isSpelled && sketch.isPluralAt(subject.at)))
    )
      return
    if (sketch.is(word, 'aggregate')) {
      const summed = { function: sketch.terms[word]!.aggregate!, field: subject.field }
      return isSpelled && subject.field.role === 'measure'
        ? { summed, places: placesBetween(word, subject.at) }
        : undefined
    }
  }
  const counted = (nounAt: number, ...places: number[]) => {
    const field = sketch.fieldAt(nounAt)
    const isDistinct = sketch.countsValuesAt(nounAt)
    const summed: Summed = isDistinct ? { function: 'distinct', field } : { function: 'count' }
    return {
      summed,
      places: [...places, ...[nounAt, nounAt - 1].filter((at) => sketch.is(at, 'record', 'field', 'distinct'))],
    }
  }
  if (operands[0]!.isAdverb && subject?.field.role === 'measure' && subject.at === from - 1) return
  if (operands[0]!.isAdverb) return { summed: { function: 'count' }, places: [] }
  const nounAfter = innerAt ?? sketch.after(to, 'distinct', 'taken', 'count')
  const isCountable = (at: number) =>
    sketch.is(at, 'record') || (!!sketch.fieldAt(at) && sketch.fieldAt(at)!.role !== 'measure')
  // "More than 1000 cities" counts them, where "before 2000 films" dates them.
  const isAmount =
    sketch.is(to + 1, 'record') &&
    comparison.places.some((at) => /more|fewer|less|least|most|over|under/.test(sketch.terms[at]!.words))
  const isWhole = operands.every((operand) => Number.isInteger(operand.number) && (isAmount || !isYearLike(operand)))
  const isExactly =
    sketch.is(nounAfter, 'record') &&
    nounAfter === to + 1 &&
    placesBetween(0, from).some((place) => sketch.is(place, 'field'))
  if (
    isWhole &&
    (isSpelled || isExactly) &&
    (isCountable(nounAfter) ||
      (sketch.is(nounAfter, 'unknown') &&
        (sketch.isPluralAt(nounAfter) || operands[0]!.number === 1) &&
        sketch.terms.some(({ kind }) => kind === 'field')))
  ) {
    return counted(nounAfter)
  }
  // "Directors with more than 5 dramas".
  const countsValues =
    sketch.conditions.some((one) => one.from === to + 1 && sketch.terms[one.at]!.kind === 'value') &&
    sketch.isPluralAt(to + 1)
  if (
    isWhole &&
    isSpelled &&
    countsValues &&
    sketch.is(sketch.before(from, 'with'), 'field') &&
    (subject?.nearness ?? 0) < 2
  )
    return { summed: { function: 'count' }, places: [] }
  const nounBefore = sketch.before(from, 'is', 'not')
  const count = sketch.is(nounBefore, 'count') ? nounBefore : sketch.before(nounBefore, 'distinct', 'link')
  const isAsking = sketch.says(count, 'how many', 'how much') || count === 0
  if (
    isWhole &&
    isSpelled &&
    sketch.is(count, 'count') &&
    !isAsking &&
    (count === nounBefore || isCountable(nounBefore))
  )
    return counted(nounBefore, count)
}
