import { isListType } from '../../language/types/field-types.js'
import { inSlices, type Work } from '../../support/work.js'
import { plainText } from '../../values/cells.js'
import { textOrder } from '../../values/collator.js'
import { storedNumber } from '../../values/numbers.js'
import { digitsIfRounded, wholeDifference } from '../../values/whole-numbers.js'
import { unwrapped } from '../../values/wrapped.js'
import { perColumn, type Column } from '../store/column.js'
import { perRow } from '../store/encode.js'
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
    return (yield* roundsWholes(column).get()) ? [key, byDigits] : [key]
  }
  if (column.entries.length <= RANKED_OUTRIGHT) return [{ numbers: yield* ranksOf(column).get(), sign }]

  const values = yield* sortValuesOf(column).get()
  const order = valueOrder(column)
  const compare = (rowA: number, rowB: number) => {
    const a = values[column.entryOf(rowA)]
    const b = values[column.entryOf(rowB)]
    if (a === b) return 0
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1
    return sign * order(a, b)
  }
  const numbers = column.type === 'string' && !column.notation?.ranking ? yield* textKeysOf(column).get() : undefined
  return numbers ? [{ numbers, sign }, { compare }] : [{ compare }]
}

/** Whether a column that is declared to hold numbers has whole ones that its doubles can't tell apart. */
const roundsWholes = /* @__PURE__ */ perColumn(function* ({ type, entries }) {
  if (type !== 'number' || entries instanceof Float64Array) return false
  let found = false
  yield* inSlices(entries.length, (from, to) => {
    found ||= entries
      .slice(from, to)
      .some((value) => digitsIfRounded(value, storedNumber(unwrapped(value))) !== undefined)
  })
  return found
})

const textKeysOf = /* @__PURE__ */ perColumn(function* (column) {
  const keys = yield* textKeys((yield* sortValuesOf(column).get()) as (string | undefined)[], column.context.locale)
  return keys && (yield* perRow(column, keys))
})

/** Each entry as text or a list, or `undefined` if blank. */
const sortValuesOf = /* @__PURE__ */ perColumn(function* (column): Work<readonly unknown[]> {
  const { entries } = column
  const isText = Array.isArray(entries) && entries.every((value) => value === undefined || typeof value === 'string')
  if (isText && column.type === 'string') return entries
  const values = new Array<unknown>(entries.length)
  yield* inSlices(values.length, (from, to) => {
    for (let entry = from; entry < to; entry++) values[entry] = column.typed(entry)
  })
  return values
})

const ranksOf = /* @__PURE__ */ perColumn(function* (column) {
  const values = yield* sortValuesOf(column).get()
  const order = valueOrder(column)
  const sorted = [...values.keys()].filter((entry) => values[entry] !== undefined)
  sorted.sort((a, b) => order(values[a], values[b]))
  const ranks = new Float64Array(values.length).fill(NaN)
  sorted.forEach((entry, place) => {
    const before = sorted[place - 1]
    ranks[entry] = before !== undefined && order(values[before], values[entry]) === 0 ? ranks[before]! : place
  })
  return yield* perRow(column, ranks)
})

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
