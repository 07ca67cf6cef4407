import { accentedLetters, foldIn, ownLettersOf, type TextRules } from './fold.js'

/** An escape, a class, the opening of a group, a count, or one character. */
const TOKEN =
  /\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|\(\?(?:P?<\w+>|[-a-zA-Z]*[:)])|\{[\d,]*\}|./gsu
const CLASS_PART = /\[:\^?\w+:\]|\\[pPx]\{[^}]*\}|\\.|([^\\])-([^\\\]])|./gsu

const isClass = (token: string) => token.length > 2 && token.startsWith('[')

/** The accented letters whose plain letter passes a test. */
function accentedForms(locale: string | undefined, isWanted: (plain: string) => boolean): string {
  const forms = accentedLetters(0).filter((letter) => {
    const plain = foldIn(letter, locale)
    return plain !== letter && plain.length === 1 && isWanted(plain)
  })
  return forms.join('')
}

/** One part of a class, with the accented forms of the plain letters that it names. */
function widenedPart(locale: string | undefined, part: string, first = part, last = part): string {
  const isWord = part === '\\w'
  if (!isWord && !/^\p{L}$/u.test(first)) return part
  const [from, to] = isWord ? ['a', 'z'] : [first.toLowerCase(), last.toLowerCase()]
  return accentedForms(locale, (plain) => plain >= from && plain <= to) + part
}

/** A pattern without accents. Its ASCII keeps its case, which tells `\d` from `\D`. */
export function foldPattern(source: string, locale?: string): string {
  const composed = source.normalize('NFC')
  const hasDotlessI = ownLettersOf(locale ?? 'en').has('ı')
  const dotted = hasDotlessI ? composed.replace(TOKEN, (token) => (token === 'I' ? 'ı' : token)) : composed
  return dotted.replace(/[\u0080-\uffff]+/g, (letters) => foldIn(letters, locale))
}

/**
 * A pattern as a regex engine is given it. As a rule it loses its accents, as the text does. But `[à-ÿ]` asks for
 * accents, so a pattern with such a class reads the text as it is written, and its plain letters are widened instead:
 * `^e[à-ÿ]` becomes `^[èéêë…e][à-ÿ]`.
 */
export function preparePattern(source: string, { caseSensitive, locale }: TextRules) {
  const composed = source.normalize('NFC')
  if (caseSensitive) return { text: composed, readsAccents: false }
  const tokens = composed.match(TOKEN) ?? []
  const hasAccent = (token: string) => /[^\0-\x7f]/.test(token) && foldIn(token, locale) !== token.toLowerCase()
  if (!tokens.some((token) => isClass(token) && hasAccent(token)))
    return { text: foldPattern(source, locale), readsAccents: false }

  const widened = tokens.map((token) => {
    if (isClass(token)) {
      const [, opening, parts] = /^(\[\^?\]?-?)(.*)\]$/s.exec(token)!
      return `${opening}${parts!.replace(CLASS_PART, (part, first?: string, last?: string) => widenedPart(locale, part, first, last))}]`
    }
    const plain = token === '\\w' ? token : foldIn(token, locale)
    const isLetter = token === '\\w' || (token.length === 1 && /^\p{L}$/u.test(plain))
    return isLetter ? `[${widenedPart(locale, plain)}]` : token
  })
  return { text: widened.join(''), readsAccents: true }
}
