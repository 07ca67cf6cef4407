import type { FormulaNode, TimeUnit } from '../../model/formula.js'
import { DecimalArithmetic } from '../../values/decimal-arithmetic.js'
import { monthsBetween, UNIT_LENGTHS } from '../../values/time-between.js'
import { toWallTime } from '../../values/zones.js'

/** A field's numbers, or its dates' milliseconds, with NaN for a blank. */
export interface Operand {
  numbers: ArrayLike<number>
  isCalendar: boolean
}

type Calculation = (row: number) => number

const OPERATIONS = { '+': 'add', '-': 'add', '*': 'multiply', '/': 'divide' } as const

/** Gives a function that works a checked formula out for a row. A blank is NaN. */
export function calculation(
  formula: FormulaNode,
  operands: ReadonlyMap<string, Operand>,
  now: number,
  zone: string,
): Calculation {
  const decimals = new DecimalArithmetic()
  const isCalendar = (date: FormulaNode) => date.type === 'field' && operands.get(date.field)!.isCalendar

  function moment(date: FormulaNode, onTheClock: boolean): Calculation {
    const numbers = date.type === 'field' ? operands.get(date.field)!.numbers : undefined
    const read: Calculation = numbers ? (row) => numbers[row] ?? NaN : () => now
    if (!onTheClock || isCalendar(date)) return read
    return (row) => (Number.isNaN(read(row)) ? NaN : toWallTime(read(row), zone))
  }

  /** Two instants are as far apart as a stopwatch says. Beside a plain date, and for months, the clock on the wall counts. */
  function timeBetween(unit: TimeUnit, dates: readonly FormulaNode[]): Calculation {
    const length = UNIT_LENGTHS[unit]
    const [from, to] = dates.map((date) => moment(date, !length || dates.some(isCalendar))) as [
      Calculation,
      Calculation,
    ]
    if (length) return (row) => decimals.divide(to(row) - from(row), 0, length, 0)
    return (row) =>
      decimals.divide(decimals.read(monthsBetween(from(row), to(row))), decimals.rest, unit === 'years' ? 12 : 1, 0)
  }

  function build(node: FormulaNode): Calculation {
    if (node.type === 'number') return () => decimals.read(node.value)
    if (node.type === 'field') {
      const { numbers } = operands.get(node.field)!
      return (row) => decimals.read(numbers[row] ?? NaN)
    }
    const [first, second] = node.operands as [FormulaNode, FormulaNode]
    switch (node.function) {
      case '+':
      case '-':
      case '*':
      case '/': {
        const [left, right] = [build(first), build(second)]
        const operate = decimals[OPERATIONS[node.function]].bind(decimals)
        const sign = node.function === '-' ? -1 : 1
        return (row) => operate(left(row), decimals.rest, sign * right(row), sign * decimals.rest)
      }
      case 'abs': {
        const inner = build(first)
        return (row) => {
          const value = inner(row)
          return decimals.multiply(value, decimals.rest, Math.sign(value), 0)
        }
      }
      case 'round': {
        const [inner, digits] = [build(first), build(second)(0)]
        return (row) => decimals.round(inner(row), decimals.rest, digits)
      }
      case 'year': {
        const wall = moment(first, true)
        return (row) => decimals.read(new Date(wall(row)).getUTCFullYear())
      }
      case 'now':
        return () => now
      default:
        return timeBetween(node.function, node.operands)
    }
  }
  return build(formula)
}
