import { isObject } from '../../support/collections.js'
import { inSlices, type Work } from '../../support/work.js'
import { fold } from '../../values/fold.js'
import { isKeyed } from '../../values/nested.js'

const MOST_LEVELS = 4
/** Objects that are keyed by ids have no end of paths. */
const MOST_PATHS = 5000

/** The paths inside the records, by their folded last key: `login` gives `user.login`. They are added to those in `byLastKey`. */
export function* innerPaths(
  records: readonly object[],
  byLastKey = new Map<string, string[]>(),
): Work<Map<string, string[]>> {
  const seen = new Set([...byLastKey.values()].flat())
  function visit(holder: object, prefix: string, level: number) {
    for (const key in holder) {
      const value = (holder as Record<string, unknown>)[key]
      if (!level && typeof value !== 'object') continue
      const path = prefix + key
      if (level && !seen.has(path) && seen.size < MOST_PATHS) {
        seen.add(path)
        byLastKey.set(fold(key), [...(byLastKey.get(fold(key)) ?? []), path])
      }
      const inner = Array.isArray(value) ? (value as unknown[]).find(isObject) : value
      if (level < MOST_LEVELS && isKeyed(inner)) visit(inner, `${path}.`, level + 1)
    }
  }
  const visitAll = (from: number, to: number) => {
    for (const record of records.slice(from, to)) {
      try {
        visit(record, '', 0)
      } catch {
        // A getter that throws says nothing about the paths; another record may.
      }
    }
  }
  yield* inSlices(records.length, visitAll, 256)
  return byLastKey
}
