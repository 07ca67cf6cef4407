import { computed, defineComponent, getCurrentInstance, h, watch, type Component, type PropType } from 'vue'
import { useDisplay } from 'vuetify'
import { VDataTableRows, VDataTableServer } from 'vuetify/components/VDataTable'
import EmptyState from './EmptyState.vue'
import TableBottom from './TableBottom.vue'
import TableControls from './TableControls.vue'
import type { InternalItem, TableScope } from '../vuetify/vuetify-api.js'
import { ColumnTotals, GroupGrid, GroupTable } from '../grid/lazy.js'
import type { GroupLine } from '../store/group-lines.js'
import { injectDefaults } from '../support/defaults.js'
import { givenIn, useCellSlots, type GridSlots } from '../grid/cell-slots.js'
import { useColumnDragging } from '../grid/column-dragging.js'
import { useDrawnHeaders } from '../grid/drawn-headers.js'
import { useGridModels } from '../grid/grid-models.js'
import { useGroupFocus } from '../grid/groups/group-focus.js'
import { useGroupSelection } from '../grid/groups/group-selection.js'
import { useHeaderSlots } from '../grid/header-slots.js'
import { useKeptFocus } from '../grid/keep-focus.js'
import { useLoadingAhead } from './load-ahead.js'
import { findScrollerIn } from '../grid/measure.js'
import { useNamedColumns } from '../grid/named-columns.js'
import { usePinOffsets } from '../grid/pin-offsets.js'
import { usePrinting } from '../grid/printing.js'
import { rowPropsFor, type RowListener } from '../grid/row-props.js'
import { rowsBetween, useRows } from '../grid/rows.js'
import { useSelection } from '../grid/selection.js'
import { sharedProps } from '../grid/shared-props.js'
import { appSlotsFor } from '../grid/table-slots.js'
import type { Table } from '../grid/table.js'
import { SPACER, useVirtualRows } from '../grid/virtual-rows.js'

/** Draws the store's page with Vuetify's VDataTableServer. Attributes and slots that it does not know pass through. */
export const DataGrid = defineComponent({
  inheritAttrs: false,
  props: {
    table: { type: Object as PropType<Table>, required: true },
    /** Set only while the app listens for it. */
    clickRow: { type: Function as PropType<RowListener>, default: undefined },
    showItems: { type: Function as PropType<(items: InternalItem<object>[]) => void>, default: undefined },
  },
  setup(own, { attrs, slots, expose }) {
    const { table } = own
    const { store, settings, values, rowGroups, isPrinting } = table
    const { props, followsVuetify } = settings
    const instance = getCurrentInstance()!
    const findScroller = () => findScrollerIn(instance)
    const defaults = injectDefaults()

    const virtual = useVirtualRows(store, findScroller, isPrinting, parseFloat(String(props.itemHeight)) || 52)
    const rows = useRows(table, () => rowsBetween(store, virtual.drawn.value))
    const selection = useSelection(table)
    const groupSelection = useGroupSelection(store, selection, values)
    const models = useGridModels(table, rows, selection)
    const dragging = useColumnDragging(store)
    const drawn = useDrawnHeaders(table, rows, dragging, models.noteHeader)
    const cellSlots = useCellSlots(table, rows, selection, slots)
    const headerSlots = useHeaderSlots(table, drawn, selection, dragging, slots)
    usePinOffsets(findScroller)
    useKeptFocus(findScroller)
    useGroupFocus(store, findScroller)
    useNamedColumns(store, findScroller)
    usePrinting(isPrinting, virtual.restore)
    const { mobile } = useDisplay({
      get mobile() {
        return props.mobile === undefined ? false : props.mobile
      },
      get mobileBreakpoint() {
        return props.mobileBreakpoint as number | undefined
      },
    })
    useLoadingAhead()
    expose({ scrollToIndex: virtual.scrollToIndex, calculateVisibleItems: virtual.follow })

    if (own.showItems)
      watch(
        [
          () => store.result,
          () => rowGroups.pagePlaces()?.join(),
          () => (store.result?.groups ? store.groupLines : undefined),
        ],
        () => own.showItems?.(selection.pageItems()),
        { immediate: true },
      )

    // Groups and rows have different columns, so how far one was scrolled sideways means nothing to the other.
    watch(
      () => !!store.result?.groups,
      () => findScroller()?.scrollTo({ left: 0 }),
    )

    const isLoading = computed(() => !!props.loading && props.loading !== 'false')
    const isPlainTable = computed(() => !settings.isAppPaged.value && !settings.isVirtual.value)
    const spacer = (height: number) => h('tr', { class: SPACER, 'aria-hidden': true, style: { height: `${height}px` } })

    /** The engine's groups take the place of all that is in the `<table>`. */
    function groupTable(empty: GridSlots[string]) {
      const offersBoxes = props.showSelect && props.selectStrategy !== 'single'
      const shared = { table, selection, tableAttrs: { ...attrs }, clickRow: own.clickRow, isStacked: mobile.value }
      const rowsOf = ({ line, label }: { line: GroupLine; label: string }) =>
        h(GroupGrid, { ...shared, rows: line.contents!.rows, label }, { ...slots })
      const look = { drawn: virtual.drawn.value, isVirtual: virtual.isVirtual.value }
      return h(GroupTable, { ...look, selection: offersBoxes ? groupSelection : undefined }, { rows: rowsOf, empty })
    }

    function gridSlots(gridProps: object): GridSlots {
      const isVirtual = virtual.isVirtual.value
      const app = appSlotsFor(slots, table, rows, selection, isVirtual) as Record<
        string,
        ((scope?: unknown) => never) | undefined
      >
      const { from, to, above, below } = virtual.drawn.value
      const count = store.pageRange.to - store.pageRange.from
      const bottom = {
        settings,
        attrs,
        total: models.total.value,
        failure: selection.failure.value || groupSelection.failure.value,
        printed: isPrinting.value && to - from < count ? to - from : undefined,
      }
      const isWaiting = (isLoading.value && !followsVuetify.value) || store.isBusy
      const empty = { isWaiting, settings }
      const all: GridSlots = {
        ...app,
        ...cellSlots(drawn.headers.value),
        ...headerSlots(mobile.value),
        top(scope: TableScope<object>) {
          rowGroups.entries.value = rowGroups.isPaging.value ? scope.groupedItems : undefined
          return [app.top?.(scope), h(TableControls, { settings })]
        },
        bottom: (scope: TableScope<object>) =>
          h(TableBottom, bottom, { default: app.bottom && (() => app.bottom!(scope)), prepend: app['footer.prepend'] }),
        'no-data': () => h(EmptyState, empty, { default: app['no-data'], loading: app.loading }),
      }
      if (store.result?.groups) all.default = () => groupTable(all['no-data'])
      else if (store.result?.totals && !mobile.value) {
        all.tfoot = (scope: TableScope<object>) => [h(ColumnTotals, { columns: scope.columns }), app.tfoot?.(scope)]
      }
      if (rowGroups.isPaging.value) {
        all.body ??= ({ groupedItems }: TableScope<object>) => {
          const rowsProps = { ...defaults.value?.VDataTableServer, ...gridProps, items: rowGroups.pageOf(groupedItems) }
          return h(VDataTableRows as Component, rowsProps, givenIn({ ...all, default: undefined }))
        }
      }
      if (isVirtual) {
        all['body.prepend'] = (scope: TableScope<object>) => [app['body.prepend']?.(scope), spacer(above)]
        all['body.append'] = (scope: TableScope<object>) => [spacer(below), app['body.append']?.(scope)]
      }
      return givenIn(all)
    }

    return () => {
      const isVirtual = virtual.isVirtual.value
      const headers = drawn.headers.value
      const hidesRows = isLoading.value && !!slots.loading
      const gridProps = {
        ...attrs,
        ...sharedProps(settings),
        ...models.props(),
        ...rowPropsFor(table, rows, selection, { headers, attrs, isVirtual, clickRow: own.clickRow }),
        class: ['frxt-table', { 'v-data-table--show-select': props.showSelect && isPlainTable.value }, attrs.class],
        headers,
        items: hidesRows && !followsVuetify.value ? [] : rows.items.value,
        itemValue: rows.valueOf,
        returnObject: false,
        loading: followsVuetify.value && props.loading,
        height: props.height ?? (isVirtual ? '70vh' : undefined),
        fixedHeader: props.fixedHeader || (isVirtual && !(followsVuetify.value && props.height)),
      }
      return h(VDataTableServer as Component, gridProps, gridSlots(gridProps))
    }
  },
})
