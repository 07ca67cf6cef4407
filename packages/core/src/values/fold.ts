const NON_ASCII = /[\u0080-\uffff]/
// The accents of Latin, Greek and Cyrillic. Marks that make a different letter, as in Japanese and Hindi, stay.
// So does the slash that makes ≠ of =.
const ACCENTS = /[\u0300-\u0337\u0339-\u036f]/g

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
  return NON_ASCII.test(plain) ? plain.normalize('NFC') : plain
}

/** Text in the form in which the filter compares it. */
export function comparable(text: string, caseSensitive?: boolean): string {
  return caseSensitive ? text.normalize('NFC') : fold(text)
}

/** What two texts share when `is` finds them equal. Spaces around a value can't be seen, so they don't count. */
export function equalityKey(text: string, caseSensitive?: boolean): string {
  return comparable(text.trim(), caseSensitive)
}
