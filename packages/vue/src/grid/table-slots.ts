import { cloneVNode, Fragment, h, isVNode, type Slots, type VNode } from 'vue'
import type { RowScope } from '../vuetify/table-api.js'
import type { InternalItem, TableScope } from '../vuetify/vuetify-api.js'
import { rowsAmong } from '../vuetify/row-groups.js'
import type { GridSlots } from './cell-slots.js'
import type { Rows } from './rows.js'
import type { Selection } from './selection.js'
import type { Table } from './table.js'
import { ROW_MARK } from './virtual-rows.js'

const TABLE_SLOTS = [
  'top',
  'bottom',
  'default',
  'colgroup',
  'thead',
  'body',
  'body.prepend',
  'body.append',
  'tbody',
  'tfoot',
]

/** A copy of what a slot drew, with attributes on its first element. */
function withOnFirst(nodes: readonly unknown[], attributes: Record<string, unknown>): VNode[] | undefined {
  for (const [at, node] of nodes.entries()) {
    if (!isVNode(node)) continue
    const children = node.type === Fragment && withOnFirst(node.children as unknown[], attributes)
    if (children) return nodes.with(at, h(Fragment, { key: node.key ?? undefined }, children)) as VNode[]
    if (typeof node.type !== 'symbol') return nodes.with(at, cloneVNode(node, attributes)) as VNode[]
  }
}

/** The app's slots for rows and for the whole table. Vuetify sees only the drawn rows, so their scopes are completed. */
export function appSlotsFor(
  appSlots: Slots,
  { store, settings, rowGroups }: Table,
  rows: Rows,
  selection: Selection,
  isVirtual: boolean,
): GridSlots {
  const { isSelected, toggleSelect } = selection.actions

  function tableScope(scope: TableScope<object>): TableScope<object> {
    const whole = { ...scope, ...selection.actions, ...selection.scope() }
    if (!isVirtual) {
      const place = (internalItem: InternalItem<object>) => rows.placed({ internalItem }).internalItem
      const isPaging = rowGroups.isPaging.value
      const entries = isPaging ? rowGroups.pageOf(scope.groupedItems) : scope.groupedItems
      const groupedItems = entries.map((entry) => (entry.type === 'item' ? place(entry) : entry))
      const internalItems = (isPaging ? rowsAmong(entries) : scope.internalItems).map(place)
      const paged = isPaging && { items: internalItems.map(({ raw }) => raw), itemsLength: store.result!.total }
      return { ...whole, ...paged, internalItems, groupedItems }
    }
    // Few slots ask, and a long page has many rows.
    const lazy = (get: () => unknown) => ({ get, enumerable: true })
    return Object.defineProperties(whole, {
      items: lazy(() => selection.pageItems().map(({ raw }) => raw)),
      internalItems: lazy(selection.pageItems),
      groupedItems: lazy(selection.pageItems),
    })
  }
  const rowScope = (scope: RowScope<object>) => ({ ...rows.placed(scope), isSelected, toggleSelect })

  const slots: GridSlots = { ...appSlots }
  function complete<Scope>(name: string, scopeOf: (scope: Scope) => object) {
    const own = appSlots[name]
    if (own) slots[name] = (scope: Scope) => own(scopeOf(scope))
  }
  for (const name of TABLE_SLOTS) complete(name, tableScope)
  for (const name of ['headers', 'mobile.header'])
    complete(name, (scope: object) => ({ ...scope, ...selection.scope() }))
  complete('group-header', (scope: object) => ({ ...scope, isSelected, toggleSelect }))
  for (const name of ['expanded', 'expanded-row']) complete(name, rowScope)

  const { item } = appSlots
  if (item) {
    slots.item = (scope: RowScope<object>) => {
      const row = rowScope(scope)
      // Rows are measured by their mark, so the ref that v-data-table-virtual asks for only tells which table this was.
      const nodes = item({ ...row, itemRef: settings.noteItemRef })
      return (isVirtual && withOnFirst(nodes, { [ROW_MARK]: row.index })) || nodes
    }
  }
  return slots
}
