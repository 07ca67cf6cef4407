import { ROUND_FIGURES } from '../values/decimals.js'
import { NOISE, NOISY_BELOW } from '../values/noise.js'
import type { Dialect, Value } from './dialect.js'

// Works with the figures of groups, which are doubles, as values/decimals.ts does.

export const asDouble = (sql: string, { floatType }: Dialect): Value => ({ sql, type: 'number', stored: floatType })

export function withoutNoise(sql: string, dialect: Dialect): string {
  return dialect.once(sql, 'frxt_figure', (figure) => {
    const { smallBelow, small, large } = ROUND_FIGURES
    const scale = `(CASE WHEN abs(${figure}) < ${smallBelow} THEN ${small} ELSE ${large} END)`
    const round = `round(${figure} * ${scale}) / ${scale}`
    const isNoise = `abs(${figure} - ${round}) * ${1 / NOISE} <= abs(${figure})`
    return `CASE WHEN abs(${figure}) >= ${NOISY_BELOW} THEN ${figure} WHEN ${isNoise} THEN ${round} ELSE ${figure} END`
  })
}

export function fraction(partSql: string, wholeSql: string, dialect: Dialect): string {
  const quotient = dialect.once(partSql, 'frxt_part', (part) =>
    dialect.once(wholeSql, 'frxt_whole', (whole) => {
      // PostgreSQL fails on a quotient that is too small or too large for a double.
      const size = `ln(abs(${part})) - ln(abs(${whole}))`
      const sized = `CASE WHEN ${part} = 0 THEN 0 WHEN ${size} < -744 THEN 0 WHEN ${size} < 709.78 THEN ${part} / ${whole} END`
      return `CASE WHEN ${whole} <> 0 THEN ${sized} END`
    }),
  )
  return withoutNoise(quotient, dialect)
}

export function difference(a: string, b: string, dialect: Dialect): string {
  const { arithmetic } = dialect
  const termOf = (sql: string) => dialect.termOf(asDouble(sql, dialect))
  return withoutNoise(arithmetic.double(arithmetic.add(termOf(a), '-', termOf(b))), dialect)
}

/** As `percentilePlace` and `between`, on a sorted list of `count` doubles. */
export function percentile(sorted: string, count: string, percent: string, dialect: Dialect): string {
  const { add, multiply, double } = dialect.arithmetic
  const termOf = (sql: string) => dialect.termOf(asDouble(sql, dialect))
  return dialect.once(withoutNoise(`(nullif(${count}, 0) - 1) * ${percent} / 100`, dialect), 'frxt_at', (at) => {
    const [below, above] = [`floor(${at})`, `ceil(${at})`]
    const [low, high] = [below, above].map((place) => dialect.elementAt(sorted, `${place} + 1`)) as [string, string]
    const weighed = (value: string, from: string, to: string) =>
      multiply(termOf(value), add(termOf(to), '-', termOf(from)))
    const between = double(add(weighed(low, at, above), '+', weighed(high, below, at)))
    return `CASE WHEN ${low} = ${high} THEN ${low} ELSE ${withoutNoise(between, dialect)} END`
  })
}
