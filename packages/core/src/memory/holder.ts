import type { AnyOptions } from '../model/options.js'
import type { RecordId, Records } from '../model/records.js'
import { unique } from '../support/collections.js'
import { Dataset } from './dataset.js'
import { ProfileResolver } from './profiles.js'
import { bringsIds, checkedIncoming, editPutting, editTowards, keepsIds, movesRecords, noEdit } from './store/edits.js'
import { isId } from './store/ids.js'
import { Table, type Edit } from './store/table.js'

/**
 * An engine's records and options as they change. Each change takes the cheapest of three ways that is still right:
 *
 *     editTable      the same table and dataset, whose caches patch the rows that changed
 *     renewDataset   the same table in a new dataset, for other options or fields
 *     readTable      a new table in a new dataset
 */
export class Holder {
  dataset: Dataset
  /** What the app gave. Undefined once records were added or removed here, which that knows nothing of. */
  private given?: Records<object>
  private readonly profiles = new ProfileResolver()

  constructor(records: Records<object>, options: AnyOptions) {
    this.dataset = new Dataset(new Table(records, options.idField), options, this.profiles)
    this.given = records
  }

  private get records(): Records<object> {
    return this.given ?? this.dataset.table.asGiven
  }

  /** Nothing changes if the records or options are refused. With `changedIds`, overrides run again only for those. */
  private readTable(records: Records<object>, options: AnyOptions, changedIds?: readonly RecordId[]): void {
    const earlier = changedIds && { dataset: this.dataset, changedIds }
    const hasSameIds = (options.idField ?? 'id') === (this.dataset.options.idField ?? 'id')
    const table = new Table(records, options.idField, hasSameIds ? this.dataset.table : undefined)
    this.dataset = new Dataset(table, options, this.profiles, earlier)
  }

  /** As `readTable`, for records that may have been changed in place. A paused query that has read some of them starts again. */
  private rereadTable(records: Records<object>, changedIds?: readonly RecordId[]): void {
    const { table, options } = this.dataset
    this.readTable(records, options, changedIds)
    table.log.addUnknown()
  }

  /** Settles the fields and options again, and keeps what still holds of the columns that were read. */
  private renewDataset(options = this.dataset.options): void {
    this.dataset = new Dataset(this.dataset.table, options, this.profiles, { dataset: this.dataset, changedIds: [] })
  }

  /** Adds, changes and removes rows in place. It goes on to a dearer way if the ids or fields no longer hold. */
  private editTable(edit: Edit): void {
    const { table, columns } = this.dataset
    // An override is given its record's id, so what it gave holds only for that position.
    const areResultsStale = table.hasPositionIds && columns.hasOverrides && movesRecords(edit, table)
    // A repeated id may be left to one record, whose own it then is.
    const mayFreeId = edit.removed.length > 0 && table.faultyRecords.some((record) => isId(table.idOf(record)))
    columns.forget(table.apply(edit))
    if (areResultsStale || mayFreeId || table.isMostlyGaps || !table.count) this.rereadTable(table.asGiven)
    else if (!this.dataset.hasSameFields) this.renewDataset()
  }

  setOptions(options: AnyOptions): void {
    if (options.idField === this.dataset.options.idField) this.renewDataset(options)
    else this.readTable(this.records, options, [])
  }

  setRecords(records: Records<object>): void {
    const { table, options } = this.dataset
    const edit = editTowards(table, records)
    const isAlike = edit && (edit.changed.size + edit.removed.length) * 2 < table.count
    if (isAlike && keepsIds(table, edit, table.allRows)) this.editAndVerify(edit)
    else if (records === this.given) this.rereadTable(records)
    else this.readTable(records, options)
    this.given = records
  }

  /** Any of the records that stay may have been changed in place, so each value that was read is compared. */
  private editAndVerify(edit: Edit): void {
    const { table, columns } = this.dataset
    columns.forget(table.apply(edit))
    const stale = [...columns.verify()]
    table.apply({ ...noEdit(), changed: new Map(stale.map((row) => [row, table.records[row]!])) })
    table.forgetKeys()
    if (table.isMostlyGaps) this.rereadTable(table.asGiven)
    else this.renewDataset()
  }

  invalidate(ids?: readonly RecordId[]): void {
    const { table } = this.dataset
    const edit = !ids?.length ? undefined : this.given ? editTowards(table, this.given) : noEdit()
    if (!ids || !edit) return this.rereadTable(this.records, ids)

    const rows = ids.flatMap((id) => table.rowOf(id) ?? [])
    const added = new Set(edit.added.map(({ id }) => String(id)))
    // An id that is not known may be one that a record was given in place.
    const areAllKnown = ids.every((id) => added.has(String(id)) || table.rowOf(id) !== undefined)
    if (!keepsIds(table, edit, areAllKnown ? rows : table.allRows)) return this.rereadTable(this.records, ids)
    // Positions are those that the records have now.
    if (table.hasPositionIds && (edit.added.length || edit.removed.length)) {
      this.editTable(edit)
      return this.editWithChangedRows(
        ids.flatMap((id) => this.dataset.table.rowOf(id) ?? []),
        noEdit(),
      )
    }
    this.editWithChangedRows(rows, edit)
  }

  /** As `editTable`, and also reads `rows` again, whose records are the same objects with other values. */
  private editWithChangedRows(rows: number[], edit: Edit): void {
    for (const row of rows) if (!edit.changed.has(row)) edit.changed.set(row, this.dataset.table.records[row]!)
    this.editTable(edit)
  }

  upsert(records: Records<object>): void {
    const { table, options } = this.dataset
    const incoming = checkedIncoming(table, records, options.idField)
    if (!table.count) this.readTable(records, options)
    else if (table.hasPositionIds && (table.hasGaps || bringsIds(table, incoming.records))) {
      this.readTable([...(table.asGiven as object[]), ...incoming.records], options)
    } else {
      if (table.hasGaps) this.readTable(table.asGiven, options)
      this.editTable(editPutting(this.dataset.table, incoming))
    }
    this.given = undefined
  }

  remove(ids: readonly RecordId[]): void {
    const { table } = this.dataset
    const removed = unique(ids.flatMap((id) => table.rowOf(id) ?? []))
    this.given = undefined
    if (removed.length) this.editTable({ ...noEdit(), removed })
  }
}
