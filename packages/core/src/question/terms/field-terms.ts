import { memoize } from '../../support/collections.js'
import { fold } from '../../values/fold.js'
import { isEnglish, isFunctionWord, isGrammar, nearWords, sameValues } from '../english/lexicon.js'
import { unitsNamed } from '../english/units.js'
import { abbreviates, misspells, sharesRoot, singular } from '../english/word-forms.js'
import type { FieldFacts, NameWord } from '../table/field-facts.js'
import type { Evidence } from '../table/look-up.js'
import { isWordLike, type Piece } from '../tokens.js'
import { keysOf, type AddTerm } from './term.js'

const LONGEST_NAME = 8
const MOST_FIELDS = 6
const NEAR = 0.68

/** Words that may stand inside a name without being part of it: "date of the release". */
const isGlue = (piece: Piece) => /^(of|the|in|for|a|per|_|-|\.|\(|\)|\/)$/.test(piece.key) && piece.type !== 'quoted'

/** How well a typed word stands for a word of a name, from 0 to 1. */
function likeness(typed: string, word: string, isStrange: boolean): number {
  if (typed === word) return 1
  const [a, b] = [singular(typed), singular(word)]
  if (a === b) return 0.98
  if (isFunctionWord(typed)) return nearWords.get(a)?.has(b) ? 0.5 : 0
  if (sharesRoot(typed, word)) return 0.84
  if (isStrange && misspells(typed, word)) return 0.8
  if (
    (abbreviates(b, a) || abbreviates(word, typed)) &&
    !/(est|ier)$/.test(typed) &&
    !(isEnglish(word) && b.length > 4 && a.startsWith(b)) &&
    !isGrammar(word)
  )
    return 0.8
  if (abbreviates(a, b) && !isGrammar(typed)) return 0.76
  if (typed.length > 2 && word.length > 1 && unitsNamed(typed).some((unit) => unitsNamed(word).includes(unit)))
    return 0.9
  const near = nearWords.get(a)
  if (near?.has(b) || sameValues.get(typed)?.has(word)) return NEAR
  if (!isEnglish(word) && word.length > 5 && misspells(typed, word)) return 0.75
  // A near word of a word that the name cuts short, or of the typed word's root.
  if (!isEnglish(word) && [...(near ?? [])].some((other) => abbreviates(b, other))) return 0.6
  if (
    !near &&
    [...(nearWords.get(b) ?? [])].some(
      (other) => sharesRoot(typed, other) || (isStrange && typed.length > 5 && misspells(typed, other)),
    )
  )
    return 0.6
  return a.length > 3 && b.length > a.length + 2 && (b.endsWith(a) || (b.startsWith(a) && isEnglish(b.slice(a.length))))
    ? 0.62
    : 0
}

/** Many fields share words, and typing on repeats them. */
const knownLikeness = memoize((pair: string) => {
  const [typed = '', word = '', isStrange] = pair.split(' ')
  return likeness(typed, word, !!isStrange)
}, 20_000)

/** Some typed pieces that stand for some words of a name. */
interface Match {
  pieces: number
  words: number[]
  likeness: number
  /** Set for `first` as the `f` of `fname`, which counts only beside the rest of the name. */
  isInitial?: boolean
}

/** All the ways in which the pieces from `at` on can stand for words of a name. */
function matchesAt(
  pieces: readonly Piece[],
  at: number,
  name: NameWord[],
  isStrange: (word: string) => boolean,
): Match[] {
  const piece = pieces[at]!
  const key = piece.key === '%' ? 'percent' : piece.key === '#' ? 'number' : piece.key
  if (!isWordLike(piece) && key === piece.key) return []
  const keys = name.map((word) => word.key)
  const matches: Match[] = []
  const put = (length: number, from: number, count: number, how: number) =>
    how > 0 &&
    matches.push({ pieces: length, words: Array.from({ length: count }, (_, offset) => from + offset), likeness: how })
  const typed = (length: number) => pieces.slice(at, at + length).map((one) => singular(one.key))
  const runs = [2, 3, 4].map((length) => (at + length <= pieces.length ? typed(length) : []))
  const isInitialOf = (word: string) =>
    keys.length > 1 &&
    word.length < 3 &&
    /^[a-z]/.test(word) &&
    !isGrammar(word) &&
    word !== 'id' &&
    key.startsWith(word)

  for (const [place, word] of keys.entries()) {
    put(1, place, 1, knownLikeness(`${key} ${word} ${isStrange(key) || ''}`))
    if (isInitialOf(word) && !isFunctionWord(key) && !sharesRoot(key, word))
      matches.push({ pieces: 1, words: [place], likeness: 0.8, isInitial: true })
    for (const length of [2, 3, 4]) {
      // Several typed words for one of the name's: `life span`, `date of birth` for `dob`, `box office` for `gross`.
      const run = runs[length - 2]!
      if (run.length && run.at(-1) !== '-' && run.filter((one) => one !== '-').join('') === singular(word))
        put(length, place, 1, 0.98)
      else if (
        run.length &&
        word.length === length &&
        (!isEnglish(word) || word === 'dob') &&
        run.every((one, index) => one[0] === word[index] && (!isGrammar(one) || /^(of|per|average)$/.test(one)))
      )
        put(length, place, 1, length > 2 ? 0.8 : 0.5)
      else if (nearWords.get(run.join(' '))?.has(singular(word))) put(length, place, 1, 0.8)
      // One typed word for several of the name's: `classroom`, `mpg`, `runtime`.
      const words = keys.slice(place, place + length)
      if (words.length < length) continue
      if (singular(key) === singular(words.join(''))) put(1, place, length, 0.98)
      else if (key === words.map((one) => one[0]).join('') && !isGrammar(key)) put(1, place, length, 0.8)
      else if (nearWords.get(singular(key))?.has(words.map(singular).join(' '))) put(1, place, length, 0.8)
    }
  }
  return matches.sort((a, b) => b.likeness * (b.pieces + b.words.length) - a.likeness * (a.pieces + a.words.length))
}

/**
 * Scores each stretch that names a field, in any order of its words. "date of release" covers all of `Release Date`, and
 * so beats "date" alone, which covers the half that tells less.
 */
function findField(
  pieces: readonly Piece[],
  name: NameWord[],
  isStrange: (word: string) => boolean,
  put: (from: number, to: number, gain: number) => void,
) {
  const matches = pieces.map((_, at) => matchesAt(pieces, at, name, isStrange))
  const whole = name.reduce((sum, { weight }) => sum + weight, 0)
  for (let from = 0; from < pieces.length; from++) {
    const covered = new Set<number>()
    let [matched, glue, best, isInOrder] = [0, 0, 0, true]
    for (let at = from; at < Math.min(pieces.length, from + LONGEST_NAME);) {
      const match = matches[at]!.find(({ words }) => words.every((word) => !covered.has(word)))
      if (!match && (at === from || !isGlue(pieces[at]!))) break
      if (!match) {
        glue += pieces[at++]!.type === 'mark' ? 0.7 : 0.95
        continue
      }
      // In "total VAT" the first word sums up, though `total` is also near the `amount` of `vat_amount`.
      const sumsUp = (place: number) =>
        matches[place]![0]!.likeness <= NEAR && /^(total|sum|number|count)$/.test(pieces[place]!.key)
      if (covered.size && (sumsUp(from) || (sumsUp(at) && pieces[at]!.key === 'total'))) break
      isInOrder &&= match.words[0] === covered.size
      for (const word of match.words) covered.add(word)
      matched += match.likeness * match.pieces
      const tells = match.words.some((word) => name[word]!.weight > 0.05)
      if (tells && !match.isInitial) best = Math.max(best, match.likeness)
      at += match.pieces
      const coverage = [...covered].reduce((sum, word) => sum + name[word]!.weight, 0) / whole
      const isExact = isInOrder && covered.size === name.length && matched > (at - from) * 0.97 - glue * 1.5
      const edgesTell = isExact || (tells && matches[from]![0]!.words.some((word) => name[word]!.weight > 0.05))
      if (best > 0.5 && edgesTell)
        put(from, at, matched * (0.62 + 0.42 * coverage) + glue + (at - from - 1) * 0.25 + (isExact ? 0.06 : 0))
    }
  }
}

/** Fields by any of their names, and adjectives made from those: `windier`, `windiest`. */
export function findFields(
  pieces: readonly Piece[],
  { fields }: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const found = new Map<string, { from: number; to: number; gains: Map<FieldFacts, number> }>()
  for (const field of fields) {
    const put = (from: number, to: number, gain: number) => {
      if (to > from + 1 && /^(expired|overdue)$/.test(pieces[to - 1]!.key) && field.role === 'date') return
      // "The number of cards" counts them, and is no `card_number`.
      if (field.role !== 'measure' && /^(number|count|amount)s? of/.test(keysOf(pieces, from, from + 2))) return
      const stretch = found.get(`${from} ${to}`) ?? { from, to, gains: new Map<FieldFacts, number>() }
      found.set(`${from} ${to}`, stretch)
      stretch.gains.set(field, Math.max(gain, stretch.gains.get(field) ?? 0))
    }
    for (const name of field.names) findField(pieces, name, isStrange, put)
    for (const [at, { key, type }] of pieces.entries()) {
      if (type === 'quoted' && [field.name, field.title].some((name) => fold(name) === fold(key))) put(at, at + 1, 1.2)
      const [, root, ending] = (field.role === 'measure' && !isEnglish(key) && /^(.{3,}?)i?(er|est)$/.exec(key)) || []
      if (root && [...field.words].some((word) => word !== singular(key) && sharesRoot(root, word))) {
        add(at, at + 1, ending === 'er' ? 0.7 : 0.9, {
          kind: ending === 'er' ? 'more' : 'most',
          sign: 1,
          field,
          measures: [],
        })
      }
      if (/^un.../.test(key) && [...field.words].some((word) => sharesRoot(key.slice(2), word)))
        add(at, at + 1, 0.8, { kind: 'field', field, isLacking: true })
    }
  }
  for (const [at, { key }] of pieces.entries()) {
    // "By type" on a table with no such field is about the one that sorts its rows into kinds.
    const isKind =
      /^(type|kind|category)$/.test(key) &&
      !found.has(`${at} ${at + 1}`) &&
      /\b(by|per|each) /.test(keysOf(pieces, Math.max(0, at - 2), at + 1))
    const kinds = isKind
      ? fields.filter(({ role, distinct, isUnique }) => role === 'text' && !isUnique && distinct <= 30)
      : []
    for (const field of kinds.slice(0, MOST_FIELDS)) add(at, at + 1, 0.5, { kind: 'field', field })
  }
  for (const { from, to, gains } of found.values()) {
    for (const [field, gain] of [...gains].sort((a, b) => b[1] - a[1]).slice(0, MOST_FIELDS))
      add(from, to, gain, { kind: 'field', field })
  }
}
