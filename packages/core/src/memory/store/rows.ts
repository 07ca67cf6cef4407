import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import type { Rows } from './row-sets.js'

/** Room for a pass's output. A fresh buffer costs as much as the pass, so one is kept until memory is next collected. */
let spare: WeakRef<Rows> | undefined

/** Runs `copy` over the places up to `size` in slices, and gives the rows that it wrote. It returns the new count. */
export function* collect(
  size: number,
  copy: (from: number, to: number, kept: Rows, count: number) => number,
): Work<Rows> {
  const reused = spare?.deref()
  spare = undefined
  const kept = reused && reused.length > size ? reused : new Uint32Array(size + 1)
  let count = 0
  yield* inSlices(size, (from, to) => (count = copy(from, to, kept, count)), WIDE_SLICE)
  spare = new WeakRef(kept)
  return kept.slice(0, count)
}

// These loops write every row and advance only on a match: with no branch to mispredict they run several times faster.

export interface RangeTest {
  values: Float64Array
  /** Both ends are included. */
  low: number
  high: number
  isDenied: boolean
}

/** Each slice goes through all the tests while it is in the processor's cache. */
export function keepInRanges(rows: Rows, [first, ...others]: readonly RangeTest[]): Work<Rows> {
  const isEveryRow = rows.length === first!.values.length
  return collect(rows.length, (from, to, kept, count) => {
    let end = isEveryRow
      ? copyPlacesInRange(from, to, first!, kept, count)
      : copyInRange(rows, from, to, first!, kept, count)
    for (const test of others) end = copyInRange(kept, count, end, test, kept, count)
    return end
  })
}

function copyPlacesInRange(
  from: number,
  to: number,
  { values, low, high, isDenied }: RangeTest,
  kept: Rows,
  count: number,
) {
  const flip = +isDenied
  for (let row = from; row < to; row++) {
    const value = values[row]!
    kept[count] = row
    count += (+(value >= low) & +(value <= high)) ^ flip
  }
  return count
}

function copyInRange(
  rows: Rows,
  from: number,
  to: number,
  { values, low, high, isDenied }: RangeTest,
  kept: Rows,
  count: number,
) {
  const flip = +isDenied
  for (let i = from; i < to; i++) {
    const value = values[(kept[count] = rows[i]!)]!
    count += (+(value >= low) & +(value <= high)) ^ flip
  }
  return count
}

/** The rows whose mark is `wanted`. With `codes`, marks are per entry rather than per row. */
export function keepMarked(rows: Rows, marks: Uint8Array, codes?: Uint32Array, wanted = 1): Work<Rows> {
  if (!codes && wanted && rows.length === marks.length) return markedPlaces(marks, wanted)
  return collect(rows.length, (from, to, kept, count) => copyMarked(rows, from, to, marks, codes, wanted, kept, count))
}

/** The places whose mark is `wanted`, which is not 0. */
export function markedPlaces(marks: Uint8Array, wanted = 1): Work<Rows> {
  const words = new Uint32Array(marks.buffer, 0, marks.length >> 2)
  return collect(marks.length, (from, to, kept, count) => copyMarkedPlaces(marks, words, from, to, wanted, kept, count))
}

/** Steps over four unmarked rows at a time. */
function copyMarkedPlaces(
  marks: Uint8Array,
  words: Uint32Array,
  from: number,
  to: number,
  wanted: number,
  kept: Rows,
  count: number,
) {
  for (let first = from; first < to; first += 4) {
    if (first + 4 <= to && words[first >> 2] === 0) continue
    for (let row = first; row < first + 4 && row < to; row++) {
      kept[count] = row
      count += +(marks[row] === wanted)
    }
  }
  return count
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
    const row = (kept[count] = rows[i]!)
    count += +(marks[codes ? codes[row]! : row] === wanted)
  }
  return count
}

export function mark(marks: Uint8Array, rows: Rows): Uint8Array {
  for (let i = 0; i < rows.length; i++) marks[rows[i]!] = 1
  return marks
}
