import { inSlices, type Work } from '../../support/work.js'
import type { Rows } from '../store/row-sets.js'
import type { Members } from './elements.js'

/**
 * The first `limit` rows of each slot, in no order. A slot gathers rows until it has twice as many, and then keeps the
 * better half. The worst of those is a bar that most later rows fail at one comparison.
 */
export function* firstOfEach(
  { rows, slots }: Members,
  slotCount: number,
  order: (a: number, b: number) => number,
  limit: number,
): Work<Rows> {
  const gathered = new Array<number[] | undefined>(slotCount)
  const bars = new Int32Array(slotCount).fill(-1)
  function trim(slot: number) {
    const own = gathered[slot]!
    if (own.length <= limit) return
    own.sort(order).length = limit
    bars[slot] = own[limit - 1]!
  }
  const gather = (from: number, to: number) => {
    for (let at = from; at < to; at++) {
      const slot = slots[at]!
      const bar = bars[slot]!
      if (bar >= 0 && order(rows[at]!, bar) > 0) continue
      if ((gathered[slot] ??= []).push(rows[at]!) >= limit * 2) trim(slot)
    }
  }
  if (limit) yield* inSlices(rows.length, gather, 8192)
  yield* inSlices(slotCount, (from, to) => {
    for (let slot = from; slot < to; slot++) if (gathered[slot]) trim(slot)
  })
  return Uint32Array.from(gathered.flat() as number[])
}
