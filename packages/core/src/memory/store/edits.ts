import type { RecordId } from '../../model/records.js'
import { isObject } from '../../support/collections.js'
import { isId } from './ids.js'
import type { Rows } from './row-sets.js'
import { entriesOf, Table, type Edit } from './table.js'

/** Past this share of the records, reading them all again is quicker than editing. */
const MOST_CHANGED = 0.25

export const noEdit = (): Edit => ({ changed: new Map(), removed: [], added: [] })

export const isFew = (count: number, table: Table) => count <= table.count * MOST_CHANGED + 16

/** How many to step over in each list to reach the next record that they share. Undefined if that is further than `most`. */
function nextShared(
  old: (at: number) => unknown,
  oldCount: number,
  now: (at: number) => unknown,
  nowCount: number,
  most: number,
) {
  const [oldPlaces, nowPlaces] = [new Map<unknown, number>(), new Map<unknown, number>()]
  for (let step = 0; step < Math.max(oldCount, nowCount); step++) {
    if (step > most) return
    if (step < oldCount) oldPlaces.set(old(step), step)
    if (step < nowCount) nowPlaces.set(now(step), step)
    if (step < nowCount && oldPlaces.has(now(step))) return [oldPlaces.get(now(step))!, step] as const
    if (step < oldCount && nowPlaces.has(old(step))) return [step, nowPlaces.get(old(step))!] as const
  }
  return [oldCount, nowCount] as const
}

function sharedRun(
  records: readonly object[],
  sequence: Rows,
  place: number,
  values: readonly unknown[],
  at: number,
): number {
  const most = Math.min(sequence.length - place, values.length - at)
  let length = 0
  while (length < most && records[sequence[place + length]!] === values[at + length]) length++
  return length
}

/**
 * The edit that turns a table into the given records, found by comparing the objects and not their values. From `a b c d`
 * to `b x d e`, it removes `a`, puts `x` in the row of `c` if it has the same id, and adds `e`. Undefined where much has
 * changed, or where the ids need another look.
 */
export function editTowards(table: Table, given: unknown): Edit | undefined {
  const { values, keys } = entriesOf(given)
  const { records, sequence, hasPositionIds } = table
  if (table.hasGaps || table.isKeyed !== !!keys || !values.length || !table.count) return
  if (table.hasSharedIds) return
  const edit = noEdit()
  const idAt = (at: number) => (keys ? keys[at] : table.idOf(values[at] as object))
  let [place, at, differing] = [0, 0, 0]

  while (place < sequence.length || at < values.length) {
    const run = sharedRun(records, sequence, place, values, at)
    for (let step = 0; keys && step < run; step++) if (keys[at + step] !== table.idAt(sequence[place + step]!)) return
    place += run
    at += run
    const steps = nextShared(
      (step) => records[sequence[place + step]!],
      sequence.length - place,
      (step) => values[at + step],
      values.length - at,
      table.count * MOST_CHANGED + 16,
    )
    if (!steps || !isFew((differing += Math.max(...steps)), table)) return

    const [oldEnd, nowEnd] = [place + steps[0], at + steps[1]]
    if (!values.slice(at, nowEnd).every(isObject)) return
    for (
      ;
      place < oldEnd && at < nowEnd && (hasPositionIds || idAt(at) === table.idAt(sequence[place]!));
      place++, at++
    ) {
      edit.changed.set(sequence[place]!, values[at] as object)
    }
    for (; place < oldEnd; place++) edit.removed.push(sequence[place]!)
    for (; at < nowEnd; at++) edit.added.push({ record: values[at] as object, id: idAt(at) as RecordId, place })
  }
  const incoming = [...edit.changed.values(), ...edit.added.map(({ record }) => record)]
  return (hasPositionIds ? !bringsIds(table, incoming) : hasFreshIds(edit, table)) ? edit : undefined
}

/** Whether these records have ids, which might take over from a table's positions. */
export const bringsIds = (table: Table, records: readonly unknown[]) =>
  table.hasPositionIds && !table.hasSharedIds && records.some((record) => isObject(record) && isId(table.idOf(record)))

function hasFreshIds({ added, removed }: Edit, table: Table): boolean {
  const gone = new Set(removed)
  const isFree = (id: unknown) => isId(id) && (table.rowOf(id) === undefined || gone.has(table.rowOf(id)!))
  return added.every(({ id }) => isFree(id)) && new Set(added.map(({ id }) => String(id))).size === added.length
}

/** Whether each of these rows that the edit keeps still has its id in its record. */
export function keepsIds(table: Table, { changed, removed }: Edit, rows: Iterable<number>): boolean {
  if (table.isKeyed) return true
  if (table.hasPositionIds)
    return !bringsIds(
      table,
      Array.from(rows, (row) => table.records[row]),
    )
  const gone = new Set(removed)
  for (const row of rows) {
    const isSame = table.idOf(table.records[row]!) === table.idAt(row)
    if (!isSame && !gone.has(row) && (changed.get(row) ?? table.records[row]) === table.records[row]) return false
  }
  return true
}

/** Whether an edit changes the position of a record that stays. */
export const movesRecords = ({ added, removed }: Edit, { count, sequence }: Table) =>
  added.some(({ place }) => place < count) ||
  removed.some((row) => !sequence.subarray(count - removed.length).includes(row))

/** The records of an upsert, once they are known to be fit for the table. */
export function checkedIncoming(table: Table, given: unknown, idField?: string): Table {
  const incoming = new Table(table.isKeyed || !table.count ? given : entriesOf(given).values, idField)
  if (table.count && incoming.firstSkipped !== undefined) throw new TypeError('[frxt] Each record must be an object.')
  const needsIds = table.count ? !table.hasPositionIds : incoming.records.some((record) => isId(incoming.idOf(record)))
  if (needsIds && (incoming.hasPositionIds || incoming.faultyRecords.length)) {
    throw new Error("[frxt] Each record needs an id of its own in 'id', as the others have. Nothing was changed.")
  }
  return incoming
}

/** The edit that gives each of some records the row with its id, or else a new one at the end. */
export function editPutting(table: Table, incoming: Table): Edit {
  const edit = noEdit()
  incoming.records.forEach((record, at) => {
    const id = incoming.idAt(at)
    const row = table.hasPositionIds ? undefined : table.rowOf(id)
    if (row === undefined) edit.added.push({ record, id, place: table.count })
    else edit.changed.set(row, record)
  })
  return edit
}
