import type { Records } from '@frxt/core'
import { computed, shallowRef, toRaw, watch } from 'vue'
import type { StoreOptions } from './data.js'
import type { RecordsStore } from './index.js'
import { isSame, snapshot } from '../support/plain.js'
import { useRecordWatchers } from './record-watchers.js'

/** Watching a value costs far more than querying it, so edits are noticed only up to this size. */
export const WATCHED_RECORDS = 10_000

function countOf(records: object): number {
  if (Array.isArray(records)) return records.length
  return records instanceof Map ? records.size : Object.keys(records).length
}

/** The records whose edits should be followed. The running effect then follows the list itself. */
function watchedIn(records: Records<object> | null | undefined): unknown[] {
  if (typeof records !== 'object' || records === null) return []
  // Asking for an iterator follows every place in an array or map, without making a proxy for each record.
  const members = Array.isArray(records) || records instanceof Map ? records.values() : Object.keys(records)
  if (countOf(toRaw(records)) > WATCHED_RECORDS) return []
  return Array.isArray(members) ? Object.values(records) : [...members]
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
  // A server renders once, and never stops an effect.
  if (typeof window === 'undefined') return

  const list = computed(() => {
    const given = records()
    return { given, members: watchedIn(given) }
  })
  const edits = shallowRef(0)
  let editCount = 0
  const watchers = useRecordWatchers(() => (edits.value = ++editCount))
  watchers.watchOnly(list.value.members)

  watch([list, edits], ([now], [before]) => {
    if (now !== before) watchers.watchOnly(now.members)
    const edited = watchers.takeEdited()
    if (now.given !== before.given) store.setPropRecords(now.given)
    else if (edited.length || now !== before) store.noticeChanges(edited, now !== before)
  })
}
