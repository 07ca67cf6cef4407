import type { ArrangedColumn } from '@frxt/core'
import { computed, type StyleValue } from 'vue'
import type { GridProps, TableColumn } from '../components/table-api.js'
import { useStore } from '../store/index.js'
import { pinnedAt } from './use-pin-offsets.js'

export const SELECT = 'data-table-select'
const EXPAND = 'data-table-expand'

export interface DrawnColumn {
  column: TableColumn
  /** Absent for the columns of tick boxes and of expand buttons. */
  field?: ArrangedColumn
  /** The field's place among a row's cells. */
  at: number
  /** For the header and for each cell. */
  attributes: { class: Record<string, boolean>; style: StyleValue }
}

/** The columns as they are drawn. */
export function useTableColumns(options: () => GridProps<object>) {
  const store = useStore()
  return computed(() => {
    const { showSelect, showExpand } = options()
    const controls = [showSelect && SELECT, showExpand && EXPAND].flatMap((key) =>
      key ? { column: { key, title: '' } } : [],
    )
    const fields = store.shownColumns.map((field) => ({
      field,
      column: { key: field.name, title: field.title, type: field.type },
    }))
    const pinnedFields = store.shownColumns.filter(({ isPinned }) => isPinned).length
    const pinnedCount = pinnedFields && pinnedFields + controls.length
    const places = new Map(store.fields.map(({ name }, at) => [name, at]))

    const all: Pick<DrawnColumn, 'column' | 'field'>[] = [...controls, ...fields]
    return all.map(({ column, field }, place): DrawnColumn => {
      const width = field?.width && `${field.width}px`
      const attributes = {
        class: {
          'frxt-control': !field,
          'frxt-number': field?.type === 'number',
          'frxt-sized': !!width,
          'frxt-pinned': place < pinnedCount,
          'frxt-pinned--last': place === pinnedCount - 1,
        },
        style: {
          ...(width && { width, minWidth: width, maxWidth: width }),
          ...(place < pinnedCount && pinnedAt(place)),
        },
      }
      return { column, field, at: places.get(column.key) ?? -1, attributes }
    })
  })
}
