import type { Records, UnknownRecord } from '@frxt/core'
import { isProxy, isReactive, isShallow, reactive, toRaw } from 'vue'

export function membersOf(records: unknown): readonly unknown[] {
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

  /** The array's members when it was last copied. Unwrapping is slow, and most are still in their places. */
  let seen: unknown[] = []

  function update() {
    if (Array.isArray(copy)) {
      const members = container as unknown[]
      for (let at = 0; at < members.length; at++) if (members[at] !== seen[at]) copy[at] = unwrap(members[at])
      copy.length = members.length
      seen = members.slice()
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
    /** Whether proxies have come into a list that had none, so that it needs a copy after all. */
    needsCopy: () => !copy && membersOf(container).some(isProxy),
    asGiven<R extends object>(record: R): R {
      if (proxies.has(record)) return proxies.get(record) as R
      return isReactive(given) && !isShallow(given) ? (reactive(record) as R) : record
    },
  }
}
