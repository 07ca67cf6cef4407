import {
  createEngine,
  type EngineOptions,
  type RecordId,
  type Records,
  type Source,
  type UnknownRecord,
} from '@frxt/core'
import { isProxy, isReactive, reactive, shallowRef, toRaw, triggerRef } from 'vue'
import { debounced } from './remote.js'
import { useTrackedOverrides } from './tracked-overrides.js'

export type StoreOptions = EngineOptions<UnknownRecord, string>

/** Up to this many cells, any query is quick enough to run in one go. */
const CELLS_AT_ONCE = 100_000

/** Reading through Vue's proxies would make every query many times slower. */
function rawRecords(records: Records<object>): Records<UnknownRecord> {
  const raw = toRaw(records)
  return (Array.isArray(raw) && isProxy(raw[0]) ? raw.map(toRaw) : raw) as Records<UnknownRecord>
}

/** The engine and what it was given. None of it is Pinia state, so records are never serialised. */
export function useData(onIdsMoved: (moved: (ids: RecordId[]) => RecordId[]) => void) {
  const engine = shallowRef(createEngine<UnknownRecord, string>([]))
  const options = shallowRef<StoreOptions>({})
  /** Why the records or options were refused. */
  const refusal = shallowRef<unknown>()
  let records: Records<object> = []
  let isHydrating = false
  const remote = shallowRef<Source>()
  const { track, forget } = useTrackedOverrides(() => actions.refresh())

  /** A refusal empties the table, which must not go on showing rows that the app has replaced. */
  function change(update: () => void) {
    try {
      if (refusal.value) engine.value = createEngine(rawRecords(records), track(options.value))
      else update()
      refusal.value = undefined
    } catch (thrown) {
      engine.value = createEngine<UnknownRecord, string>([])
      refusal.value = thrown
    }
    triggerRef(engine)
  }

  /** Ids that are only positions follow their records when those are added, removed or moved in place. */
  function followRecords() {
    if (!engine.value.hasPositionIds) return
    onIdsMoved((ids) => {
      const places = new Map(Object.values(rawRecords(records)).map((record, place) => [record as unknown, place]))
      return ids.flatMap((id) => places.get(engine.value.recordOf(id) ?? {}) ?? [])
    })
  }

  const actions = {
    /** Replaces the records, and the options with them if those are given. */
    setRecords<R extends object, const Extra extends string = never>(
      next: Records<R>,
      nextOptions?: EngineOptions<NoInfer<R>, Extra>,
    ) {
      // A list that a template filters anew on every render may still be the same one.
      const isInPlace = (id: RecordId) =>
        Array.isArray(next) && toRaw(toRaw(next)[id as number]) === engine.value.recordOf(id)
      if (engine.value.hasPositionIds) onIdsMoved((ids) => (ids.every(isInPlace) ? ids : []))
      forget()
      records = next
      if (nextOptions) options.value = nextOptions as StoreOptions
      change(() => {
        if (nextOptions) engine.value = createEngine(rawRecords(next), track(options.value))
        else engine.value.setRecords(rawRecords(next))
      })
    },

    /** Takes the rows from a source rather than from records, or stops doing so. */
    setSource(next: Source<object> | null | undefined) {
      remote.value = next ? debounced(toRaw(next) as Source) : undefined
    },

    setOptions<R extends object, const Extra extends string = never>(next: EngineOptions<R, Extra>) {
      options.value = next as StoreOptions
      change(() => engine.value.setOptions(track(options.value)))
    },

    /** Reads the records again after they were changed in place. With ids, overrides run again only for those. A source is asked again. */
    refresh(ids?: readonly RecordId[]) {
      if (remote.value) return triggerRef(remote)
      followRecords()
      if (!ids) forget()
      change(() => (ids ? engine.value.invalidate(ids) : engine.value.setRecords(rawRecords(records))))
    },

    /** A record as the app holds it, so that a slot which edits it is noticed. */
    asGiven<R extends object>(record: R): R {
      const isDeep =
        isReactive(Array.isArray(records) ? records[0] : undefined) || (!Array.isArray(records) && isReactive(records))
      return isDeep ? (reactive(record) as R) : record
    },

    /** While this is on, even a large table answers at once, as the server did that rendered it. */
    setHydrating: (isOn: boolean) => void (isHydrating = isOn),
  }

  function source(): Source {
    if (remote.value) return remote.value
    const { size, fields, sliced } = engine.value
    const isAtOnce = size * fields.length <= CELLS_AT_ONCE || isHydrating || typeof window === 'undefined'
    return isAtOnce ? engine.value : sliced
  }

  return { engine, remote, options, refusal, actions, source, batchSize: () => (remote.value ? 1000 : 5000) }
}

export type Data = ReturnType<typeof useData>
