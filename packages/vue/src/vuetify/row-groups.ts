import { asGroupKey, isFlat } from '@frxt/core/internal'
import { computed, getCurrentInstance, shallowRef } from 'vue'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import { valueAt } from '../support/value-at.js'
import type { GroupedItem, InternalItem } from './vuetify-api.js'
import type { RecordsStore } from '../store/index.js'
import { isSame } from '../support/plain.js'
import type { DataColumns } from './data-columns.js'
import { toGroupBy } from './group-by.js'
import type { Settings } from './settings.js'
import { fromSortBy } from './sort-by.js'

type Entry = GroupedItem<object>

const GROUP_SLOTS = ['group-header', 'group-summary', 'data-table-group']

/** Vuetify 3 keeps its open groups to itself. */
const takesOpened = () => 'opened' in VDataTableServer.props

/** An open group's own groups are listed twice. */
const groupIdsAmong = (entries: readonly Entry[]): string[] =>
  entries.flatMap((entry) => (entry.type === 'group' ? [entry.id, ...groupIdsAmong(entry.items)] : []))

/** The rows among some entries, also those of closed groups, each once. */
export function rowsAmong(entries: readonly Entry[]): InternalItem<object>[] {
  const rowsOf = (entry: Entry): InternalItem<object>[] =>
    entry.type === 'item' ? [entry] : entry.type === 'group' ? entry.items.flatMap(rowsOf) : []
  return [...new Set(entries.flatMap(rowsOf))]
}

/**
 * Grouping as v-data-table does it, with a header row above each group's rows. Vuetify gets all the sorted rows and
 * groups them itself. A page is then a slice of its list of headers and open rows.
 */
export function useRowGroups(
  store: RecordsStore,
  { props, hasItems, isAppPaged, isBound }: Settings,
  data: DataColumns,
) {
  const { slots } = getCurrentInstance()!

  /** Vuetify groups by an item's own value, so it can't group by a period, a list, a formula or a header's function. */
  function isPlainKey({ field, by }: ReturnType<typeof asGroupKey>): boolean {
    if (Object.hasOwn(store.formulas, field)) return false
    const read = data.columns.value?.find(({ key }) => key === field)?.value ?? field
    return by === undefined && read === field && !Array.isArray(valueAt(data.items.value[0] ?? {}, field))
  }

  const isWanted = computed(() => {
    const { summary } = store
    if (!summary.groupBy.length || !hasItems.value || store.hasSource) return false
    if (isAppPaged.value) return true
    const isAsked = props.groupBy !== undefined || isBound('groupBy') || GROUP_SLOTS.some((name) => slots[name])
    const needsEngine =
      summary.aggregates.length > 0 ||
      isFlat(summary) ||
      store.chart ||
      summary.groupSort.some((sort) => !('key' in sort))
    return isAsked && !needsEngine && summary.groupBy.map(asGroupKey).every(isPlainKey)
  })
  /** Whether the table cuts the pages, which it can do only once it has all the rows. */
  const isPaging = computed(() => isWanted.value && !isAppPaged.value && !!store.answeredParts?.hasAllRows)

  /** The same list while it says the same, since Vuetify groups the rows again for a new one. */
  const groupBy = computed<ReturnType<typeof toGroupBy>>((before) => {
    const now = isPaging.value || (isWanted.value && isAppPaged.value) ? toGroupBy(store.summary) : []
    return before && isSame(now, before) ? before : now
  })

  /** Only Vuetify knows the groups, so the grid notes this list from a slot's scope. */
  const entries = shallowRef<readonly Entry[]>()
  function pageOf(all: readonly Entry[]): Entry[] {
    const size = store.itemsPerPage > 0 ? store.itemsPerPage : all.length
    return all.slice((store.page - 1) * size, store.page * size)
  }
  const pageRows = () => (isPaging.value ? rowsAmong(pageOf(entries.value ?? [])) : undefined)
  const pagePlaces = () => pageRows()?.map(({ index }) => index)
  const groupIds = () => groupIdsAmong(entries.value ?? [])
  const setOpened = (ids: string[]) => (store.opened = ids)

  return {
    isWanted,
    isPaging,
    groupBy,
    entries,
    openedModel: () => takesOpened() && { opened: store.opened, 'onUpdate:opened': setOpened },
    entryCount: computed(() => (isPaging.value ? entries.value?.length : undefined)),
    pageOf,
    /** The places in the result of the page's rows. Undefined unless the table cuts the pages. */
    pagePlaces,
    host: () =>
      isWanted.value && !isAppPaged.value
        ? {
            groupsRows: true,
            groupOrder: fromSortBy(toGroupBy(store.summary).filter(({ order }) => order)),
            pagePlaces,
            ...(takesOpened() && { groupIds }),
          }
        : {},
  }
}
