import type { AggregateId } from '../language/aggregates.js'
import type { AggregatePlan } from '../plan/aggregates.js'
import type { Measure, Value } from './dialect.js'
import { asDouble, percentile, withoutNoise } from './figures.js'
import { equalityOf, filledText, finiteNumber } from './group-keys.js'
import { rankSql, wordAtRank } from './order.js'
import { blankTest, type WhereWriter } from './values.js'

interface AggregateSql {
  /** What it needs to know of a group, given a row's single value. */
  measures(value: Value, writer: WhereWriter): Measure[]
  /** Its value, from the columns that hold those measures. Without this, it is the first of them. */
  result?(columns: string[], value: Value, writer: WhereWriter, plan: AggregatePlan): string
}

export const counted = (input: string): Measure => ({ input, reduce: (column) => `count(${column})`, merge: 'sum' })
const merged = (merge: NonNullable<Measure['merge']>, input: string): Measure => ({
  input,
  reduce: (column) => `${merge}(${column})`,
  merge,
})
const summed = (value: Value, { dialect }: WhereWriter) => dialect.addends(value).map((term) => merged('sum', term))

const extreme = (name: 'min' | 'max'): AggregateSql => ({
  measures(value, writer) {
    const { dialect, options, language } = writer
    const words = value.notation?.ranking?.words
    if (words) return [merged(name, rankSql(dialect.text(value.sql), words, writer))]
    if (value.type !== 'string') return [merged(name, finiteNumber(value, writer))]
    const direction = name === 'min' ? 'ASC' : 'DESC'
    return [dialect.firstText(filledText(value, writer), direction, options.collation, language.locale)]
  },
  result([column], { notation }, writer) {
    const words = notation?.ranking?.words
    return words ? wordAtRank(column!, words, writer) : column!
  },
})

/** A share and a ratio are made from these. */
export const AGGREGATE_SQL: Record<Exclude<AggregateId, 'share' | 'ratio'>, AggregateSql> = {
  count: {
    measures: (value, writer) => [counted(`(CASE WHEN ${writer.dialect.not(blankTest(value, writer))} THEN 1 END)`)],
  },
  distinct: {
    measures: (value, writer) => [
      { input: equalityOf(value, writer), reduce: (column) => `count(DISTINCT ${column})` },
    ],
  },
  sum: {
    measures: summed,
    result: (sums, _, { dialect }) => withoutNoise(dialect.quotient(sums), dialect),
  },
  mean: {
    measures(value, writer) {
      const sums = summed(value, writer)
      return [counted(sums[0]!.input), ...sums]
    },
    result: ([count, ...sums], _, { dialect }) => withoutNoise(dialect.quotient(sums, count), dialect),
  },
  median: {
    measures: (value, writer) =>
      (['low', 'high'] as const).map((side) => ({
        input: finiteNumber(value, writer),
        reduce: (column) => writer.dialect.middle(column, side),
      })),
    // As `midpoint` in values/decimals.ts.
    result([low, high], _, { dialect }) {
      const termsOf = (sql: string) => dialect.addends(asDouble(sql, dialect))
      const sums = termsOf(low!).map((term, at) => `${term} + ${termsOf(high!)[at]}`)
      return `(CASE WHEN ${low} = ${high} THEN ${low} ELSE ${withoutNoise(dialect.quotient(sums, '2'), dialect)} END)`
    },
  },
  percentile: {
    measures(value, writer) {
      const input = finiteNumber(value, writer)
      return [counted(input), { input, reduce: writer.dialect.sortedList }]
    },
    // PostgreSQL fails on a hundredth that is too small for a double.
    result: ([count, sorted], _, { dialect, bind }, { percent }) =>
      percentile(sorted!, count!, bind(percent! < 1e-300 ? 0 : percent!, 'float'), dialect),
  },
  min: extreme('min'),
  max: extreme('max'),
}
