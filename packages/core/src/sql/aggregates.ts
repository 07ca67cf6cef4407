import type { AggregateId } from '../language/aggregates.js'
import type { Value } from './dialect.js'
import { equalityOf, filledText, finiteNumber } from './group-keys.js'
import { rankSql, wordAtRank } from './order.js'
import { blankTest, type WhereWriter } from './values.js'

interface AggregateSql {
  /** What it reads of a single value: a double or text, with null for what it passes over. */
  input(value: Value, writer: WhereWriter): string
  /** `input` is a column of those. A `rank` must be added to the rows first, under `rankName`. */
  result(input: string, value: Value, writer: WhereWriter, rankName: string): { sql: string; rank?: string }
}

const isWhole = ({ stored }: Value) => /int(eger|\d*)\b/i.test(stored)

const extreme = (name: 'min' | 'max'): AggregateSql => ({
  input(value, writer) {
    const words = value.notation?.ranking?.words
    if (words) return rankSql(writer.dialect.text(value.sql), words, writer)
    return value.type === 'string' ? filledText(value, writer) : finiteNumber(value, writer)
  },
  result(input, value, writer, rankName) {
    const { dialect, options, language } = writer
    const words = value.notation?.ranking?.words
    if (words) return { sql: wordAtRank(`${name}(${input})`, words, writer) }
    if (value.type !== 'string') return { sql: `${name}(${input})` }
    return dialect.firstText(input, name === 'min' ? 'ASC' : 'DESC', rankName, options.collation, language.locale)
  },
})

export const AGGREGATE_SQL: Record<AggregateId, AggregateSql> = {
  count: {
    input: (value, writer) => `(CASE WHEN ${writer.dialect.not(blankTest(value, writer))} THEN 1 END)`,
    result: (input) => ({ sql: `count(${input})` }),
  },
  distinct: { input: equalityOf, result: (input) => ({ sql: `count(DISTINCT ${input})` }) },
  sum: {
    input: finiteNumber,
    result: (input, value, { dialect }) => ({ sql: dialect.tidy(dialect.sum(input, isWhole(value))) }),
  },
  mean: {
    input: finiteNumber,
    result: (input, value, { dialect }) => ({
      sql: dialect.tidy(`(${dialect.sum(input, isWhole(value))} / nullif(count(${input}), 0))`),
    }),
  },
  median: { input: finiteNumber, result: (input, _, { dialect }) => ({ sql: dialect.tidy(dialect.median(input)) }) },
  min: extreme('min'),
  max: extreme('max'),
}
