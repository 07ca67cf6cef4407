import { memoize } from '../../support/collections.js'
import { isEnglish, isFunctionWord, isGrammar, phrases } from '../english/lexicon.js'
import { findNumbers } from '../english/numbers.js'
import { isCommonWord } from '../english/spelling.js'
import { isArticle, leadsToSpelling } from '../english/word-classes.js'
import { singular } from '../english/word-forms.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import { continuesWord, isWordLike, textOf, type Piece } from '../tokens.js'
import { findDates } from './date-terms.js'
import { findFields } from './field-terms.js'
import { findKeywords } from './keyword-terms.js'
import { findStates } from './state-terms.js'
import { keysOf, strengthOf, type AddTerm, type Kind, type Term } from './term.js'
import { findLabels, findValues } from './value-terms.js'

const JOINERS: Kind[] = ['of', 'in', 'from', 'to', 'link', 'with', 'by', 'and', 'or', 'is', 'ask', 'not']
const LONGEST_TEXT = 8
const MOST_VALUES = 8

/** Where the pieces end that are typed as one word, such as `a.b@c.org`. */
function endOfRun(pieces: readonly Piece[], from: number): number {
  let to = from + 1
  while (
    pieces[to]?.isGlued &&
    !/^[,;:?!()]$/.test(pieces[to]!.key) &&
    !(pieces[to]!.key === '.' && !pieces[to + 1]?.isGlued)
  )
    to++
  return to
}

/** Text that is taken as it stands: quoted, with wildcards, or after a word such as `contains` or "status is". */
function findTexts(pieces: readonly Piece[], terms: readonly Term[], add: AddTerm): void {
  const endsOf = (test: (term: Term) => unknown) => new Set(terms.filter(test).map(({ to }) => to))
  const asked = endsOf(({ kind, isNaming }) => kind === 'textTest' || isNaming)
  const texts = endsOf(({ kind, field }) => kind === 'field' && field!.role === 'text')
  const joined = endsOf(({ kind, from }) => (kind === 'is' || kind === 'not') && texts.has(from))
  const stated = endsOf(({ kind, from, to }) => joined.has(to) || (kind === 'not' && joined.has(from)))
  for (const [from, piece] of pieces.entries()) {
    if (piece.type === 'quoted') {
      add(from, from + 1, 1, { kind: 'text', text: piece.key, isQuoted: true })
      continue
    }
    let to = endOfRun(pieces, from)
    const text = textOf(pieces, from, to)
    const startsRun = !piece.isGlued || pieces[from - 1]!.type === 'mark'
    if (startsRun && /^\*?[^*%]*\p{L}[^*%]*\*$|^[*%][^*%]*\p{L}[^*%]*%?$|^\p{L}[^*%]*%$/u.test(text))
      add(from, to, (to - from) * 1.2, { kind: 'text', text, isQuoted: true })
    const isAsked = asked.has(from) || (asked.has(from - 1) && isArticle(pieces[from - 1]!.key))
    const isJoiner =
      piece.key.length > 1 &&
      (isFunctionWord(piece.key) || phrases.get(piece.key)?.some(({ kind }) => JOINERS.includes(kind)))
    const isStated = stated.has(from) && isWordLike(piece) && !isGrammar(piece.key)
    if (!(isAsked || isStated) || (isJoiner && !leadsToSpelling(pieces[from - 1]?.key))) continue
    const each = isAsked ? 0.75 : 0.5
    add(from, to, (to - from) * (isGrammar(piece.key) ? 0.4 : each), { kind: 'text', text })
    const isPlainWord = (next: Piece | undefined) => next && isWordLike(next) && !isGrammar(next.key)
    while (isPlainWord(pieces[to]) && to - from < LONGEST_TEXT)
      add(from, ++to, (to - from) * (each + 0.05) - 0.1, { kind: 'text', text: textOf(pieces, from, to) })
    // "Starts with A or B".
    if (isAsked && phrases.get(pieces[to]?.key ?? '')?.some(({ kind }) => kind === 'or')) asked.add(to + 1)
  }
}

/** Each piece may stay unread. One that means nothing here, but is inside some value, may be looked for in every field. */
function findUnknowns(pieces: readonly Piece[], terms: readonly Term[], table: Evidence, add: AddTerm): void {
  const byStrength = terms.filter(({ kind }) => kind !== 'text').sort((a, b) => strengthOf(b) - strengthOf(a))
  for (const [at, { key, text, type }] of pieces.entries()) {
    const rival = byStrength.find(({ from, to }) => from <= at && at < to)
    add(at, at + 1, 0, { kind: 'unknown', rival })
    const isWhole = type === 'word' && !continuesWord(pieces, at) && !continuesWord(pieces, at + 1)
    const isInside = () => table.fields.some((field) => valuesOf(table, field).some((value) => value.key.includes(key)))
    if (!rival && isWhole && (pieces.length === 1 || (key.length > 2 && !isCommonWord(key))) && isInside())
      add(at, at + 1, 0.2, { kind: 'text', text, isPart: true })
  }
}

/** In a wide table, hundreds of fields may have a value. Those that the question names come first, and then the likeliest. */
function withFewValues(terms: Term[]): Term[] {
  const named = new Set(terms.flatMap(({ kind, field }) => (kind === 'field' ? field! : [])))
  const rank = ({ field, gain }: Term) => gain + Number(named.has(field!))
  const counts = new Map<string, number>()
  const isSpare = ({ from, to }: Term) =>
    counts.set(`${from} ${to}`, (counts.get(`${from} ${to}`) ?? 0) + 1).get(`${from} ${to}`)! > MOST_VALUES
  const spare = new Set(
    terms
      .filter(({ kind }) => kind === 'value')
      .sort((a, b) => rank(b) - rank(a))
      .filter(isSpare),
  )
  return terms.filter((term) => !spare.has(term))
}

function markOverlaps(terms: Term[]): void {
  const plain = terms.filter(
    ({ kind, gain, from, to }) => (kind === 'field' || kind === 'value') && gain > 0.95 * (to - from),
  )
  const holds = (outer: Term, inner: Term) =>
    outer.from <= inner.from && inner.to <= outer.to && outer.to - outer.from > inner.to - inner.from
  const long = plain.filter(({ from, to }) => to > from + 1)
  const keywords = terms.filter(({ from, to, words }) => to > from + 1 && phrases.has(words))
  for (const term of terms) {
    if (long.some((other) => holds(other, term))) term.overlap = 'inside'
    else if (keywords.some((other) => holds(other, term))) term.overlap = 'in keyword'
    else if (
      term.to > term.from + 1 &&
      plain.some((other) => other.kind === 'value' && other.field !== term.field && holds(term, other))
    )
      term.overlap = 'around'
  }
}

/** Tells each term what stands beside it, and each value how it compares with the others that its words could be. */
function markCompany(terms: Term[]): void {
  const classOf = (near: Term[]) => {
    const { kind, field } = near.reduce((a, b) => (b.gain > a.gain ? b : a), near[0]!) ?? { kind: 'edge' }
    return kind === 'field' ? field!.role : kind
  }
  const before = memoize((at: number) => classOf(terms.filter(({ to }) => to === at)), Infinity)
  const after = memoize((at: number) => classOf(terms.filter(({ from }) => from === at)), Infinity)
  const values = terms.filter(({ rows }) => rows)
  for (const term of terms) term.beside = [before(term.from), after(term.to)]
  for (const term of values) {
    const rivals = values.filter(({ from, to }) => from === term.from && to === term.to)
    const isNamed = terms.some(
      ({ kind, field, from }) => kind === 'field' && field === term.field && from !== term.from,
    )
    term.signs = {
      ...term.signs,
      rarer: Math.log10(Math.max(...rivals.map(({ rows }) => rows!)) / term.rows!),
      mentioned: isNamed,
    }
  }
}

/** All that each stretch of a question could mean. */
export function findTerms(pieces: readonly Piece[], table: Evidence): Term[] {
  let terms: Term[] = []
  const add: AddTerm = (from, to, gain, sense) =>
    terms.push({ ...sense, from, to, gain, words: keysOf(pieces, from, to) })
  const isInData = (word: string) =>
    table.fields.some(({ words }) => words.has(singular(word))) ||
    table.recordWords.includes(word) ||
    !!table.labelled?.table.values.placesOf(word).length ||
    table.values.placesOf(word).reduce((rows, [{ count }]) => rows + count, 0) > 2
  const isStrange = memoize((word: string) => /^\p{L}/u.test(word) && !isEnglish(word) && !isInData(word), Infinity)

  findKeywords(pieces, table, isStrange, add)
  findNumbers(pieces, table.language, add)
  findDates(pieces, table, isStrange, add)
  findStates(pieces, table, add)
  findFields(pieces, table, isStrange, add)
  findValues(pieces, table, isStrange, add)
  findLabels(pieces, table, isStrange, add)
  findTexts(pieces, terms, add)

  const plainlyNamed = new Set(
    terms.flatMap(({ kind, from, to, gain }) =>
      (kind === 'field' || kind === 'value') && to === from + 1 && gain > 1 ? from : [],
    ),
  )
  const plainValues = new Set(
    terms.flatMap(({ kind, from, to, gain, rows = 0 }) =>
      kind === 'value' && to === from + 1 && gain > 1 && rows > 2 ? from : [],
    ),
  )
  terms = terms.filter(({ kind, from, to, gain }) => {
    // `members` are those with that value, though the word is also near the name of a field.
    if (kind === 'field' && to === from + 1 && gain < 0.72) return !plainValues.has(from)
    // The `s` of `1990s` can't be shed, as that of `it's` can.
    const isSuffix = pieces[from]!.key === 's' && pieces[from]!.isGlued && pieces[from - 1]!.type === 'digits'
    if (isSuffix) return kind === 'unit'
    // In "this week by week", the first `week` belongs to the date.
    if (kind === 'periodic')
      return !terms.some((date) => date.kind === 'date' && date.from < from && date.to === from + 1 && to > date.to)
    // `B6` is no match for `B6A`.
    if (kind === 'value') return !continuesWord(pieces, from) && !continuesWord(pieces, to)
    // A word that plainly names a field or a kind of row is never light, or a reading could shed it to score better.
    return (kind !== 'verb' && kind !== 'label') || !plainlyNamed.has(from)
  })
  // The `6` of `B6A` is no number, where that of `top6` is.
  const ends = new Set(terms.map(({ to }) => to))
  terms = withFewValues(
    terms.filter(({ kind, from }) => kind !== 'number' || !continuesWord(pieces, from) || ends.has(from)),
  )
  markOverlaps(terms)
  findUnknowns(pieces, terms, table, add)
  markCompany(terms)
  return terms
}
