import type { Engine, RecordId, UnknownRecord } from '@frxt/core'
import { valueAt } from '../../support/value-at.js'

const isId = (value: unknown) => typeof value === 'string' || Number.isFinite(value)

/** Upserts and removals by id that wait for the engine. Each change restarts its running queries, so they go in together. */
export function heldEdits() {
  const upserted = new Map<string, UnknownRecord>()
  const removed = new Set<RecordId>()
  function clear() {
    upserted.clear()
    removed.clear()
  }

  return {
    clear,
    isEmpty: () => !upserted.size && !removed.size,
    removals: () => [...removed].filter((id) => !upserted.has(String(id))),
    /** Holds nothing and gives false if the engine might refuse the records, which the caller must learn at once. */
    upsert(records: unknown, idField = 'id'): boolean {
      if (!Array.isArray(records)) return false
      const ids = records.map((record: object) =>
        record && typeof record === 'object' ? valueAt(record, idField) : null,
      )
      if (!ids.every(isId) || new Set(ids.map(String)).size < ids.length) return false
      for (const [at, id] of ids.entries()) upserted.set(String(id), records[at] as UnknownRecord)
      return true
    },
    remove(ids: readonly RecordId[]): true {
      for (const id of ids) {
        upserted.delete(String(id))
        removed.add(id)
      }
      return true
    },
    applyTo(engine: Engine) {
      const [records, ids] = [[...upserted.values()], [...removed]]
      clear()
      if (ids.length) engine.removeRecords(ids)
      if (records.length) engine.upsertRecords(records)
    },
  }
}
