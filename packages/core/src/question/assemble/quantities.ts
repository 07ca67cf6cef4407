import { aggregatesFor } from '../../language/aggregates.js'
import type { Aggregate } from '../../model/summary.js'
import { MONEY } from '../english/measures.js'
import type { TableFacts } from '../table/facts.js'
import type { FieldFacts } from '../table/field-facts.js'
import { fieldsMeasuredBy } from './likely-fields.js'
import { placesBetween, type Sketch, type Summed } from './sketch.js'

/** What is measured, such as "the average price" or "the number of films", and the places of its terms. */
export interface Quantity {
  summed?: Summed
  field?: FieldFacts
  places: number[]
}

export const aggregateSuits = (name: Aggregate['function'], field: FieldFacts) =>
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
  // "How many people were injured" sums the injuries.
  const isOfRows = sketch.is(noun, 'record') && sketch.terms[noun]!.gain > 1
  const isAmountVerb = (place: number) =>
    place > noun && sketch.fieldAt(place)!.role === 'measure' && /ed$/.test(sketch.terms[place]!.words)
  const verb =
    !isOfRows && sketch.is(noun, 'record', 'unknown') ? [...sketch.each('field')].find(isAmountVerb) : undefined
  if (verb !== undefined)
    return { field: sketch.fieldAt(verb), places: [...places, ...(sketch.is(noun, 'record') ? [noun] : []), verb] }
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
    countsRows || !aggregateSuits('distinct', { ...field, role: 'text' })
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
  const field =
    inner?.field ?? (inner?.summed?.function === 'sum' && !sketch.keys.length ? inner.summed.field : undefined)
  if (field && aggregateSuits(name, field)) return { summed: { function: name, field }, places: [at, ...inner!.places] }
  if (name !== 'sum') return
  if (inner?.summed) return { ...inner, places: [at, ...inner.places] }
  return sketch.is(next, 'record') && sketch.isPluralAt(next)
    ? { summed: { function: 'count' }, places: [at, next] }
    : undefined
}
