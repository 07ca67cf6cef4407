import type { FieldFunction } from '@frxt/core'
import { computed, toRaw } from 'vue'
import type { StoreOptions } from '../store/data.js'
import { valueAt } from '../support/value-at.js'
import type { DataColumn, DataColumns } from './data-columns.js'
import { fromGroupBy, toGroupBy } from './group-by.js'
import type { Settings } from './settings.js'

type Functions = { read?: FieldFunction<object>; rank?: FieldFunction<object> }

/** The engine sorts by values, so a function that compares two items is turned into each item's rank. */
function ranksBy({ value, sort, sortRaw }: DataColumn, items: readonly object[]): Map<object, number> {
  const rows = items.map((item) => ({ item, value: valueAt(item, value) }))
  type Row = (typeof rows)[number]
  const compare = (a: Row, b: Row) => sortRaw?.(a.item, b.item) || sort?.(a.value, b.value) || 0
  rows.sort(compare)
  const ranks = new Map<object, number>()
  let rank = 0
  for (const [at, row] of rows.entries()) {
    if (at > 0 && compare(rows[at - 1]!, row) !== 0) rank++
    ranks.set(toRaw(row.item), rank)
  }
  return ranks
}

/** Gives a function that adds what the headers say to the engine's options. Options that are given as such win. */
export function useHeaderOptions(
  { props }: Settings,
  { items, columns }: DataColumns,
  isFormula: (key: string) => boolean,
) {
  const made = new WeakMap<DataColumn, Functions>()

  function functionsOf(column: DataColumn): Functions {
    if (!made.has(column)) {
      const { key, value, sort, sortRaw } = column
      const ranks = computed(() => ranksBy(column, items.value))
      const isPlainKey = value === key && !key.includes('[')
      made.set(column, {
        read: isPlainKey ? undefined : (_id, _field, item) => valueAt(item, value),
        rank: sort || sortRaw ? (_id, _field, item) => ranks.value.get(item) : undefined,
      })
    }
    return made.get(column)!
  }

  return (given: StoreOptions): StoreOptions => {
    if (!columns.value || props.source) return given
    const all = columns.value
    const listed = all.filter(({ hasData }) => hasData)
    const byKey = <T>(pick: (column: DataColumn) => T | undefined) =>
      Object.fromEntries(all.flatMap((column) => (pick(column) === undefined ? [] : [[column.key, pick(column)!]])))
    const readers = byKey((column) => functionsOf(column).read)
    const rankers = byKey((column) => functionsOf(column).rank)
    const computedKeys = Object.keys({ ...given.fieldRenderFunctions, ...given.fieldFilterFunctions })
    const fieldOrder =
      given.fieldOrder ??
      all.filter((column) => listed.includes(column) || computedKeys.includes(column.key)).map(({ key }) => key)
    // An app may sort or group by a key that has no column.
    const keyed = [...(props.sortBy ?? []), ...toGroupBy(fromGroupBy(props.groupBy ?? []))]
    const named = [...Object.keys(rankers), ...keyed.map(({ key }) => key)]
    return {
      ...given,
      fieldOrder,
      unlistedFields: [...new Set(named)].filter((key) => !fieldOrder.includes(key) && !isFormula(key)),
      configFieldMap: { ...byKey(({ title }) => title), ...given.configFieldMap },
      fieldRenderFunctions: { ...readers, ...given.fieldRenderFunctions },
      fieldFilterFunctions: { ...readers, ...given.fieldFilterFunctions },
      fieldSortByFunctions: { ...readers, ...rankers, ...given.fieldSortByFunctions },
    }
  }
}
