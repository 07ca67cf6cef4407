import type { TextRules } from '../values/fold.js'
import { preparePattern } from '../values/pattern-text.js'
import { all, any, type Writer } from './values.js'

export const sqlPattern = (source: string, rules: TextRules, { dialect }: Pick<Writer, 'dialect'>) =>
  dialect.pattern(preparePattern(source, rules).text, !!rules.caseSensitive)

/** As `Pattern.test` in values/patterns.ts. */
export function patternTest(text: string, source: string, rules: TextRules, writer: Writer): string {
  const { dialect, bind } = writer
  const pattern = bind(sqlPattern(source, rules, writer)!, 'text')
  if (preparePattern(source, rules).readsAccents) {
    return all([`${text} <> ''`, dialect.matches(dialect.comparable(text, { caseSensitive: true }), pattern, true)])
  }
  const compared = dialect.comparable(text, rules)
  const isLonger = `${dialect.textLength(compared)} > ${dialect.textLength(text)}`
  return all([
    `${text} <> ''`,
    any([dialect.matches(compared, pattern), all([dialect.matches(text, pattern), isLonger])]),
  ])
}
