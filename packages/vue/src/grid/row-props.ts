import { mergeProps } from 'vue'
import type { RowScope } from '../vuetify/table-api.js'
import { leavesOf, type Header } from '../vuetify/headers.js'
import type { Rows } from './rows.js'
import type { Selection } from './selection.js'
import type { Table } from './table.js'
import { ROW_MARK } from './virtual-rows.js'

type Scope = RowScope<object>
export type RowListener = (event: Event, row: Scope) => void

/** Vuetify's `rowProps`, `cellProps` and row events, with each row's full scope. */
export function rowPropsFor(
  { settings }: Table,
  rows: Rows,
  selection: Selection,
  grid: { headers: readonly Header[]; attrs: Record<string, unknown>; isVirtual: boolean; clickRow?: RowListener },
) {
  const { props, followsVuetify } = settings
  const { clickRow, isVirtual } = grid
  const columns = leavesOf(grid.headers) as Scope['columns']
  const { isSelected, toggleSelect } = selection.actions
  const complete = (scope: Scope): Scope => ({
    ...rows.placed(scope),
    columns: scope.columns ?? columns,
    isSelected,
    toggleSelect,
  })

  function rowProps(scope: Scope) {
    const row = rows.rowOf(scope.internalItem)!
    const own = {
      key: row.key,
      [ROW_MARK]: row.index,
      'aria-rowindex': isVirtual ? row.index + 2 : undefined,
      class: !followsVuetify.value && ['frxt-row', { 'frxt-row--selected': props.showSelect && selection.has(row) }],
    }
    const byKeyboard = clickRow && {
      tabindex: 0,
      onKeydown(event: KeyboardEvent) {
        if (event.key === 'Enter' && event.target === event.currentTarget) clickRow(event, complete(scope))
      },
    }
    const given = typeof props.rowProps === 'function' ? props.rowProps(complete(scope)) : props.rowProps
    return mergeProps(own, byKeyboard ?? {}, given ?? {})
  }

  const listeners = Object.entries({ ...grid.attrs, 'onClick:row': clickRow }).flatMap(([name, given]) => {
    if (!given || !/^on.+:row$/.test(name)) return []
    const listener: RowListener = (event, scope) => {
      for (const one of [given].flat()) (one as RowListener)(event, complete(scope))
    }
    return [[name, listener]]
  })

  const { cellProps } = props
  return {
    ...(Object.fromEntries(listeners) as Record<string, RowListener>),
    rowProps,
    cellProps:
      typeof cellProps === 'function'
        ? (cell: Parameters<typeof cellProps>[0]) => cellProps(rows.placed(cell))
        : cellProps,
  }
}
