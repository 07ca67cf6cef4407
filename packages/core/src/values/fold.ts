import { memoize, own } from '../support/collections.js'

const NON_ASCII = /[\u0080-\uffff]/
/**
 * The accents of Latin, Greek and Cyrillic, the vowel marks of Hebrew and Arabic, and the line that stretches an Arabic
 * word. Marks that make a different letter, as in Japanese and Hindi, stay. So does the slash that makes ≠ of =.
 */
export const ACCENT_CLASS = '[\u0300-\u0337\u0339-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670\u0640]'
const ACCENTS = /* @__PURE__ */ new RegExp(ACCENT_CLASS, 'g')
/** Half-width kana, and full-width letters and digits. */
export const OTHER_WIDTHS = /[\uff10-\uff19\uff41-\uff5a\uff66-\uff9f]/g

/** Letters whose accent Unicode does not take apart, and marks that a keyboard types another way. */
export const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ſ: 's',
  ς: 'σ',
  ﬁ: 'fi',
  ﬂ: 'fl',
  '‘': "'",
  '’': "'",
  '\u00a0': ' ',
}
const SPECIAL = /* @__PURE__ */ new RegExp(`[${/* @__PURE__ */ Object.keys(PLAIN_LETTERS).join('')}]`, 'g')

/** Text without case or accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase()
  if (!NON_ASCII.test(lower)) return lower
  const plain = lower
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(SPECIAL, (letter) => PLAIN_LETTERS[letter]!)
    .replace(OTHER_WIDTHS, (letter) => letter.normalize('NFKC'))
  return NON_ASCII.test(plain) ? plain.normalize('NFC') : plain
}

/** The letters that can carry an accent in Latin, Greek and Cyrillic, in lower case. */
export const accentedLetters = /* @__PURE__ */ memoize(() => {
  const letters = Array.from({ length: 0x1f00 }, (_, code) =>
    code < 0x500 || code >= 0x1e00 ? String.fromCharCode(code) : '',
  )
  return letters.filter((letter) => /\p{Ll}/u.test(letter) && fold(letter) !== letter)
})

/** These are letters of their own in Unicode's default order too, so a collator can't tell who needs them to be. */
const OWNERS: Readonly<Record<string, RegExp>> = { ı: /^(tr|az)\b/, ð: /^(is|fo)\b/, й: /^(ru|uk|be|bg|kk|ky|mn|tt)\b/ }

/**
 * The letters that a locale counts as its own, and not as another with an accent: å, ä and ö in Swedish. Each maps to
 * the form that is kept, so that Vietnamese ấ, which is â with a tone, gives â.
 */
export const ownLettersOf = /* @__PURE__ */ memoize((locale: string): ReadonlyMap<string, string> => {
  const kept = new Map<string, string>()
  if (/^en\b/.test(locale)) return kept
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' })
  const usual = new Intl.Collator('en', { sensitivity: 'base' }).compare
  for (const letter of accentedLetters(0)) {
    const plain = fold(letter)
    const isOwn = own(OWNERS, letter)?.test(locale) ?? (compare(letter, plain) !== 0 && usual(letter, plain) === 0)
    if (isOwn)
      kept.set(letter, [...kept.keys()].find((other) => fold(other) === plain && !compare(other, letter)) ?? letter)
  }
  return kept
})

/** As `fold`, but the locale's own letters stay. */
export function foldIn(text: string, locale = 'en'): string {
  const kept = ownLettersOf(locale)
  if (!kept.size) return fold(text)
  const composed = text.normalize('NFC')
  const lower = (kept.has('ı') ? composed.replaceAll('I', 'ı') : composed).toLowerCase()
  if (!NON_ASCII.test(lower)) return lower
  return Array.from(lower, (letter) => kept.get(letter) ?? fold(letter))
    .join('')
    .normalize('NFC')
}

/** What decides whether two texts are the same. */
export interface TextRules {
  readonly caseSensitive?: boolean
  readonly locale?: string
}

/** Text in the form in which the filter compares it. */
export function comparable(text: string, rules: TextRules = {}): string {
  return rules.caseSensitive ? text.normalize('NFC') : foldIn(text, rules.locale)
}

/** What two texts share when `is` finds them equal. Spaces around a value can't be seen, so they don't count. */
export function equalityKey(text: string, rules?: TextRules): string {
  return comparable(text.trim(), rules)
}
