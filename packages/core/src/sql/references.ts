import { isNegative, positiveOf } from '../language/conditionals/traits.js'
import type { Clause } from '../model/expression.js'
import type { Reference } from '../model/reference.js'
import { NOISE, noiseAround, NOISY_BELOW } from '../values/noise.js'
import { isBeyondExact } from '../values/whole-numbers.js'
import { applyFunction } from './clause.js'
import type { Operator, Value } from './dialect.js'
import { all, any, keyOf, type WhereWriter } from './values.js'

const OPERATORS: Readonly<Record<string, Operator>> = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' }

/** Compares with a statistic, where `compare` moves that up or down by its noise. */
function noisyTest(operator: Operator, compare: (side: Operator, sign: 1 | -1) => string): string {
  if (operator === '=') return all([compare('>=', -1), compare('<=', 1)])
  return compare(operator, operator === '>' || operator === '<=' ? 1 : -1)
}

function statisticTest(value: Value, operator: Operator, reference: Reference, writer: WhereWriter): string {
  const { dialect, bind } = writer
  const statistic = writer.statisticOf(reference)
  if (statistic === null) return any([])
  const isMean = reference.aggregate === 'mean'
  if (typeof statistic === 'string') {
    // As `noiseAround`. PostgreSQL fails on a product that is too small for a double.
    const size = `abs(${statistic})`
    const noise = `(CASE WHEN ${size} > 1e-300 AND ${size} < ${NOISY_BELOW} THEN ${size} * ${NOISE} ELSE 0 END)`
    return isMean
      ? noisyTest(operator, (side, sign) => `${dialect.number(value)} ${side} ${statistic} + ${sign} * ${noise}`)
      : `${dialect.number(value)} ${operator} ${statistic}`
  }
  // A statistic is a double, so longer whole numbers are compared as doubles too.
  const compare = (side: Operator, to: number) =>
    isBeyondExact(to) ? `${dialect.number(value)} ${side} ${bind(to, 'float')}` : dialect.compare(value, side, to, bind)
  const noise = isMean ? noiseAround(statistic) : 0
  return noise
    ? noisyTest(operator, (side, sign) => compare(side, statistic + sign * noise))
    : compare(operator, statistic)
}

/** A clause that compares with another field or a statistic, as `filterByReference` in memory/filter/references.ts. */
export function referenceTest(clause: Clause, reference: Reference, writer: WhereWriter): string {
  const { dialect, language, zone } = writer
  const value = applyFunction(clause.function, writer.valueOf(clause.field), writer)
  const other = writer.valueOf(reference.field)
  const operator = OPERATORS[positiveOf(language, clause.conditional)]!

  function test(): string {
    if (reference.aggregate) return statisticTest(value, operator, reference, writer)
    if (value.type === 'string') {
      const [key, otherKey] = [value, other].map(({ sql }) => keyOf(dialect.text(sql), writer))
      return all([`${key} = ${otherKey}`, `${key} <> ''`])
    }
    const isByDay =
      value.type === 'date' && (operator === '=' || dialect.isCalendar(value) !== dialect.isCalendar(other))
    const [left, right] = [value, other].map((side) =>
      isByDay ? dialect.datePart(side, 'dayNumber', zone) : dialect.number(side),
    )
    return `${left} ${operator} ${right}`
  }
  return isNegative(language, clause.conditional) ? dialect.not(test()) : test()
}
