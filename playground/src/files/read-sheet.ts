import { cellRef, type Sheet } from 'hucre/xlsx'
import { cellText } from './cell-text.js'
import { definedTables } from './defined-tables.js'
import { rowsOf } from './rows.js'

/** A cell that is merged down a column speaks for each of its rows. */
function fillMerged(grid: string[][], { merges = [] }: Sheet): boolean {
  let isFilled = false
  for (const { startRow, endRow, startCol, endCol } of merges) {
    const text = grid[startRow]?.[startCol]
    if (!text || startCol !== endCol) continue
    for (const cells of grid.slice(startRow + 1, endRow + 1).filter((row) => row.some(Boolean))) {
      while (cells.length < startCol) cells.push('')
      cells[startCol] = text
      isFilled = true
    }
  }
  return isFilled
}

/** Where the table differs from what the owner sees in the sheet. */
function notesOn({ cells, rowDefs, columns, images, charts, textBoxes }: Sheet): string[] {
  const notes: string[] = []
  let [unsaved, hasComments] = ['', false]
  for (const [place, { formula, value, comment }] of cells ?? []) {
    if (formula !== undefined && value === null)
      unsaved ||= cellRef(...(place.split(',').map(Number) as [number, number]))
    hasComments ||= !!comment
  }
  if (unsaved) notes.push(`Formulas that were saved without a result, as in ${unsaved}, are blank.`)
  if ([...(rowDefs?.values() ?? []), ...(columns ?? [])].some((line) => line?.hidden)) {
    notes.push('Rows and columns that the sheet hides are shown.')
  }
  if (hasComments || images?.length || charts?.length || textBoxes?.length) {
    notes.push('The comments, pictures, charts and text boxes of the sheet are not shown.')
  }
  return notes
}

/** A sheet as rows of text. */
export function readSheet(sheet: Sheet, is1904: boolean) {
  const formatAt = (row: number, column: number) => sheet.cells?.get(`${row},${column}`)?.style?.numFmt ?? ''
  const storedFractions = new Set<string>()
  const grid = sheet.rows.map((values, row) =>
    values.map((value, column) => {
      const text = value === null ? '' : cellText(value, formatAt(row, column), is1904)
      if (typeof value !== 'string' && /\.\d{3}%?$/.test(text)) storedFractions.add(text)
      return text
    }),
  )
  const notes = notesOn(sheet)
  if (fillMerged(grid, sheet)) notes.push('A cell that is merged over several rows is repeated in each.')
  const rows = rowsOf(grid)
  return { rows, tables: definedTables(rows, sheet.tables), is1904, storedFractions, notes }
}
