import { limits } from '../../model/limits.js'
import { problem } from '../../model/problems.js'
import type { Problem } from '../../model/query.js'
import { foldIn } from '../../values/fold.js'
import type { Pattern } from '../../values/pattern-engine.js'
import { compilePattern } from '../../values/patterns.js'

/** A search, prepared once. */
export interface Matcher {
  /** The typed text without case or accents. */
  literal: string
  /** Absent for plain text, which stays off the slower regex engine, and for text that is no valid pattern. */
  pattern?: Pattern
}

export const PATTERN_MARKS = /[\\^$.|?*+()[\]{}]/

export const literalMatcher = (text: string, locale: string): Matcher => ({ literal: foldIn(text, locale) })

/** Beside an error, the matcher is what can still be applied: the literal text, or nothing. */
export function readSearch(text: string | null | undefined, locale: string): { matcher?: Matcher; error?: Problem } {
  if (!text?.trim()) return {}
  const span = { start: 0, end: text.length }
  if (text.length > limits.searchLength) return { error: problem('search', 'too-long', [limits.searchLength], span) }
  const matcher = literalMatcher(text, locale)
  const pattern = PATTERN_MARKS.test(text) ? compilePattern(text, { locale }) : 'invalid-regex'
  if (typeof pattern !== 'string') return { matcher: { ...matcher, pattern } }
  return { matcher, error: pattern === 'invalid-regex' ? undefined : problem('search', pattern, [], span) }
}
