import { isReactive, onScopeDispose, ReactiveEffect, toRaw } from 'vue'

const WATCHED_VALUES = 400_000
const WATCHED_LEVELS = 4

/** One effect for each reactive record, so that an edit says which record it was, and only that one is read again. */
export function useRecordWatchers(onEdit: () => void) {
  const watched = new Map<object, { effect: ReactiveEffect; cost: number }>()
  const edited = new Set<object>()
  let budget = WATCHED_VALUES

  function visit(value: unknown, level: number) {
    if (!isReactive(value) || level > WATCHED_LEVELS) return
    try {
      const isList = Array.isArray(value) || value instanceof Set
      for (const item of isList ? value : Object.values(value as object)) {
        if (budget <= 0) return
        budget--
        visit(item, level + 1)
      }
    } catch {
      // The engine reports a getter that throws, with its field and record.
    }
  }

  function start(record: object) {
    const effect = new ReactiveEffect(() => {
      const before = (budget += entry.cost)
      visit(record, 1)
      entry.cost = before - budget
    })
    const entry = { effect, cost: 0 }
    effect.scheduler = () => {
      edited.add(record)
      onEdit()
    }
    watched.set(record, entry)
    effect.run()
  }

  /** Watches these records and no others. */
  function watchOnly(records: readonly unknown[]) {
    const wanted = new Set(records)
    const wasSpent = budget <= 0
    for (const [record, { effect, cost }] of watched) {
      if (wanted.has(record)) continue
      effect.stop()
      budget += cost
      watched.delete(record)
    }
    // Records that the budget did not reach may fit now.
    if (wasSpent && budget > 0) for (const { effect } of watched.values()) effect.run()
    for (const record of wanted) if (!watched.has(record as object) && isReactive(record)) start(record as object)
  }
  onScopeDispose(() => watchOnly([]))

  return {
    watchOnly,
    /** The raw records that were edited since the last call. */
    takeEdited(): object[] {
      // A computed value that a record holds may have come out the same.
      const records = [...edited].filter((record) => watched.get(record)?.effect.dirty)
      edited.clear()
      for (const record of records) watched.get(record)!.effect.run()
      return records.map(toRaw)
    },
  }
}
