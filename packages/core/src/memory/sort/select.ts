import { asStage, type Work } from '../../support/work.js'
import type { Rows } from '../store/row-sets.js'
import { keepMarked } from '../store/rows.js'
import { rowOrder, type SortKey } from './keys.js'
import { narrow, split } from './split.js'

/** So few rows are quicker to sort than to split. */
const SORTED_OUTRIGHT = 128

/**
 * The rows at places `from`..`to` of the stable sort of `rows`, which must be ascending.
 *
 * It splits the rows around two sampled pivots that enclose those places, and goes on only into the parts that hold
 * some of them. So any page costs about one pass, and asking for every place is a quicksort that can pause.
 */
export function* selectSorted(rows: Rows, keys: readonly SortKey[], from: number, to: number): Work<Rows> {
  if (!keys.length || from >= to) return rows.slice(from, to)
  if (rows.length <= SORTED_OUTRIGHT) return Uint32Array.from(Array.from(rows).sort(rowOrder(keys)).slice(from, to))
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

    const { low, high, isFromStart, isToEnd } = choosePivots(task.rows, key, first, last)
    if ('numbers' in key && (last - first) * 20 < task.rows.length) {
      const { near, below } = yield* asStage(
        share,
        share,
        narrow(task.rows, key, isFromStart ? undefined : low, isToEnd ? undefined : high),
      )
      if (below <= first && below + near.length >= last && near.length * 2 < task.rows.length) {
        tasks.push({ rows: near, keys: task.keys, place: task.place + below })
        continue
      }
    }
    const { counts, tied } = yield* asStage(share, share, split(task.rows, key, low, high, parts))
    let place = task.place
    for (const [part, count] of counts.entries()) {
      if (count && place < to && place + count > from) {
        const members = yield* asStage(share, share, keepMarked(task.rows, parts, undefined, part))
        tasks.push({ rows: members, keys: tied.includes(part) ? laterKeys : task.keys, place })
      }
      place += count
    }
  }
  return page
}

function choosePivots(rows: Rows, key: SortKey, first: number, last: number) {
  const size = Math.ceil(Math.sqrt(rows.length))
  // Stepping by the golden ratio spreads the sample without falling in step with any pattern in the rows.
  const sample = Array.from({ length: size }, (_, i) => rows[Math.floor(((i * 0.6180339887) % 1) * rows.length)]!)
  sample.sort(rowOrder([key]))
  const margin = 1.5 / Math.sqrt(size)
  const [lowShare, highShare] = [first / rows.length - margin, last / rows.length + margin]
  const shares = highShare - lowShare > 0.7 ? [1 / 3, 2 / 3] : [lowShare, highShare]
  const [low, high] = shares.map((share) => sample[Math.max(0, Math.min(size - 1, Math.floor(share * size)))]!)
  return { low: low!, high: high!, isFromStart: lowShare <= 0, isToEnd: highShare >= 1 }
}
