import { isNegative, positiveOf } from '../language/conditionals/traits.js'
import type { Clause } from '../model/expression.js'
import type { Reference } from '../model/reference.js'
import { AGGREGATE_SQL } from './aggregates.js'
import { applyFunction } from './clause.js'
import type { Operator } from './dialect.js'
import { all, keyOf, type WhereWriter } from './values.js'

const OPERATORS: Readonly<Record<string, Operator>> = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' }

/** A clause that compares with another field or a statistic, as `filterByReference` in memory/filter/references.ts. */
export function referenceTest(clause: Clause, { field, aggregate }: Reference, writer: WhereWriter): string {
  const { dialect, language, bind } = writer
  const value = applyFunction(clause.function, writer.valueOf(clause.field), writer)
  const other = writer.valueOf(field)
  const operator = OPERATORS[positiveOf(language, clause.conditional)]!

  function test(): string {
    if (aggregate) {
      const { input, result } = AGGREGATE_SQL[aggregate]
      const inputs = `SELECT ${input(other, writer)} AS frxt_input ${writer.from()}`
      const statistic = `SELECT ${result('frxt_input', other, writer, '').sql} FROM (${inputs}) AS frxt_inputs`
      return `${dialect.number(value)} ${operator} (${statistic})`
    }
    if (value.type === 'string') {
      const [key, otherKey] = [value, other].map(({ sql }) => keyOf(dialect.text(sql), writer))
      return all([`${key} = ${otherKey}`, `${key} <> ''`])
    }
    const isByDay =
      value.type === 'date' && (operator === '=' || dialect.isCalendar(value) !== dialect.isCalendar(other))
    const [left, right] = [value, other].map((side) =>
      isByDay ? dialect.datePart(side, 'dayNumber', () => bind(language.timeZone, 'text')) : dialect.number(side),
    )
    return `${left} ${operator} ${right}`
  }
  return isNegative(language, clause.conditional) ? dialect.not(test()) : test()
}
