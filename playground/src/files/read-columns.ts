import { restoreSerialDates } from './serial-dates.js'
import { settleSpellings } from './settle-spellings.js'
import type { FileTable, ReadOptions } from './types.js'

interface TextColumn {
  name: string
  cells: string[]
}

/** What the kind of file says about how its cells are written. */
interface Conventions {
  usualMark: '.' | ','
  is1904?: boolean
  /** The fractions that a workbook stores as numbers, whose point is beyond doubt. */
  storedFractions?: Set<string>
}

/** Whether a cell is a number that JavaScript would write just as it stands, which `1.10` and `007` are not. */
const isPlainNumber = (cell: string) => !cell || (Number.isFinite(Number(cell)) && String(Number(cell)) === cell)

/** Makes records of columns of text. Every cell keeps its spelling, and the table works out what it stands for. */
export function readColumns(
  given: TextColumn[],
  { usualMark, is1904 = false, storedFractions }: Conventions,
  options: ReadOptions,
): FileTable {
  options.onProgress?.(0.6)
  const columns = given.map(({ name, cells }) => ({
    name,
    hasStoredPoint: !!storedFractions && cells.some((cell) => storedFractions.has(cell)),
    ...restoreSerialDates(name, cells, is1904),
  }))
  const { fieldTypes, questions } = settleSpellings(columns, usualMark, options)
  options.onProgress?.(0.8)
  const values = columns.map(({ name, cells }) => {
    const mayBeGrouped = (Object.hasOwn(fieldTypes, name) && fieldTypes[name]) === 'number:comma'
    const convert = !mayBeGrouped && cells.every(isPlainNumber) ? Number : String
    return cells.map((cell) => (cell ? convert(cell) : null))
  })

  const fieldOrder = columns.map(({ name }) => name)
  // Copying a record that has every key makes even `__proto__` an ordinary one.
  const blank = Object.fromEntries(fieldOrder.map((name) => [name, null as unknown]))
  const records = (columns[0]?.cells ?? []).map((_, row) => {
    const record = { ...blank }
    fieldOrder.forEach((name, at) => (record[name] = values[at]![row]))
    return record
  })
  return { records, fieldOrder, fieldTypes, questions, notes: columns.flatMap(({ note }) => note ?? []) }
}
