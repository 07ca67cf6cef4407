import type { Clause } from '../../model/expression.js'
import { clauseOf } from '../../model/tree.js'
import { describe } from '../describe.js'
import { isTime, namesBirth, type FieldFacts } from '../table/field-facts.js'
import { comparisonAt, type Comparison } from './comparison-words.js'
import { summedIn } from './group-conditions.js'
import { fieldsMeasuredBy, holds, isVague, mainTimes, signOn } from './likely-fields.js'
import { fitOf, FLIPPED, isYearLike, type Fit } from './operands.js'
import type { Sketch } from './sketch.js'
import { continuedSubject, impliedSubjects, namedSubjects } from './subjects.js'

/** Whether a field can have the value at all, for a message where it can't. */
function reportFit(sketch: Sketch, { from, to }: Comparison, field: FieldFacts, fit: Fit): void {
  if (fit.assumes !== undefined) sketch.doubtReading(fit.assumes || describe(fit.expression, sketch.table), from, to)
  if (!fit.isOutside) return
  const ends = [field.min, field.max].map((end) =>
    field.role === 'date' ? new Date(end).toISOString().slice(0, 10) : end,
  )
  sketch.doubt('unknown-value_range', [field.title, ...ends], from, to)
}

function readComparison(sketch: Sketch, comparison: Comparison): void {
  const { at, from, to, places, operands, adjectiveAt, isSpelled } = comparison
  // A lone `one` is a pronoun.
  if (
    sketch.says(at, 'one') &&
    !isSpelled &&
    !sketch.is(at + 1, 'record') &&
    !sketch.is(at - 1, 'is') &&
    sketch.fieldAt(at + 1)?.role !== 'measure'
  )
    return
  const adjective = sketch.terms[adjectiveAt ?? -1]
  const named = namedSubjects(sketch, comparison)
  const fitted = [...named, ...continuedSubject(sketch, from), ...impliedSubjects(sketch, comparison)].flatMap(
    (subject) => {
      const speaksOfAge =
        isTime(subject.field) &&
        !operands.some((one) => one.when || isYearLike(one)) &&
        !!adjective?.measures?.some(({ time }) => time)
      // Where a time has passed, more of it is older, whichever way the field runs.
      const sign = adjective && (speaksOfAge ? -signOn(adjective, subject.field) : signOn(adjective, subject.field))
      // "More than a year ago" is earlier.
      const isAgo =
        !!operands[0]!.when?.first?.endsWith(' ago') &&
        !comparison.isTime &&
        !!sketch.terms[from]!.words.match(/^[a-z]/) &&
        (!adjective || isVague(adjective))
      const isFlipped = isAgo || (adjective && sign !== adjective.sign)
      const operator = isFlipped ? (FLIPPED[comparison.operator] ?? comparison.operator) : comparison.operator
      // "Budget after 2000" and "top grossing 2009" speak of a year.
      const soundsLikeYear =
        operands.every(isYearLike) &&
        (comparison.isTime || (!isSpelled && !sketch.is(at - 1, 'is') && subject.at !== to + 1))
      const { unit, when } = operands[0]!
      const mayBeDate = soundsLikeYear || (!!when && !subject.field.words.has('age') && !sketch.says(from - 1, 'in'))
      const hasBetterField =
        !!unit &&
        !holds(subject.field, unit.dimension) &&
        sketch.table.fields.some((field) => field.unit?.dimension === unit.dimension)
      const doubt =
        subject.field.role === 'measure' && ((mayBeDate && mainTimes(sketch.table).length) || hasBetterField) ? 1.2 : 0
      const fit = fitOf(subject.field, operator, operands, sketch.table.language, speaksOfAge)
      const isIdOrder = subject.field.role === 'id' && isSpelled && subject.score < 1.5
      return fit && !isIdOrder
        ? { ...subject, ...fit, nearness: subject.score, score: subject.score + fit.fit - doubt }
        : []
    },
  )
  const [likeliest] = fitted.toSorted((a, b) => b.score - a.score)
  const group = summedIn(sketch, comparison, likeliest)
  if (group) {
    const inputs =
      group.summed.field && group.summed.function !== 'distinct'
        ? (likeliest!.expression as Clause).input
        : operands.map(({ number }) => number)
    const terms = [...places, ...group.places]
    sketch.take('aggregate', group.summed.field, ...terms)
    sketch.having.push({
      summed: group.summed,
      conditional: comparison.operator,
      input: operands.length > 1 ? inputs : [inputs].flat()[0],
      from,
      to,
      terms,
    })
    sketch.score += 0.1
    return
  }
  if (
    (operands[0]!.isAdverb && (likeliest?.at === undefined || sketch.is(to + 1, 'field'))) ||
    (operands[0]!.isOrdinal && sketch.is(to + 1, 'most', 'common'))
  )
    return
  const isNamed = likeliest?.at !== undefined
  const best = isNamed
    ? likeliest
    : sketch.guess(
        at,
        fitted.filter((option) => option.at === undefined && option.score > likeliest!.score - 0.9),
      )
  if (!best || best.score < 0.2) return
  // "Priced under 5 dollars", "aged over 30 years old": a second word for the same field.
  const mentions = named
    .filter(({ field, at: place }) => field === best.field && (place === best.at || place === to + 1))
    .map((one) => one.at!)
  const trailing =
    sketch.is(to + 1, 'much') &&
    fieldsMeasuredBy(sketch.terms[to + 1]!, sketch.table).some(({ field }) => field === best.field)
      ? [to + 1]
      : []
  sketch.addCondition(best.expression, best.field, at, ...places, ...mentions, ...trailing)
  // A field that had to be guessed costs something, so that a date is not split into numbers for more conditions.
  sketch.score +=
    (isNamed ? 0.1 : Math.min(0, best.score - 1.8) * 0.2) + best.fit * 0.25 + (operands.length > 1 ? 0.8 : 0)
  reportFit(sketch, comparison, best.field, best)
  // "Width and height both under 5".
  const otherAt =
    isNamed && /^(both|either)$/.test(sketch.wordBefore(from)) && sketch.is(best.at! - 1, 'and', 'or')
      ? best.at! - 2
      : -1
  const other =
    sketch.fieldAt(otherAt) && fitOf(sketch.fieldAt(otherAt)!, comparison.operator, operands, sketch.table.language)
  if (other) sketch.addCondition(other.expression, sketch.fieldAt(otherAt), otherAt)
  const isAgeOfRow =
    !isNamed &&
    isTime(best.field) &&
    operands[0]!.unit?.name === 'year' &&
    !namesBirth(best.field) &&
    !sketch.says(from, 'within')
  if (isAgeOfRow) sketch.doubtReading(describe(best.expression, sketch.table), from, to)
  // In "profit over 5" with no such field, the first word is found only inside some title.
  const hasRivals = fitted.some(
    ({ field, fit }) => field !== best.field && fit >= best.fit && field.role === best.field.role,
  )
  const isBareGuess =
    !isNamed &&
    (isSpelled
      ? (!!sketch.terms[from - 1]?.isPart && best.score < 1.2) || (hasRivals && best.score < 0.8)
      : best.score < 0.9)
  if (isBareGuess || sketch.is(at - 1, 'near'))
    sketch.doubtReading(describe(best.expression, sketch.table), at - Number(sketch.is(at - 1, 'near')), at)
  if (sketch.is(at - 1, 'near')) sketch.take('condition', best.field, at - 1)
}

/** Numbers and dates, each with the field that it is about. */
export function readComparisons(sketch: Sketch): void {
  for (const at of sketch.each('number', 'date')) readComparison(sketch, comparisonAt(sketch, at))
  for (const at of sketch.each('sign')) {
    const subject = [at + 1, sketch.before(at, 'is', 'not')].find((place) => sketch.fieldAt(place)?.role === 'measure')
    const field = subject === undefined ? undefined : sketch.fieldAt(subject)!
    if (field) sketch.addCondition(clauseOf(field.name, sketch.terms[at]!.operator!, 0), field, at, subject!)
  }
}
