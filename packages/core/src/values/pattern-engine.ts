import { RE2JS } from 're2js'
import { limits } from '../model/limits.js'
import { memoize } from '../support/collections.js'
import { comparable, type TextRules } from './fold.js'
import { preparePattern } from './pattern-text.js'

type PatternFault = 'unsupported-regex' | 'invalid-regex' | 'too-long' | 'too-long_pattern'

export interface Pattern {
  source: string
  regex: RE2JS
  /** Whether `regex` reads text as it is written, and not in its comparable form. */
  readsAccents: boolean
  test(text: string): boolean
}

function needsBacktracking(source: string): boolean {
  const withoutEscapes = source.replace(/\\[^1-9k]/gs, '_')
  return /\(\?<?[=!]|\\[1-9]|\\k</.test(withoutEscapes.replace(/\[[^\]]*\]/g, '_'))
}

function compile(source: string, rules: TextRules): Pattern | PatternFault {
  if (source.length > limits.searchLength) return 'too-long'
  if (needsBacktracking(source)) return 'unsupported-regex'
  const { text, readsAccents } = preparePattern(source, rules)
  let regex: RE2JS
  try {
    regex = RE2JS.compile(text, rules.caseSensitive ? 0 : RE2JS.CASE_INSENSITIVE)
  } catch {
    return 'invalid-regex'
  }
  if (regex.programSize() > limits.patternSize) return 'too-long_pattern'
  function test(text: string): boolean {
    if (readsAccents) return regex.test(text.normalize('NFC'))
    const compared = comparable(text, rules)
    // Folding turns ß into ss, but a person counts it as the one letter that `.` stands for.
    return regex.test(compared) || (compared.length > text.length && regex.test(text))
  }
  return { source, regex, readsAccents, test }
}

const exactPatterns = /* @__PURE__ */ memoize((source: string) => compile(source, { caseSensitive: true }), 8)
const foldedPatterns = /* @__PURE__ */ memoize(
  (locale: string) => memoize((source: string) => compile(source, { locale }), 8),
  4,
)

/** A typed regular expression, on an engine that takes linear time. */
export function compileWithRe2(
  source: string,
  { caseSensitive, locale = 'en' }: TextRules = {},
): Pattern | PatternFault {
  return caseSensitive ? exactPatterns(source) : foldedPatterns(locale)(source)
}
