import { clauseOf } from '../../model/tree.js'
import { describe } from '../describe.js'
import { nearWords } from '../english/lexicon.js'
import { hasWord, type FieldFacts } from '../table/field-facts.js'
import { textOf } from '../tokens.js'
import { placesBetween, type Sketch } from './sketch.js'
import { hasValue, likelyTest } from './texts.js'

/** The place of a word that names a value's own field: before it, as in "the genre is drama", or after, as in "R rated". */
function mentionOf(sketch: Sketch, at: number, field: FieldFacts): number | undefined {
  const before = sketch.before(at, 'is', 'not', 'link', 'by', 'record', 'open', 'with', 'comma')
  const after = sketch.after(at, 'link')
  const isShown = placesBetween(before + 1, at - 1).some(
    (place) => sketch.is(place, 'comma', 'with') || (sketch.is(place, 'record') && !sketch.is(place + 1, 'is')),
  )
  // In "by genre except drama" the field is the groups' key.
  const isKey = sketch.is(before - 1, 'by', 'each', 'group') && sketch.is(before + 1, 'not')
  if (sketch.fieldAt(before) === field && !isShown && !isKey) return before
  const hasOwnValue = sketch.is(after + 1, 'is') && sketch.is(after + 2, 'value')
  return sketch.fieldAt(after) === field && !hasOwnValue ? after : undefined
}

/** Takes the words from `at` to `last` as a value of the field at `subject`, whether or not a row has it. */
function readAsStated(sketch: Sketch, subject: number, at: number, last: number): void {
  const field = sketch.fieldAt(subject)!
  const text = textOf(sketch.pieces, sketch.terms[at]!.from, sketch.terms[last]!.to)
  const id = likelyTest(sketch, field, text)
  sketch.addCondition(clauseOf(field.name, id, text), field, at, subject, ...placesBetween(at, last))
  if (!hasValue(sketch, field, id, text)) sketch.doubt('unknown-value', [text, field.title], at, last)
}

export function readValues(sketch: Sketch): void {
  for (const at of sketch.each('value')) {
    const { field, test, isDoubtful, isPart, from, to } = sketch.terms[at]!
    const mention = mentionOf(sketch, at, field!)
    const stated = sketch.before(at, 'is', 'not')
    const joiner = sketch.before(at, 'link', 'not')
    const sibling = sketch.is(joiner, 'or', 'and', 'comma')
      ? sketch.conditions.find(({ to }) => to === sketch.before(joiner, 'comma'))
      : undefined
    const isOtherFields =
      mention === undefined && sketch.is(stated, 'field') && stated < at - 1 && sketch.fieldAt(stated)!.role === 'text'
    sketch.score += (mention === undefined ? 0 : 0.3) + (sibling?.field === field ? 0.2 : 0) - (isOtherFields ? 0.3 : 0)
    // "From Paris" and "to Paris" pick between two fields with the same values.
    const preposition = sketch.is(at - 1, 'link', 'by') ? sketch.terms[at - 1]!.words : ''
    if ([...(nearWords.get(preposition) ?? []), preposition].some((word) => field!.words.has(word)))
      sketch.score += 0.25
    if (sketch.terms[at - 1]?.isNaming && hasWord(field!, 'name title')) sketch.score += 0.25
    // "Not rated R" denies the R, though `Not Rated` is a value too.
    if (
      /^(not|no|non) /.test(sketch.terms[at]!.words) &&
      sketch.terms[at + 1]?.field === field &&
      sketch.is(at + 1, 'value')
    )
      sketch.score -= 1.5
    const isMisplaced =
      isOtherFields &&
      sketch.touchesNext(stated) &&
      sketch.touchesNext(at - 1) &&
      sketch.terms[stated]!.gain > 1 &&
      stated === 0
    if (isMisplaced) {
      readAsStated(sketch, stated, at, at)
      continue
    }
    const expression = clauseOf(field!.name, test!.conditional, test!.input)
    const including = sketch.says(
      at - 1,
      'including',
      'include',
      'includes',
      'containing',
      'contain',
      'contains',
      'like',
    )
      ? [at - 1]
      : []
    sketch.addCondition(expression, field, at, ...including, ...(mention === undefined ? [] : [mention]))
    // Titles are made of ordinary words, so one of those among others may be meant as just that word.
    const isInTitle =
      isPart &&
      field!.hasPhrases &&
      mention === undefined &&
      to - from === 1 &&
      sketch.terms.some((other) => other.field !== field && other.kind !== 'or')
    if (isDoubtful || isInTitle) sketch.doubtReading(describe(expression, sketch.table), at)
  }
}

/** `status is frobbed`: a value that no row has is still a condition, and finds nothing. */
export function readMissingValues(sketch: Sketch): void {
  for (const at of sketch.each('unknown', 'number', 'field')) {
    const subject = sketch.before(at, 'is', 'not')
    // In "weather is not wind" the last word is a value, though it also names a field.
    if (sketch.is(at, 'field') && (subject !== 0 || !sketch.is(at + 1, 'end') || sketch.fieldAt(at)!.flag)) continue
    const field = sketch.fieldAt(subject)
    const isStated = placesBetween(subject, at).some((place) =>
      sketch.says(place, 'is', ':', '=', '==', '!=', '<>', 'equals'),
    )
    if (field?.role !== 'text' || !(isStated || (sketch.is(at, 'number') && subject === at - 1))) continue
    const last = sketch.after(at, 'unknown') - 1
    if (!isStated && sketch.is(last + 1, 'field', 'record')) continue
    readAsStated(sketch, subject, at, last)
    sketch.score -= 0.3
  }
}
