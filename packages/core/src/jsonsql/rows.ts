import type { Rows } from './table.js'
import { inSlices, WIDE_SLICE, type Work } from '../support/work.js'

// These loops write every row and advance only on a match: with no branch to mispredict they run several times faster.

export function* keepInRange(rows: Rows, values: Float64Array, low: number, high: number, wanted = 1): Work<Rows> {
  const kept = new Uint32Array(rows.length)
  let count = 0
  const scan = (from: number, to: number) =>
    (count = copyInRange(rows, from, to, values, low, high, wanted, kept, count))
  yield* inSlices(rows.length, scan, WIDE_SLICE)
  return kept.subarray(0, count)
}

function copyInRange(
  rows: Rows,
  from: number,
  to: number,
  values: Float64Array,
  low: number,
  high: number,
  wanted: number,
  kept: Rows,
  count: number,
) {
  const flip = 1 - wanted
  for (let i = from; i < to; i++) {
    const row = rows[i]!
    const value = values[row]!
    kept[count] = row
    count += (+(value >= low) & +(value <= high)) ^ flip
  }
  return count
}

/** The rows whose mark is `wanted`. With `codes`, marks are per entry rather than per row. */
export function* keepMarked(
  rows: Rows,
  marks: Uint8Array,
  codes?: Uint32Array,
  wanted = 1,
  atMost = rows.length,
): Work<Rows> {
  const kept = new Uint32Array(atMost + 1)
  let count = 0
  const scan = (from: number, to: number) => (count = copyMarked(rows, from, to, marks, codes, wanted, kept, count))
  yield* inSlices(rows.length, scan, WIDE_SLICE)
  return kept.subarray(0, count)
}

function copyMarked(
  rows: Rows,
  from: number,
  to: number,
  marks: Uint8Array,
  codes: Uint32Array | undefined,
  wanted: number,
  kept: Rows,
  count: number,
) {
  for (let i = from; i < to; i++) {
    const row = rows[i]!
    kept[count] = row
    count += +(marks[codes ? codes[row]! : row] === wanted)
  }
  return count
}

export function mark(marks: Uint8Array, rows: Rows): Uint8Array {
  for (let i = 0; i < rows.length; i++) marks[rows[i]!] = 1
  return marks
}
