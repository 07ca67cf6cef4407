import { RE2JS } from 're2js'
import { limits } from '../model/limits.js'
import { memoize } from '../support/collections.js'
import { comparable, fold } from './fold.js'

type PatternFault = 'unsupported-regex' | 'invalid-regex' | 'too-long' | 'too-long_pattern'

export interface Pattern {
  source: string
  regex: RE2JS
  /** `compared` is `text` in its comparable form, for a caller that has it already. */
  test(text: string, compared?: string): boolean
}

function needsBacktracking(source: string): boolean {
  const withoutEscapes = source.replace(/\\[^1-9k]/gs, '_')
  return /\(\?<?[=!]|\\[1-9]|\\k</.test(withoutEscapes.replace(/\[[^\]]*\]/g, '_'))
}

/** A pattern without accents. Its ASCII keeps its case, which tells `\d` from `\D`. */
export function foldPattern(source: string): string {
  return source.normalize('NFC').replace(/[\u0080-\uffff]+/g, fold)
}

function compile(source: string, caseSensitive: boolean): Pattern | PatternFault {
  if (source.length > limits.searchLength) return 'too-long'
  if (needsBacktracking(source)) return 'unsupported-regex'
  let regex: RE2JS
  try {
    regex = caseSensitive
      ? RE2JS.compile(source.normalize('NFC'))
      : RE2JS.compile(foldPattern(source), RE2JS.CASE_INSENSITIVE)
  } catch {
    return 'invalid-regex'
  }
  if (regex.programSize() > limits.patternSize) return 'too-long_pattern'
  return {
    source,
    regex,
    // Folding turns ß into ss, but a person counts it as the one letter that `.` stands for.
    test: (text, compared = comparable(text, caseSensitive)) =>
      regex.test(compared) || (compared.length > text.length && regex.test(text)),
  }
}

const exactPatterns = /* @__PURE__ */ memoize((source: string) => compile(source, true), 8)
const foldedPatterns = /* @__PURE__ */ memoize((source: string) => compile(source, false), 8)

/** A typed regular expression, on an engine that takes linear time. */
export function compilePattern(source: string, caseSensitive = false): Pattern | PatternFault {
  return (caseSensitive ? exactPatterns : foldedPatterns)(source)
}
