import type { Cell, RecordId } from '@frxt/core'
import { computed, toDisplayString, toRaw } from 'vue'
import type { InternalItem } from '../vuetify/vuetify-api.js'
import type { LoadedRow } from '../store/group-lines.js'
import { entryOf } from '../support/plain.js'
import { positionKeys } from './row-keys.js'
import type { Table } from './table.js'

interface Row {
  id: RecordId
  item: object
  cells: Cell[]
  /** Its place on the page. */
  index: number
  /** What the selection holds for it. */
  value: unknown
  /** Unique among the drawn rows. */
  key: string
}

const NO_CELL: Cell = { value: undefined, text: '' }

/** The rows of the store's result that lie between two places on the page. */
export function rowsBetween(
  { result }: Table['store'],
  { loadedFrom, from, to }: { loadedFrom: number; from: number; to: number },
) {
  const { ids = [], items = [], display } = result ?? {}
  const start = from - loadedFrom
  const rows = ids
    .slice(start, to - loadedFrom)
    .map((id, at) => ({ id, item: items[start + at]!, cells: display!.cells[start + at]! }))
  return { from, rows }
}

/** The rows that are drawn, and the way back to them from what Vuetify hands to a slot. */
export function useRows(table: Table, drawn: () => { from: number; rows: readonly LoadedRow[] }) {
  const { store, settings, values, rowGroups } = table
  const { props, hasItems } = settings

  const keysByRecord = positionKeys()
  const list = computed((): Row[] => {
    const { from, rows } = drawn()
    const keys = new Set<string>()
    const followed = store.hasPositionIds ? keysByRecord(rows) : undefined
    return rows.map(({ id, item: loaded, cells }, at) => {
      const item = store.asGiven(loaded)
      const { key: given, value } = values.internalItemOf(item, id)
      const isUnfit = typeof given === 'object' || keys.has(`key ${given}`)
      const key = followed && (isUnfit || given === id) ? followed[at]! : isUnfit ? `id ${id}` : `key ${given}`
      keys.add(key)
      return { id, item, cells, index: from + at, value, key }
    })
  })
  const byItem = computed(() => new Map(list.value.map((row) => [toRaw(row.item), row])))
  const places = computed(() => new Map(store.fields.map(({ name }, at) => [name, at])))

  /** Undefined for an item that a slot made up itself. */
  function rowOf({ index, raw }: InternalItem<object>): Row | undefined {
    return list.value[index]?.item === raw ? list.value[index] : byItem.value.get(toRaw(raw))
  }

  /** Whether the engine gives a field's cells. Vuetify reads those of a plain header from the item itself. */
  const isRendered = (field: string) =>
    !table.headers.value ||
    store.formulaNames.includes(field) ||
    !!entryOf(props.fieldRenderFunctions, field) ||
    !!entryOf(store.profiles, field)

  const cellAt = (row: Row | undefined, field: string) => row?.cells[places.value.get(field) ?? -1] ?? NO_CELL

  return {
    list,
    items: computed(() => list.value.map(({ item }) => item)),
    rowOf,
    isRendered,
    valueOf: (item: object) => byItem.value.get(toRaw(item))?.value,
    renderedValue: (item: object, field: string) => cellAt(byItem.value.get(toRaw(item)), field).value,
    cellOf(internalItem: InternalItem<object>, field: string): Cell {
      if (isRendered(field) && places.value.has(field)) return cellAt(rowOf(internalItem), field)
      const value = internalItem.columns[field]
      return { value, text: toDisplayString(value) }
    },
    /** A scope from Vuetify, which sees only the drawn rows, with the row's id and its real places. */
    placed<Scope extends { internalItem: InternalItem<object> }>(scope: Scope) {
      const { internalItem } = scope
      const row = rowOf(internalItem)
      if (!row) return scope
      const own = values.internalItemOf(row.item, row.id)
      const isPlaced = hasItems.value && !settings.isAppPaged.value
      const placedItem = Object.defineProperty({ ...internalItem, key: own.key }, 'index', {
        enumerable: true,
        get: () => (isPlaced ? own.index : row.index),
      })
      // Among Vuetify's groups, a row's place also counts their headers.
      const place = !rowGroups.groupBy.value.length && { index: row.index }
      return { ...scope, id: hasItems.value ? own.key : row.id, ...place, internalItem: placedItem }
    },
  }
}

export type Rows = ReturnType<typeof useRows>
