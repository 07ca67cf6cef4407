import { h, type Slots } from 'vue'
import { useLocale } from 'vuetify'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import TickBox from '../ui/TickBox.vue'
import ColumnMenu from '../menus/ColumnMenu.vue'
import HeaderTitle from './HeaderTitle.vue'
import type { HeaderScope } from '../vuetify/vuetify-api.js'
import { useText } from '../locale/use-text.js'
import { EXPAND, keyOf, SELECT, type Header } from '../vuetify/headers.js'
import type { GridSlots } from './cell-slots.js'
import type { ColumnDragging } from './column-dragging.js'
import type { DrawnHeaders } from './drawn-headers.js'
import type { Selection } from './selection.js'
import type { Table } from './table.js'

/** Gives a function that makes Vuetify's `header.<key>` slots, which add a menu and a grip to each field's header. */
export function useHeaderSlots(
  table: Table,
  drawn: DrawnHeaders,
  selection: Selection,
  dragging: ColumnDragging,
  appSlots: Slots,
) {
  const { props, followsVuetify, controls } = table.settings
  const { text } = useText()
  const { t } = useLocale()

  function selectAll() {
    const checked = selection.isAll.value
    const label = props.selectAllLabel ? t(props.selectAllLabel) : text('selectAll')
    const mixed = !checked && selection.isSome.value
    const toggle = () => selection.actions.selectAll()
    if (!followsVuetify.value) {
      const box = h(TickBox, { checked, mixed, label, disabled: selection.isAllDisabled.value, onToggle: toggle })
      return [h('span', { class: 'frxt-spoken' }, text('selection')), selection.offersAll() && box]
    }
    if (!selection.offersAll()) return []
    const { color, density } = props
    const state = { modelValue: checked, indeterminate: mixed, disabled: table.store.isPartial }
    return h(VCheckboxBtn, { ...state, color, density, 'aria-label': label, 'onUpdate:modelValue': toggle })
  }

  function slotFor(key: string, isStacked: boolean): GridSlots[string] {
    const own = appSlots[`header.${key}`]
    const ownWith = own && ((scope: HeaderScope) => own({ ...scope, ...selection.scope() }))
    const field = drawn.fields.value.get(key)
    // A stacked row shows this slot before each value, where only the title belongs.
    if (isStacked) return ownWith
    if (key === SELECT) return ownWith ?? selectAll
    if (key === EXPAND && !followsVuetify.value)
      return ownWith ?? (() => h('span', { class: 'frxt-spoken' }, text('details')))
    if (!field) return ownWith

    return (scope: HeaderScope) => {
      const { column } = scope
      const isOwnLook = !followsVuetify.value
      const title = {
        field: key,
        titleId: drawn.titleIdOf(key),
        isOwnLook,
        isSortable: !!column.sortable && !props.disableSort,
        icon: scope.getSortIcon(column),
        showsRank: isOwnLook ? table.store.sortSpecification.length > 1 : !!props.multiSort,
        color: props.color,
      }
      const content =
        ownWith && !isOwnLook ? ownWith(scope) : h(HeaderTitle, title, () => ownWith?.(scope) ?? column.title)
      if (!controls.value.includes('columns')) return content
      const menu = h(ColumnMenu, {
        field,
        hasFacets: controls.value.includes('filter'),
        hasSummary: controls.value.includes('summary'),
      })
      return [content, menu, h('div', { class: 'frxt-header__grip', ...dragging.resizing(key) })]
    }
  }

  const keysOf = (headers: readonly Header[]): string[] =>
    headers.flatMap((header) => [keyOf(header) ?? [], keysOf(header.children ?? [])].flat())

  return (isStacked: boolean): GridSlots =>
    Object.fromEntries(keysOf(drawn.headers.value).map((key) => [`header.${key}`, slotFor(key, isStacked)]))
}
