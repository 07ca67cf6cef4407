import { QUANTITY } from '../english/measures.js'
import type { Term } from '../terms/term.js'
import { fieldsMeasuredBy, isVague, mainMeasures, mainTimes, nameField, signOn } from './likely-fields.js'
import { quantityAt, type Quantity } from './quantities.js'
import { placesBetween, type Sketch } from './sketch.js'

interface Direction {
  places: number[]
  /** The term that says which way, perhaps only once its field is known. */
  term: Term
  isReversed: boolean
}

/** `descending`, `a-z`, `high to low`, `newest first`, `in reverse order`. */
function directionAt(sketch: Sketch, at: number): Direction | undefined {
  const term = sketch.terms[at]!
  const isDegree = (place: number) => sketch.is(place, 'most', 'much', 'more', 'top')
  if (isDegree(at)) {
    const firstAt = sketch.after(at, 'field', 'record', 'value', 'taken')
    const isPair = (sketch.says(at + 1, 'to') || sketch.is(at + 1, 'through')) && isDegree(at + 2)
    if (sketch.says(at - 1, 'starting from', 'starting with', 'beginning with'))
      return { places: [at - 1, at], term, isReversed: false }
    if (isPair)
      return { places: placesBetween(at - Number(sketch.says(at - 1, 'from')), at + 2), term, isReversed: false }
    const isEnd = sketch.says(firstAt, 'first', 'last') && !sketch.is(firstAt + 1, 'number', 'field', 'record')
    return isEnd ? { places: [at, firstAt], term, isReversed: sketch.says(firstAt, 'last') } : undefined
  }
  if (!sketch.is(at, 'direction', 'reverse')) return
  const places = placesBetween(at, sketch.after(at, 'direction', 'reverse') - 1)
  const terms = places.map((place) => sketch.terms[place]!)
  const plain = terms.find((one) => one.sign && !one.isAlphabetical && !one.isTime)
  const flavour = terms.find((one) => one.isAlphabetical || one.isTime)
  const sign = plain?.sign ?? flavour?.sign ?? -1
  return {
    places,
    term: { ...(flavour ?? term), sign },
    isReversed: !plain && terms.some(({ kind }) => kind === 'reverse'),
  }
}

/** The field that a sort with no field of its own is about: "list the names alphabetically". */
function impliedSort(sketch: Sketch, at: number, term: Term | undefined): Quantity | undefined {
  // "Recently added first".
  if (term?.measures && ['number', 'date'].includes(sketch.fieldAt(at + 1)?.type ?? ''))
    return { field: sketch.fieldAt(at + 1), places: [at + 1] }
  const hasField = [...sketch.each('field')].length > 0
  if (term?.measures && (!isVague(term) || (!hasField && !term.measures.includes(QUANTITY))))
    return { field: sketch.guess(at, fieldsMeasuredBy(term, sketch.table))?.field, places: [] }
  if (term?.isTime) return { field: sketch.guess(at, mainTimes(sketch.table))?.field, places: [] }
  let fields = [...sketch.each('field')].filter(
    (place) => !term?.isAlphabetical || sketch.fieldAt(place)!.role === 'text',
  )
  const isKey = (place: number) => sketch.is(place - 1, 'each', 'by', 'group')
  if (!term?.isAlphabetical && fields.some((place) => !isKey(place))) fields = fields.filter((place) => !isKey(place))
  const summed = [...sketch.each('aggregate', 'count')]
    .map((place) => quantityAt(sketch, place)?.summed)
    .findLast(Boolean)
  if (summed && !term?.isAlphabetical) return { summed, places: [] }
  const nearest = sketch.before(at, 'link', 'sort', 'comma', 'is', 'open')
  const named = fields.includes(nearest) && !term?.isAlphabetical ? nearest : fields[0]
  if (named !== undefined)
    return { field: sketch.fieldAt(named), places: sketch.is(named - 1, 'distinct') ? [] : [named] }
  const compared = sketch.conditions.findLast(({ field }) => field?.role === 'measure')?.field
  return {
    field: term?.isAlphabetical
      ? nameField(sketch.table)
      : (compared ?? sketch.guess(at, mainMeasures(sketch.table))?.field),
    places: [],
  }
}

/** The quantity after `sort by`, which may be a bare adjective or period: "by newest", "by year". */
function sortedQuantity(sketch: Sketch, at: number): Quantity | undefined {
  if (sketch.is(at, 'period')) return { field: sketch.guess(at, mainTimes(sketch.table))?.field, places: [at] }
  if (sketch.is(at, 'record') && sketch.is(at + 1, 'field')) return quantityAt(sketch, at + 1)
  return quantityAt(sketch, at)
}

type Sorted = Quantity & { at: number }

function takeDirections(sketch: Sketch): Direction[] {
  const directions: Direction[] = []
  for (const at of sketch.each('direction', 'reverse', 'most', 'much', 'more', 'top')) {
    // "Sort by newest".
    const isAfterSort = sketch.is(at, 'most') && sketch.is(sketch.before(at, 'by', 'is'), 'sort')
    const direction =
      directionAt(sketch, at) ?? (isAfterSort && { places: [at], term: sketch.terms[at]!, isReversed: false })
    if (!direction) continue
    sketch.take('sort', undefined, ...direction.places)
    directions.push(direction)
  }
  return directions
}

/** The quantity at `at` and those listed after it: "price, then name". */
function takeList(sketch: Sketch, at: number): Sorted[] {
  const quantity = sortedQuantity(sketch, at)
  if (!quantity?.field && !quantity?.summed) return []
  sketch.take('sort', quantity.field ?? quantity.summed?.field, ...quantity.places)
  const joiner = sketch.after(Math.max(...quantity.places), 'taken', 'link', 'sort', 'record')
  const next = sketch.after(joiner - 1, 'and', 'comma', 'than', 'by', 'taken')
  const isListed =
    sketch.is(joiner, 'and', 'comma', 'than') &&
    sketch.is(next, 'field') &&
    !/^(the|their|its)$/.test(sketch.wordBefore(next))
  const others = isListed ? takeList(sketch, next) : []
  if (others.length) sketch.take('sort', undefined, ...placesBetween(joiner, next))
  return [{ ...quantity, at }, ...others]
}

/** What the words name to sort by. "Sort names by age" names it after `by`, and "sort age" at once. A minus adds a direction. */
function takeNamed(sketch: Sketch, sortWords: number[], directions: Direction[]): Sorted[] {
  const starts = [...sortWords, ...directions.map(({ places }) => places[0]!)]
  const first = Math.min(...starts)
  const bys = [...sketch.each('by')]
  const leadsToField = (at: number) => {
    const { kind, words } = sketch.terms[at]!
    return (
      kind === 'direction' || kind === 'most' || / (by|of)$/.test(words) || sketch.says(at + 1, 'of', 'on', ':', 'by')
    )
  }
  const likeliest = [...bys.filter((at) => at > first), ...starts.filter(leadsToField)].sort((a, b) => a - b)
  // In "count by city, descending" the `by` makes groups.
  const sumsUp = sketch.terms.some(({ kind }) => kind === 'aggregate' || kind === 'count')
  const earlier = sumsUp ? [] : bys.filter((at) => at < first).slice(-1)
  for (const prompts of [likeliest, earlier, sortWords]) {
    const found = prompts.flatMap((at) => {
      const next = sketch.after(at, 'link', 'is', 'by', 'sort', 'taken', 'not', 'each')
      const list = takeList(sketch, next)
      if (!list.length) return []
      if (sketch.says(next - 1, '-'))
        directions.push({ places: [next - 1], term: { ...sketch.terms[next - 1]!, sign: 1 }, isReversed: false })
      sketch.take('sort', undefined, ...placesBetween(at, next))
      return list
    })
    if (found.length) return found
  }
  return []
}

function takeImplied(sketch: Sketch, at: number, term?: Term): Sorted[] {
  const quantity = impliedSort(sketch, at, term)
  if (!quantity?.field && !quantity?.summed) {
    sketch.roles.set(at, { role: 'unread' })
    return []
  }
  sketch.take('sort', quantity.field, ...quantity.places)
  return [{ ...quantity, at }]
}

/** Each direction belongs to the nearest quantity, and one that comes before them all to any that has no other. */
function directionOf(sorted: Sorted, all: Sorted[], directions: Direction[]): Direction | undefined {
  const distance = ({ places }: Direction, { at }: Sorted) => Math.abs(places[0]! - at - 0.4)
  const isNearest = (direction: Direction) =>
    all.every((other) => distance(direction, sorted) <= distance(direction, other))
  return directions.find(isNearest) ?? directions.find(({ places }) => places[0]! < all[0]!.at)
}

/** Sorts that are asked for in so many words. */
export function readSorts(sketch: Sketch): void {
  const directions = takeDirections(sketch)
  const sortWords = [...sketch.each('sort')]
  if (!directions.length && !sortWords.length) return

  let all = takeNamed(sketch, sortWords, directions)
  if (!all.length && directions.length) {
    all = directions.flatMap(({ places, term }) =>
      takeImplied(sketch, places.find((at) => sketch.terms[at] === term) ?? places[0]!, term),
    )
  } else if (!all.length) {
    // With no direction, a bare `order` is more likely a noun, and an unknown word the field that was meant.
    const first = sortWords[0]!
    const isUnclear = sketch.is(sketch.after(first, 'by', 'link'), 'unknown') || sketch.says(first, 'order', 'rank')
    if (isUnclear || ![...sketch.each('field', 'count')].length) return
    all = takeImplied(sketch, first)
  }

  for (const sorted of all) {
    const { at, field, summed } = sorted
    const ordered = field ?? summed?.field
    const direction = directionOf(sorted, all, directions)
    const isRanking =
      summed?.function === 'count' || (sortWords.some((word) => sketch.terms[word]!.sign) && ordered?.role !== 'text')
    const sign = direction && (ordered ? signOn(direction.term, ordered) : direction.term.sign!)
    const isAscending = direction ? sign! < 0 !== direction.isReversed : !isRanking
    sketch.orders.push({ at, field, summed, isAscending })
  }
  sketch.take('sort', undefined, ...sortWords)
  sketch.score += all.some(({ places }) => places.length) || directions.length ? 0.1 : -0.3
}
