import { memoize } from '../../support/collections.js'
import { isEnglish, isFunctionWord, isGrammar, phrases } from '../english/lexicon.js'
import { singular } from '../english/word-forms.js'
import type { Evidence } from '../table/look-up.js'
import { isWordLike, textOf, type Piece } from '../tokens.js'
import { findDates } from './date-terms.js'
import { findFields } from './field-terms.js'
import { findKeywords } from './keyword-terms.js'
import { findNumbers } from './number-terms.js'
import { findTenses } from './tense-terms.js'
import { keysOf, type AddTerm, type Term } from './term.js'
import { findValues } from './value-terms.js'

/** Text that is taken as it stands: quoted, with wildcards, after a word such as `contains`, or found nowhere else. */
function findTexts(pieces: readonly Piece[], terms: readonly Term[], add: AddTerm): void {
  const starts = new Set(terms.filter(({ kind, isNaming }) => kind === 'textTest' || isNaming).map(({ to }) => to))
  for (const [from, piece] of pieces.entries()) {
    if (piece.type === 'quoted') {
      add(from, from + 1, 1, { kind: 'text', text: piece.key, isQuoted: true })
      continue
    }
    let to = from + 1
    while (
      pieces[to]?.isGlued &&
      !/^[,;:?!()]$/.test(pieces[to]!.key) &&
      !(pieces[to]!.key === '.' && !pieces[to + 1]?.isGlued)
    )
      to++
    const text = textOf(pieces, from, to)
    const startsRun = !piece.isGlued || pieces[from - 1]!.type === 'mark'
    if (startsRun && /^\*?[^*%]*\p{L}[^*%]*\*$|^[*%][^*%]*\p{L}[^*%]*%?$|^\p{L}[^*%]*%$/u.test(text))
      add(from, to, (to - from) * 1.2, { kind: 'text', text })
    const isAsked = starts.has(from) || (starts.has(from - 1) && /^(an?|the)$/.test(pieces[from - 1]!.key))
    const isJoiner =
      piece.key.length > 1 &&
      (isFunctionWord(piece.key) ||
        phrases.get(piece.key)?.some(({ kind }) => ['link', 'with', 'by', 'and', 'or', 'is', 'ask'].includes(kind)))
    const isSpelledOut = /^(words?|letters?)$/.test(pieces[from - 1]?.key ?? '')
    if (!isAsked || (isJoiner && !isSpelledOut)) continue
    add(from, to, (to - from) * (isGrammar(piece.key) ? 0.4 : 0.75), { kind: 'text', text })
    const isPlainWord = (next: Piece | undefined) => next && isWordLike(next) && !isGrammar(next.key)
    while (isPlainWord(pieces[to]))
      add(from, ++to, (to - from) * 0.8 - 0.1, { kind: 'text', text: textOf(pieces, from, to) })
  }
}

/** No query can work out "price times weight", so such a word between two amounts must stay unread. */
function withoutArithmetic(terms: Term[], pieces: readonly Piece[]): Term[] {
  const isMeasure = ({ kind, field, gain }: Term) => kind === 'field' && field!.role === 'measure' && gain > 0.7
  const isOperator = (at: number) =>
    /^(times|minus|plus|x|\*|\/|-)$/.test(pieces[at]!.key) &&
    pieces[at]!.isGlued === !!pieces[at + 1]?.isGlued &&
    terms.some(
      (term) =>
        term.to === at && (isMeasure(term) || (term.kind === 'number' && /^(times|x|\*)$/.test(pieces[at]!.key))),
    ) &&
    terms.some((term) => term.from === at + 1 + Number(pieces[at + 1]?.key === 'the') && isMeasure(term))
  const operators = [...pieces.keys()].filter(isOperator)
  return terms.filter(({ from, to }) => to > from + 1 || !operators.includes(from))
}

/** All that each stretch of a question could mean. */
export function findTerms(pieces: readonly Piece[], table: Evidence): Term[] {
  let terms: Term[] = []
  const add: AddTerm = (from, to, gain, sense) =>
    terms.push({ ...sense, from, to, gain, words: keysOf(pieces, from, to) })
  const isInData = (word: string) =>
    table.fields.some(({ words }) => words.has(singular(word))) ||
    table.recordWords.includes(word) ||
    table.values.placesOf(word).reduce((rows, [{ count }]) => rows + count, 0) > 2
  const isStrange = memoize((word: string) => /^\p{L}/u.test(word) && !isEnglish(word) && !isInData(word), Infinity)

  findKeywords(pieces, table, isStrange, add)
  findNumbers(pieces, table.language, add)
  findDates(pieces, table.language, isStrange, add)
  findTenses(pieces, table, add)
  findFields(pieces, table, isStrange, add)
  findValues(pieces, table, isStrange, add)
  findTexts(pieces, terms, add)
  terms = withoutArithmetic(terms, pieces)
  for (const at of pieces.keys()) add(at, at + 1, 0, { kind: 'unknown' })
  // A word that plainly names a field or a kind of row is never filler, or a reading could shed it to score better.
  const isPlainlyNamed = (at: number) =>
    terms.some(
      ({ kind, from, to, gain }) => (kind === 'field' || kind === 'value') && from === at && to === at + 1 && gain > 1,
    )
  return terms.filter(
    ({ kind, from, to, words }) => kind !== 'filler' || to > from + 1 || isFunctionWord(words) || !isPlainlyNamed(from),
  )
}
