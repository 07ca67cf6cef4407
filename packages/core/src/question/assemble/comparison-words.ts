import type { Term } from '../terms/term.js'
import { isYearLike } from './operands.js'
import { placesBetween, type Sketch } from './sketch.js'

/** A number or date with the words that compare it, but not yet with its field. */
export interface Comparison {
  at: number
  /** The places of its first and last terms. */
  from: number
  to: number
  /** The places of the terms that make it. A field inside it, as in "a higher price than 5", is not among them. */
  places: number[]
  operator: string
  operands: Term[]
  /** Whether any word compares. `1999` has none, and `after 1999` has. */
  isSpelled: boolean
  /** The place of an adjective such as `cheaper`. */
  adjectiveAt?: number
  /** The place of a field or row's name that stands inside it. */
  innerAt?: number
  isTime?: boolean
}

const operatorOf = ({ operator, sign }: Term) => operator ?? (sign! > 0 ? 'gt' : 'lt')
export const isOperand = (sketch: Sketch, at: number) => sketch.is(at, 'number', 'date')

/** In `2 to 5 million`, the first end takes its scale and unit from the second. */
function likeLast(first: Term, last: Term): Term {
  if (first.kind !== 'number' || last.kind !== 'number') return first
  const isScaled = first.scale === 1 && last.scale! > 1 && first.number! * last.scale! <= last.number!
  return {
    ...first,
    unit: first.unit ?? last.unit,
    ...(isScaled && { number: first.number! * last.scale!, scale: last.scale }),
  }
}

function rangeAt(sketch: Sketch, at: number): Comparison | undefined {
  const opener = sketch.before(at, 'period')
  const isOpened = sketch.is(opener, 'between') || sketch.says(opener, 'from')
  const joiner = at + 1
  const isJoined =
    sketch.is(joiner, 'through') ||
    sketch.says(joiner, 'to', 'until', 'till', 'up to') ||
    (sketch.is(opener, 'between') && sketch.is(joiner, 'and'))
  const last = sketch.after(joiner, 'period')
  if (!isJoined || !isOperand(sketch, last)) return
  const from = isOpened ? opener : at
  const [first, second] = [sketch.terms[at]!, sketch.terms[last]!]
  // `1995-99`.
  const year = isYearLike(first) && /^\d\d$/.test(second.words) ? first.text!.slice(0, 2) + second.words : undefined
  const operands = [
    likeLast(first, second),
    { ...second, unit: second.unit ?? first.unit, ...(year && { number: +year, text: year }) },
  ]
  return { at, from, to: last, places: placesBetween(from, last), operator: 'between', operands, isSpelled: true }
}

/** The words before a value: `over`, `no cheaper than`, `more rooms than`, `greater than or equal to`. */
export function comparatorBefore(sketch: Sketch, at: number): Omit<Comparison, 'operands'> | undefined {
  let place = sketch.before(at, 'period', 'near', 'orEqual')
  // "Later than it was due".
  if (sketch.is(at, 'field') && sketch.says(place, 'was', 'were', 'is', 'are')) place--
  let innerAt: number | undefined
  if (sketch.says(place, 'of') && sketch.is(place - 1, 'period')) place -= 2
  if (sketch.says(place, 'of', 'to') && sketch.is(place - 1, 'compare', 'more')) place--
  // "After the year 2000", "over age 30".
  if (
    sketch.is(sketch.before(place + 1, 'link'), 'field') &&
    sketch.is(sketch.before(place + 1, 'link') - 1, 'compare', 'than')
  ) {
    innerAt = sketch.before(place + 1, 'link')
    place = innerAt - 1
  }
  if (sketch.is(place, 'than')) {
    const adjective = sketch.before(place, 'orEqual', 'field', 'record', 'count', 'link')
    innerAt ??= placesBetween(adjective, place).find((one) => sketch.is(one, 'field', 'record'))
    place = adjective
  }
  if (!sketch.is(place, 'compare', 'more')) return
  const term = sketch.terms[place]!
  const from = place - Number(sketch.is(place - 1, 'orEqual'))
  const places = placesBetween(from, at).filter((one) => one !== innerAt)
  const orEqual = places.some((one) => sketch.is(one, 'orEqual')) && /^.t$/.test(operatorOf(term)) ? 'e' : ''
  const adjectiveAt = term.kind === 'more' ? place : undefined
  return {
    at,
    from,
    to: at,
    places,
    operator: operatorOf(term) + orEqual,
    isSpelled: true,
    adjectiveAt,
    innerAt,
    isTime: term.isTime,
  }
}

/** The words after a value: `+`, `or more`, `rooms and up`, `onwards`. */
function comparatorAfter(sketch: Sketch, at: number): Omit<Comparison, 'operands'> | undefined {
  const innerAt = sketch.is(at + 1, 'field', 'record') ? at + 1 : undefined
  const next = (innerAt ?? at) + 1
  const isJoined = sketch.is(next, 'or', 'and') && sketch.is(next + 1, 'more', 'compare')
  const hasOwnValue = (place: number) =>
    sketch.is(sketch.after(place, 'period', 'orEqual'), 'number', 'date', 'than', 'aggregate')
  const isBound =
    sketch.says(next, 'max', 'maximum', 'min', 'minimum', 'at least', 'at most') &&
    !sketch.is(next + 1, 'field', 'number')
  const to = next + Number(isJoined)
  if (!(sketch.is(next, 'onward') || isBound || (isJoined && !hasOwnValue(to)))) return
  const term = sketch.terms[to]!
  const operator = term.aggregate ? (term.aggregate === 'max' ? 'lte' : 'gte') : `${operatorOf(term).slice(0, 2)}e`
  const places = placesBetween(at, to).filter((one) => one !== innerAt)
  return {
    at,
    from: at,
    to,
    places,
    operator,
    isSpelled: true,
    adjectiveAt: term.kind === 'more' ? to : undefined,
    innerAt,
    isTime: term.isTime,
  }
}

export function comparisonAt(sketch: Sketch, at: number): Comparison {
  const operands = [sketch.terms[at]!]
  const range = rangeAt(sketch, at)
  const spelled = range ? undefined : (comparatorBefore(sketch, at) ?? comparatorAfter(sketch, at))
  if (range || spelled) return range ?? { ...spelled!, operands }
  const lone = (operator: string, ...others: number[]): Comparison => ({
    ...{ at, operator, operands, from: Math.min(at, ...others), to: Math.max(at, ...others) },
    places: [at, ...others],
    isSpelled: operator !== 'eq',
  })
  if (sketch.says(at + 1, '..')) return lone('gte', at + 1)
  const isWithin = sketch.says(at - 1, 'within') && sketch.is(at, 'number')
  if (isWithin || sketch.says(at - 1, '..', 'through') || (sketch.says(at - 1, 'by') && sketch.is(at, 'date')))
    return lone('lte', at - 1)
  if (sketch.says(at - 1, 'from') && sketch.says(at + 1, 'on') && sketch.is(at + 2, 'end', 'stop', 'comma'))
    return lone('gte', at - 1, at + 1)
  // "Max price 500" sets a bound, and asks for no maximum.
  const bound = sketch.before(at, 'field', 'link', 'is')
  if (
    sketch.is(at, 'number') &&
    at - bound <= 3 &&
    !isYearLike(operands[0]!) &&
    !sketch.is(at + 1, 'record') &&
    !(at - bound > 1 && sketch.is(at + 1, 'field'))
  ) {
    const aggregate = sketch.is(bound, 'aggregate') && sketch.terms[bound]!.aggregate
    if (aggregate === 'min' || aggregate === 'max')
      return { ...lone(aggregate === 'min' ? 'gte' : 'lte', bound), from: at }
  }
  return lone(
    'eq',
    ...(sketch.says(at - 1, 'year') && !sketch.is(at - 2, 'by', 'each') && isYearLike(operands[0]!) ? [at - 1] : []),
  )
}
