import type { ArrangedColumn } from '@frxt/core'
import { computed, mergeProps, useId } from 'vue'
import type { CellPropsScope } from '../vuetify/vuetify-api.js'
import { shortened } from './cell-text.js'
import { useText } from '../locale/use-text.js'
import { EXPAND, GROUP, isControl, isSortable, keyOf, leavesOf, SELECT, type Header } from '../vuetify/headers.js'
import { arrangeHeaders, pinnedCount } from './arrange-headers.js'
import type { ColumnDragging } from './column-dragging.js'
import { pinnedAt } from './pin-offsets.js'
import type { Rows } from './rows.js'
import type { Table } from './table.js'

type Attributes = Record<string, unknown>

/** The headers as Vuetify gets them: in the person's order and widths, with what makes them move, pin and sort. */
export function useDrawnHeaders(
  table: Table,
  rows: Rows,
  dragging: ColumnDragging,
  onSortKey: (field: string, event: MouseEvent | KeyboardEvent) => void,
) {
  const { store, settings, data } = table
  const { props, followsVuetify, controls, isAppPaged } = settings
  const { text } = useText()
  const tableId = useId()
  const titleIdOf = (key: string) => `${tableId}-${store.fields.findIndex(({ name }) => name === key)}`
  const fields = computed(() => new Map(store.allColumns.map((field) => [field.name, field])))

  const given = computed((): readonly Header[] => {
    const listed = table.headers.value
    const lacks = (key: string) => !leavesOf(listed ?? []).some((header) => header.key === key)
    // A formula needs a column too, unless the app's headers have one for it.
    const unlisted = store.fields.filter(({ name }) => !listed || (store.formulaNames.includes(name) && lacks(name)))
    const headers: Header[] = [
      ...(listed ?? []),
      ...unlisted.map(({ name, title, type }): Header => ({
        key: name,
        title,
        align: type === 'number' ? 'end' : 'start',
      })),
    ]
    // Vuetify adds these by itself, but they have to be here to be pinned.
    const select = props.showSelect && lacks(SELECT) ? [{ key: SELECT }] : []
    const expand = props.showExpand && lacks(EXPAND) ? [{ key: EXPAND }] : []
    const group = table.rowGroups.groupBy.value.length && lacks(GROUP) ? [{ key: GROUP, title: text('group') }] : []
    if (followsVuetify.value) return [...select, ...group, ...headers, ...expand]
    return headers.length ? [...select, ...expand, ...headers] : []
  })

  /** A column with no data has nothing to sort by, unless a function or a server knows better. */
  function sorts(header: Header, key: string): boolean {
    if (!isSortable(header) || isControl(key)) return false
    const column = data.columns.value?.find((known) => known.key === key)
    return (
      isAppPaged.value ||
      fields.value.has(key) ||
      !!column?.sort ||
      !!column?.sortRaw ||
      (!store.result && !!column?.hasData)
    )
  }

  function fieldHeaderProps(field: ArrangedColumn, isSorting: boolean): Attributes {
    const { name, title } = field
    const sort = store.sortSpecification.find((known) => known.field === name)
    const direction = sort?.isAscending === false ? 'descending' : 'ascending'
    const isNamed = !followsVuetify.value || !table.hasSlot(`header.${name}`)
    const noteKeys = (event: MouseEvent | KeyboardEvent) => onSortKey(name, event)
    const own = {
      class: 'frxt-header',
      'aria-sort': sort && isSorting ? direction : undefined,
      // So that the name of the menu's button is not part of the column's.
      ...(isNamed && title.trim() && { 'aria-labelledby': titleIdOf(name) }),
      onClickCapture: noteKeys,
      onKeydownCapture: noteKeys,
      // There the header has a button of its own.
      ...(!followsVuetify.value && { tabindex: undefined }),
    }
    return controls.value.includes('columns') ? mergeProps(own, dragging.moving(name)) : own
  }

  function draw(header: Header, place: number, pinned: number): Header {
    const key = keyOf(header)
    const field = key === undefined ? undefined : fields.value.get(key)
    const width = field?.width && `${field.width}px`
    const isPinned = place < pinned
    const isOwnLook = !followsVuetify.value
    const shared = {
      class: {
        'frxt-control': isOwnLook && isControl(key),
        'frxt-number': isOwnLook && field?.type === 'number',
        'frxt-sized': !!width,
        'frxt-pinned': isPinned,
        'frxt-pinned--last': place === pinned - 1,
      },
      style: { ...(width && { width, minWidth: width, maxWidth: width }), ...(isPinned && pinnedAt(place)) },
    }
    const sortable = key !== undefined && sorts(header, key)

    function cellProps(cell: CellPropsScope<object>): Attributes {
      const own = typeof header.cellProps === 'function' ? header.cellProps(rows.placed(cell)) : header.cellProps
      if (!field || !isOwnLook || table.hasSlot(`item.${key}`)) return mergeProps(shared, own ?? {})
      // Text that may be cut off is also in a tooltip.
      const shown = rows.cellOf(cell.internalItem, key!).text
      return mergeProps(shared, {
        class: 'frxt-text',
        title: shown.length > 40 || width ? shortened(shown) : undefined,
      })
    }

    return {
      ...header,
      ...(field && { type: field.type, title: header.title ?? (table.headers.value ? undefined : field.title) }),
      ...(field && rows.isRendered(field.name) && { value: (item: object) => rows.renderedValue(item, field.name) }),
      ...(isPinned && { fixed: false }),
      sortable,
      cellProps,
      headerProps: mergeProps(
        { scope: 'col', 'data-field': field?.name },
        shared,
        field ? fieldHeaderProps(field, sortable) : {},
        header.headerProps ?? {},
      ),
    }
  }

  const headers = computed(() => {
    const arranged = arrangeHeaders(given.value, store.allColumns)
    const leaves = leavesOf(arranged)
    const pinned = pinnedCount(leaves, store.allColumns)
    const drawAll = (siblings: readonly Header[]): Header[] =>
      siblings.map((header) =>
        header.children
          ? { ...header, children: drawAll(header.children) }
          : draw(header, leaves.indexOf(header), pinned),
      )
    return drawAll(arranged)
  })

  return { headers, fields, titleIdOf }
}

export type DrawnHeaders = ReturnType<typeof useDrawnHeaders>
