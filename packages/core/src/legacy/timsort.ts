import { sortKeysOf } from '../memory/sort/keys.js'
import { selectSorted } from '../memory/sort/select.js'
import { Table } from '../memory/store/table.js'
import type { SortField } from '../model/query.js'
import type { FieldFunction, RecordId, Records } from '../model/records.js'
import { own } from '../support/collections.js'
import { finish } from '../support/work.js'
import { columnOf } from './records.js'

/** The ids, or all ids, in sorted order. Ties keep the order in which they were given. */
export function timsort<R extends object>(
  json: Records<R>,
  sortSpecification: readonly SortField[],
  ids?: readonly RecordId[] | null,
  fieldSortByFunctions?: Readonly<Record<string, FieldFunction<R>>>,
): RecordId[] {
  const whole = new Table(json)
  // An id that names no record is blank in every field, so it sorts last and is not lost.
  const table = ids ? new Table(new Map(ids.map((id) => [id, whole.records[whole.rowOf(id) ?? -1] ?? {}]))) : whole
  const keys = sortSpecification.flatMap(({ field, isAscending = true }) =>
    finish(sortKeysOf(columnOf(table, field, own(fieldSortByFunctions, field)), isAscending)),
  )
  return Array.from(finish(selectSorted(table.allRows, keys, 0, table.size)), (row) => table.idAt(row))
}
