import { memoize } from '../../support/collections.js'
import { COMMON_WORDS } from './common-words.js'
import { hashOf, stemOf } from './word-forms.js'

const HASHES = 3
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** The places of a word's bits in a Bloom filter of some size. */
function bitsOf(word: string, size: number): number[] {
  const hash = hashOf(stemOf(word))
  const step = (Math.imul(hash ^ (hash >>> 15), 2246822507) >>> 8) + 1
  return Array.from({ length: HASHES }, (_, at) => ((hash >>> 0) + at * step) % size)
}

/** Writes some words as `COMMON_WORDS` has them, in `length` digits of six bits. */
export function packWords(words: Iterable<string>, length: number): string {
  const digits = new Uint8Array(length)
  for (const word of words) for (const bit of bitsOf(word, length * 6)) digits[Math.floor(bit / 6)]! |= 1 << (bit % 6)
  return Array.from(digits, (digit) => DIGITS[digit]).join('')
}

/** Whether a word is everyday English, and so no slip for another. About one slip in ten passes too, and stays unread. */
export const isCommonWord = memoize(
  (word: string) =>
    word.length > 2 &&
    bitsOf(word, COMMON_WORDS.length * 6).every(
      (bit) => DIGITS.indexOf(COMMON_WORDS[Math.floor(bit / 6)]!) & (1 << (bit % 6)),
    ),
  5000,
)
