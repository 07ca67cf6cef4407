import { cycleSort, type RecordId } from '@frxt/core'
import { computed } from 'vue'
import type { InternalItem, SortItem } from '../vuetify/vuetify-api.js'
import { fromSortBy, toSortBy } from '../vuetify/sort-by.js'
import type { Rows } from './rows.js'
import type { Selection } from './selection.js'
import type { Table } from './table.js'

/** Stands in Vuetify's selection for the selected rows that are not drawn. */
const OTHERS = Symbol('other rows')

/** The models of the table that draws the rows. The store decides all of them, and Vuetify only reports clicks. */
export function useGridModels({ store, settings, values, rowGroups }: Table, rows: Rows, selection: Selection) {
  const { props, followsVuetify, isAppPaged } = settings
  let lastHeader: { field: string; isShifted: boolean } | undefined

  function setSort(sortBy: SortItem[]) {
    const isOwnRule = !followsVuetify.value && props.multiSort === undefined && props.mustSort === undefined
    const clicked = isOwnRule ? lastHeader : undefined
    store.sortSpecification = clicked
      ? cycleSort(store.sortSpecification, clicked.field, clicked.isShifted)
      : fromSortBy(sortBy)
    lastHeader = undefined
  }

  /** The number of whatever the pages count. */
  const total = computed(() => {
    if (isAppPaged.value) return Number(props.itemsLength) || 0
    return rowGroups.entryCount.value ?? store.result?.groupCount ?? store.result?.total ?? 0
  })

  function setPage(page: number) {
    // Vuetify also turns back from a page past the end. An empty table keeps it, for the records that are still to come.
    const isPastEnd = store.page > (store.result?.pageCount ?? 0)
    const isEndKnown = !store.isBusy && !store.failure && !props.loading && total.value > 0
    if (isAppPaged.value || !isPastEnd || isEndKnown) store.page = page
  }

  /** For Vuetify's own tick boxes, as in a stacked header or a `<v-data-table-row>` in a slot. */
  const selectStrategy = computed(() => ({
    showSelectAll: selection.offersAll(),
    allSelected: () => (selection.isAll.value ? [{ value: OTHERS }] : []),
    select({ items, value, selected }: { items: InternalItem<object>[]; value: boolean; selected: Set<unknown> }) {
      selection.actions.select(items, value)
      return selected
    },
    selectAll({ value, selected }: { value: boolean; selected: Set<unknown> }) {
      selection.actions.selectAll(value)
      return selected
    },
  }))

  /** In the drawn rows' own values, where the app holds an equal object instead. */
  const expanded = computed(() => {
    const placeOf = values.finderIn(store.expanded)
    const own = new Map(rows.list.value.map(({ value }) => [placeOf(value), value]))
    return store.expanded.map((value, at) => (own.has(at) ? own.get(at) : value))
  })

  /** Those that the table inside a group has too. */
  const rowProps = () => ({
    sortBy: toSortBy(store.sortSpecification),
    'onUpdate:sortBy': setSort,
    selectStrategy: selectStrategy.value,
    modelValue: store.selected.length
      ? [OTHERS, ...rows.list.value.filter(selection.has).map(({ value }) => value)]
      : [],
    'onUpdate:modelValue': () => {},
    expanded: expanded.value,
    'onUpdate:expanded': (next: RecordId[]) => (store.expanded = next),
  })

  return {
    total,
    noteHeader(field: string, { shiftKey }: MouseEvent | KeyboardEvent) {
      lastHeader = { field, isShifted: shiftKey }
    },
    rowProps,
    props: () => ({
      itemsLength: total.value,
      page: store.page,
      'onUpdate:page': setPage,
      itemsPerPage: store.itemsPerPage,
      'onUpdate:itemsPerPage': (size: number) => (store.itemsPerPage = size),
      groupBy: rowGroups.groupBy.value,
      ...rowGroups.openedModel(),
      ...rowProps(),
    }),
  }
}
