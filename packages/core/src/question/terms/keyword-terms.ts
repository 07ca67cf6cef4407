import { own } from '../../support/collections.js'
import {
  isFunctionWord,
  isGrammar,
  isLabel,
  isLightVerb,
  longKeywords,
  nearRowWords,
  nearWords,
  phrases,
} from '../english/lexicon.js'
import { isCommonWord } from '../english/spelling.js'
import { unitsNamed } from '../english/units.js'
import {
  COMMON_ROW_WORDS,
  isEach,
  isExcepting,
  isModal,
  isNew,
  isPeople,
  isUsedAsNoun,
  leadsToOwned,
  namesAsker,
  ROW_WORDS,
} from '../english/word-classes.js'
import { abbreviates, isPlural, isVerbForm, misspells, sharesRoot, singular, wordsIn } from '../english/word-forms.js'
import type { Evidence } from '../table/look-up.js'
import { continuesWord, isWordLike, type Piece } from '../tokens.js'
import { keysOf, type AddTerm } from './term.js'

const LONGEST_PHRASE = 5
/** How much less likely than a plain word some kinds of keyword are. */
const DOUBTS = { much: 0.42, amount: 0.55, recipe: 0.5, lapse: 0.45, adjustment: 0.4 }
const commonRowWords = wordsIn(COMMON_ROW_WORDS).map(singular)
const rowWords = wordsIn(ROW_WORDS).map(singular)

/** The general vocabulary: keywords, filler, and the words for a row. `isStrange` says that nothing knows a word. */
export function findKeywords(
  pieces: readonly Piece[],
  table: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const isOwnWord = (word: string) =>
    table.fields.some(({ words }) => words.has(word)) || table.recordWords.map(singular).includes(word)
  for (const [from, piece] of pieces.entries()) {
    const { key, type } = piece
    if (type === 'quoted') continue
    const excepts = isExcepting(
      key,
      pieces.slice(Math.max(0, from - 3), from).map((one) => one.key),
    )
    const doubt = isOwnWord(singular(key)) && !isFunctionWord(key) && key.length > 2 ? 0.12 : 0
    for (let to = from + 1; to <= Math.min(pieces.length, from + LONGEST_PHRASE); to++) {
      for (const sense of excepts ? [] : (phrases.get(keysOf(pieces, from, to)) ?? []))
        add(from, to, (to - from) * 1.2 - (to > from + 1 ? 0.2 : (own(DOUBTS, sense.kind) ?? 0.2)) - doubt, sense)
    }
    const slip = isStrange(key) && !isCommonWord(key) ? longKeywords.find((word) => misspells(key, word)) : undefined
    for (const sense of (slip && phrases.get(slip)) || []) add(from, from + 1, 0.7, sense)

    if (excepts) add(from, from + 1, 1.1, { kind: 'not' })
    if (type === 'mark') findMark(pieces, from, add)
    // The `A` of `B6A` is no article.
    else if (!continuesWord(pieces, from) && !continuesWord(pieces, from + 1)) findLightWord(pieces, from, add)
    if (key.length > 1) for (const unit of unitsNamed(key).slice(0, 1)) add(from, from + 1, 0.7, { kind: 'unit', unit })
    findRecord(pieces, from, table, isStrange, add)
  }
}

function findLightWord(pieces: readonly Piece[], at: number, add: AddTerm): void {
  const { key, text } = pieces[at]!
  const next = pieces[at + 1]
  const isPeriodic = () => pieces.some((piece) => phrases.get(piece.key)?.some(({ period }) => period))
  if ((isEach(key) && !isWordLike(next)) || (isNew(key) && isPeriodic())) add(at, at + 1, 0.8, { kind: 'filler' })
  // `IT` and `US` are names.
  if (text.length > 1 && text === text.toUpperCase() && pieces.some((piece) => piece.text !== piece.text.toUpperCase()))
    return
  const twoWords = keysOf(pieces, Math.max(0, at - 1), at + 1)
  const isVerb = isModal(key, next?.key)
  if (isVerb !== undefined) add(at, at + 1, isVerb ? 1.2 : 0.1, { kind: 'filler' })
  else if (isFunctionWord(key) && !isUsedAsNoun(twoWords) && !namesAsker(twoWords))
    add(at, at + 1, 0.9, { kind: 'filler' })
  else if (isLightVerb(key)) add(at, at + 1, 0.45, { kind: 'verb' })
  if (isLabel(key)) add(at, at + 1, 0.5, { kind: 'label' })
}

function findMark(pieces: readonly Piece[], at: number, add: AddTerm): void {
  const [{ key, isGlued }, next] = [pieces[at]!, pieces[at + 1]]
  const isSpaced = at > 0 && !isGlued && !!next && !next.isGlued
  // A currency, or a mark of arithmetic, changes what is asked, so it is not passed over.
  const isArithmetic =
    /^[+×÷^%<>\p{Sc}]$/u.test(key) || (key === '*' && at > 1 && isWordLike(next) && !isGrammar(next!.key))
  if (!isArithmetic && !/^[,;]$/.test(key)) add(at, at + 1, 0.6, { kind: 'filler' })
  if (key === '#' && next?.type === 'digits') add(at, at + 1, 1.05, { kind: 'record' })
  if (key === '/' && isWordLike(next)) for (const kind of ['each', 'or'] as const) add(at, at + 1, 0.5, { kind })
  if (key !== '-') return
  if (!isGlued && next?.isGlued && next.type !== 'digits') {
    add(at, at + 1, 1, { kind: 'not' })
    // The minus of "sort by -price" denies nothing.
    const isInSort = pieces.slice(0, at).some((piece) => phrases.get(piece.key)?.some(({ kind }) => kind === 'sort'))
    if (isInSort) add(at, at + 1, 1, { kind: 'direction', sign: 1 })
  } else {
    add(at, at + 1, 0.8, { kind: 'through' })
    add(at, at + 1, isSpaced ? 1 : 0.5, { kind: 'operator', operator: '-' })
  }
}

function findRecord(
  pieces: readonly Piece[],
  from: number,
  { recordWords, fields }: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const { key } = pieces[from]!
  const put = (gain: number, to = from + 1) => add(from, to, gain, { kind: 'record' })
  const nouns = recordWords.map(singular)
  const isNoun = (word = '') =>
    nouns.includes(singular(word)) ||
    nouns.some((noun) => isStrange(word) && misspells(singular(word), noun) && !isCommonWord(word))
  for (let to = from + 1; isNoun(pieces[to - 1]?.key) && to - from <= nouns.length; to++) {
    // Of `bank account`, the last word names the row.
    const isHead = to - from > 1 || singular(key) === nouns.at(-1)
    // Beside a field called Sales, `sales` are that field.
    const isAmount =
      to === from + 1 &&
      isPlural(key) &&
      fields.some(({ role, name }) => role === 'measure' && name.toLowerCase() === key)
    if (!isGrammar(key) || isHead) put((to - from) * (isHead && !isAmount ? 1.12 : 0.8), to)
  }
  const [head = '', word] = [nouns.at(-1), singular(key)]
  if (word === head) return
  // On a table of orders, `sales` are more likely their amounts than the orders themselves.
  const isNearNumber = () =>
    !isPeople(key) &&
    fields.some(({ role, words }) => role === 'measure' && [...words].some((one) => nearWords.get(word)?.has(one)))
  if (nouns.length > 1 && word === nouns.join('')) put(1.1)
  else if (nearRowWords.get(head)?.has(word) || nearWords.get(head)?.has(word) || isPeople(key))
    put(isNearNumber() ? 0.55 : 0.78)
  else if (rowWords.includes(word)) put(isNearNumber() ? 0.45 : 0.7)
  else if (!head && !leadsToOwned(pieces[from - 1]?.key) && commonRowWords.includes(word)) put(0.6)
  else if (
    key.length > 3 &&
    !isGrammar(key) &&
    (sharesRoot(key, head) || abbreviates(head, key) || abbreviates(word, head))
  )
    add(from, from + 1, 0.6, { kind: isVerbForm(key) ? 'filler' : 'record' })
}
