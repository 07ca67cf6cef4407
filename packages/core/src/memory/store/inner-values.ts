import { innerTexts } from '../../values/nested.js'
import { Column, perColumn } from './column.js'

/** For a column of objects, each row's inner values as a list of texts. */
export const innerValuesOf = /* @__PURE__ */ perColumn<Column>(
  (column) => {
    const at = (row: number) => innerTexts(column.entries[column.entryOf(row)], column.context)
    return Column.build(column.size, { at, table: column.values.source.table }, column.context, {
      declared: 'array:string',
    })
  },
  (_, inner, rows) => inner.patch(rows),
)
