import { createEngine, type EngineOptions, type RecordId, type Records, type UnknownRecord } from '@frxt/core'
import { isProxy, isReactive, reactive, shallowRef, toRaw, triggerRef } from 'vue'

export type StoreOptions = EngineOptions<UnknownRecord, string>

/** Reading through Vue's proxies would make every query many times slower. */
function rawRecords(records: Records<object>): Records<UnknownRecord> {
  const raw = toRaw(records)
  return (Array.isArray(raw) && isProxy(raw[0]) ? raw.map(toRaw) : raw) as Records<UnknownRecord>
}

/** The engine and what it was given. None of it is Pinia state, so records are never serialised. */
export function useData(onIdsLost: () => void) {
  const engine = shallowRef(createEngine<UnknownRecord, string>([]))
  const options = shallowRef<StoreOptions>({})
  /** Why the records or options were refused. */
  const refusal = shallowRef<unknown>()
  let records: Records<object> = []

  /** A refusal empties the table, which must not go on showing rows that the app has replaced. */
  function change(update: () => void) {
    try {
      if (refusal.value) engine.value = createEngine(rawRecords(records), options.value)
      else update()
      refusal.value = undefined
    } catch (thrown) {
      engine.value = createEngine<UnknownRecord, string>([])
      refusal.value = thrown
    }
    triggerRef(engine)
  }

  return {
    engine,
    options,
    refusal,

    /** Replaces the records, and the options with them if those are given. */
    setRecords<R extends object, const Extra extends string = never>(
      next: Records<R>,
      nextOptions?: EngineOptions<NoInfer<R>, Extra>,
    ) {
      if (engine.value.hasPositionIds) onIdsLost()
      records = next
      if (nextOptions) options.value = nextOptions as StoreOptions
      change(() => {
        if (nextOptions) engine.value = createEngine(rawRecords(next), options.value)
        else engine.value.setRecords(rawRecords(next))
      })
    },

    setOptions<R extends object, const Extra extends string = never>(next: EngineOptions<R, Extra>) {
      options.value = next as StoreOptions
      change(() => engine.value.setOptions(options.value))
    },

    /** Reads the records again after they were changed in place. With ids, overrides run again only for those. */
    refresh(ids?: readonly RecordId[]) {
      change(() => (ids ? engine.value.invalidate(ids) : engine.value.setRecords(rawRecords(records))))
    },

    /** A record as the app holds it, so that a slot which edits it is noticed. */
    asGiven<R extends object>(record: R): R {
      const isDeep =
        isReactive(Array.isArray(records) ? records[0] : undefined) || (!Array.isArray(records) && isReactive(records))
      return isDeep ? (reactive(record) as R) : record
    },
  }
}
