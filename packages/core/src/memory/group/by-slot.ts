import { inSlices, WIDE_SLICE } from '../../support/work.js'
import type { Members } from './elements.js'

/** The members' rows, slot by slot. Slot `s` has those from `starts[s]` up to `starts[s + 1]`. */
export function* bySlot({ rows, slots }: Members, slotCount: number) {
  const starts = new Uint32Array(slotCount + 2)
  const sorted = new Uint32Array(rows.length)
  const count = (from: number, to: number) => {
    for (let at = from; at < to; at++) starts[slots[at]! + 2]!++
  }
  const place = (from: number, to: number) => {
    for (let at = from; at < to; at++) sorted[starts[slots[at]! + 1]!++] = rows[at]!
  }
  yield* inSlices(rows.length, count, WIDE_SLICE)
  for (let slot = 2; slot < starts.length; slot++) starts[slot]! += starts[slot - 1]!
  yield* inSlices(rows.length, place, WIDE_SLICE)
  return (slot: number) => sorted.subarray(starts[slot], starts[slot + 1])
}
