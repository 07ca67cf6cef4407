import type { Clause } from '../../model/expression.js'
import { STATISTICS } from '../../model/reference.js'
import { clauseOf } from '../../model/tree.js'
import { describe } from '../describe.js'
import { BIRTH_DATES } from '../english/measures.js'
import { hasWord, isTime, type FieldFacts } from '../table/facts.js'
import { comparatorBefore, comparisonAt, isOperand, type Comparison } from './comparison-words.js'
import { fieldsMeasuredBy, holds, isVague, mainMeasures, mainTimes, signOn } from './likely-fields.js'
import { fitOf, FLIPPED, isYearLike, type Fit } from './operands.js'
import { placesBetween, type Ranked, type Sketch, type Summed } from './sketch.js'

interface Subject extends Ranked {
  /** The place of the term that names it, if one does. */
  at?: number
}

/** The fields that words beside a comparison name. */
function namedSubjects(sketch: Sketch, { from, to, innerAt }: Omit<Comparison, 'operands'>): Subject[] {
  const subjects: Subject[] = []
  const put = (at: number, score: number) =>
    sketch.fieldAt(at) && subjects.push({ field: sketch.fieldAt(at)!, score, at })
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
function continuedSubject(sketch: Sketch, from: number): Subject[] {
  const previous = sketch.before(from, 'and', 'or', 'comma', 'not', 'is', 'link', 'period')
  const field = sketch.conditions.find(({ to }) => to === previous)?.field
  return field ? [{ field, score: previous < from - 1 ? 1.7 : 1 }] : []
}

/** The fields that the adjective, the unit or the size of the number points to. */
function impliedSubjects(
  sketch: Sketch,
  { at, adjectiveAt, operands, isSpelled, isTime: isAboutTime, from, to }: Comparison,
): Subject[] {
  const { table, terms } = sketch
  const { unit, when } = operands.at(-1)!
  const scaled = (ranked: Ranked[], factor: number, more = 0) =>
    ranked.map(({ field, score }) => ({ field, score: score * factor + more }))
  const subjects: Subject[] = []
  const adjective = terms[adjectiveAt ?? to + 1]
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
  if (isSpelled) return [...subjects, ...scaled(mainMeasures(table), 0.6)]
  const isAfterRecord = sketch.is(sketch.before(from, 'count', 'is'), 'record') || sketch.says(from - 1, '#', 'number')
  const holdsIt = ({ type, min, max }: FieldFacts) =>
    type === 'number' && operands[0]!.number! >= min && operands[0]!.number! <= max
  const firstId = table.fields.find(({ role, isUnique }) => role === 'id' && isUnique)
  return [
    ...subjects,
    ...table.fields
      .filter(holdsIt)
      .map((field) => ({ field, score: field === firstId ? (isAfterRecord ? 1.5 : 0.2) : 0.1 })),
  ]
}

/** "With more than 2 films" and "whose average price is over 5" are about groups. */
function summedIn(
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
    const isDistinct = field && !field.isUnique && (sketch.is(nounAt - 1, 'distinct') || field.role === 'text')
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
  const isWhole = operands.every((operand) => Number.isInteger(operand.number) && !isYearLike(operand))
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
    (isNamed ? 0.1 : Math.min(0, best.score - 1.8) * 0.2) + best.fit * 0.25 + (operands.length > 1 ? 0.4 : 0)
  reportFit(sketch, comparison, best.field, best)
  const isAgeOfRow =
    !isNamed &&
    isTime(best.field) &&
    operands[0]!.unit?.name === 'year' &&
    !hasWord(best.field, BIRTH_DATES) &&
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

/** Two fields that share a word, as `actual_hours` and `planned_hours` do, are the likeliest to be compared. */
const kinship = (field: FieldFacts, other?: FieldFacts) =>
  field !== other && [...field.words].some((word) => word !== 'date' && other?.words.has(word)) ? 0.5 : 0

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
    const otherAt = aggregate ? sketch.after(at, 'link', 'count', 'record') : at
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
    // "Above the average for dramas" asks for an average that a filter can't state.
    const next = sketch.after(other ? otherAt : at, 'link', 'record')
    if (aggregate && next > at + 1 && sketch.conditions.some(({ from }) => from === next))
      sketch.doubtReading(`the ${aggregate} of all rows`, at)
  }
}
