import { inSlices, WIDE_SLICE } from '../../support/work.js'
import type { Rows } from '../store/row-sets.js'
import { collect } from '../store/rows.js'
import type { SortKey } from './keys.js'

/** Where a row falls against the two pivots. Part 0 is below both. */
const [AT_LOW, BETWEEN, AT_HIGH, ABOVE] = [1, 2, 3, 4]

type NumberKey = Extract<SortKey, { sign: number }>

const pivotValue = ({ numbers, sign }: NumberKey, row: number) =>
  Number.isNaN(numbers[row]) ? Infinity : numbers[row]! * sign

/** The usual case in one pass: the rows from one pivot to the other, or to the end where one is left out, and how many come before. */
export function* narrow(rows: Rows, key: NumberKey, low?: number, high?: number) {
  const [from, to] = [
    low === undefined ? -Infinity : pivotValue(key, low),
    high === undefined ? Infinity : pivotValue(key, high),
  ]
  const below = new Uint32Array(1)
  const near = yield* collect(rows.length, (start, end, kept, count) =>
    copyBetween(rows, start, end, key.numbers, key.sign, from, to, below, kept, count),
  )
  return { near, below: below[0]! }
}

function copyBetween(
  rows: Rows,
  from: number,
  to: number,
  numbers: Float64Array,
  sign: number,
  low: number,
  high: number,
  below: Uint32Array,
  kept: Rows,
  count: number,
) {
  let before = 0
  for (let i = from; i < to; i++) {
    const value = numbers[(kept[count] = rows[i]!)]! * sign
    before += +(value < low)
    count += +(value >= low) & +(value <= high)
  }
  below[0]! += before
  return count
}

/** Writes each row's part into `parts`. `tied` lists the parts whose rows are all equal on this key. */
export function* split(rows: Rows, key: SortKey, low: number, high: number, parts: Uint8Array) {
  const counts = new Uint32Array(5)
  const tied = [AT_LOW, AT_HIGH]
  if ('compare' in key) {
    yield* inSlices(rows.length, (from, to) => {
      for (const row of rows.subarray(from, to)) {
        const toHigh = key.compare(row, high)
        const toLow = toHigh < 0 ? key.compare(row, low) : 1
        const part = toHigh < 0 ? AT_LOW + Math.sign(toLow) : AT_HIGH + Math.sign(toHigh)
        parts[row] = part
        counts[part]!++
      }
    })
    return { counts, tied }
  }

  const [lowValue, highValue] = [pivotValue(key, low), pivotValue(key, high)]
  const scan = (from: number, to: number) =>
    splitNumbers(rows, from, to, key.numbers, key.sign, lowValue, highValue, parts, counts)
  yield* inSlices(rows.length, scan, WIDE_SLICE)
  // Rows at two equal pivots land between them, and only blanks are above infinity.
  if (lowValue === highValue) tied.push(BETWEEN)
  if (highValue === Infinity) tied.push(ABOVE)
  return { counts, tied }
}

/** NaN fails every comparison, which puts blanks last. */
function splitNumbers(
  rows: Rows,
  from: number,
  to: number,
  numbers: Float64Array,
  sign: number,
  low: number,
  high: number,
  parts: Uint8Array,
  counts: Uint32Array,
) {
  for (let i = from; i < to; i++) {
    const row = rows[i]!
    const value = numbers[row]! * sign
    const part = ABOVE - +(value < low) - +(value <= low) - +(value < high) - +(value <= high)
    parts[row] = part
    counts[part]!++
  }
}
