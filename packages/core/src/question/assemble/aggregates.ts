import type { Clause } from '../../model/expression.js'
import type { Aggregate } from '../../model/summary.js'
import type { FieldFacts } from '../table/field-facts.js'
import type { Term } from '../terms/term.js'
import { fieldsMeasuredBy, isVague, mainMeasures, signOn } from './likely-fields.js'
import { aggregateSuits, quantityAt, type Quantity } from './quantities.js'
import type { Sketch, Summed } from './sketch.js'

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
    if (!field || !names.every((name) => aggregateSuits(name!, field))) continue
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
      // Where each row already counts things, "how many women" may well mean their sum.
      const tally = sketch.table.fields.find(
        ({ role, names }) =>
          role === 'measure' && /^(people|count|headcount|number|n)$/.test(names[0]!.map(({ key }) => key).join()),
      )
      const namesRows = quantity.places.some((place) => sketch.terms[place]!.kind === 'record')
      if (tally && !quantity.summed.field && !namesRows)
        sketch.doubtReading(`the number of rows, and not the sum of ${tally.title}`, at)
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
  // "Average orders per customer" is a mean of counts, which no query has.
  if (sketch.is(at + 1, 'record') && sketch.isPluralAt(at + 1) && name !== 'sum') return
  if (sketch.is(sketch.after(at, 'link', 'taken'), 'unknown', 'field') || sketch.is(at + 1, 'count')) return
  const field =
    previous?.field ??
    sketch.guess(
      at,
      adjective.length ? fieldsMeasuredBy(sketch.terms[at + 1]!, sketch.table) : mainMeasures(sketch.table),
    )?.field
  if (!field || !aggregateSuits(name, field)) return
  addAggregate(sketch, { function: name, field }, [at, ...adjective])
  sketch.score -= 0.4
  if (sketch.guesses.some((guess) => guess.at === at && !guess.isClose && guess.ranked[0]!.score < 0.6))
    sketch.doubtReading(`the ${name} of ${field.title}`, at)
}
