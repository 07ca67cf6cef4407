import type { Engine, RecordId, Records } from '@frxt/core'
import { valueAt } from '../../support/value-at.js'
import { membersOf } from './raw-records.js'

const SAMPLE_SIZE = 7

/** Whether a list is an update of another rather than other data, going by a few of its records. */
export function sharesMost(before: Records<object>, next: Records<object>): boolean {
  const [old, now] = [membersOf(before), membersOf(next)]
  const sample = Array.from({ length: SAMPLE_SIZE }, (_, at) => now[Math.floor((at * now.length) / SAMPLE_SIZE)])
  return sample.filter((record) => record && old.includes(record)).length * 2 > SAMPLE_SIZE
}

/**
 * The ids to give `invalidate` after some records were edited, or the list changed. Undefined if they can't be told, as
 * when the id itself was edited.
 */
export function idsOfEdited(
  engine: Engine,
  records: Records<object>,
  edited: ReadonlySet<unknown>,
  idField = 'id',
): RecordId[] | undefined {
  if (!Array.isArray(records)) {
    const entries = records instanceof Map ? [...(records as Map<RecordId, object>)] : Object.entries(records)
    const ids = entries.filter(([, record]) => edited.has(record)).map(([id]) => id)
    return ids.length ? ids : entries.slice(-1).map(([id]) => id)
  }
  // Any one id makes the engine look for changes to the list. After a push, the last has to be read anyway.
  if (engine.hasPositionIds) {
    const places: number[] = []
    for (let at = 0; edited.size && at < records.length; at++) if (edited.has(records[at])) places.push(at)
    return places.length ? places : [records.length - 1]
  }
  const idOf = (record: unknown) => valueAt((record ?? {}) as object, idField) as RecordId
  if (!edited.size) return [idOf(records.at(-1))]
  return [...edited].every((record) => engine.recordOf(idOf(record)) === record) ? [...edited].map(idOf) : undefined
}
