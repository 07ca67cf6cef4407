import {
  createEngine,
  type EngineOptions,
  type Query,
  type QueryResult,
  type RecordId,
  type Records,
  type Source,
  type UnknownRecord,
} from '@frxt/core'
import type { HostOptions } from '@frxt/core/internal'
import { computed, shallowRef, toRaw, triggerRef } from 'vue'
import { isSame } from '../support/plain.js'
import { appPagedSources, withoutHostSteps, type Host } from './host.js'
import { rawRecords } from './raw-records.js'
import { debounced } from './remote.js'
import { useTrackedOverrides } from './tracked-overrides.js'

export type StoreOptions = EngineOptions<UnknownRecord, string> & HostOptions

/** Up to this many cells, any query is quick enough to run in one go. */
const CELLS_AT_ONCE = 100_000

/** The engine and what it was given. None of it is Pinia state, so records are never serialised. */
export function useData(onIdsMoved: (moved: (ids: RecordId[]) => RecordId[]) => void) {
  const engine = shallowRef(createEngine<UnknownRecord, string>([]))
  const options = shallowRef<StoreOptions>({})
  /** Why the records or options were refused. */
  const refusal = shallowRef<unknown>()
  let records = rawRecords([])
  /** The options that the app gave the store, and those of a table's props, which lie over them. */
  let appOptions: StoreOptions = {}
  let propOptions: StoreOptions = {}
  /** A prop that is absent takes away only what a prop gave. */
  const isFromProp = { records: false, source: false }
  let isHydrating = false
  const remote = shallowRef<Source>()
  const describeHost = shallowRef<() => Host>(() => ({}))
  const host = computed<Host>((before) => {
    const now = describeHost.value()
    return before && isSame(now, before) ? before : now
  })
  const appPagedSource = appPagedSources()
  const { track, forget } = useTrackedOverrides(() => actions.refresh())

  /** A refusal empties the table, which must not go on showing rows that the app has replaced. */
  function change(update: () => void) {
    try {
      if (refusal.value) engine.value = createEngine(records.forEngine, track(options.value))
      else update()
      refusal.value = undefined
    } catch (thrown) {
      engine.value = createEngine<UnknownRecord, string>([])
      refusal.value = thrown
    }
    triggerRef(engine)
  }

  const selectsPositions = () => engine.value.hasPositionIds && !host.value.selectsValues

  /** Ids that are only positions follow their records when those are added, removed or moved in place. */
  function followRecords() {
    if (!selectsPositions()) return
    onIdsMoved((ids) => {
      const places = new Map(Array.from(records.forEngine as unknown[], (record, place) => [toRaw(record), place]))
      return ids.flatMap((id) => places.get(toRaw(engine.value.recordOf(id)) ?? {}) ?? [])
    })
  }

  function mergeOptions() {
    const given = Object.entries(propOptions).filter(([, value]) => value !== undefined)
    options.value = { ...appOptions, ...Object.fromEntries(given) }
  }

  function loadOptions() {
    mergeOptions()
    // Another idField makes the engine read the records again.
    records.update()
    change(() => engine.value.setOptions(track(options.value)))
  }

  function loadRecords(next: Records<object>, hasNewOptions: boolean) {
    // A list that a template filters anew on every render may still be the same one.
    const isInPlace = (id: RecordId) =>
      Array.isArray(next) && toRaw(toRaw(next)[id as number]) === toRaw(engine.value.recordOf(id))
    if (selectsPositions()) onIdsMoved((ids) => (ids.every(isInPlace) ? ids : []))
    forget()
    records = rawRecords(next)
    if (hasNewOptions) mergeOptions()
    change(() => {
      if (hasNewOptions) engine.value = createEngine(records.forEngine, track(options.value))
      else engine.value.setRecords(records.forEngine)
    })
  }

  function loadSource(next: Source<object> | null | undefined) {
    remote.value = next ? debounced(toRaw(next) as Source) : undefined
  }

  const actions = {
    /** Replaces the records, and the options with them if those are given. */
    setRecords<R extends object, const Extra extends string = never>(
      next: Records<R>,
      nextOptions?: EngineOptions<NoInfer<R>, Extra>,
    ) {
      isFromProp.records = false
      if (nextOptions) {
        appOptions = nextOptions as StoreOptions
        propOptions = {}
      }
      loadRecords(next, !!nextOptions)
    },

    /** Takes the rows from a source rather than from records, or stops doing so. */
    setSource(next: Source<object> | null | undefined) {
      isFromProp.source = false
      loadSource(next)
    },

    setOptions<R extends object, const Extra extends string = never>(next: EngineOptions<R, Extra>) {
      appOptions = next as StoreOptions
      propOptions = {}
      loadOptions()
    },

    /** For the table: its `records` prop, and on mount its options too. */
    setPropRecords(next: Records<object> | null | undefined, nextOptions?: StoreOptions) {
      if (nextOptions) propOptions = nextOptions
      if (next != null || isFromProp.records) loadRecords(next ?? [], !!nextOptions)
      else if (nextOptions) loadOptions()
      isFromProp.records = next != null
    },

    /** For the table: what it does itself. The function is asked again when reactive state that it read changes. */
    setHost(describe: () => Host) {
      describeHost.value = describe
    },

    /** For the table: its `source` prop. */
    setPropSource(next: Source<object> | null | undefined) {
      if (next || isFromProp.source) loadSource(next)
      isFromProp.source = !!next
    },

    /** For the table: those of its props that are options. */
    setPropOptions(next: StoreOptions) {
      propOptions = next
      loadOptions()
    },

    /** Reads the records again after they were changed in place. With ids, overrides run again only for those. A source is asked again. */
    refresh(ids?: readonly RecordId[]) {
      if (remote.value) return triggerRef(remote)
      if (ids) records.update()
      else records = rawRecords(records.given)
      followRecords()
      if (!ids) forget()
      change(() => (ids ? engine.value.invalidate(ids) : engine.value.setRecords(records.forEngine)))
    },

    /** A record as the app holds it, so that a slot which edits it is noticed. */
    asGiven: <R extends object>(record: R): R => records.asGiven(record),

    /** While this is on, even a large table answers at once, as the server did that rendered it. */
    setHydrating(isOn: boolean) {
      isHydrating = isOn
    },
  }

  function source(): Source {
    if (remote.value) return withoutHostSteps(remote.value, host.value)
    if (host.value.isAppPaged) return appPagedSource(engine.value, options.value)
    const { size, fields, sliced } = engine.value
    const isSmall = size * fields.length <= CELLS_AT_ONCE
    const isAtOnce = isSmall || isHydrating || host.value.isPrinting || typeof window === 'undefined'
    return withoutHostSteps(isAtOnce ? engine.value : sliced, host.value)
  }

  /** Answers at once, however long that takes. Undefined where the rows are on a server. */
  function queryNow(query: Query): QueryResult<UnknownRecord> | undefined {
    if (remote.value) return
    const local = host.value.isAppPaged ? source() : withoutHostSteps(engine.value, host.value)
    return local.query(query) as QueryResult<UnknownRecord>
  }

  const batchSize = () => (remote.value ? 1000 : 5000)
  return { engine, remote, host, options, refusal, actions, source, queryNow, batchSize }
}

export type Data = ReturnType<typeof useData>
