import type { FieldFunction, UnknownRecord } from '@frxt/core'
import { onScopeDispose, ReactiveEffect } from 'vue'
import type { StoreOptions } from './options.js'

type Override = FieldFunction<UnknownRecord>

/** A function reads the same state for nearly every record, so its first few calls show what it depends on. */
const TRACKED_CALLS = 16

const mapValues = <T>(entries: Readonly<Record<string, T | undefined>> | undefined, map: (value: T) => T) =>
  entries &&
  Object.fromEntries(
    Object.entries(entries).flatMap(([key, value]) => (typeof value === 'function' ? [[key, map(value)]] : [])),
  )

type Factory = NonNullable<NonNullable<StoreOptions['functionLookup']>[string]>

/** The options with each override wrapped, also those that a factory makes. */
export function mapOverrides(
  options: StoreOptions,
  wrap: (override: Override) => Override,
  wrapFactory = (make: Factory): Factory =>
    (params) =>
      wrap(make(params)),
): StoreOptions {
  return {
    ...options,
    fieldRenderFunctions: mapValues(options.fieldRenderFunctions, wrap),
    fieldFilterFunctions: mapValues(options.fieldFilterFunctions, wrap),
    fieldSortByFunctions: mapValues(options.fieldSortByFunctions, wrap),
    functionLookup: mapValues(options.functionLookup, wrapFactory),
  }
}

/**
 * The engine keeps what overrides return, but an app's may read reactive state, such as a rate or the locale. This gives
 * a function that wraps them so that `onChange` is called when that state changes, at the cost of no further call.
 */
export function useTrackedOverrides(onChange: () => void) {
  const wrappers = new WeakMap<object, unknown>()
  /** `owner` is the function in the options: the override itself, or the factory that made it. */
  const effects = new Map<Override, { owner: object; calls: ReactiveEffect[] }>()
  let isInOverride = false

  function forget(isGone: (owner: object) => boolean = () => true) {
    for (const [override, { owner, calls }] of effects) {
      if (!isGone(owner)) continue
      for (const effect of calls) effect.stop()
      effects.delete(override)
    }
  }
  onScopeDispose(forget)

  let isCheckDue = false
  function check() {
    isCheckDue = false
    // A computed value that an override read may have come out the same.
    if (![...effects.values()].some(({ calls }) => calls.some((effect) => effect.dirty))) return
    forget()
    onChange()
  }

  function scheduler() {
    // An override that counts its own calls must not set off another round of them.
    if (isInOverride || isCheckDue) return
    isCheckDue = true
    queueMicrotask(check)
  }

  function once<T extends object>(given: T, wrap: () => T): T {
    if (!wrappers.has(given)) wrappers.set(given, wrap())
    return wrappers.get(given) as T
  }

  const tracked = (override: Override, owner: object = override): Override =>
    once<Override>(override, () => (id, field, record) => {
      if (!effects.has(override)) effects.set(override, { owner, calls: [] })
      const own = effects.get(override)!.calls
      isInOverride = true
      try {
        if (own.length >= TRACKED_CALLS) return override(id, field, record)
        const effect = Object.assign(new ReactiveEffect(() => override(id, field, record)), { scheduler })
        own.push(effect)
        return effect.run()
      } finally {
        isInOverride = false
      }
    })

  return {
    forget,
    /** Whether an override has read reactive state, which may be other records. Vue has no public way to ask this. */
    readsState: () =>
      [...effects.values()].some(({ calls }) => calls.some((effect) => (effect as { deps?: unknown }).deps)),
    track(options: StoreOptions): StoreOptions {
      const { fieldRenderFunctions: render, fieldFilterFunctions: filter, fieldSortByFunctions: sortBy } = options
      // Functions written in a template are new on every render, and the old ones must not pile up.
      const owners = new Set<unknown>(
        [render, filter, sortBy, options.functionLookup].flatMap((entries) => Object.values(entries ?? {})),
      )
      forget((owner) => !owners.has(owner))
      return mapOverrides(options, tracked, (make) => once(make, () => (params) => tracked(make(params), make)))
    },
  }
}
