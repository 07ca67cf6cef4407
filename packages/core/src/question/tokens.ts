import type { Span } from '../model/expression.js'
import { isQuoteMark, readQuoted } from '../syntax/lexer.js'
import { fold } from '../values/fold.js'
import { typedNumber } from '../values/numbers.js'

export interface Piece extends Span {
  /** Without case or accents. For quoted text, what is inside the quotes, as it was typed. */
  key: string
  type: 'word' | 'digits' | 'quoted' | 'mark' | 'list'
  /** Whether it follows the piece before it with no space. */
  isGlued: boolean
  /** As it was typed. */
  text: string
}

/** Six or more whole numbers with commas between them are one piece, as they could be bracketed in very many ways. */
const LIST = /\d+(?:, \d+){5,}(?![.,]?\d|\p{L})|\d{1,2}(?:,\d{1,2}){5,}(?![.,]?\d|\p{L})/uy
const PIECE =
  /([OoDdLl]['’]\p{L}{3,}|\p{L}[\p{L}\p{M}]*(?:['’]\p{L}{1,2}(?!\p{L}))?)|(\d+(?:[.,]\d+)*)|[<>!=]=+|<>|=[<>]|\.{2,3}|&&|\|\||\S/gu

/** `customer's` is about a customer, and `isn't` is one word. */
const keyOfWord = (word: string) =>
  fold(word)
    .replace(/['’]s$/, '')
    .replace(/['’]/, '')

/** Splits at every change between letters and digits, so that `pg13` and `PG-13` have the same words. */
export function piecesOf(text: string, locale = 'en'): Piece[] {
  const pieces: Piece[] = []
  let end = -1
  for (const { 0: source, 1: word, 2: digits, index: start } of text.matchAll(PIECE)) {
    if (start < end) continue
    const isGlued = start === end
    LIST.lastIndex = start
    const [list] = (digits && !isGlued && LIST.exec(text)) || []
    if (list) {
      end = start + list.length
      pieces.push({ key: list, text: list, type: 'list', isGlued, start, end })
      continue
    }
    if (digits?.includes(',') && Number.isNaN(typedNumber(digits, locale))) {
      // `4,6,8` is a list.
      for (const { 0: key, index } of digits.matchAll(/,|[^,]+/g)) {
        end = start + index + key.length
        pieces.push({
          key,
          text: key,
          type: key === ',' ? 'mark' : 'digits',
          isGlued: isGlued || index > 0,
          start: start + index,
          end,
        })
      }
      continue
    }
    const opensQuote =
      isQuoteMark(source) &&
      !(isGlued && pieces.at(-1)!.type !== 'mark') &&
      !/^['’]\d\ds?\b(?!['’])/.test(text.slice(start))
    const quoted = opensQuote ? readQuoted(text, start) : undefined
    end = quoted?.end ?? start + source.length
    const type = quoted ? 'quoted' : word ? 'word' : digits ? 'digits' : 'mark'
    const key = quoted ? quoted.value : word ? keyOfWord(word) : source.replace(/[–—−]/, '-')
    pieces.push({ key, type, isGlued, text: text.slice(start, end), start, end })
  }
  return pieces
}

export const isWordLike = (piece: Piece | undefined) => piece?.type === 'word' || piece?.type === 'digits'

/** The words of a value in the data, with their places. */
export function wordsOfValue(value: string): (Span & { key: string })[] {
  const words = []
  for (const { 0: source, 1: word, 2: digits, index: start } of value.matchAll(PIECE)) {
    if (word || digits) words.push({ key: digits ?? keyOfWord(word!), start, end: start + source.length })
  }
  return words
}

/** Some pieces as they were typed, with single spaces. */
export const textOf = (pieces: readonly Piece[], from: number, to: number) =>
  pieces
    .slice(from, to)
    .map(({ text, isGlued }, at) => (at && !isGlued ? ` ${text}` : text))
    .join('')

/** Whether a piece goes on with the word before it, as the `6` and the `A` of `B6A` do. The `s` of a plural does not. */
export const continuesWord = (pieces: readonly Piece[], at: number) =>
  !!pieces[at]?.isGlued && pieces[at].key !== 's' && isWordLike(pieces[at]) && isWordLike(pieces[at - 1])
