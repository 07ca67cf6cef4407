import { finish, inSlices, WIDE_SLICE } from '../../support/work.js'
import { exactQuotient, gapToShown, lostInSum, quotient, withoutNoise } from '../../values/decimals.js'
import { isBeyondExact } from '../../values/whole-numbers.js'
import { perColumn, type Column } from '../store/column.js'
import type { Rows } from '../store/row-sets.js'
import { bySlot } from './by-slot.js'
import type { Members } from './elements.js'

const MOST_DECIMALS = 9
/** With more digits than this, two decimals can share a double. */
const LARGEST_SCALED = 1e15

/**
 * A column's numbers as whole ones where that can be done: prices in cents, say. Those add up exactly, so that
 * 0.1 + 0.2 - 0.3 is 0. Other numbers each get the gap to the decimal that they stand for. Infinities become NaN, as blanks are.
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
  const isWhole =
    scale === 1 ? !isBeyondExact(largest) : scale <= 10 ** MOST_DECIMALS && largest * scale < LARGEST_SCALED
  if (!isWhole) scale = 1
  const isExact = isWhole && !isBeyondExact(largest * scale * numbers.length)
  const values = scale === 1 && !hasInfinity ? numbers : new Float64Array(numbers.length)
  const gaps = isWhole ? undefined : new Float64Array(numbers.length)
  const convert = (from: number, to: number) => {
    for (let row = from; row < to; row++) {
      const value = numbers[row]!
      const isFinite = Number.isFinite(value)
      if (values !== numbers) values[row] = !isFinite ? NaN : isWhole ? Math.round(value * scale) : value
      if (gaps && isFinite) gaps[row] = gapToShown(value)
    }
  }
  if (gaps || values !== numbers) yield* inSlices(values.length, convert, gaps ? undefined : WIDE_SLICE)
  return { values, gaps, scale, isExact }
})

/** Four numbers for each slot: its sum, the rest that this is too coarse for, the sum without signs, and its count. */
const [SUM, REST, SIZE, COUNT, WIDTH] = [0, 1, 2, 3, 4]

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

/** What an addition rounds away is kept in the rest, which so never grows past the sum's last bit. */
function addCarefully(sums: Float64Array, place: number, value: number, gap: number) {
  const before = sums[place + SUM]!
  const sum = before + value
  const rest = Number.isFinite(sum) ? lostInSum(before, value) + gap + sums[place + REST]! : 0
  sums[place + SUM] = sum + rest
  sums[place + REST] = rest && lostInSum(sum, rest)
}

/** A sum and its rest hold about 30 digits. Where values cancel out to less than this share, too few of those are left. */
const LEAST_LEFT = 1e-10

/** Gives a function that tells the sum or the mean of the values in some slots together, or null if they have none. */
export function* sumsOf(column: Column, members: Members, slotCount: number) {
  const { values, gaps, scale, isExact } = yield* scaledOf(column).get()
  const { rows, slots } = members
  const sums = new Float64Array(slotCount * WIDTH)
  const add = (from: number, to: number) => {
    if (isExact) return addExactly(values, members, sums, from, to)
    for (let at = from; at < to; at++) {
      const value = values[rows[at]!]!
      if (Number.isNaN(value)) continue
      const place = slots[at]! * WIDTH
      addCarefully(sums, place, value, gaps ? gaps[rows[at]!]! : 0)
      sums[place + SIZE]! += Math.abs(value)
      sums[place + COUNT]!++
    }
  }
  yield* inSlices(rows.length, add, WIDE_SLICE)

  let rowsOf: ((slot: number) => Rows) | undefined
  function* valuesIn(chosen: Iterable<number>) {
    rowsOf ??= finish(bySlot(members, slotCount))
    for (const slot of chosen) for (const row of rowsOf(slot)) if (!Number.isNaN(values[row])) yield values[row]!
  }

  const total = new Float64Array(WIDTH)
  return (chosen: Iterable<number>, wanted: 'sum' | 'mean') => {
    total.fill(0)
    for (const slot of chosen) {
      addCarefully(total, 0, sums[slot * WIDTH + SUM]!, sums[slot * WIDTH + REST]!)
      total[SIZE]! += sums[slot * WIDTH + SIZE]!
      total[COUNT]! += sums[slot * WIDTH + COUNT]!
    }
    if (!total[COUNT]) return null
    const divisor = scale * (wanted === 'mean' ? total[COUNT] : 1)
    const isSure = !gaps || (Number.isFinite(total[SIZE]) && Math.abs(total[SUM]!) >= total[SIZE]! * LEAST_LEFT)
    return withoutNoise(
      isSure ? quotient(total[SUM]!, total[REST]!, divisor) : exactQuotient(valuesIn(chosen), divisor),
    )
  }
}
