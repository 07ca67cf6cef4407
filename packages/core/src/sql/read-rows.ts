import { isListType } from '../language/types/field-types.js'
import type { Cell } from '../model/query.js'
import type { RecordId, UnknownRecord } from '../model/records.js'
import { formulaText } from '../plan/formula-looks.js'
import { isObject } from '../support/collections.js'
import { cellText } from '../values/cells.js'
import { isoDate } from '../values/periods.js'
import { digitsIfRounded } from '../values/whole-numbers.js'
import type { Database, Row } from './database.js'
import type { Value } from './dialect.js'
import type { ScopedTable } from './scoped-table.js'

// Drivers each convert numbers, dates and arrays their own way, so every cell travels as JSON text.

function cellSql(value: Value, { dialect }: Database): string {
  const isAsText =
    value.type === 'string' ||
    (value.type === 'number' && (dialect.storageOf(value) === 'exact' || dialect.hasOwnText(value)))
  if (isAsText) return dialect.json(dialect.text(value.sql))
  // JSON has no infinity.
  return dialect.json(
    isListType(value.type) ? value.sql : value.type === 'number' ? dialect.numberText(value) : dialect.number(value),
  )
}

/** `values` are those of the table's stored fields, and for `readCells` then those of its formulas. */
export const rowCells = (id: string, values: Value[], database: Database) => [
  database.dialect.json(id),
  ...values.map((value) => cellSql(value, database)),
]

/** A whole number that a double would round stays text. */
export function readNumber(cell: unknown): number | string | null {
  const number = cell === null ? NaN : Number(cell)
  return Number.isNaN(number) ? null : (digitsIfRounded(cell, number) ?? number + 0)
}

function readCell(json: unknown, value: Value, { dialect }: Database): unknown {
  if (json == null) return null
  // Quoted, long numbers pass through JSON.parse with all their digits.
  const text = value.type === 'array:number' ? String(json).replace(/(?<=[[,])-?[\d.]{16,}(?=[\],])/g, '"$&"') : json
  const cell: unknown = JSON.parse(String(text))
  if (cell === null || cell === '') return null
  if (value.type === 'array:number') return (cell as unknown[]).map(readNumber)
  if (value.type === 'number') return dialect.hasOwnText(value) ? cell : readNumber(cell)
  if (value.type === 'boolean') return cell !== 0
  if (value.type !== 'date') return cell
  if (!Number.isFinite(Number(cell))) return String(cell).toLowerCase()
  return isoDate(Number(cell), dialect.isCalendar(value))
}

/** An id too long for a double stays text. */
function readId(json: string): RecordId {
  const id: unknown = JSON.parse(json)
  return isObject(id) || (Number.isInteger(id) && !Number.isSafeInteger(id)) ? json : (id as RecordId)
}

export function readRows(rows: Row[], table: ScopedTable): { ids: RecordId[]; items: UnknownRecord[] } {
  const values = table.storedFields.map(({ name }) => table.valueOf(name))
  return {
    ids: rows.map(([id]) => readId(String(id))),
    items: rows.map(([, ...cells]) =>
      Object.fromEntries(
        table.storedFields.map(({ name }, at) => [name, readCell(cells[at], values[at]!, table.database)]),
      ),
    ),
  }
}

/** A row's cells for `display`, given its record. */
export function readCells(row: Row, item: UnknownRecord, { storedFields, formulas, database }: ScopedTable): Cell[] {
  const { language } = database
  const results = row.slice(1 + storedFields.length).map((json) => JSON.parse(String(json)) as string)
  return [
    ...storedFields.map(({ name }) => ({ value: item[name], text: cellText(item[name], language) })),
    ...formulas.formulas.map((formula, at) => {
      const value = results[at] ? Number(results[at]) : null
      return { value, text: formulaText(value, formula, language.locale) }
    }),
  ]
}
