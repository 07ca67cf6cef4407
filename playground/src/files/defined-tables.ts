import { cellRef, type TableDefinition } from 'hucre/xlsx'
import { filled, preview, type Row } from './rows.js'

/** A range that the workbook's owner has formatted as a table. */
interface DefinedTable {
  name: string
  /** The first is the header. */
  rows: Row[]
  notes: string[]
}

const columnOf = (letters: string) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
const cellCount = (rows: Row[]) => rows.reduce((sum, row) => sum + filled(row), 0)
const lettersOf = (text = '') => text.replace(/_x[\da-f]{4}_|[^\p{L}\d]/giu, '').normalize()

function cutOut(sheetRows: Row[], { name, displayName = name, range = '', columns, showTotalRow }: TableDefinition) {
  const corners = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(range.replaceAll('$', ''))
  if (!corners) return []
  const [left, right] = [columnOf(corners[1]!), columnOf(corners[3]!)]
  const [top, bottom] = [Number(corners[2]) - 1, Number(corners[4]) - 1]
  const isWithin = ({ offset }: Row) => offset >= top && offset <= bottom
  const rows = sheetRows
    .filter(isWithin)
    .map((row) => ({ ...row, cells: row.cells.slice(left, right + 1) }))
    .filter(filled)
  const outside = sheetRows
    .map((row) =>
      isWithin(row) ? { ...row, cells: row.cells.map((cell, at) => (at < left || at > right ? cell : '')) } : row,
    )
    .filter(filled)

  const notes: string[] = []
  if (outside[0]) {
    const place = cellRef(outside[0].offset, outside[0].cells.findIndex(Boolean))
    const others = outside.length > 1 ? ` and cells in ${outside.length - 1} more rows` : ''
    notes.push(
      `This is the table “${displayName}”, in ${range}. Skipped outside it: “${preview(outside[0])}” in ${place}${others}.`,
    )
  }
  if (showTotalRow && rows.at(-1)?.offset === bottom) {
    notes.push(`Row ${bottom + 1} is the table's total, and was set aside: “${preview(rows.pop()!)}”.`)
  }
  // A table's header can be switched off, and its names are then only in its definition.
  const names = columns.map((column) => column.name)
  const isHeaded = names.some((one, at) => lettersOf(one) === lettersOf(rows[0]?.cells[at]))
  if (!isHeaded) rows.unshift({ cells: names, offset: top - 1, isAfterGap: false })
  return rows.length > 1 ? { name: displayName, rows, notes } : []
}

/** The tables that hold any rows, largest first. */
export const definedTables = (sheetRows: Row[], definitions: TableDefinition[] = []): DefinedTable[] =>
  definitions.flatMap((table) => cutOut(sheetRows, table)).sort((a, b) => cellCount(b.rows) - cellCount(a.rows))

/** The largest table, unless the tables are only small lists beside the sheet's data. */
export function mainTable(sheetRows: Row[], tables: DefinedTable[]): DefinedTable | undefined {
  const inTables = cellCount(tables.flatMap(({ rows }) => rows))
  return inTables * 2 >= cellCount(sheetRows.filter((row) => filled(row) > 2)) ? tables[0] : undefined
}
