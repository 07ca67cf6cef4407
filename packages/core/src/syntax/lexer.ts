import type { Span } from '../model/expression.js'
import { fold } from '../values/fold.js'

/** A run of letters and digits, or one other character. Quotes are left to the parser, as values contain them too. */
export interface Token extends Span {
  /** The token without case or accents. */
  key: string
  isWord: boolean
  /** Whether it starts the text or follows white space. */
  afterSpace: boolean
}

export function tokenize(text: string): Token[] {
  let lastEnd = -1
  return Array.from(text.matchAll(/([\p{L}\p{N}][\p{L}\p{N}\p{M}]*)|\S/gu), ({ 0: source, 1: word, index: start }) => {
    const afterSpace = start > lastEnd
    lastEnd = start + source.length
    return { key: fold(source), isWord: word !== undefined, afterSpace, start, end: lastEnd }
  })
}

const DOUBLE_QUOTES = '"“”„'
const SINGLE_QUOTES = "'‘’"

export const isQuoteMark = (mark: string | undefined) => !!mark && (DOUBLE_QUOTES + SINGLE_QUOTES).includes(mark)

/** The text quoted from `start`, and where it ends. A backslash is kept unless it escapes, so that `"\d"` is a pattern. */
export function readQuoted(text: string, start: number): { value: string; end: number } | undefined {
  const opener = text[start]!
  const closers = opener === '"' ? '"”' : DOUBLE_QUOTES.includes(opener) ? DOUBLE_QUOTES : SINGLE_QUOTES
  let value = ''
  for (let at = start + 1; at < text.length; at++) {
    const [mark, next] = [text[at]!, text[at + 1]]
    if (mark === '\\' && (next === '\\' || isQuoteMark(next))) value += text[++at]
    else if (mark === '\\' && /^u[\da-f]{4}$/i.test(text.slice(at + 1, at + 6))) {
      value += String.fromCharCode(parseInt(text.slice(at + 2, at + 6), 16))
      at += 5
    } else if (closers.includes(mark) && !/[\p{L}\p{N}]/u.test(next ?? '')) return { value, end: at + 1 }
    else value += mark
  }
}

/** Control characters are escaped too, because a text input drops line breaks. */
export function quote(text: string): string {
  const escaped = text
    .replace(/["”\\]/g, '\\$&')
    .replace(/[\p{Cc}\p{Cs}]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return `"${escaped}"`
}
