import { AGGREGATES, type AggregateId } from '../../language/aggregates.js'
import type { SummaryValue } from '../../model/summary.js'
import type { AggregatePlan } from '../../plan/summary.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { midpoint } from '../../values/decimals.js'
import { isoDate } from '../../values/periods.js'
import { rowOrder, sortKeysOf, tieBreakers } from '../sort/keys.js'
import { selectSorted } from '../sort/select.js'
import type { Column } from '../store/column.js'
import type { Rows } from '../store/row-sets.js'
import { bySlot } from './by-slot.js'
import { singleValues, type Members } from './elements.js'
import { keyCodesOf } from './key-codes.js'
import type { Partition } from './partition.js'
import { sumsOf } from './sums.js'

/** One aggregate, worked out for every slot. */
export interface Aggregated {
  valueOf(slot: number): SummaryValue
  /** Its value over several slots that share no row, where that follows from theirs. */
  totalOf?(slots: Iterable<number>): SummaryValue
}

type Aggregator = (column: Column, members: Members, slotCount: number) => Work<Aggregated>

const additive = (totalOf: (slots: Iterable<number>) => SummaryValue): Aggregated => ({
  valueOf: (slot) => totalOf([slot]),
  totalOf,
})

function ofCounts(counts: Uint32Array): Aggregated {
  return additive((slots) => {
    let total = 0
    for (const slot of slots) total += counts[slot]!
    return total
  })
}

/** Works out each slot's value from its rows, and pauses after about as many rows as other loops do. */
function* eachSlot(
  members: Members,
  slotCount: number,
  valueOf: (rows: Rows, slot: number) => Work<SummaryValue> | SummaryValue,
): Work<Aggregated> {
  const rowsOf = yield* bySlot(members, slotCount)
  const values: SummaryValue[] = []
  let sincePause = 0
  for (let slot = 0; slot < slotCount; slot++) {
    const rows = rowsOf(slot)
    const value = valueOf(rows, slot)
    values.push(typeof value === 'object' && value !== null ? yield* value : value)
    sincePause += rows.length + 8
    if (sincePause < WIDE_SLICE) continue
    sincePause = 0
    yield slot / slotCount
  }
  return { valueOf: (slot) => values[slot] ?? null }
}

function extreme(sign: 1 | -1): Aggregator {
  return function* (column, { rows, slots }, slotCount) {
    const keys = yield* sortKeysOf(column, sign === 1)
    const { table } = column.values.source
    const order = rowOrder([...keys, ...(table ? tieBreakers(table) : [])])
    const numbers = column.isNumeric ? yield* column.numbers.get() : undefined
    const ranking = column.notation?.ranking
    const typedAt = (row: number) => column.typed(column.entryOf(row))
    const hasValue = (row: number) =>
      numbers
        ? Number.isFinite(numbers[row])
        : typedAt(row) !== undefined && (ranking?.has(typedAt(row) as string) ?? true)
    const best = new Int32Array(slotCount).fill(-1)
    yield* inSlices(rows.length, (from, to) => {
      for (let at = from; at < to; at++) {
        const [row, slot] = [rows[at]!, slots[at]!]
        if (hasValue(row) && (best[slot]! < 0 || order(row, best[slot]!) < 0)) best[slot] = row
      }
    })
    return {
      valueOf(slot) {
        const row = best[slot]!
        if (row < 0) return null
        if (!numbers) return typedAt(row) as string
        return column.type === 'date' ? isoDate(numbers[row]!, column.isCalendar) : numbers[row]! + 0
      },
    }
  }
}

function summed(wanted: 'sum' | 'mean'): Aggregator {
  return function* (column, members, slotCount) {
    const figureOver = yield* sumsOf(column, members, slotCount)
    return additive((slots) => figureOver(slots, wanted))
  }
}

const AGGREGATORS: Record<AggregateId, Aggregator> = {
  *count(column, { rows, slots }, slotCount) {
    const counts = new Uint32Array(slotCount)
    const count = (from: number, to: number) => {
      for (let at = from; at < to; at++) if (!column.isEmpty(column.entryOf(rows[at]!))) counts[slots[at]!]!++
    }
    yield* inSlices(rows.length, count, WIDE_SLICE)
    return ofCounts(counts)
  },

  *distinct(column, members, slotCount) {
    const { codes, keys } = yield* keyCodesOf(column)
    const lastSlots = new Int32Array(keys.length).fill(-1)
    return yield* eachSlot(members, slotCount, (rows, slot) => {
      let count = 0
      for (const row of rows) {
        const code = codes[row]!
        if (code && lastSlots[code] !== slot) count++
        lastSlots[code] = slot
      }
      return count
    })
  },

  sum: summed('sum'),
  mean: summed('mean'),

  *median(column, members, slotCount) {
    const numbers = yield* column.numbers.get()
    function* medianOf(rows: Rows): Work<SummaryValue> {
      const filled = rows.filter((row) => Number.isFinite(numbers[row]))
      const [low, high] = [(filled.length - 1) >> 1, filled.length >> 1]
      if (!filled.length) return null
      const middle = yield* selectSorted(filled, [{ numbers, sign: 1 }], low, high + 1)
      return midpoint(numbers[middle[0]!]!, numbers[middle.at(-1)!]!)
    }
    return yield* eachSlot(members, slotCount, (rows) => (rows.length ? medianOf(rows) : null))
  },

  min: extreme(1),
  max: extreme(-1),
}

/** `column` is undefined for a count of rows. */
export function* aggregate(
  plan: AggregatePlan | undefined,
  column: Column | undefined,
  parts: Partition,
): Work<Aggregated> {
  if (!plan) return additive(() => null)
  if (!column) return ofCounts(parts.counts)
  if (column.type === 'undefined') return additive(() => (AGGREGATES[plan.function].takes === 'any' ? 0 : null))
  const single = yield* singleValues(column, parts)
  return yield* AGGREGATORS[plan.function](single.column, single.members, parts.counts.length)
}
