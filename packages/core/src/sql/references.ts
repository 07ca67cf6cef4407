import { isNegative, positiveOf } from '../language/conditionals/traits.js'
import type { Clause } from '../model/expression.js'
import type { Reference } from '../model/reference.js'
import { noiseAround } from '../values/noise.js'
import { isBeyondExact } from '../values/whole-numbers.js'
import { applyFunction } from './clause.js'
import type { Operator, Value } from './dialect.js'
import { all, any, keyOf, type WhereWriter } from './values.js'

const OPERATORS: Readonly<Record<string, Operator>> = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' }

function statisticTest(value: Value, operator: Operator, reference: Reference, writer: WhereWriter): string {
  const { dialect, bind } = writer
  const statistic = writer.statisticOf!(reference)
  if (statistic === null) return any([])
  // A statistic is a double, so longer whole numbers are compared as doubles too.
  const compare = (side: Operator, to: number) =>
    isBeyondExact(to) ? `${dialect.number(value)} ${side} ${bind(to, 'float')}` : dialect.compare(value, side, to, bind)
  const noise = reference.aggregate === 'mean' ? noiseAround(statistic) : 0
  if (operator === '=' && noise) return all([compare('>=', statistic - noise), compare('<=', statistic + noise)])
  return compare(operator, operator === '>' || operator === '<=' ? statistic + noise : statistic - noise)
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
