import type { Words } from '../model/language.js'
import { tokenize, type Token } from './lexer.js'

export interface PhraseMatch {
  id: string
  /** The token after the phrase. */
  next: number
}

/** Whether a token carries on the word before it, as `-stock` does in `in-stock`. */
export function isGlued(tokens: readonly Token[], at: number): boolean {
  const [mark, after] = [tokens[at], tokens[at + 1]]
  return !!mark && !mark.afterSpace && "-_/'@.+#".includes(mark.key) && !!after?.isWord && !after.afterSpace
}

/** Finds the words of one kind (logic, functions or conditionals) in a list of tokens. */
export class PhraseBook {
  private readonly byFirstKey = new Map<string, { keys: string[]; id: string }[]>()

  constructor(words: Words) {
    for (const [phrase, id] of words) {
      const keys = tokenize(phrase).map((token) => token.key)
      if (!keys[0]) continue
      const longestFirst = [...(this.byFirstKey.get(keys[0]) ?? []), { keys, id }]
      this.byFirstKey.set(
        keys[0],
        longestFirst.sort((a, b) => b.keys.length - a.keys.length),
      )
    }
  }

  has(key: string): boolean {
    return this.byFirstKey.get(key)?.at(-1)?.keys.length === 1
  }

  /** The phrases that start at token `at`, longest first. */
  matchesAt(tokens: readonly Token[], at: number): PhraseMatch[] {
    const first = tokens[at]
    const phrases = first && this.byFirstKey.get(first.key)
    if (!phrases || (first.isWord && at > 0 && isGlued(tokens, at - 1))) return []
    return phrases
      .filter(({ keys }) => keys.every((key, offset) => tokens[at + offset]?.key === key))
      .map(({ keys, id }) => ({ id, next: at + keys.length }))
      .filter(({ next }) => !(tokens[next - 1]!.isWord && isGlued(tokens, next)))
  }
}
