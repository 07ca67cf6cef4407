import type { RecordId } from '../../model/records.js'
import { isObject } from '../../support/collections.js'
import { Lazy } from '../../support/work.js'
import { valueReader } from '../../values/paths.js'
import { innerPaths } from './inner-paths.js'

/** Row numbers, ascending unless they come from a sort. */
export type Rows = Uint32Array

const isId = (value: unknown): value is RecordId => typeof value === 'string' || Number.isFinite(value)

function entriesOf(records: unknown): { values: readonly unknown[]; keys?: RecordId[] } {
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

/** The row of the first id that is missing or repeated, or -1. */
function firstBadId(ids: readonly unknown[]): number {
  // Ids that only rise are the common case, and need no set.
  let row = 1
  while (row < ids.length && typeof ids[row] === 'number' && (ids[row] as number) > (ids[row - 1] as number)) row++
  if (row >= ids.length && typeof ids[0] === 'number') return -1
  const seen = new Set()
  for (const [at, id] of ids.entries()) {
    if (!isId(id) || seen.has(id)) return at
    seen.add(id)
  }
  return -1
}

/** The records as numbered rows, with their ids and the names of their fields. */
export class Table {
  readonly records: readonly object[]
  /** Where the first entry is that was neither a record nor a gap. */
  readonly firstSkipped?: RecordId
  /** Whether ids are positions, and so say nothing once the records are replaced. */
  readonly hasPositionIds: boolean
  private readonly ids?: readonly RecordId[]
  private names?: string[]
  private everyRow?: Rows
  private rowsById?: Map<string, number>
  readonly paths = new Lazy(() => innerPaths(this.records))

  constructor(source: unknown, idField?: string) {
    const { values, keys } = entriesOf(source)
    let places = keys
    if (areAllObjects(values)) this.records = values.slice() as object[]
    else {
      const skipped = values.findIndex((value) => !isObject(value) && value != null && value !== false)
      this.records = values.filter(isObject)
      places = values.flatMap((value, index) => (isObject(value) ? [keys?.[index] ?? index] : []))
      if (skipped >= 0) this.firstSkipped = keys?.[skipped] ?? skipped
      if (skipped >= 0 && !this.records.length) {
        throw new TypeError('[frxt] Each record must be an object. Pass [{ value: 1 }], not [1] or { value: 1 }.')
      }
    }
    const ownIds = keys ? undefined : this.readIds(idField)
    this.ids = ownIds ?? places
    this.hasPositionIds = !keys && !ownIds
  }

  private readIds(idField: string | undefined): RecordId[] | undefined {
    const read = valueReader(idField ?? 'id')
    const readId = (record: object) => {
      const id = read(record)
      return typeof id === 'bigint' ? String(id) : id
    }
    if (!idField && this.size > 0 && !isId(readId(this.records[0]!))) return
    const ids = this.records.map(readId)
    const bad = firstBadId(ids)
    if (bad < 0) return ids as RecordId[]
    if (!idField) return
    const fault = isId(ids[bad]) ? `repeats the id '${ids[bad]}'` : 'has no text or number'
    throw new Error(
      `[frxt] Record ${bad} ${fault} in '${idField}'. Set idField to a unique field, or leave it out to use positions.`,
    )
  }

  get size(): number {
    return this.records.length
  }

  get allRows(): Rows {
    if (!this.everyRow) {
      const rows = (this.everyRow = new Uint32Array(this.size))
      for (let row = 0; row < rows.length; row++) rows[row] = row
    }
    return this.everyRow
  }

  idAt(row: number): RecordId {
    return this.ids ? this.ids[row]! : row
  }

  /** Finds `7` by `'7'` too, since ids pass through object keys and URLs. */
  rowOf(id: RecordId): number | undefined {
    if (!this.ids) return /^\d+$/.test(String(id)) && Number(id) < this.size ? Number(id) : undefined
    this.rowsById ??= new Map(this.ids.map((known, row) => [String(known), row]))
    return this.rowsById.get(String(id))
  }

  /** The union of all records' keys, and of their classes' getters, in the order first met. */
  get fieldNames(): readonly string[] {
    return (this.names ??= collectKeys(this.records))
  }
}

function collectKeys(records: readonly object[]): string[] {
  const names = new Set<string>()
  // Records mostly repeat the keys of the one before, and comparing with those is far cheaper than the set.
  const lastKeys: string[] = []
  let lastClass: unknown = Object
  for (let row = 0; row < records.length; row++) {
    const record = records[row]!
    let position = 0
    for (const key in record) {
      if (lastKeys[position] !== key) names.add((lastKeys[position] = key))
      position++
    }
    if (record.constructor !== lastClass) {
      lastClass = record.constructor
      for (const name of getterNames(record)) names.add(name)
    }
  }
  return [...names]
}

function getterNames(record: object): string[] {
  const prototype = Object.getPrototypeOf(record) as object | null
  if (!prototype || !Object.getPrototypeOf(prototype)) return []
  const getters = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get)
  return [...getters.map(([name]) => name), ...getterNames(prototype)]
}
