import { clauseOf } from '../../model/tree.js'
import { equalityKey } from '../../values/fold.js'
import { MONEY, QUALITY, QUANTITY, SIZE } from '../english/measures.js'
import { hasWord, isTime, type FieldFacts } from '../table/field-facts.js'
import { fieldsMeasuredBy, isVague, mainTimes, signOn } from './likely-fields.js'
import { quantityAt, type Quantity } from './quantities.js'
import { placesBetween, type Sketch } from './sketch.js'

const isOrdered = (field: FieldFacts | undefined) => field?.type === 'number' || field?.type === 'date'

/** What stands right after a superlative: "highest price", "most films", "largest total sales". */
function quantityAfter(sketch: Sketch, at: number): Quantity | undefined {
  const term = sketch.terms[at]!
  let next = sketch.after(at, 'taken', 'distinct')
  if (sketch.is(next, 'record') && sketch.is(next + 1, 'field') && sketch.touchesNext(next) && !sketch.isPluralAt(next))
    next++
  const quantity = quantityAt(sketch, next)
  const countsThings = /^(most|least|fewest)$/.test(term.words)
  if (quantity?.summed) return quantity
  const field = quantity?.field
  if (
    countsThings &&
    field?.role !== 'measure' &&
    (sketch.is(next, 'record') || (sketch.is(next, 'field', 'unknown') && sketch.isPluralAt(next)))
  ) {
    const isDistinct = sketch.countsValuesAt(next)
    return {
      summed: isDistinct
        ? { function: 'distinct', field }
        : { function: 'count', field: field?.blanks ? field : undefined },
      places: [next - 1, next].filter((place) => sketch.is(place, 'record', 'field', 'distinct')),
    }
  }
  // "The most dramas".
  if (!field && countsThings && sketch.conditions.some(({ from }) => from === at + 1) && sketch.isPluralAt(at + 1))
    return { summed: { function: 'count' }, places: [] }
  if (!field) return
  if (term.kind === 'first') return isTime(field) ? quantity : undefined
  if (!isOrdered(field))
    return /^(highest|lowest|largest|smallest|biggest)$/.test(term.words) &&
      field.role === 'text' &&
      !sketch.isPluralAt(next) &&
      sketch.is(at - 1, 'with')
      ? quantity
      : undefined
  // "The cheapest year" is the year with the lowest price.
  const measured = isVague(term) ? [] : fieldsMeasuredBy(term, sketch.table)
  const isOwn =
    !measured.length ||
    measured.some((option) => option.field === field) ||
    (field.role === 'measure' && (term.measures!.includes(QUALITY) || sketch.is(at - 1, 'with')))
  const isHead =
    field.role !== 'measure' &&
    (term.kind === 'top' ||
      (isTime(field) && (countsThings || term.measures?.includes(SIZE)) && !sketch.is(at - 1, 'with')))
  return isOwn && !isHead ? quantity : undefined
}

/** "Top 5 films by gross", "worst on imdb". */
function quantityLater(sketch: Sketch, at: number): Quantity | undefined {
  for (let place = at + 1; !sketch.is(place, 'end', 'stop'); place++) {
    const isBy = sketch.is(place, 'by')
    const quantity = isBy || sketch.says(place, 'in', 'on', 'for') ? quantityAt(sketch, place + 1) : undefined
    if (
      quantity?.summed ||
      quantity?.field?.role === 'measure' ||
      (isBy && quantity?.field && isTime(quantity.field) && sketch.terms[at]!.kind !== 'most')
    ) {
      return { ...quantity, places: [place, ...quantity.places] }
    }
    if (isBy && sketch.is(place + 1, 'record')) return { summed: { function: 'count' }, places: [place, place + 1] }
  }
}

/** "Whose price is the highest", "earns the most". */
function quantityBefore(sketch: Sketch, at: number): Quantity | undefined {
  const before = sketch.before(at, 'is', 'taken', 'link')
  const field = sketch.fieldAt(before)
  const term = sketch.terms[at]!
  const isAlone = sketch.is(sketch.after(at, 'taken'), 'end', 'stop', 'link', 'comma', 'and', 'each')
  const fits =
    field &&
    (term.measures?.some(({ time }) => time) || term.kind === 'first'
      ? isTime(field) || field.words.has('age')
      : field.role === 'measure')
  if (!fits || (sketch.says(before - 1, 'which') && !sketch.is(at - 1, 'is')) || !(isAlone || sketch.is(at - 1, 'is')))
    return
  const word = sketch.before(before, 'link')
  return sketch.is(word, 'aggregate') ? quantityAt(sketch, word) : { field, places: [before] }
}

function impliedQuantity(sketch: Sketch, at: number): Quantity | undefined {
  const { table } = sketch
  const term = sketch.terms[at]!
  const hasRepeatedField = [...sketch.each('field')].some(
    (place) =>
      !sketch.fieldAt(place)!.isUnique &&
      (sketch.fieldAt(place)!.role !== 'measure' || sketch.says(place - 1, 'which')),
  )
  // "Which city appears the most?"
  if (/^(most|least|fewest)$/.test(term.words) && (hasRepeatedField || sketch.keys.length))
    return { summed: { function: 'count' }, places: [] }
  // "Average price per brand, top 5".
  const summed = [...sketch.each('aggregate', 'count')].map((place) => quantityAt(sketch, place)?.summed).find(Boolean)
  if (term.kind === 'top' && summed && sketch.terms.some(({ kind }) => kind === 'each' || kind === 'by'))
    return { summed, places: [] }
  const quality = () => fieldsMeasuredBy({ ...term, measures: [QUALITY] }, table)
  // In "first name" and "final score", the word belongs to the name.
  if (term.kind === 'first' && sketch.is(at + 1, 'field') && !sketch.limit && !sketch.says(at + 1, 'time', 'day'))
    return
  const options =
    term.kind === 'first' ? mainTimes(table) : term.kind === 'top' ? quality() : fieldsMeasuredBy(term, table)
  // A field that the question names elsewhere is the likeliest: "the rating of the best film".
  const isNamed = (field: FieldFacts) => sketch.terms.some((other) => other.kind === 'field' && other.field === field)
  const best = sketch.guess(
    at,
    options.map((option) => ({
      ...option,
      score: option.score + (isNamed(option.field) && (isVague(term) || term.kind === 'first') ? 0.2 : 0),
    })),
  )
  if (best && isVague(term) && best.score < 0.5 && options.length > 1 && term.kind !== 'first')
    sketch.doubtReading(best.field.title, at)
  return best && { field: best.field, places: [] }
}

/** "The cheapest flight" wants one, and "cheapest flights" wants them all, in that order. */
function wantsOne(sketch: Sketch, at: number, quantity: Quantity): boolean {
  const last = Math.max(at, ...quantity.places.filter((place) => place < at + 3))
  const noun = placesBetween(at + 1, at + 4).find(
    (place) =>
      !quantity.places.includes(place) &&
      (['record', 'field', 'unknown'].includes(sketch.terms[place]?.kind ?? 'end') || !sketch.is(place, 'taken')),
  )
  const isHead =
    noun !== undefined &&
    !quantity.summed &&
    ['record', 'field', 'unknown', 'period'].includes(sketch.terms[noun]?.kind ?? '')
  const isDefinite = sketch.wordBefore(at) === 'the' || sketch.terms.some(({ kind }) => kind === 'ask')
  if (isHead) return !sketch.isPluralAt(noun) || (isDefinite && sketch.terms[at]!.kind !== 'top')
  if (isDefinite || (!sketch.isTerse && sketch.terms[at]!.kind !== 'top')) return true
  const hasPlural = sketch.terms.some(
    ({ kind, test, words }, place) =>
      (kind === 'record' ||
        (kind === 'value' && equalityKey(String(test!.input)) !== words) ||
        (kind === 'field' && place < at)) &&
      sketch.isPluralAt(place) &&
      (place < at || place > last),
  )
  return !hasPlural && sketch.terms[at]!.kind !== 'top'
}

/** "The heaviest", "top 5 by gross", "the most common genre", "which has the most films". */
export function readSuperlatives(sketch: Sketch): void {
  for (const at of sketch.each('most', 'top', 'first', 'common', 'aggregate')) {
    const term = sketch.terms[at]!
    const isExtreme = term.aggregate === 'max' || term.aggregate === 'min'
    // "The film with the maximum budget" picks a row, as "the highest budget" does.
    if (
      term.kind === 'aggregate' &&
      !(isExtreme && (sketch.is(sketch.before(at, 'taken'), 'with', 'by') || sketch.limit))
    )
      continue
    if (term.kind === 'common') {
      sketch.take('sort', undefined, at)
      sketch.orders.push({
        at,
        summed: { function: 'count' },
        isAscending: term.sign! < 0,
        picks: true,
        wantsOne: wantsOne(sketch, at, { places: [] }),
      })
      continue
    }
    const isSaidTwice =
      sketch.is(at, 'top', 'first') &&
      ((sketch.orders.length > 0 && !quantityLater(sketch, at)) ||
        sketch.terms.some(({ kind }) => kind === 'most' || kind === 'common'))
    const isPlainLimit = sketch.limit && sketch.says(at, 'first') && !mainTimes(sketch.table).length
    if (isSaidTwice || isPlainLimit) {
      if (sketch.limit || sketch.is(at, 'top')) sketch.take('limit', undefined, at)
      else if (sketch.orders.length && sketch.says(at, 'first') && sketch.is(at + 1, 'record', 'end', 'stop')) {
        sketch.limit = 1
        sketch.take('limit', undefined, at)
      }
      continue
    }
    const adjective = isExtreme ? { ...term, sign: term.aggregate === 'max' ? 1 : -1 } : term
    const after = quantityAfter(sketch, at)
    const quantity =
      after ??
      quantityLater(sketch, at) ??
      quantityBefore(sketch, at) ??
      (sketch.is(at + 1, 'unknown') && isVague(term) && term.kind === 'most' && !term.measures?.includes(SIZE)
        ? undefined
        : impliedQuantity(sketch, at))
    if (!quantity) continue
    const field = quantity.field ?? quantity.summed?.field
    const ordered = quantity.field ?? (quantity.summed?.field?.role === 'measure' ? field : undefined)
    const sign = ordered
      ? signOn(
          term.kind === 'top'
            ? { ...term, measures: [{ nouns: '', reversed: 'rank ranking position place' }] }
            : adjective,
          ordered,
        )
      : adjective.sign!
    const addsUp = term.kind === 'top' || /^(most|least|fewest)$/.test(term.words) || !after
    // Nothing tells whether more of just any number is better.
    if (term.words === 'next' && field?.role !== 'date') continue
    const isJudged =
      term.measures?.includes(QUALITY) &&
      after &&
      field &&
      !hasWord(field, `${QUALITY.nouns} ${QUALITY.reversed} ${MONEY.nouns} sold`)
    if (isJudged) sketch.doubtReading(`the ${sign > 0 ? 'highest' : 'lowest'} ${field.title}`, at)
    if (term.words === 'next' && field?.role === 'date')
      sketch.addCondition(clauseOf(field.name, 'gte', 'today'), field, at)
    const one = wantsOne(sketch, at, quantity)
    sketch.take('sort', field, at, ...quantity.places)
    sketch.orders.push({
      at,
      field: quantity.field,
      summed: quantity.summed,
      isAscending: sign < 0,
      picks: true,
      wantsOne: one,
      addsUp,
    })
    sketch.score += quantity.places.length ? 0.1 : -0.15
  }
}

/** "Cheap flights" draws no line, so the rows are put in that order, and the person is told. "How old" only names a field. */
export function readAdjectives(sketch: Sketch): void {
  for (const at of sketch.each('much')) {
    const term = sketch.terms[at]!
    const named = sketch.fieldAt(at + 1)?.role === 'measure' ? [at + 1] : []
    const field =
      sketch.fieldAt(named[0] ?? -1) ??
      (term.measures!.includes(QUANTITY) ? undefined : sketch.guess(at, fieldsMeasuredBy(term, sketch.table))?.field)
    if (!field) continue
    if (sketch.says(at - 1, 'how')) {
      sketch.take('column', field, at)
      continue
    }
    const isAscending = signOn(term, field) < 0
    sketch.take('sort', field, at, ...named)
    sketch.orders.push({ at, field, isAscending })
    sketch.doubtReading(`an order, with the ${isAscending ? 'lowest' : 'highest'} ${field.title} first`, at, named[0])
    sketch.score -= 0.4
  }
}
