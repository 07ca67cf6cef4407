import type { Doubt, Notation, TextRanking } from '../../model/notation.js'
import { memoize } from '../../support/collections.js'
import { isPhoneOrAddress } from '../../values/amounts.js'
import { equalityKey, type TextRules } from '../../values/fold.js'
import { compareVersions, readVersion } from '../../values/versions.js'
import type { NotationReader } from './notation-reader.js'

/** Versions are text, so that 1.10 is not 1.1, with an order of their own. */
export const versionNotations: NotationReader = {
  declaredAs: ['version'],

  traitsOf(text) {
    const version = isPhoneOrAddress(text) ? undefined : readVersion(text)
    if (!version || version.numbers.length < 2) return []
    // `1.5kg` is a number, and a version only among others.
    const isSure = version.numbers.length > 2 || /^\s*v|-(alpha|beta|rc|dev|pre|snapshot)/i.test(text)
    return isSure ? ['version', 'sure version'] : ['version']
  },

  fits: (tally) => tally.has('sure version') && tally.isMost(tally.count('version') + tally.count('plain:number')),

  settle(tally, { declared }) {
    const read = memoize(readVersion, 100_000)
    const ranking: TextRanking = { has: (text) => !!read(text), compare: (a, b) => compareVersions(read(a)!, read(b)!) }
    const mayBeDates = !declared && tally.isMost(tally.count('date'))
    const doubt: Doubt | undefined = mayBeDates ? ['assumed-format_version', tally.example('date')] : undefined
    return { type: 'string', notation: { kind: 'version', ranking, doubt } }
  },
}

/** The notation of words in the order that `fieldValueOrder` gives. They are found as `is` finds them. */
export function rankedNotation(order: readonly string[], rules: TextRules): Notation {
  const ranks = new Map<string, number>()
  const words: string[] = []
  for (const word of order.map(String)) {
    if (!ranks.has(equalityKey(word, rules))) ranks.set(equalityKey(word, rules), words.push(word))
  }
  const rankOf = (text: string) => ranks.get(equalityKey(text, rules))
  return {
    kind: 'ranked',
    ranking: { words, has: (text) => !!rankOf(text), compare: (a, b) => rankOf(a)! - rankOf(b)! },
  }
}
