import { unique } from '../../support/collections.js'
import { fold } from '../../values/fold.js'
import { COMMON_ROW_WORDS } from '../english/keywords.js'
import {
  isEnglish,
  isFunctionWord,
  isGrammar,
  isLightWord,
  nearWords,
  phrases,
  sameValues,
} from '../english/lexicon.js'
import { ORDINAL_WORDS } from '../english/units.js'
import { abbreviates, isPlural, misspells, sharesRoot, singular, wordsIn } from '../english/word-forms.js'
import type { TableFacts } from '../table/facts.js'
import { hasWord, namesIdentifier, type FieldFacts } from '../table/field-facts.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import type { IndexedValue } from '../table/value-index.js'
import { isWordLike, textOf, wordsOfValue, type Piece } from '../tokens.js'
import { keysOf, type AddTerm } from './term.js'
import { testOf, type Hit } from './value-tests.js'

const LONGEST_VALUE = 14
const SLIP = 0.72

/** How well a typed word stands for a word of a value, from 0 to 1. */
function likeness(typed: string, word: string, isStrange: boolean): number {
  if (typed === word) return 1
  if (/\d/.test(typed[0]!)) return 0
  if (isGrammar(typed)) return typed === `${word}s` ? 0.96 : 0
  if (typed[1] === word[1]) {
    if (singular(typed) === singular(word)) return 0.96
    if (sharesRoot(typed, word)) return 0.8
  }
  if (!isStrange) return 0
  if (misspells(typed, word) || (isPlural(typed) && typed.length > 5 && misspells(typed.slice(0, -1), word)))
    return SLIP
  return abbreviates(typed, word)
    ? word.startsWith(typed)
      ? SLIP - 0.02
      : 0.55
    : word.length > 2 && typed.length > word.length + 1 && typed.startsWith(word) && !isEnglish(word)
      ? 0.6
      : 0
}

/** Whether a field sorts rows into a few kinds, so that a bare word is likely to be one of its values. */
const isCategory = ({ distinct, blanks, isUnique }: FieldFacts, size: number) =>
  !isUnique && distinct <= Math.max(8, (size - blanks) / 3)

const isAboutAmount = (word: string) => /^(half|twice|double|triple)$/.test(word) || ORDINAL_WORDS.includes(word)

class ValueFinder {
  constructor(
    private readonly pieces: readonly Piece[],
    private readonly table: Evidence,
    private readonly isStrange: (word: string) => boolean,
    private readonly add: AddTerm,
  ) {}

  /** Follows each value that has a word like the one at `from`, for as long as the next words fit too. */
  findFrom(from: number): void {
    const { pieces, table } = this
    const { key } = pieces[from]!
    const isStrange = this.isStrange(key)
    let hits: Hit[] = table.indexes.flatMap((index) =>
      (isGrammar(key) ? [key] : index.wordsStartingLike(key)).flatMap((word) => {
        const how = likeness(key, word, isStrange)
        return how
          ? index.placesOf(word).map(([value, place]) => ({
              value,
              first: place,
              last: place,
              sum: how,
              least: how,
              isWhole: value.words.length === 1,
            }))
          : []
      }),
    )
    for (let at = from, count = 1; hits.length && count <= LONGEST_VALUE; count++) {
      this.offer(from, at + 1, count, hits)
      do at++
      while (pieces[at]?.type === 'mark')
      if (!isWordLike(pieces[at])) return
      const next = pieces[at]!.key
      hits = hits.flatMap((hit) => {
        const { words } = hit.value
        // A middle initial or an `and` may be left out, and `and` may be typed for `&`.
        const isSkipped = (word = '') => word !== next && (word.length === 1 || /^(and|of|the)$/.test(word))
        const last = hit.last + 1 + Number(isSkipped(words[hit.last + 1]?.key) && !!words[hit.last + 2])
        if (next === 'and' && /^\s*&/.test(hit.value.value.slice(words[hit.last]!.end)))
          return { ...hit, sum: hit.sum + 1, isWhole: false }
        const how = words[last] ? likeness(next, words[last].key, !isEnglish(next)) : 0
        const isWhole = last === words.length - 1 && (hit.first === 0 || (hit.first === 1 && words[0]!.key === 'the'))
        return how ? { ...hit, last, sum: hit.sum + how, least: Math.min(hit.least, how), isWhole } : []
      })
    }
  }

  /** Adds each field's best hits as one term. */
  private offer(from: number, to: number, count: number, hits: Hit[]): void {
    const typed = this.pieces.slice(from, to).filter(isWordLike)
    const isEdgeGrammar = [typed[0]!, typed.at(-1)!].some(({ key }) => isGrammar(key))
    const rank = ({ sum, isWhole, least }: Hit) =>
      (least > 0.9 ? count : sum) + (isWhole ? 0.25 : 0) + (isWhole ? sum / 100 : 0)
    for (const field of unique(hits.map(({ value }) => value.field))) {
      // `started` is no part of `not started`.
      const own = hits.filter(
        ({ value, first }) => value.field === field && !/^(not|non|no|un)$/.test(value.words[first - 1]?.key ?? ''),
      )
      if (!own.length) continue
      const top = own.reduce((best, hit) => Math.max(best, rank(hit)), 0)
      const best = own.filter((hit) => rank(hit) === top)
      const { isWhole, sum, least } = best[0]!
      const isKind = isCategory(field, this.table.size)
      const isLoose = !isWhole && (isEdgeGrammar || typed.every(({ type, key }) => type === 'digits' || key.length < 2))
      // The `737` of a model, or the `1006` of the id `ORD-1006`.
      const isModelNumber = (isKind || (field.isUnique && namesIdentifier(field))) && /^\d{3,}$/.test(typed[0]!.key)
      if (isLoose && !isModelNumber && (count === 1 || typed.every(({ key }) => isGrammar(key)))) continue
      if (!isWhole && count === 1 && isAboutAmount(typed[0]!.key)) continue
      const rows = best.reduce((total, { value }) => total + value.count, 0)
      const trust =
        (isWhole ? (isKind ? 1.04 : 0.9) : isLoose ? 0.62 : isKind ? 0.8 : 0.7) + Math.min(0.06, Math.log2(rows) / 80)
      // A common word that is also somewhere in a title is most likely just that word.
      const isCommonWord =
        !isWhole && count === 1 && (isLightWord(typed[0]!.key) || (!isKind && least < 1 && isEnglish(typed[0]!.key)))
      const rowWords = this.table.recordWords.length || isWhole ? this.table.recordWords : wordsIn(COMMON_ROW_WORDS)
      const namesRow = (key: string) =>
        rowWords
          .map(singular)
          .some((word) => word === key || (!isWhole && rowWords.length < 5 && nearWords.get(word)?.has(key)))
      const namesField = (key: string) => !isWhole && this.table.fields.some(({ words }) => words.has(key))
      const isRowWord = typed.every(({ key }) => namesRow(singular(key)) || namesField(singular(key)))
      const share = isRowWord ? 0.5 : isCommonWord ? (isKind && least > 0.9 ? 0.7 : 0.45) : 1
      const gain =
        this.discounted(sum * trust * share, from, to, best[0]!.value) +
        (count - 1) * (isWhole ? 0.4 : 0.3) +
        (to - from - count) * 1.1
      const isClearSlip = least === SLIP && typed[0]!.key.length > 5 && (rows > 2 || field.distinct < 200)
      const isFaint =
        count === 1 &&
        least < 0.9 &&
        !isClearSlip &&
        (isWhole ? !isKind && (field.distinct > 200 || least <= SLIP) : !isKind || least < 0.8)
      const isDoubtful = isFaint || (share < 1 && !isKind && this.pieces.length > 1)
      this.add(from, to, gain, {
        kind: 'value',
        field,
        test: testOf(best, this.table),
        isDoubtful,
        isPart: !isWhole && !isKind,
      })
    }
  }

  /** `IN` is a state and `in` is not, unless it is typed as the data has it. */
  private discounted(gain: number, from: number, to: number, { value, count }: IndexedValue): number {
    const typed = this.pieces.slice(from, to).filter(isWordLike)
    const isAsStored =
      /\p{Lu}/u.test(value) &&
      value.includes(textOf(this.pieces, from, to)) &&
      (from > 0 || value === value.toUpperCase())
    if (!typed.every(({ key }) => isGrammar(key)))
      return gain + (isAsStored && /\p{Lu}/u.test(typed[0]!.text) ? 0.08 : 0)
    const isAllThereIs =
      to - from === this.pieces.length &&
      fold(value) === keysOf(this.pieces, from, to) &&
      typed.every(({ key }) => isFunctionWord(key))
    if (isAllThereIs) return gain + 0.3
    const isAdjective =
      typed.length === 1 &&
      phrases
        .get(typed[0]!.key)
        ?.some(({ kind }) => ['much', 'sign', 'first', 'period', 'blank', 'present'].includes(kind))
    const isNoun =
      typed.length === 1 &&
      from > 0 &&
      typed[0]!.key.length > 4 &&
      isFunctionWord(typed[0]!.key) &&
      fold(value) === typed[0]!.key &&
      count > 1
    const isPhrase = typed.length > 1 && count > 1 && wordsOfValue(value).length === typed.length
    return isAdjective || isNoun || isPhrase || (isAsStored && /\p{Lu}/u.test(typed[0]!.text))
      ? gain + 0.03
      : gain * 0.6
  }

  /** Values that are typed with their marks, in quotes, in one word, by their initials, or by another name. */
  findWhole(from: number): void {
    const { pieces, table } = this
    const put = (to: number, values: readonly IndexedValue[], gainOf: (value: IndexedValue) => number) => {
      for (const value of values)
        this.add(from, to, gainOf(value), {
          kind: 'value',
          field: value.field,
          test: { conditional: 'eq', input: value.value },
        })
    }
    const equalTo = (text: string) => table.indexes.flatMap((index) => index.equalTo(text))
    const { key, type } = pieces[from]!
    if (type === 'quoted')
      return put(from + 1, equalTo(key), ({ field }) => (isCategory(field, table.size) ? 1.3 : 1.25))

    for (let to = from + 1; to <= Math.min(pieces.length, from + LONGEST_VALUE); to++) {
      const hasEdgeMark = type === 'mark' || pieces[to - 1]!.type === 'mark'
      if (hasEdgeMark && to > from + 1) put(to, equalTo(textOf(pieces, from, to)), () => (to - from) * 1.15)
      if (hasEdgeMark || to > from + 5) continue
      const words = pieces
        .slice(from, to)
        .filter(isWordLike)
        .map((piece) => piece.key)
      if (words.length > 1 && !words.some(isFunctionWord)) put(to, equalTo(words.join('')), () => (to - from) * 0.95)
      // "Did not finish" for `DNF`.
      const initials = words.length > 2 ? words.map((word) => word[0]!.toUpperCase()).join('') : ''
      put(
        to,
        equalTo(initials).filter(({ value, field }) => value === initials && field.distinct <= 12),
        () => (to - from) * 1.05,
      )
      const phrase = words.join(' ')
      for (const other of otherNamesOf(phrase, table)) {
        const values = table.indexes.flatMap((index) => index.placesOf(other.split(' ')[0]!).map(([value]) => value))
        const isShort = other.length < 3 && !/^(us|uk|m|f|hr|it)$/.test(other)
        const fits = (value: IndexedValue) =>
          value.words.map((word) => word.key).join(' ') === other &&
          (!isShort || (value.field.distinct > 2 && value.value === other.toUpperCase()))
        put(to, unique(values).filter(fits), (value) => this.discounted((to - from) * 0.98 - 0.08, from, to, value))
      }
    }
    if (/^\p{Lu}s$/u.test(pieces[from]!.text) && from > 0) put(from + 1, equalTo(key[0]!), () => 1.05)
    if (type !== 'word' || isGrammar(key) || key.length < 2) return
    for (const field of table.fields.filter((one) => one.role === 'text' && one.distinct <= 300)) {
      const values = valuesOf(table, field)
      const spelt = ({ words }: IndexedValue, part: (word: string) => string) =>
        words.length > 1 && words.map((word) => part(word.key)).join('')
      put(
        from + 1,
        values.filter((value) => [key, key.replace(/s$/, '')].includes(spelt(value, (word) => word) || '')),
        () => 0.95,
      )
      // `IRL` for Ireland and the Irish.
      const names = hasWord(field, 'country nation nationality') ? [key, ...(sameValues.get(key) ?? [])] : []
      put(
        from + 1,
        values.filter((value) => /^[A-Z]{3}$/.test(value.value) && names.some((name) => abbreviates(value.key, name))),
        () => 0.7,
      )
      const isCutShort = ({ value, key: code }: IndexedValue) =>
        /^[A-Z]{3,5}$/.test(value) && abbreviates(code, singular(key))
      if (this.isStrange(key) && isCategory(field, table.size)) put(from + 1, values.filter(isCutShort), () => 0.6)
      if (!this.isStrange(key) || (key.length < 3 && !isCategory(field, table.size))) continue
      put(
        from + 1,
        values.filter((value) => spelt(value, (word) => (/^(of|and|the)$/.test(word) ? '' : word[0]!)) === key),
        () => 0.62,
      )
    }
  }
}

function otherNamesOf(phrase: string, { countries }: TableFacts): string[] {
  const names = [phrase, ...(sameValues.get(phrase) ?? [])]
  const isNamed = (country: string) => names.includes(country) || sharesRoot(phrase, country)
  const codes =
    phrase.length > 3 && !/\d/.test(phrase) && !isGrammar(phrase)
      ? [...countries].filter(([, country]) => isNamed(country))
      : []
  return [...names.slice(1), ...codes.map(([code]) => code)]
}

/** The values of text fields: whole, plural, as an adjective, in part or misspelt. */
export function findValues(
  pieces: readonly Piece[],
  table: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const finder = new ValueFinder(pieces, table, isStrange, add)
  for (const [from, piece] of pieces.entries()) {
    finder.findWhole(from)
    if (isWordLike(piece)) finder.findFrom(from)
    // `unpaid` denies `paid`.
    const denied = /^(?:un|non|in)(.{4,})/.exec(piece.key)?.[1]
    for (const { field, value } of denied && piece.type === 'word' ? table.values.equalTo(denied) : []) {
      add(from, from + 1, 0.7, { kind: 'value', field, test: { conditional: 'neq', input: value } })
    }
  }
}
