import { memoize, own } from '../../support/collections.js'
import { editDistance } from '../../values/spelling.js'
import { IRREGULAR_PLURALS, WORD_FAMILIES } from './forms.js'

/** The lists are few and fixed, and readings ask for them again and again. */
export const wordsIn = memoize((list: string): readonly string[] => list.trim().split(/\s+/), Infinity)

/** A key that a noun shares with its plural. It need not be a word: both `movie` and `movies` give `movy`. */
export const singular = memoize((word: string): string => {
  const irregular = own(IRREGULAR_PLURALS, word)
  if (irregular) return singular(irregular)
  if (word.length < 3) return word
  return word
    .replace(/(..)ies?$/, '$1y')
    .replace(/(ss|us|sh|ch|x|o)es?$/, '$1')
    .replace(/([^su])s$/, '$1')
}, 5000)

export const isPlural = (word: string) => own(IRREGULAR_PLURALS, word) !== undefined || /[^sui]s$/.test(word)

export function plural(noun: string): string {
  const irregular = Object.keys(IRREGULAR_PLURALS).find((form) => IRREGULAR_PLURALS[form] === noun)
  if (irregular || isPlural(noun)) return irregular ?? noun
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`
}

const ENDINGS = new Set([
  '',
  ...wordsIn(`itude s es e y a o ed d ing ings er ers or ors ion ions ation ations tion sion ment ments al als ial ance ence ancy ency ant ent ive
    ity ic ics ical ian ians an ans n ns ese ish i ia ly ness ery ure age ied ies en ern ous ist ists ship ee ees ce cy ful`),
])

function commonStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** FNV-1a, in 32 bits. */
export function hashOf(text: string): number {
  let hash = 2166136261
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619)
  return hash
}

export const linesOf = (text: string) => text.trim().split('\n').map(wordsIn)

const FAMILIES = linesOf(WORD_FAMILIES)
const families = new Map(FAMILIES.flatMap((line, at) => line.map((word) => [singular(word), at] as const)))

/** The forms of a word that may start otherwise than it does. */
export const formsOf = (word: string) => FAMILIES[families.get(singular(word)) ?? -1] ?? []

/** A key that a verb shares with its forms: `earn`, `earns`, `earned` and `earning` all give `earn`. */
export const stemOf = memoize(
  (word: string) =>
    singular(word)
      .replace(/(..)ied$/, '$1y')
      .replace(/(...)(ed|ing|e)$/, '$1')
      .replace(/(...)(?<=(.))\2$/, '$1'),
  5000,
)

export const isParticiple = (word: string) => /(..ed|paid|sent|sold|built|lost|won|left)$/.test(word)
export const isVerbForm = (word: string) => isParticiple(word) || /...ing$/.test(word)
/** The plain form and the degree of a word that may be an adjective made from a noun, as `windier` is. */
export function degreeOf(word: string): { root: string; kind: 'more' | 'most' } | undefined {
  const [, root, ending] = /^(.{3,}?)i?(er|est)$/.exec(word) ?? []
  return root ? { root, kind: ending === 'er' ? 'more' : 'most' } : undefined
}
/** What a word denies: `paid` for `unpaid`. */
export const deniedBy = (word: string) => /^(?:un|non|in)(.{4,})/.exec(word)?.[1]

/** Whether two words differ only in their endings, as `directed` and `director`, `sunny` and `sun`, or `Italian` and `Italy` do. */
export function sharesRoot(a: string, b: string): boolean {
  const family = families.get(singular(a))
  // `use` has the same key as `US`.
  if (family !== undefined && b.length > 2 && family === families.get(singular(b))) return true
  const common = commonStart(a, b)
  if (common < 3) return false
  for (let length = common; length >= 3 && length >= common - 2; length--) {
    const endings = [a, b].map((word) =>
      word.slice(length + Number(word[length] === word[length - 1] && word.length > length + 1)),
    )
    // Three letters are a root only before the plainest endings, or `car` would be kin to `care` and `caring`.
    const fits = (ending: string) => (length > 3 ? ENDINGS.has(ending) : /^(|y|ed|ing|ings|er|ers)$/.test(ending))
    if (
      endings.every(fits) ||
      (length === 3 && endings.includes('e') && endings.some((ending) => /^(ed|ing)$/.test(ending)))
    )
      return true
  }
  return false
}

/** Whether `short` is `long` cut short, as `dept` is, or without its vowels, as `qty` is. */
export function abbreviates(short: string, long: string): boolean {
  if (short.length < 3 || long.length < short.length + 2 || short[0] !== long[0]) return false
  if (long.startsWith(short)) return true
  const rest = short.slice(Math.max(1, commonStart(short, long)))
  if (short.length > 5 || /[aeiou]/.test(rest)) return false
  let at = 0
  for (const letter of long) if (letter === short[at]) at++
  return at === short.length
}

/** Whether `typed` may be a slip of the finger for `word`. Short words are too alike for that. */
export function misspells(typed: string, word: string): boolean {
  const limit = typed.length >= 7 && word.length >= 8 ? 2 : typed.length >= 4 && word.length >= 4 ? 1 : 0
  return limit > 0 && typed[0] === word[0] && editDistance(typed, word, limit) <= limit
}

/** `heavy` gives `heavier` and `heaviest`. A long adjective gives forms that nobody types, which does no harm. */
export function degreesOf(adjective: string): [plain: string, comparative: string, superlative: string] {
  const [plain = '', comparative, superlative] = adjective.replaceAll('_', ' ').split('/')
  const stem = plain
    .replace(/^([^aeiou]*[aeiou])([bdgmnt])$/, '$1$2$2')
    .replace(/e?y$/, 'i')
    .replace(/e$/, '')
  return [plain, comparative ?? `${stem}er`, superlative ?? `${stem}est`]
}
