import type { Records } from '@frxt/core'
import { isReactive, toRaw, watch } from 'vue'
import type { StoreOptions } from '../store/data.js'
import type { RecordsStore } from '../store/index.js'
import { isSame, snapshot } from '../support/plain.js'

/** Watching a value costs far more than querying it, so edits are noticed only up to these sizes. */
const WATCHED_RECORDS = 10_000
const WATCHED_VALUES = 400_000
const WATCHED_LEVELS = 4

function countOf(records: object): number {
  if (Array.isArray(records)) return records.length
  return records instanceof Map ? records.size : Object.keys(records).length
}

/** Reads as much of the records as the running watcher should follow. */
function track(records: Records<object> | null | undefined): void {
  if (typeof records !== 'object' || records === null) return
  // Asking for an iterator follows every place in an array or map, without making a proxy for each record.
  const members = Array.isArray(records) || records instanceof Map ? records.values() : Object.keys(records)
  if (countOf(toRaw(records)) > WATCHED_RECORDS) return

  let budget = WATCHED_VALUES
  const visit = (value: unknown, level: number) => {
    if (!isReactive(value) || level > WATCHED_LEVELS) return
    try {
      const isList = Array.isArray(value) || value instanceof Set
      for (const item of isList ? value : Object.values(value as object)) {
        if (budget-- <= 0) return
        visit(item, level + 1)
      }
    } catch {
      // The engine reports a getter that throws, with its field and record.
    }
  }
  for (const record of Array.isArray(members) ? Object.values(records) : members) visit(record, 1)
}

/** Keeps the store's engine in step with a table's records and options. */
export function useRecords(
  store: RecordsStore,
  records: () => Records<object> | null | undefined,
  options: () => StoreOptions,
) {
  store.setPropRecords(records(), snapshot(options()))

  watch(
    () => snapshot(options()),
    (now, before) => {
      if (!isSame(now, before)) store.setPropOptions(now)
    },
  )
  watch(
    () => {
      const given = records()
      track(given)
      return { given }
    },
    (now, before) => {
      if (now.given === before.given) store.refresh()
      else store.setPropRecords(now.given)
    },
  )
}
