import type { FieldFacts } from '../table/field-facts.js'
import type { Comparison } from './comparison-words.js'
import { fieldsMeasuredBy, holds, isVague, kinship, mainMeasures, mainTimes } from './likely-fields.js'
import { isYearLike } from './operands.js'
import { placesBetween, type Ranked, type Sketch } from './sketch.js'

const MOST_GUESSES = 12

export interface Subject extends Ranked {
  /** The place of the term that names it, if one does. */
  at?: number
}

/** The fields that words beside a comparison name. */
export function namedSubjects(sketch: Sketch, { from, to, innerAt }: Omit<Comparison, 'operands'>): Subject[] {
  const subjects: Subject[] = []
  const put = (at: number, score: number) =>
    sketch.fieldAt(at) &&
    subjects.push({ field: sketch.fieldAt(at)!, score: score - (sketch.terms[at]!.gain < 0.55 ? 0.5 : 0), at })
  if (innerAt !== undefined) put(innerAt, 3)
  const before = sketch.before(from, 'is', 'not', 'link', 'near', 'period', 'open', 'close', 'aggregate')
  // In "avg mpg 4 cyl", the first field is the aggregate's.
  const isSpokenFor = sketch.is(sketch.before(before, 'link', 'open'), 'aggregate', 'most', 'by', 'each', 'sort')
  const isLoose = placesBetween(before + 1, from - 1).some((at) => sketch.says(at, 'for', 'in', 'from', 'on'))
  put(before, 2.2 - (isSpokenFor ? 0.6 : 0) - (isLoose ? 0.5 : 0))
  put(sketch.before(from, 'is', 'not', 'link', 'with', 'record', 'unknown', 'taken'), 1.1)
  const after = sketch.after(to, 'distinct', 'link', 'period')
  const hasOwnValue =
    sketch.is(sketch.after(after, 'is', 'not'), 'number', 'compare', 'between') || sketch.is(after + 2, 'than')
  // "100 a night" is no number of nights.
  if (!/^an?$/.test(sketch.wordBefore(after))) put(after, (after === to + 1 ? 2.4 : 1.6) - (hasOwnValue ? 1.5 : 0))
  return subjects
}

/** "Over 5 and under 10" and "1999 or 2001" go on about the field before them. */
export function continuedSubject(sketch: Sketch, from: number): Subject[] {
  const previous = sketch.before(from, 'and', 'or', 'comma', 'not', 'is', 'link', 'period')
  const field = sketch.conditions.find(({ to }) => to === previous)?.field
  return field
    ? [
        {
          field,
          score: previous < from - 1 ? 1.7 : sketch.is(from, 'number') && !isYearLike(sketch.terms[from]!) ? 0.3 : 1,
        },
      ]
    : []
}

/** The fields that the adjective, the unit or the size of the number points to. */
export function impliedSubjects(
  sketch: Sketch,
  { at, adjectiveAt, operands, isSpelled, isTime: isAboutTime, from, to }: Comparison,
): Subject[] {
  const { table, terms } = sketch
  const { unit, when } = operands.at(-1)!
  const scaled = (ranked: Ranked[], factor: number, more = 0) =>
    ranked.map(({ field, score }) => ({ field, score: score * factor + more }))
  const subjects: Subject[] = []
  // "Cheaper than 5", "less than 5 years old".
  const adjective = terms[sketch.is(to + 1, 'much') ? to + 1 : (adjectiveAt ?? -1)]
  if (adjective?.measures && adjective.kind !== 'most') {
    const measured = fieldsMeasuredBy(adjective, table)
    subjects.push(
      ...(isVague(adjective)
        ? scaled(
            measured.filter(({ score }) => score > 0.8),
            1,
            0.4,
          )
        : scaled(measured, 1, 1.2)),
    )
  }
  if (unit)
    subjects.push(
      ...table.fields
        .map((field) => ({ field, score: holds(field, unit.dimension) + 0.5 }))
        .filter(({ score }) => score > 0.5),
    )
  if (when?.decade !== undefined && /^(their|his|her)$/.test(sketch.wordBefore(at))) {
    subjects.push(...table.fields.filter(({ words }) => words.has('age')).map((field) => ({ field, score: 2 })))
  }
  // "Adopted in April" is about `Outcome Date`, if `Adopted` is an `Outcome`.
  const previous = sketch.conditions.find((condition) => condition.to === sketch.before(from, 'link'))?.field
  const times = mainTimes(table).map(({ field, score }) => ({ field, score: score + kinship(field, previous) }))
  if (when || operands.every(isYearLike)) subjects.push(...scaled(times, 1, isAboutTime || !isSpelled ? 0.6 : 0.1))
  else if (unit?.dimension === 'time' && isSpelled) subjects.push(...scaled(mainTimes(table), 1, -0.2))

  // A strange word beside a number is most likely a field that the table lacks.
  if (unit || when || sketch.is(sketch.before(from, 'is', 'link', 'not'), 'unknown') || sketch.is(to + 1, 'unknown'))
    return subjects
  if (isSpelled) return [...subjects, ...scaled(mainMeasures(table).slice(0, MOST_GUESSES), 0.6)]
  const isAfterRecord = sketch.is(sketch.before(from, 'count', 'is'), 'record') || sketch.says(from - 1, '#', 'number')
  const holdsIt = ({ type, min, max }: FieldFacts) =>
    type === 'number' && operands[0]!.number! >= min && operands[0]!.number! <= max
  const firstId = table.fields.find(({ role, isUnique }) => role === 'id' && isUnique)
  return [
    ...subjects,
    ...table.fields
      .filter(holdsIt)
      .slice(0, MOST_GUESSES)
      .map((field) => ({ field, score: field === firstId ? (isAfterRecord ? 1.5 : 0.2) : 0.1 })),
  ]
}
