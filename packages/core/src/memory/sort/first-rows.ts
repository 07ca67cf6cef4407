import type { Work } from '../../support/work.js'
import { hasRow, type Rows } from '../store/row-sets.js'
import { rowOrder, type SortKey } from './keys.js'
import { selectSorted } from './select.js'

/** The rows kept past the page, so that many can leave it before all must be looked at again. */
const SPARE = 256
/** Further pages are selected afresh each time. */
export const MOST_FIRST_ROWS = 2048

/** The start of a sorted result, kept in order as rows change. */
export interface FirstRows {
  rows: number[]
  /** Whether no row comes after them. */
  isAll: boolean
}

export function* firstRowsOf(matching: Rows, keys: readonly SortKey[], wanted: number): Work<FirstRows> {
  const count = Math.min(matching.length, wanted + SPARE)
  return { rows: Array.from(yield* selectSorted(matching, keys, 0, count)), isAll: count === matching.length }
}

/** The changed rows are taken out, and those that still match are put back unless they now come after the last. */
export function patchFirstRows(
  before: FirstRows,
  changed: Rows,
  matching: Rows,
  keys: readonly SortKey[],
  wanted: number,
): FirstRows | undefined {
  const order = rowOrder(keys)
  const kept = before.rows.filter((row) => !hasRow(changed, row))
  const last = kept.at(-1)
  const isWithin = (row: number) => before.isAll || (last !== undefined && order(row, last) < 0)
  const entering = changed.filter((row) => hasRow(matching, row) && isWithin(row))
  if (entering.length > MOST_FIRST_ROWS) return
  const rows = [...kept, ...entering].sort(order).slice(0, wanted + SPARE)
  const isAll = rows.length === matching.length
  return isAll || rows.length >= wanted ? { rows, isAll } : undefined
}
