import { computed, defineComponent, getCurrentInstance, h, type Component, type PropType } from 'vue'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import { useText } from '../../locale/use-text.js'
import type { LoadedRow } from '../../store/group-lines.js'
import { GROUP, SELECT } from '../../vuetify/headers.js'
import { givenIn, useCellSlots } from '../cell-slots.js'
import { useColumnDragging } from '../column-dragging.js'
import { useDrawnHeaders } from '../drawn-headers.js'
import { useGridModels } from '../grid-models.js'
import { useHeaderSlots } from '../header-slots.js'
import { findScrollerIn } from '../measure.js'
import { usePinOffsets } from '../pin-offsets.js'
import { rowPropsFor, type RowListener } from '../row-props.js'
import { useRows } from '../rows.js'
import type { Selection } from '../selection.js'
import { sharedProps } from '../shared-props.js'
import { appSlotsFor } from '../table-slots.js'
import type { Table } from '../table.js'

/** The app's slots that are about a row, and so also apply inside a group. */
const ROW_SLOTS = ['item', 'expanded', 'expanded-row']

/** The rows of one opened group, as a table with the columns, slots and selection of the whole. */
export const GroupGrid = defineComponent({
  props: {
    table: { type: Object as PropType<Table>, required: true },
    selection: { type: Object as PropType<Selection>, required: true },
    rows: { type: Array as PropType<LoadedRow[]>, required: true },
    label: { type: String, required: true },
    /** The further attributes of the whole table. */
    tableAttrs: { type: Object as PropType<Record<string, unknown>>, required: true },
    clickRow: { type: Function as PropType<RowListener>, default: undefined },
    isStacked: Boolean,
  },
  setup(own, { slots }) {
    const { table, selection } = own
    const { text } = useText()
    const instance = getCurrentInstance()!
    const rows = useRows(table, () => ({ from: 0, rows: own.rows }))
    const models = useGridModels(table, rows, selection)
    const dragging = useColumnDragging(table.store)
    const drawn = useDrawnHeaders(table, rows, dragging, models.noteHeader)
    const cellSlots = useCellSlots(table, rows, selection, slots)
    const headerSlots = useHeaderSlots(table, drawn, selection, dragging, slots)
    const headers = computed(() => drawn.headers.value.filter(({ key }) => key !== GROUP))
    usePinOffsets(() => findScrollerIn(instance))

    function gridSlots() {
      const app = appSlotsFor(slots, table, rows, selection, false)
      const all = {
        ...Object.fromEntries(ROW_SLOTS.map((name) => [name, app[name]])),
        ...cellSlots(headers.value),
        ...headerSlots(own.isStacked),
        // The group's own tick box stands for these rows.
        [`header.${SELECT}`]: () => h('span', { class: 'frxt-spoken' }, text('selection')),
        caption: () => h('caption', { class: 'frxt-spoken' }, own.label),
      }
      return givenIn(all)
    }

    return () => {
      const { tableAttrs: attrs, clickRow } = own
      const gridProps = {
        ...rowAttrsOf(attrs),
        ...sharedProps(table.settings),
        ...models.rowProps(),
        ...rowPropsFor(table, rows, selection, { headers: headers.value, attrs, isVirtual: false, clickRow }),
        class: 'frxt-table',
        headers: headers.value,
        items: rows.items.value,
        itemsLength: rows.items.value.length,
        itemValue: rows.valueOf,
        returnObject: false,
        hideDefaultFooter: true,
        height: undefined,
      }
      return h(VDataTableServer as Component, gridProps, gridSlots())
    }
  },
})

/** Of Vuetify's props that pass through the table, those that say how rows and headers look and act. */
const rowAttrsOf = (attrs: Record<string, unknown>) =>
  Object.fromEntries(
    Object.entries(attrs).filter(([name]) =>
      /^(expand|collapse|sort|striped|header|hide-?default-?header)/i.test(name),
    ),
  )
