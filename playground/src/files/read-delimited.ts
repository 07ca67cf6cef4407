import { layOut } from './lay-out.js'
import { readColumns } from './read-columns.js'
import { splitRows } from './split-rows.js'
import { FileError, withRemarks, type FileTable, type ReadOptions } from './types.js'

export function readDelimited(text: string, options: ReadOptions): FileTable {
  const { rows, delimiter, lineOf } = splitRows(text, options)
  if (!rows.length) throw new FileError('This file has no rows.')
  const layout = layOut({ rows, unit: 'Line', numberOf: lineOf }, options)
  return withRemarks(readColumns(layout.columns, { usualMark: delimiter === ';' ? ',' : '.' }, options), layout)
}
