import { own } from '../../support/collections.js'
import { COMMON_ROW_WORDS, KEYWORDS, ROW_WORDS, STATE_WORDS } from '../english/keywords.js'
import { isFunctionWord, isGrammar, isLightWord, nearWords, phrases } from '../english/lexicon.js'
import { MEASURES } from '../english/measures.js'
import { abbreviates, degreesOf, isPlural, misspells, sharesRoot, singular, wordsIn } from '../english/word-forms.js'
import type { Evidence } from '../table/look-up.js'
import { isWordLike, type Piece } from '../tokens.js'
import { keysOf, type AddTerm } from './term.js'

const LONGEST_PHRASE = 4
/** How much less likely than a plain word some kinds of keyword are. */
const DOUBTS = { much: 0.42, filler: 1.2 }
const commonRowWords = wordsIn(COMMON_ROW_WORDS).map(singular)
const rowWords = wordsIn(ROW_WORDS).map(singular)
const longKeywords = KEYWORDS.flatMap(([, list]) => list.split(', '))
  .concat(
    MEASURES.flatMap(({ much = '', little = '' }) =>
      wordsIn(`${much} ${little}`).flatMap((word) => (word.length > 6 ? word : degreesOf(word))),
    ),
  )
  .filter((phrase) => /^[a-z]{5,}$/.test(phrase))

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
    for (let to = from + 1; to <= Math.min(pieces.length, from + LONGEST_PHRASE); to++) {
      if (to > from + 1 && /^(amount|quantity)$/.test(key) && isOwnWord(key)) continue
      const doubt = to === from + 1 && isOwnWord(singular(key)) && !isFunctionWord(key) && key.length > 2 ? 0.12 : 0
      for (const sense of phrases.get(keysOf(pieces, from, to)) ?? [])
        add(from, to, (to - from) * 1.2 - (own(DOUBTS, sense.kind) ?? 0.2) - doubt, sense)
    }
    const slip = isStrange(key) ? longKeywords.find((word) => misspells(key, word)) : undefined
    for (const sense of (slip && phrases.get(slip)) || []) add(from, from + 1, 0.7, sense)

    // "All teams but Leeds".
    if (
      key === 'but' &&
      pieces.slice(Math.max(0, from - 3), from).some((earlier) => /^(all$|every|any)/.test(earlier.key))
    )
      add(from, from + 1, 1.1, { kind: 'not' })

    if (type === 'mark') findMark(pieces, from, add)
    else if (key === 'may')
      add(from, from + 1, /^(i|we|you|be|have)$/.test(pieces[from + 1]?.key ?? '') ? 1.2 : 0.1, { kind: 'filler' })
    else if (isFunctionWord(key) && !isUsedAsNoun(pieces, from)) add(from, from + 1, 0.9, { kind: 'filler' })
    else if (isLightWord(key) && !namesState(pieces, from)) add(from, from + 1, 0.45, { kind: 'filler' })
    findRecord(pieces, from, table, isStrange, add)
  }
}

/** `display` asks for nothing in "display the rows", but it does in "paintings on display". */
const isUsedAsNoun = (pieces: readonly Piece[], at: number) =>
  /^(on|in|under) (display|show|view|print|report|return|check)$/.test(keysOf(pieces, Math.max(0, at - 1), at + 1))

const stateWords = wordsIn(STATE_WORDS)

/** Whether a light word stands alone or before a plain noun, with nothing after it that it could lead up to. */
function namesState(pieces: readonly Piece[], at: number): boolean {
  const [{ key }, next] = [pieces[at]!, pieces[at + 1]]
  const isState = stateWords.some((word) => word === key || (key.endsWith('ed') && sharesRoot(word, key)))
  const leadsOn =
    next && (next.type === 'digits' || (next.type === 'word' && (isGrammar(next.key) || !isPlural(next.key))))
  return isState && !leadsOn
}

function findMark(pieces: readonly Piece[], at: number, add: AddTerm): void {
  const [{ key, isGlued }, next] = [pieces[at]!, pieces[at + 1]]
  // A currency, or a mark of arithmetic, changes what is asked, so it is not passed over.
  if (!/^[+×÷^%<>\p{Sc}]$/u.test(key) && !(key === '*' && at > 0 && !isGlued && next?.type === 'digits'))
    add(at, at + 1, 0.6, { kind: 'filler' })
  if (key === '#' && next?.type === 'digits') add(at, at + 1, 1.05, { kind: 'record' })
  if (key === '/' && isWordLike(next)) add(at, at + 1, 0.5, { kind: 'each' })
  if (key !== '-') return
  if (!isGlued && next?.isGlued && next.type !== 'digits') add(at, at + 1, 1, { kind: 'not' })
  else add(at, at + 1, 0.55, { kind: 'through' })
}

function findRecord(
  pieces: readonly Piece[],
  from: number,
  { recordWords, fields }: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const { key } = pieces[from]!
  const nouns = recordWords.map(singular)
  const isNoun = (word = '') =>
    nouns.includes(singular(word)) ||
    recordWords.some((noun) => isStrange(word) && misspells(singular(word), singular(noun)))
  for (let to = from + 1; isNoun(pieces[to - 1]?.key) && to - from <= nouns.length; to++) {
    // Of `bank account`, the last word names the row.
    const isHead = to - from > 1 || singular(key) === nouns.at(-1)
    if (!isGrammar(key) || isHead) add(from, to, (to - from) * (isHead ? 1.12 : 0.8), { kind: 'record' })
  }
  const head = nouns.at(-1) ?? ''
  // On a table of orders, `sales` are more likely their amounts than the orders themselves.
  const isNearNumber =
    key !== 'people' &&
    fields.some(
      ({ role, words }) => role === 'measure' && [...words].some((word) => nearWords.get(singular(key))?.has(word)),
    )
  const isHad = /^(with|without|no|by|per|each|has|have)$/.test(pieces[from - 1]?.key ?? '')
  if (!head && !isHad && commonRowWords.includes(singular(key))) add(from, from + 1, 0.6, { kind: 'record' })
  if (nouns.length > 1 && singular(key) === nouns.join('')) add(from, from + 1, 1.1, { kind: 'record' })
  else if (rowWords.includes(singular(key))) add(from, from + 1, key === 'time' ? 0.4 : 0.75, { kind: 'record' })
  else if (nearWords.get(head)?.has(singular(key)) || /^(people|persons?)$/.test(key))
    add(from, from + 1, isNearNumber ? 0.5 : 0.78, { kind: 'record' })
  else if (
    key.length > 3 &&
    !isGrammar(key) &&
    (sharesRoot(key, head) || abbreviates(head, key) || abbreviates(singular(key), head))
  ) {
    add(from, from + 1, 0.55, { kind: /(ed|ing)$/.test(key) ? 'filler' : 'record' })
  }
}
