import { keepMarked } from '../jsonsql/rows.js'
import type { Rows } from '../jsonsql/table.js'
import { asStage, inSlices, WIDE_SLICE, type Work } from '../support/work.js'
import { rowOrder, type SortKey } from './keys.js'

/** So few rows are quicker to sort than to split. */
const SORTED_OUTRIGHT = 128

/** Where a row falls against the two pivots. */
const [BELOW, AT_LOW, BETWEEN, AT_HIGH, ABOVE] = [0, 1, 2, 3, 4]

/**
 * The rows at places `from`..`to` of the stable sort of `rows`, which must be ascending.
 *
 * It splits the rows around two sampled pivots that enclose those places, and goes on only into the parts that hold
 * some of them. So any page costs about one pass, and asking for every place is a quicksort that can pause.
 */
export function* selectSorted(rows: Rows, keys: readonly SortKey[], from: number, to: number): Work<Rows> {
  if (!keys.length || from >= to) return rows.slice(from, to)
  const page = new Uint32Array(to - from)
  const parts = new Uint8Array(rows.at(-1)! + 1)
  // Each task is a stretch of the final order, which starts at `place`, and whose rows tie on the keys already used.
  const tasks = [{ rows, keys, place: 0 }]
  let placed = 0

  for (let task; (task = tasks.pop());) {
    const [first, last] = [Math.max(from - task.place, 0), Math.min(to - task.place, task.rows.length)]
    const [key, ...laterKeys] = task.keys
    const share = placed / page.length
    if (!key || task.rows.length <= SORTED_OUTRIGHT) {
      const sorted = key ? Array.from(task.rows).sort(rowOrder(task.keys)) : task.rows
      page.set(sorted.slice(first, last), task.place + first - from)
      placed += last - first
      yield share
      continue
    }

    const [low, high] = choosePivots(task.rows, key, first, last)
    const { counts, tied } = yield* asStage(share, share, split(task.rows, key, low, high, parts))
    let place = task.place
    for (const [part, count] of counts.entries()) {
      if (count && place < to && place + count > from) {
        const members = yield* asStage(share, share, keepMarked(task.rows, parts, undefined, part, count))
        tasks.push({ rows: members, keys: tied.includes(part) ? laterKeys : task.keys, place })
      }
      place += count
    }
  }
  return page
}

function choosePivots(rows: Rows, key: SortKey, first: number, last: number): [number, number] {
  const size = Math.ceil(Math.sqrt(rows.length))
  // Stepping by the golden ratio spreads the sample without falling in step with any pattern in the rows.
  const sample = Array.from({ length: size }, (_, i) => rows[Math.floor(((i * 0.6180339887) % 1) * rows.length)]!)
  sample.sort(rowOrder([key]))
  const margin = 1.5 / Math.sqrt(size)
  const [lowShare, highShare] = [first / rows.length - margin, last / rows.length + margin]
  const shares = highShare - lowShare > 0.7 ? [1 / 3, 2 / 3] : [lowShare, highShare]
  return shares.map((share) => sample[Math.max(0, Math.min(size - 1, Math.floor(share * size)))]!) as [number, number]
}

/** Writes each row's part into `parts`. `tied` lists the parts whose rows are all equal on this key. */
function* split(rows: Rows, key: SortKey, low: number, high: number, parts: Uint8Array) {
  const counts = new Uint32Array(5)
  const tied = [AT_LOW, AT_HIGH]
  if ('compare' in key) {
    yield* inSlices(rows.length, (from, to) => {
      for (const row of rows.subarray(from, to)) {
        const toHigh = key.compare(row, high)
        const toLow = toHigh < 0 ? key.compare(row, low) : 1
        const part = toHigh > 0 ? ABOVE : toHigh === 0 ? AT_HIGH : toLow > 0 ? BETWEEN : toLow === 0 ? AT_LOW : BELOW
        counts[(parts[row] = part)]!++
      }
    })
    return { counts, tied }
  }

  const [lowValue, highValue] = [low, high].map((row) =>
    Number.isNaN(key.numbers[row]) ? Infinity : key.numbers[row]! * key.sign,
  )
  const scan = (from: number, to: number) =>
    splitNumbers(rows, from, to, key.numbers, key.sign, lowValue!, highValue!, parts, counts)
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
