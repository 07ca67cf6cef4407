import { computed, toRaw, type ComputedRef } from 'vue'
import { valueAt } from '../support/value-at.js'
import type { Accessor, Comparator } from './vuetify-api.js'
import { isSame } from '../support/plain.js'
import { headersFor, isControl, isSortable, keyOf, leavesOf, type Header } from './headers.js'
import type { Settings } from './settings.js'

/** What the engine needs to know of one header. */
export interface DataColumn {
  key: string
  title: string
  value: Accessor<object>
  /** False for a column of actions, say. */
  hasData: boolean
  sort?: Comparator
  sortRaw?: Comparator<object>
}

/** Past this, items are read without Vue following each of them. */
const FOLLOWED_ITEMS = 10_000
const SAMPLE_SIZE = 8

/**
 * Whether two columns do the same. A function written in a template is a new one on every render, so functions count as
 * the same if they have the same text and agree on a few items. The text alone would miss another captured value.
 */
function isSameColumn(a: DataColumn, b: DataColumn, sample: readonly object[]): boolean {
  if (isSame(a, b)) return true
  const spelled = (column: DataColumn) =>
    Object.values(column).map((part: unknown) => (typeof part === 'function' ? String(part) : part))
  const results = ({ value, sort, sortRaw }: DataColumn) => {
    const values = sample.map((item) => valueAt(item, value))
    const orders = sample.slice(1).map((item, at) => [sort?.(values[at], values[at + 1]), sortRaw?.(sample[at]!, item)])
    return [values, orders]
  }
  return sample.length > 0 && isSame(spelled(a), spelled(b)) && isSame(results(a), results(b))
}

/** The headers that are given, or that the first item implies. Undefined where the store's fields are the columns. */
export function useHeaders({ props, hasItems }: Settings): ComputedRef<readonly Header[] | undefined> {
  return computed((before) => {
    if (props.headers) return props.headers
    if (!hasItems.value || props.fieldOrder) return
    const implied = headersFor(props.items?.[0])
    return isSame(implied, before) ? before : implied
  })
}

/** The headers' data, as the same list for as long as it means the same, so that the engine keeps its columns. */
export function useDataColumns({ props }: Settings, headers: ComputedRef<readonly Header[] | undefined>) {
  const items = computed((): readonly object[] => {
    const given = props.items ?? props.records ?? []
    const all = Array.isArray(given) ? given : given instanceof Map ? [...given.values()] : Object.values(given)
    return (all.length > FOLLOWED_ITEMS ? toRaw(all) : all).filter(Boolean)
  })

  function columnOf(header: Header, key: string): DataColumn {
    const value = header.value ?? key
    const isRead = (item: object) => valueAt(item, value) !== undefined
    const hasData =
      typeof value === 'function' || (items.value.length ? items.value.some(isRead) : header.sortable !== false)
    const { sort = props.customKeySort?.[key], sortRaw } = isSortable(header) ? header : ({} as Header)
    return { key, title: String(header.title ?? '').trim() || key, value, hasData, sort, sortRaw }
  }

  const columns = computed<DataColumn[] | undefined>((before) => {
    const now =
      headers.value &&
      leavesOf(headers.value).flatMap((header) => {
        const key = keyOf(header)
        return key === undefined || isControl(key) ? [] : columnOf(header, key)
      })
    if (!now || !before) return now
    const step = Math.ceil(items.value.length / SAMPLE_SIZE)
    const sample = Array.from({ length: SAMPLE_SIZE }, (_, at) => items.value[at * step]!).filter(Boolean)
    const kept = now.map((column) => before.find((earlier) => isSameColumn(earlier, column, sample)) ?? column)
    return kept.length === before.length && kept.every((column, at) => column === before[at]) ? before : kept
  })
  return { items, columns }
}

export type DataColumns = ReturnType<typeof useDataColumns>
