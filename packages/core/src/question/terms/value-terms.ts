import { unique } from '../../support/collections.js'
import { isEnglish, isGrammar, isLightWord, nearRowWords, nearWords, otherNames } from '../english/lexicon.js'
import { NAMED } from '../english/measures.js'
import { isCommonWord } from '../english/spelling.js'
import { numeralOf, ORDINAL_WORDS } from '../english/units.js'
import {
  COMMON_ROW_WORDS,
  isAnd,
  isDefinite,
  isDenial,
  isFraction,
  isListing,
  isValueGlue,
} from '../english/word-classes.js'
import {
  abbreviates,
  deniedBy,
  formsOf,
  isPlural,
  isVerbForm,
  misspells,
  sharesRoot,
  singular,
  wordsIn,
} from '../english/word-forms.js'
import { hasWord, namesIdentifier } from '../table/field-facts.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import { isWordLike, type Piece } from '../tokens.js'
import type { AddTerm } from './term.js'
import { testOf, type Hit } from './value-tests.js'
import { discounted, findWholeValues, isCategory, LONGEST_VALUE } from './whole-values.js'

const MOST_HOLDERS = 60
const SLIP = 0.72
const SLIP_IN_DATA = 0.61

/** How well a typed word stands for a word of a value, from 0 to 1. */
function likeness(typed: string, word: string, isStrange: boolean): number {
  if (typed === word) return 1
  if (/\d/.test(typed[0]!)) return typed === word.replace(/^0+/, '') || +typed === numeralOf(word) ? 0.9 : 0
  if (numeralOf(typed) === +word) return 0.9
  if (isGrammar(typed)) return typed === `${word}s` ? 0.96 : 0
  if (typed[1] === word[1]) {
    if (singular(typed) === singular(word)) return 0.96
    if (sharesRoot(typed, word)) return 0.8
  }
  if (formsOf(typed).includes(word)) return 0.8
  if (word.length > 2 && otherNames(typed).has(word)) return 0.78
  if (!isStrange) return 0
  const isSlip = misspells(typed, word) || (isPlural(typed) && typed.length > 5 && misspells(typed.slice(0, -1), word))
  // A word that is spelt right is no slip, though the data may have one.
  if (isSlip) return !isCommonWord(typed) ? SLIP : typed.length > 5 && !isCommonWord(word) ? SLIP_IN_DATA : 0
  if (abbreviates(singular(typed), word))
    return !word.startsWith(singular(typed)) || isCommonWord(typed) ? 0.55 : SLIP - 0.02
  const isLonger = word.length > 2 && typed.length > word.length + 1 && typed.startsWith(word)
  return isLonger && !isEnglish(word) && !isCommonWord(word) ? 0.6 : 0
}

const isAboutAmount = (word: string) => isFraction(word) || ORDINAL_WORDS.includes(word)

/** `urgent` is all that `1-URGENT` says, and `high` all that `Risk 1 (High)` does in a field called Risk. */
const isAllButNumbering = ({ value: { words, field }, first, last }: Hit) =>
  /\D/.test(words[first]!.key) &&
  words.every(({ key }, at) => (at >= first && at <= last) || /^\d\d?$/.test(key) || field.words.has(key))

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
      (isGrammar(key) ? [key] : unique([...index.wordsStartingLike(key), ...otherNames(key), ...formsOf(key)])).flatMap(
        (word) => {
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
        },
      ),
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
        const isSkipped = (word = '') => word !== next && (word.length === 1 || isValueGlue(word))
        const last = hit.last + 1 + Number(isSkipped(words[hit.last + 1]?.key) && !!words[hit.last + 2])
        if (isAnd(next) && /^\s*&/.test(hit.value.value.slice(words[hit.last]!.end)))
          return { ...hit, sum: hit.sum + 1, isWhole: false }
        const how = words[last] ? likeness(next, words[last].key, true) : 0
        const isWhole = last === words.length - 1 && (hit.first === 0 || (hit.first === 1 && isDefinite(words[0]!.key)))
        return how ? { ...hit, last, sum: hit.sum + how, least: Math.min(hit.least, how), isWhole } : []
      })
    }
  }

  /** The `b` of "series a or b" is the end of a value that starts as the one before it does. */
  private offerSiblings(at: number, { value: { field, words } }: Hit): void {
    const start = words.slice(0, -1).map(({ key }) => key)
    for (; isListing(this.pieces[at]?.key) && isWordLike(this.pieces[at + 1]); at += 2) {
      const wanted = String([...start, this.pieces[at + 1]!.key])
      const found = valuesOf(this.table, field).find((other) => String(other.words.map(({ key }) => key)) === wanted)
      if (!found) return
      this.add(at + 1, at + 2, 1.2, { kind: 'value', field, test: { conditional: 'eq', input: found.value } })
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
      const hasExact = hits.some(({ value, least }) => value.field === field && least > 0.9)
      const own = hits.filter(
        ({ value, first, least }) =>
          value.field === field && (!hasExact || least > 0.77) && !isDenial(value.words[first - 1]?.key),
      )
      if (!own.length) continue
      const top = own.reduce((best, hit) => Math.max(best, rank(hit)), 0)
      // `Canada` and `Canadian` in one field are one thing.
      const isSameThing = ({ isWhole, least }: Hit) =>
        isWhole && least > 0.77 && count === 1 && hasWord(field, NAMED.country)
      const best = own.filter((hit) => rank(hit) === top || isSameThing(hit)).sort((a, b) => rank(b) - rank(a))
      const { sum, least } = best[0]!
      const isKind = isCategory(field, this.table.size)
      const isWhole = best[0]!.isWhole || (isKind && own.length === 1 && isAllButNumbering(best[0]!))
      // What only resembles a word of some title or name is no match.
      const isGuess = least < 0.8 && count === 1 && isCommonWord(typed[0]!.key)
      if (isGuess && (!isKind || field.distinct > 50)) continue
      const isCapitals =
        typed[0]!.key.length > 1 &&
        typed[0]!.text === typed[0]!.text.toUpperCase() &&
        best[0]!.value.value.includes(typed[0]!.text)
      const isLoose =
        !isWhole &&
        ((isEdgeGrammar && !isCapitals) || typed.every(({ type, key }) => type === 'digits' || key.length < 2))
      // The `737` of a model, or the `1006` of the id `ORD-1006`.
      const isModelNumber = (isKind || (field.isUnique && namesIdentifier(field))) && /^\d{3,}$/.test(typed[0]!.key)
      if (isLoose && !isModelNumber && (count === 1 || typed.every(({ key }) => isGrammar(key)))) continue
      if (!isWhole && count === 1 && isAboutAmount(typed[0]!.key)) continue
      const rows = best.reduce((total, { value }) => total + value.count, 0)
      const trust =
        (isWhole ? (isKind ? 1.04 : 0.9) : isLoose ? 0.62 : isKind ? 0.8 : 0.7) + Math.min(0.06, Math.log2(rows) / 80)
      // A common word that is also somewhere in a title is most likely just that word.
      const isJustWord =
        !isWhole && count === 1 && (isLightWord(typed[0]!.key) || (!isKind && least < 1 && isEnglish(typed[0]!.key)))
      const rowWords = this.table.recordWords.length || isWhole ? this.table.recordWords : wordsIn(COMMON_ROW_WORDS)
      const namesRow = (key: string) =>
        rowWords
          .map(singular)
          .some((word) => word === key || (!isWhole && rowWords.length < 5 && nearWords.get(word)?.has(key)))
      const namesField = (key: string) => !isWhole && this.table.fields.some(({ words }) => words.has(key))
      const isRowWord = typed.every(({ key }) => namesRow(singular(key)) || namesField(singular(key)))
      // Among other words, `customers` is no part of `Pending Customer Response`.
      const isNearRowWord =
        rowWords.length < 5 && rowWords.some((word) => nearRowWords.get(singular(word))?.has(singular(typed[0]!.key)))
      if (
        !isWhole &&
        count === 1 &&
        this.pieces.length > 2 &&
        (isRowWord || (isNearRowWord && !isKind)) &&
        isPlural(typed[0]!.key)
      )
        continue
      const share = isRowWord ? 0.5 : isJustWord ? (isKind && least > 0.9 ? 0.7 : 0.45) : 1
      const gain =
        discounted(this.pieces, sum * trust * share, from, to, best[0]!.value) +
        (count - 1) * (isWhole ? 0.4 : 0.3) +
        (to - from - count) * 1.1
      const isClearSlip = least === SLIP && typed[0]!.key.length > 5 && (rows > 2 || field.distinct < 200)
      const isFaint =
        count === 1 &&
        least < 0.9 &&
        !isClearSlip &&
        (isWhole ? !isKind && (field.distinct > 200 || least <= SLIP) : !isKind || least < 0.8)
      // An everyday word in one or two titles is there by chance.
      const isStray =
        !isWhole && count === 1 && rows <= 2 && this.table.size > 50 && isCommonWord(typed[0]!.key) && field.hasPhrases
      const isDoubtful =
        (isFaint && (!isKind || least < 0.65)) ||
        (!isWhole && count === 1 && least < 0.9 && isVerbForm(typed[0]!.key)) ||
        ((share < 1 || isStray) && !isKind && this.pieces.length > 1)
      const holders = own.length <= MOST_HOLDERS ? unique(own.map(({ value }) => value.value)) : undefined
      const sense = { kind: 'value' as const, field, isDoubtful, holders, rows }
      // "Cheese" is a product, and so are "Blue Cheese" and "Goat Cheese".
      const others =
        isWhole && least > 0.9 && field.distinct > 5 && !field.isLarge
          ? own.filter((hit) => !hit.isWhole && hit.least >= least)
          : []
      // A field of lists such as `Comedies, Dramas` has a value wherever it is listed.
      const isListed = others.some(
        ({ value, first, last }) =>
          /[,;|]\s*$/.test(value.value.slice(0, value.words[first]!.start)) &&
          /^\s*([,;|]|$)/.test(value.value.slice(value.words[last]!.end)),
      )
      if (!isListed) this.add(from, to, gain, { ...sense, test: testOf(best, this.table), isPart: !isWhole && !isKind })
      if (isWhole && isKind && count > 1) this.offerSiblings(to, best[0]!)
      if (others.length)
        this.add(from, to, gain - (isListed ? 0 : 0.05), {
          ...sense,
          test: testOf([...others, ...best], this.table),
          isWidened: !isListed,
          signs: { starts: others.every(({ first }) => !first), wider: Math.log10(others.length) },
        })
    }
  }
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
    findWholeValues(pieces, from, table, isStrange, add)
    if (isWordLike(piece)) finder.findFrom(from)
    // `unpaid` denies `paid`.
    const denied = deniedBy(piece.key)
    for (const { field, value } of denied && piece.type === 'word' ? table.values.equalTo(denied) : []) {
      add(from, from + 1, 0.7, { kind: 'value', field, test: { conditional: 'neq', input: value } })
    }
  }
}

/** The words that stand for stored values. They are found as values are, and their test is on what is stored. */
export function findLabels(...[pieces, { labelled }, isStrange, add]: Parameters<typeof findValues>): void {
  if (!labelled) return
  findValues(pieces, labelled.table, isStrange, (from, to, gain, sense) => {
    const { field, values } = labelled.storedAs(sense.field!, [sense.test!.input].flat())
    const [one, several] = sense.test!.conditional === 'neq' ? ['neq', 'notIn'] : ['eq', 'in']
    const test = values.length > 1 ? { conditional: several!, input: values } : { conditional: one!, input: values[0] }
    add(from, to, gain, { ...sense, field, test, holders: undefined })
  })
}
