import { hasWord, isTime, type FieldFacts } from '../table/field-facts.js'
import { mainTimes } from './likely-fields.js'
import { placesBetween, type Sketch } from './sketch.js'

const isGroupable = (field: FieldFacts) => field.role !== 'other' || field.type === 'array:number'

/** A period as a key. A field of years is its own key. */
function periodKey(sketch: Sketch, at: number): Sketch['keys'][number] | undefined {
  const { period } = sketch.terms[at]!
  const named = [...sketch.each('field')].find((place) => isTime(sketch.fieldAt(place)!) && Math.abs(place - at) <= 2)
  const options = mainTimes(sketch.table).filter(
    ({ field }) => field.role === 'date' || period === 'year' || period === 'decade',
  )
  const compared = (field: FieldFacts) => (sketch.conditions.some((condition) => condition.field === field) ? 0.3 : 0)
  const field =
    sketch.fieldAt(named ?? -1) ??
    sketch.guess(
      at,
      options.map((option) => ({ ...option, score: option.score + compared(option.field) })),
    )?.field
  if (!field || (field.role === 'year' && period !== 'year' && period !== 'decade')) return
  sketch.take('group', field, at, named ?? at)
  return { field, by: period, at }
}

/** Takes the field or period at `at` as a key. */
export function takeKey(sketch: Sketch, at: number): boolean {
  const field = sketch.fieldAt(at)
  const isPeriodOfField = field && isTime(field) && sketch.is(at + 1, 'period') && sketch.touchesNext(at)
  const key =
    sketch.is(at, 'period') || isPeriodOfField
      ? periodKey(sketch, at + Number(!!isPeriodOfField))
      : field && isGroupable(field)
        ? { field, at }
        : undefined
  if (!key) return false
  // A field of dates that is called `year` is grouped by years.
  const by =
    key.by ??
    (key.field.role === 'date'
      ? (['year', 'month', 'week'] as const).find((name) => sketch.terms[at]!.words.includes(name))
      : undefined)
  sketch.take('group', key.field, at)
  if (!sketch.keys.some((other) => other.field === key.field && other.by === by)) sketch.keys.push({ ...key, by })
  return true
}

/** "By genre", "per month", "for each city and year", "monthly". */
export function readGroups(sketch: Sketch): void {
  const sumsUp =
    sketch.orders.some(({ summed }) => summed) ||
    sketch.having.length > 0 ||
    sketch.aggregates.length > 0 ||
    [...sketch.each('aggregate', 'count')].length > 0
  for (const at of sketch.each('each', 'by', 'group', 'period')) {
    if (sketch.is(at, 'period')) {
      if (sketch.terms[at]!.isAdverb && takeKey(sketch, at) && !sumsUp) sketch.score -= 0.25
      continue
    }
    let next = sketch.after(at, 'distinct', 'is', 'link', 'each', 'by', sketch.is(at, 'by') ? 'by' : 'taken')
    const isOfRecord =
      sketch.is(next, 'record') && sketch.is(next + 1, 'field') && (sketch.touchesNext(next) || sketch.is(at, 'by'))
    if (isOfRecord && sumsUp) next++
    if (sketch.is(at, 'group') && !sketch.is(next, 'field', 'period'))
      next = sketch.is(at - 1, 'field') ? at - 1 : sketch.after(next, 'by')
    const field = sketch.fieldAt(next)
    if (sketch.is(at, 'by') && field && (field.role === 'measure' ? !sumsUp : field.isUnique && !sumsUp)) {
      // With nothing to sum up, "films by rating" is an order.
      sketch.take('sort', field, at, next)
      sketch.orders.push({
        at: next,
        field,
        isAscending: field.role !== 'measure' || hasWord(field, 'rank position place finish time'),
      })
      continue
    }
    const isShownOnly =
      sketch.is(at, 'each') &&
      !sumsUp &&
      !sketch.orders.some(({ picks }) => picks) &&
      !sketch.says(at, 'per', '/') &&
      !(sketch.is(at - 1, 'record') && [...sketch.each('field')].length === 1)
    const isSettled = sketch.is(at, 'by') && sketch.conditions.some((one) => one.field === field && field?.flag)
    if (isShownOnly || isSettled || !takeKey(sketch, next)) continue
    sketch.take('group', undefined, at, ...placesBetween(at, next))
    sketch.score += 0.25 - (field?.isUnique ? 0.3 : field?.role === 'measure' ? 0.15 : 0)
    // "Cost per serving" is a ratio, which no query has.
    if (field?.role === 'measure' && sketch.terms[at]!.words === 'per' && !sumsUp)
      sketch.doubtReading(`groups by ${field.title}`, at, next)
    for (let last = next; ;) {
      const more = sketch.after(last, 'and', 'comma', 'than', 'by', 'each')
      const isSentenceComma = sketch.is(last + 1, 'comma') && (at === 0 || sketch.wordBefore(more) !== ',')
      const isKey =
        more > last + 1 && !isSentenceComma && sketch.fieldAt(more)?.role !== 'measure' && !sketch.is(more + 1, 'count')
      if (!isKey || !takeKey(sketch, more)) break
      sketch.take('group', undefined, ...placesBetween(last, more))
      last = more
    }
  }
}
