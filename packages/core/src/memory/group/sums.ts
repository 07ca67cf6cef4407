import { inSlices, WIDE_SLICE } from '../../support/work.js'
import { isBeyondExact } from '../../values/whole-numbers.js'
import { perColumn, type Column } from '../store/column.js'
import type { Members } from './elements.js'

const MOST_DECIMALS = 9

/**
 * A column's numbers as whole ones where that can be done: prices in cents, say. Those add up exactly, so that
 * 0.1 + 0.2 - 0.3 is 0. Infinities become NaN, as blanks are.
 */
const scaledOf = /* @__PURE__ */ perColumn(function* (column) {
  const numbers = yield* column.numbers.get()
  let scale = 1
  let largest = 0
  let hasInfinity = false
  const fits = (value: number) => Math.round(value * scale) / scale === value
  yield* inSlices(
    numbers.length,
    (from, to) => {
      for (let row = from; row < to; row++) {
        const value = numbers[row]!
        if (Number.isNaN(value)) continue
        if (!Number.isFinite(value)) hasInfinity = true
        else {
          largest = Math.max(largest, Math.abs(value))
          while (scale <= 10 ** MOST_DECIMALS && !fits(value)) scale *= 10
        }
      }
    },
    WIDE_SLICE,
  )
  const isWhole = scale <= 10 ** MOST_DECIMALS && !isBeyondExact(largest * scale)
  if (!isWhole) scale = 1
  const isExact = isWhole && !isBeyondExact(largest * scale * numbers.length)
  if (scale === 1 && !hasInfinity) return { values: numbers, scale, isExact }
  const values = new Float64Array(numbers.length)
  const convert = (from: number, to: number) => {
    for (let row = from; row < to; row++) {
      const value = numbers[row]!
      values[row] = !Number.isFinite(value) ? NaN : isWhole ? Math.round(value * scale) : value
    }
  }
  yield* inSlices(values.length, convert, WIDE_SLICE)
  return { values, scale, isExact }
})

/** Three numbers for each slot: its sum, what rounding has taken from that, and how many values it has. */
const [SUM, LOST, COUNT, WIDTH] = [0, 1, 2, 3]

/** A run of rows in one slot is added up apart, which is quicker than going back to `sums` for each. */
function addExactly(values: Float64Array, { rows, slots }: Members, sums: Float64Array, from: number, to: number) {
  for (let at = from; at < to;) {
    const slot = slots[at]!
    let sum = 0
    let count = 0
    for (; at < to && slots[at] === slot; at++) {
      const value = values[rows[at]!]!
      if (value !== value) continue
      sum += value
      count++
    }
    sums[slot * WIDTH + SUM]! += sum
    sums[slot * WIDTH + COUNT]! += count
  }
}

/** Neumaier's summation: what each addition rounds away is kept apart, and added at the end. */
function addCarefully(sums: Float64Array, place: number, value: number) {
  const before = sums[place + SUM]!
  const after = before + value
  if (Number.isFinite(after))
    sums[place + LOST]! += Math.abs(before) >= Math.abs(value) ? before - after + value : value - after + before
  sums[place + SUM] = after
}

/** Gives a function that tells the sum and the count of the values in some slots together. */
export function* sumsOf(column: Column, members: Members, slotCount: number) {
  const { values, scale, isExact } = yield* scaledOf(column).get()
  const { rows, slots } = members
  const sums = new Float64Array(slotCount * WIDTH)
  const add = (from: number, to: number) => {
    if (isExact) return addExactly(values, members, sums, from, to)
    for (let at = from; at < to; at++) {
      const value = values[rows[at]!]!
      if (Number.isNaN(value)) continue
      addCarefully(sums, slots[at]! * WIDTH, value)
      sums[slots[at]! * WIDTH + COUNT]!++
    }
  }
  yield* inSlices(rows.length, add, WIDE_SLICE)

  const total = new Float64Array(WIDTH)
  return (chosen: Iterable<number>) => {
    total.fill(0)
    for (const slot of chosen) {
      addCarefully(total, 0, sums[slot * WIDTH + SUM]!)
      addCarefully(total, 0, sums[slot * WIDTH + LOST]!)
      total[COUNT]! += sums[slot * WIDTH + COUNT]!
    }
    return { sum: (total[SUM]! + total[LOST]!) / scale, count: total[COUNT]! }
  }
}
