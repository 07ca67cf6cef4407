import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { toWallTime } from '../../values/zones.js'
import { perColumn } from './column.js'
import { ValueList } from './value-list.js'

/** A field with more numbers than this is a measurement, whose single values help nobody. */
const MOST_VALUES = 2000

/** The numbers, the booleans or the years of a numeric column, as text. Empty if there are too many. */
export const scalarsOf = /* @__PURE__ */ perColumn(function* (column): Work<ValueList> {
  const { type, context } = column
  const numbers = yield* column.numbers.get()
  const counts = new Map<number, number>()
  const yearOf = (ms: number) => new Date(toWallTime(ms, context.timeZone)).getUTCFullYear()
  yield* inSlices(numbers.length, (from, to) => {
    for (let row = from; row < to && counts.size <= MOST_VALUES; row++) {
      if (!Number.isFinite(numbers[row])) continue
      const value = type === 'date' ? yearOf(numbers[row]!) : numbers[row]!
      counts.set(value, (counts.get(value) ?? 0) + 1)
    }
  })
  const values = new ValueList({})
  if (counts.size > MOST_VALUES) return values
  for (const [value, count] of counts) values.add(String(type === 'boolean' ? value === 1 : value), count)
  return values
})

export const extentOf = /* @__PURE__ */ perColumn(function* (column) {
  const numbers = yield* column.numbers.get()
  const extent = { min: Infinity, max: -Infinity }
  const widen = (from: number, to: number) => {
    for (let row = from; row < to; row++) {
      if (numbers[row]! < extent.min) extent.min = numbers[row]!
      if (numbers[row]! > extent.max) extent.max = numbers[row]!
    }
  }
  yield* inSlices(numbers.length, widen, WIDE_SLICE)
  return extent
})
