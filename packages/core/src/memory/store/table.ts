import type { RecordId, Records } from '../../model/records.js'
import { isObject } from '../../support/collections.js'
import { ChangeLog, Live } from '../../support/live.js'
import { valueReader } from '../../values/paths.js'
import { collectKeys, keysAfter } from './field-names.js'
import { areRising, firstBadId, isId, roleOfIds, withStandIns } from './ids.js'
import { innerPaths } from './inner-paths.js'
import { placeAmong, withChanges, type Rows } from './row-sets.js'

/** What a removed row holds. It has no fields, so every column reads it as blank. */
export const GONE = /* @__PURE__ */ Object.freeze({})

/** A change to a table. Places count in the order that the records had before it. */
export interface Edit {
  /** By row, the record that it has now, which may be the one that it had. */
  changed: Map<number, object>
  removed: number[]
  /** In the order of their places. */
  added: { record: object; id?: RecordId; place: number }[]
}

export function entriesOf(records: unknown): { values: readonly unknown[]; keys?: RecordId[] } {
  if (Array.isArray(records)) return { values: records }
  if (records instanceof Map) return { values: [...records.values()], keys: [...records.keys()] as RecordId[] }
  if (Object.prototype.toString.call(records) === '[object Object]') {
    return { values: Object.values(records as object), keys: Object.keys(records as object) }
  }
  const kind = records instanceof Promise ? 'a promise: await it first' : records === null ? 'null' : typeof records
  throw new TypeError(`[frxt] records must be an array of objects, or an object keyed by id, but got ${kind}.`)
}

function areAllObjects(values: readonly unknown[]): boolean {
  for (let index = 0; index < values.length; index++) if (!isObject(values[index])) return false
  return true
}

function badId(row: number, id: unknown, idField: string): Error {
  const fault = isId(id) ? `repeats the id '${id}'` : 'has no text or number'
  return new Error(
    `[frxt] Record ${row} ${fault} in '${idField}'. Set idField to a unique field, or leave it out to use positions.`,
  )
}

/**
 * The records as numbered rows, with their ids and the names of their fields. A row keeps its number through every edit:
 * a new record gets the next one wherever it stands, and a removed one leaves a gap.
 */
export class Table {
  readonly records: object[]
  /** Where the first entry is that was neither a record nor a gap. */
  readonly firstSkipped?: RecordId
  /** Whether ids are positions, and so say nothing once the records are replaced. */
  readonly hasPositionIds: boolean
  /** Whether the ids are the keys of a map or an object. */
  readonly isKeyed: boolean
  /** Whether some entries were no records. Such a table is not edited. */
  readonly hasGaps: boolean
  /** Whether many records share each value of `id`, so that it is an ordinary field. */
  readonly hasSharedIds: boolean = false
  readonly log = new ChangeLog()
  private knownPaths?: Live<Map<string, string[]>>
  readonly idOf: (record: object) => unknown
  private readonly ids?: RecordId[]
  private standInRows: number[] = []
  private firstRowsOfKeys?: Map<string, number>
  private everyRow?: Rows
  /** Set once a record has been put anywhere but at the end. */
  private reordered?: { rows: Rows; places?: Float64Array }
  /** `rising` where the ids can be found by bisection. */
  private rowsById?: Map<string, number> | 'rising'

  /** `earlier` had the records before they changed. Its ids keep their meaning. */
  constructor(source: unknown, idField?: string, earlier?: Table) {
    const { values, keys } = entriesOf(source)
    let places = keys
    const read = valueReader(idField ?? 'id')
    this.idOf = (record) => {
      const id = read(record)
      return typeof id === 'bigint' ? String(id) : id
    }
    this.isKeyed = !!keys
    this.hasGaps = !areAllObjects(values)
    if (!this.hasGaps) this.records = values.slice() as object[]
    else {
      const skipped = values.findIndex((value) => !isObject(value) && value != null && value !== false)
      this.records = values.filter(isObject)
      places = values.flatMap((value, index) => (isObject(value) ? [keys?.[index] ?? index] : []))
      if (skipped >= 0) this.firstSkipped = keys?.[skipped] ?? skipped
      if (skipped >= 0 && !this.records.length) {
        throw new TypeError('[frxt] Each record must be an object. Pass [{ value: 1 }], not [1] or { value: 1 }.')
      }
    }
    this.ids = places
    this.hasPositionIds = !keys && !idField && this.size > 0 && !this.records.some((record) => isId(this.idOf(record)))
    if (keys || this.hasPositionIds) return

    const ownIds = this.records.map(this.idOf)
    const bad = firstBadId(ownIds)
    if (bad < 0) {
      this.ids = ownIds as RecordId[]
      return
    }
    if (idField) throw badId(bad, ownIds[bad], idField)
    const holderOf = earlier && !earlier.hasPositionIds && !earlier.isKeyed ? earlier.recordOf : undefined
    const role = roleOfIds(this.records, ownIds, holderOf)
    this.hasPositionIds = role !== 'ids'
    this.hasSharedIds = role === 'shared'
    if (this.hasPositionIds) return
    this.ids = withStandIns(this.records, ownIds, holderOf)
    this.standInRows = this.ids.flatMap((id, row) => (id === ownIds[row] ? [] : row))
  }

  /** The records that lack an id or repeat one, and so have a stand-in. */
  get faultyRecords(): object[] {
    return this.standInRows.map((row) => this.records[row]!).filter((record) => record !== GONE)
  }

  /** The number of rows, with those that were removed. */
  get size(): number {
    return this.records.length
  }

  /** The number of records. */
  get count(): number {
    return this.everyRow?.length ?? this.size
  }

  get allRows(): Rows {
    if (!this.everyRow) {
      const rows = (this.everyRow = new Uint32Array(this.size))
      for (let row = 0; row < rows.length; row++) rows[row] = row
    }
    return this.everyRow
  }

  /** Whether so many rows were removed that a new table would free much memory. */
  get isMostlyGaps(): boolean {
    return this.size > this.count * 2 + 1000
  }

  get isReordered(): boolean {
    return !!this.reordered
  }

  /** The rows in the order of the records. */
  get sequence(): Rows {
    return this.reordered?.rows ?? this.allRows
  }

  /** Each row's place in `sequence`. Undefined while the rows' own numbers are in that order. */
  get places(): Float64Array | undefined {
    const { reordered } = this
    if (!reordered || reordered.places) return reordered?.places
    const places = (reordered.places = new Float64Array(this.size))
    for (let place = 0; place < reordered.rows.length; place++) places[reordered.rows[place]!] = place
    return places
  }

  idAt(row: number): RecordId {
    if (this.ids) return this.ids[row]!
    return this.places?.[row] ?? (this.count === this.size ? row : placeAmong(this.allRows, row))
  }

  /** Finds `7` by `'7'` too, since ids pass through object keys and URLs. */
  rowOf(id: RecordId): number | undefined {
    const { ids, records } = this
    if (!ids) return /^\d+$/.test(String(id)) ? this.sequence[Number(id)] : undefined
    this.rowsById ??= areRising(ids) ? 'rising' : new Map(Array.from(this.allRows, (row) => [String(ids[row]), row]))
    if (this.rowsById !== 'rising') return this.rowsById.get(String(id))
    const row = placeAmong(ids as number[], Number(id))
    return String(ids[row]) === String(id) && records[row] !== GONE ? row : undefined
  }

  readonly recordOf = (id: RecordId): object | undefined => this.records[this.rowOf(id) ?? -1]

  /** The union of all records' keys, and of their classes' getters, in the order first met. */
  get fieldNames(): readonly string[] {
    this.firstRowsOfKeys ??= collectKeys(this.records, this.reordered?.rows)
    return [...this.firstRowsOfKeys.keys()]
  }

  /** The paths inside the records, and perhaps some that are gone. */
  get paths(): Live<Map<string, string[]>> {
    const { log, records } = this
    const patch = (known: Map<string, string[]>, rows: Rows) =>
      innerPaths(
        Array.from(rows, (row) => records[row]!),
        known,
      )
    return (this.knownPaths ??= new Live(log, () => innerPaths(records), patch))
  }

  /** The records as they could have been given, with the same ids. */
  get asGiven(): Records<object> {
    const records = Array.from(this.sequence, (row) => this.records[row]!)
    if (this.hasGaps && this.hasPositionIds) {
      const spaced: object[] = []
      for (const row of this.sequence) spaced[this.idAt(row) as number] = this.records[row]!
      return Array.from(spaced)
    }
    return this.isKeyed ? new Map(records.map((record, at) => [this.idAt(this.sequence[at]!), record])) : records
  }

  /** Makes an edit whose ids have been checked, and gives the rows that it touched. */
  apply({ changed, removed, added }: Edit): Rows {
    const { records, ids, sequence, allRows, size } = this
    for (const [row, record] of changed) records[row] = record
    for (const row of removed) {
      records[row] = GONE
      if (this.rowsById instanceof Map) this.rowsById.delete(String(ids![row]))
    }
    for (const { record, id } of added) {
      ids?.push(id!)
      if (this.rowsById instanceof Map) this.rowsById.set(String(id), records.length)
      records.push(record)
    }
    if (this.rowsById === 'rising' && !areRising(ids!, size)) this.rowsById = undefined

    const touched = Uint32Array.from(
      new Set([...changed.keys(), ...removed, ...added.map((_, at) => size + at)]),
    ).sort()
    this.everyRow = withChanges(allRows, touched, this.present(touched))
    const isAppended = !sequence.subarray(added[0]?.place ?? sequence.length).some((row) => records[row] !== GONE)
    if (!isAppended || (this.reordered && this.everyRow !== allRows))
      this.reordered = { rows: this.merged(sequence, added, size) }
    this.firstRowsOfKeys &&= keysAfter(this.firstRowsOfKeys, touched, this)
    this.log.add(Array.from(touched), this.size)
    return touched
  }

  /** Those of `rows` that have not been removed. */
  present(rows: Rows): Rows {
    return rows.filter((row) => this.records[row] !== GONE)
  }

  private merged(before: Rows, added: Edit['added'], firstNewRow: number): Rows {
    const rows = new Uint32Array(this.count)
    let [count, next] = [0, 0]
    for (let place = 0; place <= before.length; place++) {
      while (next < added.length && added[next]!.place === place) rows[count++] = firstNewRow + next++
      if (place < before.length && this.records[before[place]!] !== GONE) rows[count++] = before[place]!
    }
    return rows
  }

  /** For when any record may have other keys than before. */
  forgetKeys(): void {
    this.firstRowsOfKeys = this.knownPaths = undefined
  }
}
