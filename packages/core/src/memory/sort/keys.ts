import { isListType } from '../../language/types/field-types.js'
import { inSlices, type Work } from '../../support/work.js'
import { plainText } from '../../values/cells.js'
import { textOrder } from '../../values/collator.js'
import { storedNumber } from '../../values/numbers.js'
import { digitsIfRounded, wholeDifference } from '../../values/whole-numbers.js'
import { unwrapped } from '../../values/wrapped.js'
import { patchRows, perColumn, type Column } from '../store/column.js'
import { perRow } from '../store/encode.js'
import type { Table } from '../store/table.js'
import type { TextKeys } from './ideograph-keys.js'
import { textKeys } from './text-keys.js'

/** One level of a sort. A field gives a key of numbers, a comparison, or the first refined by the second. */
export type SortKey =
  /** One number for each row, with NaN for a blank. */
  | { numbers: Float64Array; sign: number }
  /** Direction and blanks are already dealt with. */
  | { compare(a: number, b: number): number }

/** Up to this many distinct values are ranked outright, in a few milliseconds. */
const RANKED_OUTRIGHT = 1024

export function* sortKeysOf(column: Column, isAscending: boolean): Work<SortKey[]> {
  const sign = isAscending ? 1 : -1
  if (column.isNumeric) {
    const key = { numbers: yield* column.numbers.get(), sign }
    const entryAt = (row: number) => column.entries[column.entryOf(row)]
    const byDigits = { compare: (a: number, b: number) => sign * wholeDifference(entryAt(a), entryAt(b)) }
    return (yield* roundsWholes(column).get()).isSo ? [key, byDigits] : [key]
  }
  if (column.entries.length <= RANKED_OUTRIGHT) return [{ numbers: (yield* ranksOf(column).get()).ofRows, sign }]

  const values = yield* sortValuesOf(column).get()
  const order = valueOrder(column)
  const compare = (rowA: number, rowB: number) => {
    const a = values[column.entryOf(rowA)]
    const b = values[column.entryOf(rowB)]
    if (a === b) return 0
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1
    return sign * order(a, b)
  }
  const numbers =
    column.type === 'string' && !column.notation?.ranking ? (yield* textKeysOf(column).get()).numbers : undefined
  return numbers ? [{ numbers, sign }, { compare }] : [{ compare }]
}

const isRounded = (value: unknown) => digitsIfRounded(value, storedNumber(unwrapped(value))) !== undefined

/** Whether a column that is declared to hold numbers may have whole ones that its doubles can't tell apart. */
const roundsWholes = /* @__PURE__ */ perColumn(
  function* ({ type, entries }) {
    let isSo = false
    if (type !== 'number' || entries instanceof Float64Array) return { isSo }
    yield* inSlices(entries.length, (from, to) => (isSo ||= entries.slice(from, to).some(isRounded)))
    return { isSo }
  },
  (column, { isSo }, rows) => ({ isSo: isSo || rows.some((row) => isRounded(column.entries[column.entryOf(row)])) }),
)

const textKeysOf = /* @__PURE__ */ perColumn<{ numbers?: Float64Array; keyOf?: TextKeys['keyOf'] }>(
  function* (column) {
    const texts = (yield* sortValuesOf(column).get()) as (string | undefined)[]
    const { codes } = column
    const found = yield* textKeys(texts, column.context.locale)
    return found ? { numbers: yield* perRow({ codes }, found.keys), keyOf: found.keyOf } : {}
  },
  (column, { numbers, keyOf }, rows) =>
    keyOf
      ? {
          keyOf,
          numbers: patchRows(numbers!, rows, column, (entry) => keyOf(column.typed(entry) as string | undefined)),
        }
      : {},
)

const isText = (value: unknown) => value === undefined || typeof value === 'string'

/** Each entry as text or a list, or `undefined` if blank. */
const sortValuesOf = /* @__PURE__ */ perColumn(
  function* (column): Work<unknown[]> {
    const { entries } = column
    if (Array.isArray(entries) && column.type === 'string' && entries.every(isText)) return entries
    const values = new Array<unknown>(entries.length)
    yield* inSlices(values.length, (from, to) => {
      for (let entry = from; entry < to; entry++) values[entry] = column.typed(entry)
    })
    return values
  },
  (column, values, rows) => {
    const entries = Array.from(rows, (row) => column.entryOf(row))
    if (values === column.entries) return entries.every((entry) => isText(values[entry])) ? values : undefined
    for (const entry of entries) values[entry] = column.typed(entry)
    return values
  },
)

const ranksOf = /* @__PURE__ */ perColumn(
  function* (column) {
    const values = yield* sortValuesOf(column).get()
    const order = valueOrder(column)
    const sorted = [...values.keys()].filter((entry) => values[entry] !== undefined)
    sorted.sort((a, b) => order(values[a], values[b]))
    const ranks = new Float64Array(column.entries.length).fill(NaN)
    sorted.forEach((entry, place) => {
      const before = sorted[place - 1]
      ranks[entry] = before !== undefined && order(values[before], values[entry]) === 0 ? ranks[before]! : place
    })
    return { ofEntries: column.codes && ranks, ofRows: yield* perRow(column, ranks) }
  },
  (column, { ofEntries, ofRows }, rows) => {
    const isRanked = (row: number) => ofEntries![column.entryOf(row)]! >= 0 || column.isEmpty(column.entryOf(row))
    if (ofEntries && rows.every(isRanked))
      return { ofEntries, ofRows: patchRows(ofRows, rows, column, (entry) => ofEntries[entry] ?? NaN) }
  },
)

/** The last key of every sort, where the rows' numbers are not in the order of their records. */
export const tieBreakers = ({ places }: Table): SortKey[] => (places ? [{ numbers: places, sign: 1 }] : [])

/** The ascending order of two values that are not blank. */
function valueOrder({ type, context, notation }: Column): (a: unknown, b: unknown) => number {
  const collate = textOrder(context.locale)
  const ranking = notation?.ranking
  if (ranking) {
    // Text with no place in the order comes after all that has.
    return (givenA, givenB) => {
      const [a, b] = [givenA as string, givenB as string]
      return ranking.has(a) && ranking.has(b)
        ? ranking.compare(a, b)
        : +ranking.has(b) - +ranking.has(a) || collate(a, b)
    }
  }
  if (type === 'string') return collate as (a: unknown, b: unknown) => number
  const kindOf = (value: unknown) => (typeof value === 'number' ? 0 : value === undefined ? 2 : 1)
  const elementOrder = (a: unknown, b: unknown) => {
    if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : +(a > b)
    return kindOf(a) - kindOf(b) || collate(plainText(a, context), plainText(b, context))
  }
  if (!isListType(type)) return elementOrder
  return (listA, listB) => {
    const [a, b] = [listA as unknown[], listB as unknown[]]
    for (let at = 0; at < a.length && at < b.length; at++) {
      const order = elementOrder(a[at], b[at])
      if (order) return order
    }
    return a.length - b.length
  }
}

/** Compares two rows by the keys, then by source order. */
export function rowOrder(keys: readonly SortKey[]): (a: number, b: number) => number {
  return (a, b) => {
    for (const key of keys) {
      const order = 'compare' in key ? key.compare(a, b) : numberOrder(key.numbers[a]!, key.numbers[b]!, key.sign)
      if (order) return order
    }
    return a - b
  }
}

function numberOrder(a: number, b: number, sign: number): number {
  return a < b ? -sign : a > b ? sign : +(a !== a) - +(b !== b)
}
