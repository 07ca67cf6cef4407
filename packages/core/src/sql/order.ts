import { equalityKey } from '../values/fold.js'
import type { Value } from './dialect.js'
import { keyOf, type ClauseWriter, type Writer } from './values.js'

/** The place of a text in its field's order, from 1, or null if it has none. */
export function rankSql(text: string, words: readonly string[], writer: Writer): string {
  const cases = words.map(
    (word, at) => `WHEN ${writer.bind(equalityKey(word, writer.language), 'text')} THEN ${at + 1}`,
  )
  return `(CASE ${keyOf(text, writer)} ${cases.join(' ')} END)`
}

/** The word at such a place. */
export function wordAtRank(rank: string, words: readonly string[], { bind }: Writer): string {
  return `(CASE ${words.map((word, at) => `WHEN ${rank} = ${at + 1} THEN ${bind(word, 'text')}`).join(' ')} END)`
}

/** The terms of ORDER BY for one value, with blanks last. Words with no place in a ranking come after all that have. */
export function orderTerms(value: Value, isAscending: boolean, writer: ClauseWriter): string {
  const { dialect, options, language } = writer
  const direction = isAscending ? 'ASC' : 'DESC'
  const usual = dialect.order(value, direction, options.collation, language.locale)
  const words = value.notation?.ranking?.words
  if (!words?.length) return usual
  const text = dialect.text(value.sql)
  const rank = rankSql(text, words, writer)
  const place = `(CASE WHEN ${text} <> '' THEN coalesce(${rank}, ${words.length + 1}) END)`
  const unranked = { ...value, sql: `(CASE WHEN ${rank} IS NULL THEN ${text} END)` }
  return `${place} ${direction} NULLS LAST, ${dialect.order(unranked, direction, options.collation, language.locale)}`
}
