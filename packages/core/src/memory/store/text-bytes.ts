import { comparable, fold, ownLettersOf, type TextRules } from '../../values/fold.js'

/** By character code, the ASCII that it folds to, or null. */
const asciiForms = new Map<number, string | null>()
function asciiForm(code: number): string | null {
  let form = asciiForms.get(code)
  if (form !== undefined) return form
  form = fold(String.fromCharCode(code))
  asciiForms.set(code, (form = /^[ -~]*$/.test(form) ? form : null))
  return form
}

/** Writes one byte for an ASCII character and three for any other. None is zero, and no two characters overlap. */
export function writeExact(text: string, bytes: Uint8Array, at: number): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code > 0 && code < 128) bytes[at++] = code
    else {
      bytes[at++] = 0xc0 | (code >> 12)
      bytes[at++] = 0x80 | ((code >> 6) & 63)
      bytes[at++] = 0x80 | (code & 63)
    }
  }
  return at
}

/** `writeExact` of `fold`, which for Latin text needs no new string. */
function writeFolded(text: string, bytes: Uint8Array, start: number): number {
  let at = start
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code > 0 && code < 128) bytes[at++] = code >= 65 && code <= 90 ? code + 32 : code
    else {
      const ascii = asciiForm(code)
      if (ascii === null) return writeExact(fold(text), bytes, start)
      at = writeExact(ascii, bytes, at)
    }
  }
  return at
}

/** One of 32 bits for each pair of neighbouring bytes. A text has all the bits of any text that it contains. */
export function pairBits(bytes: Uint8Array, from: number, to: number): number {
  let bits = 0
  for (let at = from + 1; at < to; at++) bits |= 1 << (Math.imul((bytes[at - 1]! << 8) | bytes[at]!, 0x9e3779b1) >>> 27)
  return bits
}

/** Normalising can make three characters of one, and each takes up to three bytes. */
export const roomFor = (text: string) => text.length * 9 + 2

/** Writes the comparable form of `text`, and gives where it ends. */
export function writeComparable(text: string, rules: TextRules, bytes: Uint8Array, at: number): number {
  const isUsual = !rules.caseSensitive && (rules.locale === 'en' || !ownLettersOf(rules.locale ?? 'en').size)
  return isUsual ? writeFolded(text, bytes, at) : writeExact(comparable(text, rules), bytes, at)
}

const scratch = /* @__PURE__ */ new Uint8Array(4096)

/** A hash that texts with the same comparable form share. */
export function hashOf(text: string, rules: TextRules): number {
  const bytes = roomFor(text) > scratch.length ? new Uint8Array(roomFor(text)) : scratch
  const end = writeComparable(text, rules, bytes, 0)
  let hash = 0x811c9dc5 | 0
  for (let at = 0; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193)
  return hash ^ (hash >>> 15)
}
