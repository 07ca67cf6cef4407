import { isListType } from '../../language/types/field-types.js'
import type { Binning } from '../../model/summary.js'
import { BLANK, UNREADABLE, type FoundKey } from '../../plan/group-keys.js'
import { mapValues } from '../../support/collections.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import type { Column } from '../store/column.js'
import type { Rows } from '../store/row-sets.js'
import { elementsOf, singleValues, type Members, type Slots } from './elements.js'
import { keyCodesOf, spelledKeys } from './key-codes.js'

/** Rows parted into groups. Each group has a slot, and some slots may be empty. */
export interface Partition extends Members {
  /** How many rows each slot has. */
  counts: Uint32Array
  /** For each key, the way from a slot to its value of that key. */
  keyFinders: ((slot: number) => FoundKey)[]
  /** Whether a row may be in several groups. */
  overlaps: boolean
}

export interface KeyColumn extends Binning {
  column: Column
}

/** Up to this many combinations each have a slot, whether or not a row has them. */
const DIRECT_SLOTS = 1 << 18

/** Each member once for each different element of its list, and once with code 0 if it has none. */
function* spreadOverLists({ rows, slots }: Members, starts: Uint32Array, elementCodes: Uint32Array) {
  const spread = { rows: [] as number[], slots: [] as number[], codes: [] as number[] }
  let hasUnreadable = false
  yield* inSlices(rows.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const row = rows[at]!
      const own = new Set(elementCodes.subarray(starts[row], starts[row + 1]))
      const isFilled = own.size > 0
      own.delete(0)
      hasUnreadable ||= isFilled && !own.size
      for (const code of own.size ? own : [0]) {
        spread.rows.push(row)
        spread.slots.push(slots[at]!)
        spread.codes.push(code)
      }
    }
  })
  return { ...mapValues(spread, (list) => Uint32Array.from(list)), hasUnreadable }
}

/** Fresh memory costs more than the work done in it, so slots take no more bytes than their number needs. */
function widened(slots: Slots, slotCount: number, areAllZero: boolean): Slots {
  if (slotCount <= 256 ** slots.BYTES_PER_ELEMENT) return slots
  const wider = slotCount <= 65_536 ? new Uint16Array(slots.length) : new Uint32Array(slots.length)
  if (!areAllZero) wider.set(slots)
  return wider
}

function assign(slots: Slots, rows: Rows, codes: Uint32Array, _size: number, from: number, to: number) {
  for (let at = from; at < to; at++) slots[at] = codes[rows[at]!]!
}

function combine(slots: Slots, rows: Rows, codes: Uint32Array, size: number, from: number, to: number) {
  for (let at = from; at < to; at++) slots[at] = slots[at]! * size + codes[rows[at]!]!
}

/** Neighbours often share a slot, and counting a run of them at once spares each a wait for the one before. */
function count(slots: Slots, counts: Uint32Array, from: number, to: number) {
  for (let at = from; at < to;) {
    const start = at
    const slot = slots[at]!
    while (++at < to && slots[at] === slot);
    counts[slot]! += at - start
  }
}

/**
 * Parts `rows` by their keys. A slot is the keys' codes read as the digits of one number: with 250 countries and 20
 * kinds, country 7 and kind 3 have slot 7 × 20 + 3. Where that would make too many, only the slots in use are numbered.
 */
export function* partition(allRows: Rows, keys: readonly KeyColumn[]): Work<Partition> {
  let members: Members = { rows: allRows, slots: new Uint8Array(allRows.length) }
  let slotCount = 1
  let keyFinders: Partition['keyFinders'] = []

  for (const { column, ...binning } of keys) {
    const elements = isListType(column.type) ? yield* elementsOf(column).get() : undefined
    const coded = yield* keyCodesOf(elements?.column ?? column, binning)
    const spelling = coded.hasVariants
      ? yield* singleValues(column, { rows: allRows, slots: members.slots })
      : undefined
    let values = spelling ? yield* spelledKeys(spelling.column, coded, spelling.members.rows) : coded.keys
    // Member `at` has the code `codes[places[at]]`.
    let { codes } = coded
    let places = members.rows
    if (elements) {
      const spread = yield* spreadOverLists(members, elements.starts, codes)
      members = spread
      codes = spread.codes
      places = codes.map((_, at) => at)
      values = values.with(0, spread.hasUnreadable ? UNREADABLE : BLANK)
    }

    const size = values.length
    const slots = widened(members.slots, slotCount * size, slotCount === 1)
    members = { rows: members.rows, slots }
    let combinationOf = (slot: number) => slot
    if (slotCount === 1 || slotCount * size <= DIRECT_SLOTS) {
      const write = slotCount === 1 ? assign : combine
      yield* inSlices(slots.length, (from, to) => write(slots, places, codes, size, from, to), WIDE_SLICE)
      slotCount *= size
    } else {
      const used = new Map<number, number>()
      const combinations: number[] = []
      yield* inSlices(slots.length, (from, to) => {
        for (let at = from; at < to; at++) {
          const combination = slots[at]! * size + codes[places[at]!]!
          if (!used.has(combination)) used.set(combination, combinations.push(combination) - 1)
          slots[at] = used.get(combination)!
        }
      })
      slotCount = Math.max(2, combinations.length)
      combinationOf = (slot) => combinations[slot]!
    }
    keyFinders = [
      ...keyFinders.map((find) => (slot: number) => find(Math.floor(combinationOf(slot) / size))),
      (slot) => values[combinationOf(slot) % size],
    ]
  }

  const counts = new Uint32Array(slotCount)
  if (keys.length)
    yield* inSlices(members.slots.length, (from, to) => count(members.slots, counts, from, to), WIDE_SLICE)
  else counts[0] = allRows.length
  const overlaps = keys.some(({ column }) => isListType(column.type))
  return { rows: members.rows, slots: members.slots, counts, keyFinders, overlaps }
}
