import type { Records, UnknownRecord } from '@frxt/core'
import { isProxy, isReactive, isShallow, reactive, toRaw } from 'vue'

function membersOf(records: unknown): readonly unknown[] {
  if (Array.isArray(records)) return records
  if (records instanceof Map) return [...records.values()]
  // Anything but a keyed object goes to the engine as it is, to be refused there.
  return Object.prototype.toString.call(records) === '[object Object]' ? Object.values(records as object) : []
}

/**
 * An app's records without Vue's proxies, through which every query would be many times slower. An array, map or keyed
 * object that holds proxies has to be copied for that. The engine keeps the copy, so `update` refills it in place.
 */
export function rawRecords(given: Records<object>) {
  const container: unknown = toRaw(given)
  const proxies = new WeakMap<object, object>()
  let copy: unknown[] | Map<unknown, unknown> | undefined
  if (membersOf(container).some(isProxy)) copy = Array.isArray(container) ? [] : new Map()

  function unwrap(member: unknown) {
    const raw = toRaw(member)
    if (raw !== member) proxies.set(raw as object, member as object)
    return raw
  }

  function update() {
    if (Array.isArray(copy)) {
      const members = container as unknown[]
      copy.length = 0
      for (const member of members) copy.push(unwrap(member))
    } else if (copy) {
      const entries = container instanceof Map ? container : Object.entries(container as object)
      copy.clear()
      for (const [id, member] of entries) copy.set(id, unwrap(member))
    }
  }
  update()

  return {
    given,
    forEngine: (copy ?? container) as Records<UnknownRecord>,
    update,
    asGiven<R extends object>(record: R): R {
      if (proxies.has(record)) return proxies.get(record) as R
      return isReactive(given) && !isShallow(given) ? (reactive(record) as R) : record
    },
  }
}
