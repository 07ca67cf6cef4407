import { nodesOf, type FormulaNode, type TimeUnit } from '../model/formula.js'
import { UNIT_LENGTHS } from '../values/time-between.js'
import { toWallTime } from '../values/zones.js'
import type { Dialect, Value } from './dialect.js'
import type { WhereWriter } from './values.js'

const DIVIDING = ['/', 'minutes', 'hours', 'days', 'months', 'years']

const isRough = (formula: FormulaNode) =>
  nodesOf(formula).some((node) => node.type === 'call' && DIVIDING.includes(node.function))

/** A formula's field, given the column that has its `formulaTerm`. */
export function formulaValue(column: string, node: FormulaNode | undefined, dialect: Dialect): Value {
  const { decimalType } = dialect.arithmetic
  const decimal: Value['decimal'] = decimalType
    ? { sql: column, type: 'number', stored: decimalType, isExact: !node || !isRough(node) }
    : undefined
  return {
    sql: dialect.arithmetic.double(column),
    type: 'number',
    stored: dialect.floatType,
    isComputed: true,
    decimal,
  }
}

/** A checked formula as a term of the dialect's arithmetic, as `calculation` in memory/formula/calculate.ts. */
export function formulaTerm(formula: FormulaNode | undefined, now: number, writer: WhereWriter): string {
  const { dialect, bind, zone, valueOf } = writer
  const { arithmetic } = dialect
  const constant = (number: number) => arithmetic.constant(number, bind)
  const wallNow = () => toWallTime(now, writer.language.timeZone)

  function timeBetween(unit: TimeUnit, dates: readonly FormulaNode[]): string {
    const length = UNIT_LENGTHS[unit]
    const isOnTheClock =
      !length || dates.some((date) => date.type === 'field' && dialect.isCalendar(valueOf(date.field)))
    const [from, to] = dates.map((date) =>
      date.type === 'field'
        ? dialect.milliseconds(valueOf(date.field), isOnTheClock ? zone : undefined)
        : bind(isOnTheClock ? wallNow() : now, 'integer'),
    ) as [string, string]
    if (length) return arithmetic.divide(arithmetic.elapsed(from, to), constant(length))
    const months = arithmetic.months(from, to)
    return unit === 'years' ? arithmetic.divide(months, constant(12)) : months
  }

  /** An infinity here makes the result infinite or NaN, and that is a blank anyway. */
  const operand = (node: FormulaNode) =>
    node.type === 'field' ? dialect.termOf(valueOf(node.field), true) : termOf(node)

  function termOf(node: FormulaNode): string {
    if (node.type === 'number') return constant(node.value)
    if (node.type === 'field') return dialect.termOf(valueOf(node.field))
    const [first, second] = node.operands as [FormulaNode, FormulaNode]
    switch (node.function) {
      case '+':
      case '-':
        return arithmetic.add(operand(first), node.function, operand(second), isRough(node))
      case '*':
        return arithmetic.multiply(operand(first), operand(second))
      case '/':
        return arithmetic.divide(operand(first), termOf(second))
      case 'abs':
        return arithmetic.abs(termOf(first))
      case 'round':
        return arithmetic.round(termOf(first), second.type === 'number' ? second.value : 0, isRough(first))
      case 'year': {
        if (first.type !== 'field') return constant(new Date(wallNow()).getUTCFullYear())
        const sql = dialect.datePart(valueOf(first.field), 'year', zone)
        return dialect.termOf({ sql, type: 'number', stored: dialect.floatType })
      }
      case 'now':
        return constant(now)
      default:
        return timeBetween(node.function, node.operands)
    }
  }
  // A faulty formula is blank.
  return formula ? termOf(formula) : arithmetic.divide(constant(0), constant(0))
}
