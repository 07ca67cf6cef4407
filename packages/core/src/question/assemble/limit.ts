import type { Kind, Term } from '../terms/term.js'
import { isYearLike } from './operands.js'
import { placesBetween, type Sketch } from './sketch.js'

const isCount = ({ number = NaN, unit, isOrdinal, isAdverb }: Term) =>
  Number.isSafeInteger(number) && number > 0 && !unit && !isOrdinal && !isAdverb
const PICKERS: Kind[] = ['most', 'top', 'first', 'common', 'limit']

/** The N of "top 5", "5 cheapest", "the 3 cities with the most…" and "show 10 rows". */
export function readLimit(sketch: Sketch): void {
  for (const at of sketch.each('number')) {
    const term = sketch.terms[at]!
    const isCompared =
      sketch.is(at - 1, 'compare', 'than', 'between', 'through') ||
      sketch.says(at - 1, '=', 'exactly') ||
      sketch.is(at + 1, 'onward', 'through', 'or')
    if (!isCount(term) || isCompared || sketch.limit) continue
    const follows =
      sketch.is(sketch.before(at, 'is'), 'limit') ||
      (sketch.is(at - 1, ...PICKERS) && (!isYearLike(term) || sketch.is(at - 1, 'top')))
    const isOwnedByField = sketch.is(at - 1, 'field') && sketch.fieldAt(at - 1)!.type === 'number'
    const leads = sketch.is(at + 1, ...PICKERS) || (sketch.says(at + 1, 'of') && sketch.is(at + 2, ...PICKERS))
    const noun = sketch.after(at, 'value', 'much')
    const hasPicker = sketch.terms.some(({ kind }) => PICKERS.includes(kind) || kind === 'sort' || kind === 'direction')
    const isNoun =
      sketch.is(noun, 'record') ||
      (hasPicker &&
        sketch.isPluralAt(noun) &&
        (sketch.is(noun, 'unknown') || (sketch.is(noun, 'field') && sketch.fieldAt(noun)!.role !== 'measure')))
    // In "directors who made 3 films" the number is a condition on groups.
    const isOfGroups =
      !hasPicker && (sketch.says(noun, 'times') || placesBetween(0, at).some((place) => sketch.is(place, 'field')))
    const counts =
      isNoun &&
      !isOfGroups &&
      !sketch.is(sketch.before(at, 'link'), 'count') &&
      !sketch.is(at - 1, 'with', 'field') &&
      (sketch.isPluralAt(noun) || term.number === 1)
    const isAmount =
      sketch.is(at + 1, 'field') &&
      sketch.fieldAt(at + 1)!.role === 'measure' &&
      !sketch.is(at - 1, 'top', 'limit', 'first') &&
      !sketch.isPluralAt(at + 1) &&
      !/(ing|ed)$/.test(sketch.terms[at + 1]!.words)
    if (!((follows && !isAmount) || (!isYearLike(term) && !isOwnedByField && (leads || counts)))) continue
    sketch.limit = term.number
    sketch.take(
      'limit',
      undefined,
      at,
      ...(sketch.is(sketch.before(at, 'is'), 'limit') ? [sketch.before(at, 'is')] : []),
    )
  }
}
