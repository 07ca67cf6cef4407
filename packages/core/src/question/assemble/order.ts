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

/** Sorts that are asked for in so many words. */
export function readSorts(sketch: Sketch): void {
  const directions: Direction[] = []
  for (const at of sketch.each('direction', 'reverse', 'most', 'much', 'more', 'top')) {
    const isAfterSort = sketch.is(at, 'most') && sketch.is(sketch.before(at, 'by', 'is'), 'sort')
    const direction =
      directionAt(sketch, at) ??
      (isAfterSort ? { places: [at], term: sketch.terms[at]!, isReversed: false } : undefined)
    if (!direction) continue
    sketch.take('sort', undefined, ...direction.places)
    directions.push(direction)
  }
  const sortWords = [...sketch.each('sort')]
  if (!directions.length && !sortWords.length) return

  const quantities: (Quantity & { at: number })[] = []
  const put = (at: number) => {
    const quantity = sortedQuantity(sketch, at)
    if (!quantity?.field && !quantity?.summed) return false
    sketch.take('sort', quantity.field ?? quantity.summed?.field, ...quantity.places)
    quantities.push({ ...quantity, at })
    const joiner = sketch.after(Math.max(...quantity.places), 'taken', 'link', 'sort', 'record')
    const next = sketch.after(joiner - 1, 'and', 'comma', 'than', 'by', 'taken')
    if (
      next > joiner &&
      sketch.is(joiner, 'and', 'comma', 'than') &&
      sketch.is(next, 'field') &&
      !/^(the|their|its)$/.test(sketch.wordBefore(next))
    ) {
      if (put(next)) sketch.take('sort', undefined, ...placesBetween(joiner, next))
    }
    return true
  }
  const first = Math.min(...sortWords, ...directions.map(({ places }) => places[0]!))
  const bys = [...sketch.each('by')]
  const isPrompt = (at: number) =>
    sketch.terms[at]!.kind === 'direction' ||
    sketch.terms[at]!.kind === 'most' ||
    / (by|of)$/.test(sketch.terms[at]!.words) ||
    sketch.says(at + 1, 'of', 'on', ':', 'by')
  const prompts = [
    ...bys.filter((at) => at > first),
    ...[...sortWords, ...directions.map(({ places }) => places[0]!)].filter(isPrompt),
  ].sort((a, b) => a - b)
  // "Sort names by age" names its field after `by`, and "sort age" at once.
  for (const prompt of [
    prompts,
    bys
      .filter((at) => at < first)
      .slice(-1)
      .filter(() => !sketch.terms.some(({ kind }) => kind === 'aggregate' || kind === 'count')),
    sortWords,
  ].map((list) => list)) {
    if (quantities.length) break
    for (const at of prompt) {
      const next = sketch.after(at, 'link', 'is', 'by', 'sort', 'taken', 'not', 'each')
      if (!put(next)) continue
      const isMinus = sketch.says(next - 1, '-')
      if (isMinus)
        directions.push({ places: [next - 1], term: { ...sketch.terms[next - 1]!, sign: 1 }, isReversed: false })
      sketch.take('sort', undefined, ...placesBetween(at, next))
    }
  }
  if (!quantities.length) {
    for (const direction of directions.length ? directions : [undefined]) {
      const at =
        direction?.places.find((place) => sketch.terms[place] === direction.term) ?? direction?.places[0] ?? first
      if (
        !direction &&
        (sketch.is(sketch.after(first, 'by', 'link'), 'unknown') ||
          ![...sketch.each('field', 'count')].length ||
          sketch.says(first, 'order', 'rank'))
      )
        return
      const quantity = impliedSort(sketch, at, direction?.term)
      if (!quantity?.field && !quantity?.summed) {
        sketch.roles.set(at, { role: 'unread' })
        continue
      }
      sketch.take('sort', quantity.field, ...quantity.places)
      quantities.push({ ...quantity, at })
    }
  }
  const distance = ({ places }: Direction, at: number) => Math.abs(places[0]! - at - 0.4)
  for (const quantity of quantities) {
    const isNearest = (direction: Direction) =>
      quantities.every((other) => distance(direction, quantity.at) <= distance(direction, other.at))
    const direction = directions.find(isNearest) ?? directions.find(({ places }) => places[0]! < quantities[0]!.at)
    const field = quantity.field ?? quantity.summed?.field
    const isRanked = sortWords.some((at) => sketch.terms[at]!.sign) && field?.role !== 'text'
    const isByCount = quantity.summed?.function === 'count'
    const sign = direction
      ? (field ? signOn(direction.term, field) : direction.term.sign!) * (direction.isReversed ? -1 : 1)
      : isRanked || isByCount
        ? 1
        : -1
    sketch.orders.push({ at: quantity.at, field: quantity.field, summed: quantity.summed, isAscending: sign < 0 })
  }
  sketch.take('sort', undefined, ...sortWords)
  sketch.score += quantities.some(({ places }) => places.length) || directions.length ? 0.1 : -0.3
}
