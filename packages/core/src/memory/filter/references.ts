import { isNegative, positiveOf } from '../../language/conditionals/traits.js'
import type { Clause } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { referenceIn } from '../../model/reference.js'
import { inSlices, type Work } from '../../support/work.js'
import { equalityKey } from '../../values/fold.js'
import { noiseAround } from '../../values/noise.js'
import { DAY, toWallTime } from '../../values/zones.js'
import type { Column } from '../store/column.js'
import type { Rows } from '../store/row-sets.js'
import { keepMarked } from '../store/rows.js'

const ACCEPTS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  eq: (a, b) => a === b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
}

const textKey = (column: Column, row: number) => equalityKey(column.text(column.entryOf(row)), column.context)

/**
 * Those of `rows` whose value compares as asked with another column's, or with a statistic. Two dates are equal when they
 * fall on one day. They are also ordered by day where only one has a time zone. A blank on either side passes only `≠`.
 */
export function* filterByReference(
  clause: Clause,
  column: Column,
  other: Column | ((row: number) => number),
  rows: Rows,
  language: Language,
): Work<Rows> {
  const { conditional } = clause
  const id = positiveOf(language, conditional)
  const accepts = ACCEPTS[id]!
  let test: (row: number) => boolean
  if (typeof other === 'function') {
    const numbers = column.isNumeric ? yield* column.numbers.get() : []
    const isMean = referenceIn(clause)?.aggregate === 'mean'
    test = (row) => {
      const value = numbers[row]!
      const statistic = other(row)
      const noise = isMean ? noiseAround(statistic) : 0
      return accepts(value >= statistic - noise && value <= statistic + noise ? statistic : value, statistic)
    }
  } else if (column.isNumeric && other.isNumeric) {
    const isByDay = column.type === 'date' && (id === 'eq' || column.isCalendar !== other.isCalendar)
    const place = (ms: number, { context }: Column) =>
      isByDay && !Number.isNaN(ms) ? Math.floor(toWallTime(ms, context.timeZone) / DAY) : ms
    const [left, right] = [yield* column.numbers.get(), yield* other.numbers.get()]
    test = (row) => accepts(place(left[row]!, column), place(right[row]!, other))
  } else test = (row) => textKey(column, row) !== '' && textKey(column, row) === textKey(other, row)

  const marks = new Uint8Array(column.size)
  yield* inSlices(rows.length, (from, to) => {
    for (let i = from; i < to; i++) marks[rows[i]!] = +test(rows[i]!)
  })
  return yield* keepMarked(rows, marks, undefined, Number(!isNegative(language, conditional)))
}
