import type { RecordId } from '@frxt/core'
import { toRaw } from 'vue'

/**
 * Gives a function that makes the keys of drawn rows whose ids are positions. A key follows its record when others come
 * or go before it, so that an input stays with the record. A record that takes another's place takes its key.
 */
export function positionKeys() {
  let byRecord = new Map<object, string>()
  let byId = new Map<RecordId, string>()
  let count = 0

  return (rows: readonly { id: RecordId; item: object }[]): string[] => {
    const free = new Set(byId.values())
    const take = (key?: string) => (key !== undefined && free.delete(key) ? key : undefined)
    const keys = rows
      .map(({ item }) => take(byRecord.get(toRaw(item))))
      .map((key, at) => key ?? take(byId.get(rows[at]!.id)) ?? `place ${count++}`)
    byRecord = new Map(rows.map(({ item }, at) => [toRaw(item), keys[at]!]))
    byId = new Map(rows.map(({ id }, at) => [id, keys[at]!]))
    return keys
  }
}
