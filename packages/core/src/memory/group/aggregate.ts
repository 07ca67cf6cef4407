import { AGGREGATES, type AggregateId } from '../../language/aggregates.js'
import type { SummaryValue } from '../../model/summary.js'
import { termsOfShare, type AggregatePlan } from '../../plan/aggregates.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { between } from '../../values/decimal-arithmetic.js'
import { fraction, percentilePlace } from '../../values/decimals.js'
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

type Aggregator = (column: Column, members: Members, slotCount: number, plan: AggregatePlan) => Work<Aggregated>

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

const percentile: Aggregator = function* (column, members, slotCount, { percent = 50 }) {
  const numbers = yield* column.numbers.get()
  function* percentileOf(rows: Rows): Work<SummaryValue> {
    const filled = rows.filter((row) => Number.isFinite(numbers[row]))
    if (!filled.length) return null
    const { place, onward } = percentilePlace(filled.length, percent)
    const around = yield* selectSorted(filled, [{ numbers, sign: 1 }], place, Math.min(filled.length, place + 2))
    return between(numbers[around[0]!]!, numbers[around.at(-1)!]!, onward)
  }
  return yield* eachSlot(members, slotCount, (rows) => (rows.length ? percentileOf(rows) : null))
}

const AGGREGATORS: Record<Exclude<AggregateId, 'share' | 'ratio'>, Aggregator> = {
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

  median: percentile,
  percentile,
  min: extreme(1),
  max: extreme(-1),
}

/** The members whose rows are marked. */
function* markedMembers({ rows, slots }: Members, marks: Uint8Array): Work<Members> {
  const kept = { rows: new Uint32Array(rows.length), slots: slots.slice() }
  let count = 0
  const keep = (from: number, to: number) => {
    for (let at = from; at < to; at++) {
      kept.rows[count] = rows[at]!
      kept.slots[count] = slots[at]!
      count += marks[rows[at]!]!
    }
  }
  yield* inSlices(rows.length, keep, WIDE_SLICE)
  return { rows: kept.rows.subarray(0, count), slots: kept.slots.subarray(0, count) }
}

/** A run of rows in one slot is counted apart, which is quicker than going back to `counts` for each. */
function addMarks({ rows, slots }: Members, marks: Uint8Array, counts: Uint32Array, from: number, to: number) {
  for (let at = from; at < to;) {
    const slot = slots[at]!
    let count = 0
    for (; at < to && slots[at] === slot; at++) count += marks[rows[at]!]!
    counts[slot]! += count
  }
}

function* countMarked(parts: Partition, marks: Uint8Array): Work<Aggregated> {
  const counts = new Uint32Array(parts.counts.length)
  yield* inSlices(parts.rows.length, (from, to) => addMarks(parts, marks, counts, from, to), WIDE_SLICE)
  return ofCounts(counts)
}

/**
 * An aggregate's plain values, before any `as`. A ratio has none of its own. `column` is undefined for a count of rows, and
 * `marks` has a 1 for each row that passes its `where`.
 */
export function* aggregate(
  plan: AggregatePlan | undefined,
  column: Column | undefined,
  parts: Partition,
  marks?: Uint8Array,
): Work<Aggregated> {
  if (!plan || plan.function === 'ratio') return additive(() => null)
  if (plan.function === 'share') {
    const terms = termsOfShare(plan)
    const [part, whole] = [
      yield* aggregate(terms.part, column, parts, marks),
      yield* aggregate(terms.whole, column, parts),
    ]
    return additive((slots) => fraction(part.totalOf!(slots) ?? 0, whole.totalOf!(slots)))
  }
  if (!column) return marks ? yield* countMarked(parts, marks) : ofCounts(parts.counts)
  if (column.type === 'undefined') return additive(() => (AGGREGATES[plan.function].takes === 'any' ? 0 : null))
  const single = yield* singleValues(column, marks ? yield* markedMembers(parts, marks) : parts)
  return yield* AGGREGATORS[plan.function](single.column, single.members, parts.counts.length, plan)
}
