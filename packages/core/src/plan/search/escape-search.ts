import { fold } from '../../values/fold.js'
import { PATTERN_MARKS } from './matcher.js'

const escaped = (mark: string) => (PATTERN_MARKS.test(mark) ? `\\${mark}` : mark)

/** The search that finds this very text, in any source that knows patterns. */
export function escapeSearch(text: string): string {
  if (!PATTERN_MARKS.test(text)) return text
  // A pattern is folded before it is read, which would make marks of `（` and `…`.
  return text.replace(/./gu, (letter) =>
    PATTERN_MARKS.test(fold(letter)) ? fold(letter).replace(/./g, escaped) : letter,
  )
}
