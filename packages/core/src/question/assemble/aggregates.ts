import { aggregatesFor } from '../../language/aggregates.js'
import type { Clause } from '../../model/expression.js'
import type { Aggregate } from '../../model/summary.js'
import { MONEY } from '../english/measures.js'
import type { FieldFacts, TableFacts } from '../table/facts.js'
import type { Term } from '../terms/term.js'
import { fieldsMeasuredBy, isVague, mainMeasures, signOn } from './likely-fields.js'
import { placesBetween, type Sketch, type Summed } from './sketch.js'

/** What is measured, such as "the average price" or "the number of films", and the places of its terms. */
export interface Quantity {
  summed?: Summed
  field?: FieldFacts
  places: number[]
}

const suits = (name: Aggregate['function'], field: FieldFacts) =>
  aggregatesFor(field.type).includes(name) && (name === 'min' || name === 'max' || field.role !== 'id')

/** Where one thing fills several rows: the field that tells those things apart. */
function repeatedRecords({ fields, recordWords }: TableFacts): FieldFacts | undefined {
  const isOwnName = ({ names }: FieldFacts) =>
    names[0]!.every(
      ({ key, weight }) => weight === 0.15 || /^(id|name|code|title)$/.test(key) || recordWords.includes(key),
    )
  const [first] = fields.filter(isOwnName)
  return first?.isUnique ? undefined : first
}

/** "Number of" and what follows it. Before a field that holds a number, as in "number of rooms", it adds nothing. */
function countAt(sketch: Sketch, at: number): Quantity {
  let noun = sketch.after(at, 'link', 'distinct', 'taken', 'count', 'aggregate')
  if (
    sketch.is(noun, 'record') &&
    sketch.touchesNext(noun) &&
    sketch.is(noun + 1, 'field') &&
    sketch.isPluralAt(noun + 1) &&
    !sketch.isPluralAt(noun)
  )
    noun++
  const places = placesBetween(at, noun - 1).filter((place) => !sketch.is(place, 'link'))
  const isDistinct = [at - 1, ...places].some((place) => sketch.is(place, 'distinct'))
  if (sketch.is(at - 1, 'distinct')) places.push(at - 1)
  // "How many people died" sums the deaths.
  if (
    sketch.says(noun, 'people', 'persons') &&
    sketch.fieldAt(noun + 1)?.role === 'measure' &&
    /ed$/.test(sketch.terms[noun + 1]!.words)
  )
    places.push(noun++)
  const field = sketch.fieldAt(noun)
  if (!field) {
    // "Customer count", "room number".
    const before =
      sketch.touchesNext(at - 1) && !sketch.is(noun, 'record') && sketch.says(at, 'count', 'counts', 'number')
        ? sketch.fieldAt(at - 1)
        : undefined
    if (before?.role === 'measure') return { field: before, places: [at - 1, at] }
    const asksForMoney = sketch.says(at, 'how much') && !sketch.is(noun, 'record', 'unknown')
    const money = asksForMoney
      ? sketch.guess(at, fieldsMeasuredBy({ ...sketch.terms[at]!, sign: 1, measures: [MONEY] }, sketch.table))
      : undefined
    const mentioned = money && [...sketch.each('field')].find((place) => sketch.fieldAt(place)!.role === 'measure')
    if (money) return { field: sketch.fieldAt(mentioned ?? -1) ?? money.field, places: [...places, mentioned ?? at] }
    const named = isDistinct && sketch.is(noun, 'record') ? repeatedRecords(sketch.table) : undefined
    const summed: Summed = named ? { function: 'distinct', field: named } : { function: 'count' }
    return { summed, places: [...places, ...(sketch.is(noun, 'record', 'period') ? [noun] : [])] }
  }
  if (field.role === 'measure' && !isDistinct) return { field, places: [...places, noun] }
  // "Count status" asks for each status's count, and "count statuses" for how many there are.
  if (sketch.says(at, 'count', 'counts', 'frequency') && !isDistinct && !sketch.isPluralAt(noun) && !field.isUnique)
    return { summed: { function: 'count' }, places }
  const countsRows =
    !isDistinct &&
    ((field.isUnique && !field.blanks) ||
      (sketch.says(noun, 'days', 'weeks', 'months', 'times') && field.role === 'date'))
  const summed: Summed =
    countsRows || !suits('distinct', { ...field, role: 'text' })
      ? { function: 'count' }
      : { function: 'distinct', field }
  return { summed, places: [...places, noun] }
}

/** The quantity whose words start at `at`. */
export function quantityAt(sketch: Sketch, at: number): Quantity | undefined {
  if (sketch.is(at, 'count')) return countAt(sketch, at)
  if (sketch.is(at, 'field')) {
    const isCounted = sketch.says(at + 1, 'count') && sketch.fieldAt(at)!.role !== 'measure'
    return isCounted
      ? { summed: { function: 'count' }, places: [at, at + 1] }
      : { field: sketch.fieldAt(at), places: [at] }
  }
  if (sketch.is(at, 'record') && sketch.says(at + 1, 'count', 'counts'))
    return { summed: { function: 'count' }, places: [at, at + 1] }
  if (!sketch.is(at, 'aggregate')) return
  const name = sketch.terms[at]!.aggregate!
  let next = sketch.after(at, 'link', 'taken', 'open', 'period', 'unknown')
  if (sketch.is(next, 'record') && sketch.is(next + 1, 'field')) next++
  const inner =
    sketch.is(next, 'count', 'field') || sketch.terms[next]?.aggregate === 'sum' ? quantityAt(sketch, next) : undefined
  const field = inner?.field ?? (inner?.summed?.function === 'sum' ? inner.summed.field : undefined)
  if (field && suits(name, field)) return { summed: { function: name, field }, places: [at, ...inner!.places] }
  if (name !== 'sum') return
  if (inner?.summed) return { ...inner, places: [at, ...inner.places] }
  return sketch.is(next, 'record') && sketch.isPluralAt(next)
    ? { summed: { function: 'count' }, places: [at, next] }
    : undefined
}

function addAggregate(sketch: Sketch, summed: Summed, places: number[]): void {
  sketch.take('aggregate', summed.field, ...places)
  sketch.aggregates.push({ ...summed, at: Math.min(...places), to: Math.max(...places) })
}

const extremeOf = (term: Term, field: FieldFacts) => (signOn(term, field) > 0 ? 'max' : 'min')

/** The places of aggregates that share one field: "the average, lowest and highest price". */
function runFrom(sketch: Sketch, at: number): number[] {
  const next = sketch.after(at, 'and', 'comma', 'or')
  return sketch.is(next, 'aggregate', 'most') &&
    (next > at + 1 ||
      (sketch.is(at, 'aggregate') && sketch.terms[next]!.aggregate !== 'sum' && !sketch.is(next, 'most')))
    ? [at, ...runFrom(sketch, next)]
    : [at]
}

/** Aggregates in a list. It comes before the superlatives, which would take the `highest` of "lowest and highest price". */
export function readAggregateLists(sketch: Sketch): void {
  for (const at of sketch.each('aggregate', 'most')) {
    const run = runFrom(sketch, at)
    const last = run.at(-1)!
    if (run.length < 2) continue
    const quantity = quantityAt(sketch, sketch.after(last, 'link', 'taken', 'record'))
    const isOwn = sketch.is(last, 'most') && !isVague(sketch.terms[last]!)
    const measured =
      isOwn && quantity?.field?.role !== 'measure'
        ? sketch.guess(last, fieldsMeasuredBy(sketch.terms[last]!, sketch.table))?.field
        : undefined
    const field = measured ?? quantity?.field ?? sketch.fieldAt(at - 1)
    const names = run.map(
      (place) => sketch.terms[place]!.aggregate ?? (field && extremeOf(sketch.terms[place]!, field)),
    )
    if (!field || !names.every((name) => suits(name!, field))) continue
    run.forEach((place, index) =>
      addAggregate(sketch, { function: names[index]!, field }, [
        place,
        ...(place === last
          ? quantity?.field === field
            ? quantity.places
            : [at - 1].filter((one) => sketch.fieldAt(one) === field)
          : []),
      ]),
    )
    continueList(sketch, names as Aggregate['function'][], sketch.aggregates.at(-1)!.to)
  }
}

/** "The average price and weight" is about both. */
function continueList(sketch: Sketch, names: Aggregate['function'][], last: number): void {
  const next = sketch.after(last, 'and', 'comma')
  const field = next > last + 1 ? sketch.fieldAt(next) : undefined
  if (field?.role !== 'measure' || /^(the|their|its)$/.test(sketch.wordBefore(next))) return
  for (const name of names) addAggregate(sketch, { function: name, field }, [next])
  continueList(sketch, names, next)
}

export function readAggregates(sketch: Sketch): void {
  for (const at of sketch.each('aggregate', 'count')) {
    // The `number` of "phone number" counts nothing.
    const isSuffix =
      /^numbers?/.test(sketch.terms[at]!.words) &&
      sketch.touchesNext(at - 1) &&
      ['field', 'record'].includes(sketch.terms[at - 1]!.kind)
    if (isSuffix && !sketch.isPluralAt(at - 1)) continue
    const quantity = quantityAt(sketch, at)
    if (quantity?.summed) {
      addAggregate(sketch, quantity.summed, quantity.places)
      if (sketch.terms[at]!.aggregate && quantity.summed.field)
        continueList(sketch, [quantity.summed.function], Math.max(...quantity.places))
    } else if (quantity?.field) readAmount(sketch, at, quantity)
    else readLoneAggregate(sketch, at)
  }
  // A field that is itself called "number of rooms" is summed like any other.
  const [only, ...others] = sketch.each('field')
  const isAmount =
    only !== undefined && /^number of/.test(sketch.terms[only]!.words) && sketch.fieldAt(only)!.role === 'measure'
  if (isAmount && !others.length && !sketch.aggregates.length)
    readAmount(sketch, only, { field: sketch.fieldAt(only), places: [only] })
}

/** "How many rooms" asks for a sum, but "the name and number of rooms" only names two fields. */
function readAmount(sketch: Sketch, at: number, { field, places }: Quantity): void {
  const isListed =
    sketch.is(sketch.before(at, 'and', 'comma'), 'field') ||
    sketch.is(sketch.after(Math.max(...places), 'and', 'comma'), 'field')
  const isOfOneRow = sketch.conditions.some(
    ({ field: picked, expression }) =>
      picked?.isUnique && picked.role !== 'measure' && (expression as Clause).conditional === 'eq',
  )
  const isOfEachRow = sketch.terms.some(({ kind }, place) => kind === 'each' && sketch.is(place + 1, 'record'))
  const hasKey = sketch.keys.length > 0
  if ((isListed && !hasKey) || isOfOneRow || isOfEachRow || (!hasKey && sketch.orders.length > 0))
    sketch.take('column', field, ...places.filter((place) => !sketch.is(place, 'field')))
  else {
    const noun = places.find((place) => sketch.is(place, 'field'))
    if (noun !== undefined && sketch.terms[noun]!.gain < 0.75 && field!.unit)
      sketch.doubtReading(`the sum of ${field!.title}`, noun)
    addAggregate(sketch, { function: 'sum', field }, places)
  }
}

/** An aggregate with no field after it: "price average", "and their total", "yearly average". */
function readLoneAggregate(sketch: Sketch, at: number): void {
  const name = sketch.terms[at]!.aggregate!
  // "Which breed is heaviest on average?"
  const pick = sketch.orders.find(({ picks, field }) => picks && field?.role === 'measure')
  const hasKey = [...sketch.each('field')].some(
    (place) => !sketch.fieldAt(place)!.isUnique && sketch.fieldAt(place)!.role !== 'measure',
  )
  if (pick && hasKey && at > pick.at && /^(on|in) |combined|altogether/.test(sketch.terms[at]!.words)) {
    Object.assign(pick, { summed: { function: name, field: pick.field }, field: undefined })
    return sketch.take('aggregate', pick.summed!.field, at)
  }
  const isMeasure = (place: number) => sketch.fieldAt(place)?.role === 'measure'
  const previous = sketch.aggregates.at(-1)
  const named = [sketch.before(at, 'is', 'link'), ...sketch.each('field')].find(isMeasure)
  if (named !== undefined) return addAggregate(sketch, { function: name, field: sketch.fieldAt(named) }, [at, named])
  // "How many are there in total?"
  if (name === 'sum' && (previous || sketch.orders.length || sketch.having.length))
    return sketch.take('aggregate', undefined, at)
  const adjective = sketch.is(at + 1, 'much') ? [at + 1] : []
  if (sketch.is(sketch.after(at, 'link', 'taken'), 'unknown', 'field') || sketch.is(at + 1, 'count')) return
  const field =
    previous?.field ??
    sketch.guess(
      at,
      adjective.length ? fieldsMeasuredBy(sketch.terms[at + 1]!, sketch.table) : mainMeasures(sketch.table),
    )?.field
  if (!field || !suits(name, field)) return
  addAggregate(sketch, { function: name, field }, [at, ...adjective])
  sketch.score -= 0.4
  if (sketch.guesses.some((guess) => guess.at === at && !guess.isClose && guess.ranked[0]!.score < 0.6))
    sketch.doubtReading(`the ${name} of ${field.title}`, at)
}
