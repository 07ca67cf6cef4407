import { inSlices, type Work } from '../../support/work.js'
import { rowOrder, type SortKey } from '../sort/keys.js'
import type { Rows } from '../store/row-sets.js'
import type { Members, Slots } from './elements.js'

/** Passes over the rows that the first key of the order alone rules out. Nothing is beyond a bar of NaN. */
function nextWithinBar(
  rows: Rows,
  slots: Slots,
  numbers: Float64Array,
  sign: number,
  bars: Float64Array,
  from: number,
  to: number,
) {
  let at = from
  while (at < to && numbers[rows[at]!]! * sign > bars[slots[at]!]!) at++
  return at
}

/**
 * The first `limit` rows of each slot, in no order. A slot gathers rows until it has twice as many, and then keeps the
 * better half. The worst of those is a bar that most later rows fail at one comparison.
 */
export function* firstOfEach(
  { rows, slots }: Members,
  slotCount: number,
  keys: readonly SortKey[],
  limit: number,
): Work<Rows> {
  const order = rowOrder(keys)
  const [first] = keys
  const lead = first && 'numbers' in first ? first : undefined
  const gathered = new Array<number[] | undefined>(slotCount)
  const bars = new Int32Array(slotCount).fill(-1)
  const barNumbers = new Float64Array(slotCount).fill(NaN)
  function trim(slot: number) {
    const own = gathered[slot]!
    if (own.length <= limit) return
    own.sort(order).length = limit
    bars[slot] = own[limit - 1]!
    if (lead) barNumbers[slot] = lead.numbers[bars[slot]]! * lead.sign
  }
  const gather = (from: number, to: number) => {
    for (let at = from; at < to; at++) {
      if (lead && (at = nextWithinBar(rows, slots, lead.numbers, lead.sign, barNumbers, at, to)) === to) return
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
