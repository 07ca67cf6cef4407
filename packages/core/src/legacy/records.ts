import { resolveContext } from '../language/settings.js'
import { Cells } from '../memory/store/cells.js'
import { Column } from '../memory/store/column.js'
import { Table } from '../memory/store/table.js'
import type { FieldFunction, FieldType, RecordId, Records } from '../model/records.js'
import { finish } from '../support/work.js'

export function columnOf<R>(table: Table, field: string, override?: FieldFunction<R>): Column {
  const cells = new Cells(table, field, override as FieldFunction<object> | undefined)
  return finish(Column.build(table.size, cells, resolveContext({})))
}

/** The records' ids, in source order. */
export function recordIds<R extends object>(json: Records<R>): RecordId[] {
  const table = new Table(json)
  return table.records.map((_, row) => table.idAt(row))
}

/** The union of all records' keys. */
export function recordFields<R extends object>(json: Records<R>): string[] {
  return [...new Table(json).fieldNames]
}

/** A field's type, worked out from all its values. */
export function fieldType<R extends object>(json: Records<R>, field: string, override?: FieldFunction<R>): FieldType {
  return columnOf(new Table(json), field, override).type
}

/** A field's value in each record, in source order. */
export function fieldValues<R extends object>(json: Records<R>, field: string): unknown[] {
  const table = new Table(json)
  const cells = new Cells(table, field)
  return table.records.map((_, row) => cells.at(row))
}
