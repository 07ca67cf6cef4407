import { isObject } from '../support/collections.js'
import type { RecordId, UnknownRecord } from '../model/records.js'
import type { Database, Row } from './database.js'
import type { Value } from './dialect.js'
import type { ScopedTable } from './scoped-table.js'

// Drivers each convert numbers, dates and arrays their own way, so every cell travels as JSON text.

const cellSql = (value: Value, { dialect }: Database) => {
  if (value.type === 'string') return dialect.json(dialect.text(value.sql))
  return dialect.json(value.type.startsWith('array') ? value.sql : dialect.number(value))
}

export function rowCells(table: ScopedTable): string[] {
  const { database } = table
  return [database.dialect.json(database.id), ...table.fields.map(({ name }) => cellSql(table.valueOf(name), database))]
}

function readCell(json: unknown, value: Value, { dialect }: Database): unknown {
  const cell: unknown = json == null ? null : JSON.parse(String(json))
  if (cell === null || cell === '') return null
  if (value.type === 'array:number')
    return (cell as unknown[]).map((element) => (element === null ? null : Number(element)))
  if (value.type === 'number') return Number(cell)
  if (value.type === 'boolean') return cell !== 0
  if (value.type !== 'date') return cell
  const iso = new Date(Number(cell)).toJSON()
  return iso && dialect.isCalendar(value) ? iso.replace(/(T00:00:00)?\.000Z$|Z$/, '') : iso
}

/** An id too long for a double stays text. */
function readId(json: string): RecordId {
  const id: unknown = JSON.parse(json)
  return isObject(id) || (Number.isInteger(id) && !Number.isSafeInteger(id)) ? json : (id as RecordId)
}

export function readRows(rows: Row[], table: ScopedTable): { ids: RecordId[]; items: UnknownRecord[] } {
  const values = table.fields.map(({ name }) => table.valueOf(name))
  return {
    ids: rows.map(([id]) => readId(String(id))),
    items: rows.map(([, ...cells]) =>
      Object.fromEntries(table.fields.map(({ name }, at) => [name, readCell(cells[at], values[at]!, table.database)])),
    ),
  }
}
