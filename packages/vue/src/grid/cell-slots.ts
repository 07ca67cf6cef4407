import { createLeanHighlighter } from '@frxt/core/internal'
import { h, type Slots, type VNodeChild } from 'vue'
import { useLocale } from 'vuetify'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import IconButton from '../ui/IconButton.vue'
import TickBox from '../ui/TickBox.vue'
import type { CellScope } from '../vuetify/table-api.js'
import { cellText } from './cell-text.js'
import { useText } from '../locale/use-text.js'
import { icons } from '../ui/icons.js'
import { EXPAND, isControl, keyOf, leavesOf, SELECT, type Header } from '../vuetify/headers.js'
import { useHighlighter } from '../store/patterns.js'
import type { Rows } from './rows.js'
import type { Selection } from './selection.js'
import type { Table } from './table.js'

type Cell = CellScope<object> & { props?: Record<string, unknown> }
export type GridSlots = Record<string, ((scope: never) => VNodeChild) | undefined>

/** Vuetify takes a slot that is named as one that is there. */
export const givenIn = (slots: GridSlots): GridSlots =>
  Object.fromEntries(Object.entries(slots).filter(([, slot]) => slot))

/** Gives a function that makes Vuetify's `item.<key>` slots: the app's own with their full scope, or the table's. */
export function useCellSlots(table: Table, rows: Rows, selection: Selection, appSlots: Slots) {
  const { store, settings } = table
  const { props, followsVuetify } = settings
  const { text } = useText()
  const { t } = useLocale()
  const highlight = useHighlighter(() => ({
    search: store.answered?.search ?? '',
    isLiteral: props.literalSearch,
    filter: store.expression,
    language: store.language,
  }))
  const plain = createLeanHighlighter('')

  function nameOf({ internalItem }: Cell): string {
    const first = store.shownColumns[0]?.name ?? ''
    return rows.cellOf(internalItem, first).text.slice(0, 60) || String(rows.rowOf(internalItem)?.id ?? '')
  }

  function tickBox(cell: Cell) {
    const { internalItem } = cell
    const [isOn, disabled, label] = [
      selection.has(internalItem),
      !internalItem.selectable,
      props.selectRowLabel ? t(props.selectRowLabel) : text('selectRow', nameOf(cell)),
    ]
    const toggle = (event?: { shiftKey?: boolean }) => selection.actions.toggleSelect(internalItem, undefined, event)
    if (!followsVuetify.value) return h(TickBox, { checked: isOn, disabled, label, onToggle: toggle })
    const onClick = (event: MouseEvent) => {
      event.stopPropagation()
      toggle(event)
    }
    const { color, density } = props
    return h(VCheckboxBtn, {
      modelValue: isOn,
      'onUpdate:modelValue': () => {},
      disabled,
      color,
      density,
      'aria-label': label,
      onClick,
    })
  }

  function expander(cell: Cell) {
    const isOpen = cell.isExpanded(cell.internalItem)
    const look = followsVuetify.value
      ? { density: 'default', title: undefined }
      : { icon: isOpen ? icons.collapse : icons.expand }
    return h(IconButton, {
      icon: '',
      ...cell.props,
      ...look,
      label: text('expandRow', nameOf(cell)),
      'aria-expanded': isOpen,
    })
  }

  function slotFor(key: string, leaves: Header[]): GridSlots[string] {
    const own = appSlots[`item.${key}`]
    if (own) {
      return (cell: Cell) => {
        const { isSelected, toggleSelect } = selection.actions
        const shown = isControl(key) ? {} : rows.cellOf(cell.internalItem, key)
        return own({ ...rows.placed(cell), ...shown, columns: leaves, isSelected, toggleSelect })
      }
    }
    if (key === SELECT) return tickBox
    if (key === EXPAND) return expander
    if (isControl(key)) return
    const marks =
      table.unsearched().includes(key) || store.formulaNames.includes(key) ? plain : (highlight.value ?? plain)
    return ({ internalItem }: Cell) => cellText(rows.cellOf(internalItem, key).text, marks, followsVuetify.value)
  }

  return (headers: readonly Header[]): GridSlots => {
    const leaves = leavesOf(headers)
    const keys = leaves.flatMap((header) => keyOf(header) ?? [])
    return Object.fromEntries(keys.map((key) => [`item.${key}`, slotFor(key, leaves)]))
  }
}
