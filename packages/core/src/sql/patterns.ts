import { foldPattern } from '../values/patterns.js'
import { all, any, type Writer } from './values.js'

export const sqlPattern = (source: string, caseSensitive: boolean, { dialect }: Pick<Writer, 'dialect'>) =>
  dialect.pattern(caseSensitive ? source.normalize() : foldPattern(source), caseSensitive)

/** As `Pattern.test` in values/patterns.ts. */
export function patternTest(text: string, source: string, caseSensitive: boolean, writer: Writer): string {
  const { dialect, bind } = writer
  const [compared, pattern] = [
    dialect.comparable(text, caseSensitive),
    bind(sqlPattern(source, caseSensitive, writer)!, 'text'),
  ]
  const isLonger = `${dialect.textLength(compared)} > ${dialect.textLength(text)}`
  return all([
    `${text} <> ''`,
    any([dialect.matches(compared, pattern), all([dialect.matches(text, pattern), isLonger])]),
  ])
}
