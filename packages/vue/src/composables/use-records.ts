import type { Records, UnknownRecord } from '@frxt/core'
import { isReactive, toRaw, watch } from 'vue'
import type { StoreOptions } from '../store/data.js'
import type { RecordsStore } from '../store/index.js'
import { isSame, snapshot } from '../support/plain.js'

/** Watching a value costs far more than querying it, so edits are noticed only up to these sizes. */
const WATCHED_RECORDS = 10_000
const WATCHED_VALUES = 400_000
const WATCHED_LEVELS = 4

/** Reads as much of the records as the running watcher should follow. */
function track(records: Records<object>): void {
  if (typeof records !== 'object') return
  // Asking for an iterator follows every place in an array or map, without making a proxy for each record.
  const members = Array.isArray(records) || records instanceof Map ? records.values() : Object.keys(records)
  const raw = toRaw(records)
  if (
    (Array.isArray(raw) ? raw.length : raw instanceof Map ? raw.size : (members as string[]).length) > WATCHED_RECORDS
  )
    return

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
  const NONE: never[] = []
  store.setRecords((records() ?? NONE) as Records<UnknownRecord>, snapshot(options()))

  watch(
    () => snapshot(options()),
    (now, before) => isSame(now, before) || store.setOptions(now),
  )
  watch(
    () => {
      const given = records() ?? NONE
      track(given)
      return { given }
    },
    (now, before) => (now.given === before.given ? store.refresh() : store.setRecords(now.given)),
  )
}
