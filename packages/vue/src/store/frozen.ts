import { type Engine, type FieldFunction, type Source, type UnknownRecord } from '@frxt/core'
import { createLeanEngine } from '@frxt/core/internal'
import { copyRecords } from './copy-records.js'
import { isSame } from '../support/plain.js'
import type { StoreOptions } from './data/options.js'
import { mapOverrides } from './data/tracked-overrides.js'

const nextTask = () => new Promise((resolve) => setTimeout(resolve))

/**
 * A source that keeps the engine's rows as they are now, whatever then happens to them. Only the copying is done at
 * once, since an edit in place can come with any later task.
 */
export async function frozenSource(engine: Engine, options: StoreOptions, isLarge: boolean): Promise<Source> {
  const { ids, items } = engine.query({ itemsPerPage: -1 })
  const names = engine.fields.map(({ name }) => name)
  const copies = copyRecords(items, names)

  if (isLarge) await nextTask()
  const places = new Map(ids.map((id, at) => [id, at]))
  if (isLarge) await nextTask()
  const records = new Map(ids.map((id, at) => [id, copies[at]!]))
  if (isLarge) await nextTask()

  /** An override may look a record up by identity, or use its private fields, and neither works with a copy. */
  const onOriginals =
    (override: FieldFunction<UnknownRecord>): FieldFunction<UnknownRecord> =>
    (id, field, copy) => {
      const original = items[places.get(id)!]!
      if (Object.keys(copy).every((key) => isSame(copy[key], original[key]))) return override(id, field, original)
      try {
        const value = override(id, field, copy)
        if (value !== undefined) return value
      } catch {
        // If the original fails too, the engine reports that.
      }
      return override(id, field, original)
    }

  return createLeanEngine(records, mapOverrides(options, onOriginals)).sliced
}
