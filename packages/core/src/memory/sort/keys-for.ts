import type { SortField } from '../../model/query.js'
import type { Work } from '../../support/work.js'
import type { Lens } from '../lens.js'
import type { Column } from '../store/column.js'
import { sortKeysOf, tieBreakers, type SortKey } from './keys.js'

/** The keys of a sort, and the columns that they come from. */
export function* sortKeysFor(lens: Lens, sorts: readonly SortField[]): Work<{ keys: SortKey[]; columns: Column[] }> {
  const columns: Column[] = []
  const keys: SortKey[] = []
  for (const { field, isAscending } of sorts) {
    columns.push(yield* lens.column('sortBy', field).get())
    keys.push(...(yield* sortKeysOf(columns.at(-1)!, isAscending)))
  }
  return { keys: [...keys, ...tieBreakers(lens.dataset.table)], columns }
}
