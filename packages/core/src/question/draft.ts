import { MONTH_NAMES, WEEKDAY_NAMES } from '../language/date-parts.js'
import type { Suggestion } from '../model/assist.js'
import type { Clause, Expression } from '../model/expression.js'
import type { QuestionReading } from '../model/question.js'
import { leavesOf } from '../model/tree.js'
import { own } from '../support/collections.js'
import { plainOrQuoted } from '../syntax/print/format.js'
import { equalityKey, fold } from '../values/fold.js'
import { isGrammar, startsKeyword } from './english/lexicon.js'
import { endsNumber } from './english/word-classes.js'
import { isParticiple, plural } from './english/word-forms.js'
import { valuesOf, type Evidence } from './table/look-up.js'
import type { IndexedValue } from './table/value-index.js'
import { isWordLike, type Piece } from './tokens.js'

/** Whether the last word may be the start of another, and is nothing much as it stands: the `rat` of "dramas rated". */
export function isHalfTyped({ key, type, isGlued }: Piece, table: Evidence): boolean {
  const { fields, recordWords, values } = table
  const names = [
    ...fields.flatMap((field) => field.names.flat().map((word) => word.key)),
    ...recordWords.map(plural),
    ...recordWords,
  ]
  const kinds = values.wordsStartingLike(key).filter((word) => values.placesOf(word).some(([{ count }]) => count > 1))
  const labels = table.labelled?.table.values.wordsStartingLike(key) ?? []
  const known = [...names, ...kinds, ...labels, ...[...MONTH_NAMES, ...WEEKDAY_NAMES].map(fold)]
  const isComplete =
    key.length > 1 && (isGrammar(key) || names.includes(key) || (key.length > 2 && known.includes(key)))
  if (type !== 'word' || isComplete || (isGlued && endsNumber(key))) return false
  return startsKeyword(key) || known.some((word) => word !== key && word.startsWith(key))
}

/** Where the words start that a reading stumbled over, if they are its last: the `over` of "dramas rated over". */
export function stumbleAtEnd({ warnings, parts, query }: QuestionReading, text: string): number | undefined {
  const last = parts.at(-1)
  const end = last?.end ?? text.length
  const clause = leavesOf(query.filter as Expression | null).findLast(
    (leaf) => leaf.type === 'clause' && leaf.field === last?.field,
  ) as Clause | undefined
  // `9` is more likely the start of `90s` than a title, and `rated` the start of a comparison.
  const isNumberAsText = /^\d\d?$/.test(last?.words ?? '') && typeof clause?.input === 'string'
  const isLeadingOn =
    isParticiple(last?.words ?? '') &&
    (last!.role === 'column' ||
      (last!.role === 'aggregate' && parts.at(-2)?.role === 'condition') ||
      clause?.conditional === 'notEmpty') &&
    parts.length > 1
  if (last && (isLeadingOn || (last.role === 'condition' && isNumberAsText))) return last.start
  return warnings.find(
    (warning) =>
      warning.end >= end && !['ambiguous', 'ambiguous_nothing', 'unknown-value_range'].includes(warning.messageKey),
  )?.start
}

/** A field's name alone asks for its groups. But while it is being typed, it is more likely the start of a condition. */
export function withoutLoneKey(reading: QuestionReading): QuestionReading {
  const [part, ...others] = reading.parts
  if (others.length || part?.role !== 'group' || typeof reading.query.groupBy?.[0] !== 'string') return reading
  const { start, end, words, field } = part
  return { query: { filter: null }, parts: [{ role: 'column', start, end, words, field }], errors: [], warnings: [] }
}

const MOST_SUGGESTIONS = 6
const LONGEST_START = 4

/** The values that the last words may be the start of, the commonest first. */
export function suggestValues(text: string, pieces: readonly Piece[], table: Evidence): Suggestion[] {
  if (pieces.at(-1)?.end !== text.length) return []
  const starts = pieces.slice(-LONGEST_START).filter((piece) => isWordLike(piece) && !piece.isGlued)
  const found = new Map<IndexedValue, number>()
  const valuesIn = (one: Evidence) => one.fields.flatMap((field) => valuesOf(one, field))
  const isShownOtherwise = (one: IndexedValue) =>
    !labels.includes(one) && own(table.labelled?.labelsOf(one.field), one.value)
  const labels = table.labelled ? valuesIn(table.labelled.table) : []
  for (const { start } of starts) {
    const typed = equalityKey(text.slice(start))
    if (typed.length < 2 || isGrammar(typed)) continue
    const fits = ({ key, count }: IndexedValue) => key.startsWith(typed) || (count > 1 && key.includes(` ${typed}`))
    for (const value of [...labels, ...valuesIn(table)].filter(fits))
      if (!found.has(value) && !isShownOtherwise(value)) found.set(value, start)
  }
  return [...found]
    .sort(([a, first], [b, second]) => first - second || b.count - a.count || (a.key < b.key ? -1 : 1))
    .slice(0, MOST_SUGGESTIONS)
    .map(([{ value, count, field }, start]) => ({
      kind: 'value',
      label: value,
      insert: plainOrQuoted(value.trim()),
      field: field.name,
      count: table.labelled?.table.fields.includes(field) ? undefined : count,
      start,
      end: text.length,
    }))
}
