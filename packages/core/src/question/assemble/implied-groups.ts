import { PLACES } from '../english/measures.js'
import { hasWord, namesPerson, type FieldFacts } from '../table/field-facts.js'
import { keysOf } from '../terms/term.js'
import { takeKey } from './groups.js'
import { naturalAggregate } from './likely-fields.js'
import { picksValues } from './logic.js'
import { placesBetween, type Condition, type Order, type Sketch } from './sketch.js'

/** The places of the fields that a question only names. Of "the names of the cities", that is the cities. */
function shownPlaces(sketch: Sketch): number[] {
  const places = [...sketch.each('field', 'period')]
  const isLabelOfNext = (at: number) =>
    /^(names?|ids?|codes?|types?|kinds?)$/.test(sketch.terms[at]!.words) &&
    sketch.says(at + 1, 'of') &&
    sketch.is(sketch.after(at + 1, 'distinct'), 'field')
  // In "most borrowed title", the verb names no key.
  const isVerb = (at: number) => /ed$/.test(sketch.terms[at]!.words) && places.length > 1 && sketch.terms[at]!.gain < 1
  return places.filter(
    (at) => !isLabelOfNext(at) && !isVerb(at) && !(sketch.is(at, 'period') && places.includes(at - 1)),
  )
}

/** The fields of the first list in a question: "the first and last name", "the city, state". */
function firstList(sketch: Sketch, places: number[]): number[] {
  const isListed = (at: number, index: number) =>
    index === 0 ||
    (sketch.before(at, 'and', 'comma', 'distinct', 'record') === places[index - 1] &&
      (at > places[index - 1]! + 1 || sketch.isTerse))
  const end = places.findIndex((at, index) => !isListed(at, index))
  return end < 0 ? places : places.slice(0, end)
}

const isRepeated = (sketch: Sketch, at: number) =>
  !sketch.fieldAt(at)?.isUnique && sketch.fieldAt(at)?.role !== 'measure'

/** In "who sold the most", `who` stands for a field of people. */
function takeAskedKey(sketch: Sketch): void {
  if (!sketch.says(0, 'who', 'whos', 'where')) return
  const answers = (field: FieldFacts) => (sketch.says(0, 'where') ? hasWord(field, PLACES) : namesPerson(field))
  const options = sketch.table.fields.filter(
    (field) => field.role === 'text' && field.distinct < sketch.table.size / 2 && answers(field),
  )
  const field = sketch.guess(
    0,
    options.map((option) => ({ field: option, score: 1 })),
  )?.field
  if (!field) return
  sketch.keys.push({ field, at: 0 })
  sketch.take('group', field, 0)
}

const takeKeys = (sketch: Sketch, places: number[]) => firstList(sketch, places).forEach((at) => takeKey(sketch, at))

/** Whether each of a field's values is wanted once: "the different cities", "which cities are there?", or just "cities". */
function asksForEachValue(sketch: Sketch, at: number, shown: number[]): boolean {
  if (sketch.is(sketch.before(at, 'record', 'taken', 'link'), 'distinct') || sketch.is(at + 1, 'distinct')) return true
  if (shown.length > 1 || !sketch.isPluralAt(at) || !isRepeated(sketch, at)) return false
  const rest = keysOf(sketch.pieces, sketch.terms[at]!.to, Infinity)
  if (sketch.is(at - 1, 'ask')) return /^(are there|do we have|exist|are (available|listed|represented))/.test(rest)
  const standsAlone = sketch.terms.every(({ kind }, place) => place === at || kind === 'link' || kind === 'stop')
  return (
    standsAlone && sketch.pieces.length <= 4 && sketch.wordBefore(at) !== 'the' && sketch.fieldAt(at)?.role === 'text'
  )
}

/** "Which city has the most shops", "cities with more than 3 shops", "the most common city". */
function keyRankedGroups(sketch: Sketch, shown: number[], pick: Order | undefined): void {
  if (!shown.length) takeAskedKey(sketch)
  const isCommonest = pick && sketch.terms[pick.at]!.kind === 'common'
  const named = isCommonest ? shown.indexOf(sketch.after(pick.at, 'record', 'taken')) : -1
  const repeated = shown.filter((at) => isRepeated(sketch, at))
  if (named >= 0) takeKeys(sketch, shown.slice(named))
  else takeKeys(sketch, repeated.length ? repeated : shown)
}

/** "Average pay, men vs women", "how many are open and how many are closed". */
function keyContrast(sketch: Sketch): boolean {
  const { aggregates, conditions, terms } = sketch
  const isContrast =
    aggregates.filter(({ field }) => !field).length > 1 || terms.some(({ words }) => /^(vs|versus)$/.test(words))
  const isRepeatedIn = (one: Condition) => conditions.some((other) => other !== one && other.field === one.field)
  const twice = isContrast
    ? conditions.find((one) => one.field && picksValues(one.expression) && isRepeatedIn(one))
    : undefined
  if (twice) sketch.keys.push({ field: twice.field!, at: twice.at })
  return !!twice
}

/** A field that is listed beside an aggregate is its key. One in "the average age of people in all cities" is not. */
function keyBesideAggregates(sketch: Sketch, shown: number[]): void {
  const { aggregates } = sketch
  const isJoiner = (at: number) => sketch.is(at, 'and', 'comma', 'stop')
  const isListedWith = (at: number, { at: from, to }: (typeof aggregates)[number]) =>
    at < from
      ? placesBetween(at, from).some(isJoiner) || sketch.is(from - 1, 'with')
      : at > to && isJoiner(sketch.before(at, 'record'))
  const hasRepeated = shown.some((at) => isRepeated(sketch, at))
  const beside = shown.filter((at) => {
    const field = sketch.fieldAt(at)
    const isBeside = (sketch.isTerse && sketch.terms[at]!.gain > 0.9) || aggregates.some((one) => isListedWith(at, one))
    const isSummed = field?.role === 'measure' || aggregates.some((one) => one.field && one.field === field)
    return isBeside && !isSummed && (isRepeated(sketch, at) || !hasRepeated)
  })
  // "The name and maximum price" is about one row.
  const isExtreme = aggregates.length === 1 && /min|max/.test(aggregates[0]!.function)
  if (!isExtreme || beside.some((at) => isRepeated(sketch, at))) takeKeys(sketch, beside)
}

/** "Top 5 customers by sales" ranks customers, where "top 5 orders by sales" ranks rows. */
function keyTopValues(sketch: Sketch, shown: number[], pick: Order, measure: FieldFacts): void {
  const { table, terms } = sketch
  const { words } = terms[pick.at]!
  const hasRowPerPerson = table.fields.some(
    (field) => field.role === 'text' && field.distinct > table.size * 0.8 && namesPerson(field),
  )
  if (!shown.length && !hasRowPerPerson && /^(most|least)$/.test(words) && naturalAggregate(measure) === 'sum')
    takeAskedKey(sketch)

  const head = shown.find((at) => isRepeated(sketch, at) && terms[at]!.period !== 'day')
  const namesRows =
    [...sketch.each('record')].length > 0 ||
    !shown.every((at) => isRepeated(sketch, at) || sketch.fieldAt(at) === measure)
  if (head === undefined || namesRows || (shown.length > 1 && head > pick.at)) return
  const addsUp = pick.addsUp && (head > pick.at || /^(most|least|fewest)$/.test(words))
  if (addsUp || sketch.is(head, 'period')) takeKey(sketch, head)
}

/** Finds the keys that no `by` names: the "city" of "which city has the most shops" and of "list the different cities". */
export function readImpliedGroups(sketch: Sketch): void {
  if (sketch.keys.length) return
  const shown = shownPlaces(sketch)
  const distinct = shown.filter((at) => asksForEachValue(sketch, at, shown))
  const pick = sketch.orders.find(({ picks }) => picks)

  if (sketch.having.length || sketch.orders.some(({ summed }) => summed)) return keyRankedGroups(sketch, shown, pick)
  if (sketch.aggregates.length) {
    if (keyContrast(sketch)) return
    return distinct.length ? distinct.forEach((at) => takeKey(sketch, at)) : keyBesideAggregates(sketch, shown)
  }
  if (distinct.length) {
    // Rows that all differ need no grouping, which would only be in the way of their order.
    const differsAlready = sketch.fieldAt(distinct[0]!)?.isUnique && sketch.orders.length > 0
    return differsAlready ? undefined : takeKeys(sketch, shown.slice(shown.indexOf(distinct[0]!)))
  }
  // "Which distinct codes contain an x?"
  const compared = sketch.conditions.find(
    ({ from }) => sketch.is(from - 1, 'distinct') && sketch.terms[from]!.kind === 'field',
  )
  if (compared && !shown.length) sketch.keys.push({ field: compared.field!, at: compared.from })
  if (pick?.field?.role === 'measure') keyTopValues(sketch, shown, pick, pick.field)
}
