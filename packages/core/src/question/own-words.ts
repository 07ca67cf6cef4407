import type { Words } from '../model/language.js'
import { singular } from './english/word-forms.js'
import { piecesOf, type Piece } from './tokens.js'

const keysOf = (words: string) => piecesOf(words).map(({ key }) => singular(key))
const standsAt = (keys: string[], pieces: readonly Piece[], at: number) =>
  keys.length > 0 &&
  keys.every(
    (key, offset) => pieces[at + offset]?.type !== 'quoted' && singular(pieces[at + offset]?.key ?? '') === key,
  )

/** Puts what an app's own words mean in their place. The new pieces keep the place of the words that were typed. */
export function withOwnWords(pieces: Piece[], ownWords: Words): Piece[] {
  // Of two that are spelt alike, the later is the person's own.
  const phrases = [...ownWords]
    .map(([words, meaning]) => ({ keys: keysOf(words), meaning }))
    .reverse()
    .sort((a, b) => b.keys.length - a.keys.length)
  const result: Piece[] = []
  for (let at = 0; at < pieces.length;) {
    const phrase = phrases.find(({ keys }) => standsAt(keys, pieces, at))
    const length = phrase?.keys.length ?? 1
    const span = { start: pieces[at]!.start, end: pieces[at + length - 1]!.end }
    result.push(...(phrase ? piecesOf(phrase.meaning).map((piece) => ({ ...piece, ...span })) : [pieces[at]!]))
    at += length
  }
  return result
}

/** Those of some own words that a text uses. */
export function usedWords(text: string, ownWords: Readonly<Record<string, string>>): Record<string, string> {
  const pieces = piecesOf(text)
  const isUsed = (keys: string[]) => pieces.some((_, at) => standsAt(keys, pieces, at))
  return Object.fromEntries(Object.entries(ownWords).filter(([words]) => isUsed(keysOf(words))))
}
