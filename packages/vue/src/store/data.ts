import { type EngineOptions, type RecordId, type Records, type Source, type UnknownRecord } from '@frxt/core'
import { createLeanEngine, type HostOptions } from '@frxt/core/internal'
import { computed, shallowRef, toRaw, triggerRef, type Ref } from 'vue'
import { useDelay } from '../support/pace.js'
import { isSame } from '../support/plain.js'
import { heldEdits } from './data/held-edits.js'
import { useHeldIds } from './data/held-ids.js'
import type { Host } from './host.js'
import { rawRecords } from './data/raw-records.js'
import { idsOfEdited, sharesMost } from './data/record-ids.js'
import { useRowChanges } from './row-changes.js'
import { debounced } from './remote.js'
import { useSources } from './sources.js'
import { useTrackedOverrides } from './data/tracked-overrides.js'

export type StoreOptions = EngineOptions<UnknownRecord, string> & HostOptions

/** Up to this many cells, any query is quick enough to run in one go. */
const CELLS_AT_ONCE = 100_000

/** How long after a noticed edit all records are compared. A large table waits for a lull of that length. */
const RECHECK_MS = { small: 250, large: 1000 }

/** The engine and what it was given. None of it is Pinia state, so records are never serialised. */
export function useData(idLists: Ref<RecordId[]>[]) {
  /** Triggered by other data or options, which abort running work. Changes to some rows go through `changes`. */
  const engine = shallowRef(createLeanEngine<UnknownRecord, string>([]))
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
  const { track, forget, readsState } = useTrackedOverrides(() => (remote.value ? triggerRef(remote) : updateAll()))
  const changes = useRowChanges(flush)
  let changeCount = 0
  /** Whether records were added or removed here, so that the engine no longer has the app's list. */
  let hasOwnList = false
  /** Each call of `invalidate` scans the list, so what is announced between two drawings is handed over together. */
  let waiting: { ids: Set<RecordId>; edited: Set<object>; hasListChanged: boolean } | undefined
  const held = heldEdits()
  const wait = () => (waiting ??= { ids: new Set(), edited: new Set(), hasListChanged: false })
  /** An override or a getter may read other records in a way that can't be seen. */
  const recheck = useDelay(() => updateAll())

  const heldIds = useHeldIds({
    lists: idLists,
    engine,
    host,
    idField: () => options.value.idField,
    hasSource: () => !!remote.value,
    onOtherKind: () => triggerRef(engine),
  })

  const hasFewCells = () => engine.value.size * engine.value.fields.length <= CELLS_AT_ONCE

  function change(update: () => void, { isUpdate = false, isNewList = false } = {}) {
    const wasSound = !refusal.value && engine.value.size > 0
    changeCount++
    heldIds.through(() => attempt(update), { isNewList })
    if (!isUpdate || !wasSound || host.value.isAppPaged) triggerRef(engine)
  }

  /** A refusal empties the table, which must not go on showing rows that the app has replaced. */
  function attempt(update: () => void) {
    try {
      if (refusal.value) {
        engine.value = createLeanEngine(records.forEngine, track(options.value))
        hasOwnList = false
      } else update()
      refusal.value = undefined
    } catch (thrown) {
      engine.value = createLeanEngine<UnknownRecord, string>([])
      refusal.value = thrown
    }
  }

  /** A click on a row that is drawn with an old position would select another record, so moved positions can't wait. */
  function show({ mayHaveMoved = false } = {}) {
    if (hasFewCells() || typeof window === 'undefined') changes.showNow()
    else if (mayHaveMoved && engine.value.hasPositionIds) changes.showRowsNow()
    else changes.showSoon()
  }

  function applyHeld() {
    if (held.isEmpty()) return
    heldIds.through(() => held.applyTo(engine.value))
    changeCount++
  }

  function readAll({ isUpdate = false } = {}) {
    applyHeld()
    if (waiting?.hasListChanged) hasOwnList = false
    waiting = undefined
    recheck.cancel()
    forget()
    if (hasOwnList) return change(() => engine.value.invalidate(), { isUpdate })
    records = rawRecords(records.given)
    change(() => engine.value.setRecords(records.forEngine), { isUpdate })
  }

  function updateAll() {
    readAll({ isUpdate: true })
    show({ mayHaveMoved: true })
  }

  function flush() {
    applyHeld()
    if (!waiting) return
    const { ids, edited, hasListChanged } = waiting
    const isNoticed = hasListChanged || edited.size > 0
    const needsAll =
      (hasListChanged && records.needsCopy()) ||
      (isNoticed && hasOwnList && (hasListChanged || engine.value.hasPositionIds)) ||
      (isNoticed && hasFewCells() && readsState())
    if (needsAll) return readAll({ isUpdate: true })
    records.update()
    const noticed = isNoticed ? idsOfEdited(engine.value, records.forEngine, edited, options.value.idField) : []
    if (!noticed || (isNoticed && !noticed.length)) return readAll({ isUpdate: true })
    waiting = undefined
    change(() => engine.value.invalidate([...ids, ...noticed]), { isUpdate: true })
  }

  /** Positions mean what they meant when they were announced, so they are not held back. */
  function showWaiting() {
    const { size, hasPositionIds } = engine.value
    if (hasPositionIds) flush()
    show({ mayHaveMoved: engine.value.size !== size })
  }

  /** What the engine refuses here is thrown at the caller, and the rows stay as they were. */
  function editList(name: string, steps: { hold(): boolean; apply(): void; before?(): void }) {
    if (remote.value) throw new Error(`[frxt] ${name} needs records. Change the source's rows, then call refresh().`)
    if (refusal.value) throw refusal.value
    if (waiting?.hasListChanged || (waiting && !hasOwnList)) flush()
    const { size } = engine.value
    steps.before?.()
    const mayHold = !hasFewCells() && !engine.value.hasPositionIds && !host.value.isAppPaged
    if (!mayHold || !steps.hold()) {
      applyHeld()
      heldIds.through(steps.apply)
      changeCount++
    }
    hasOwnList = true
    if (!size || host.value.isAppPaged) triggerRef(engine)
    show({ mayHaveMoved: engine.value.size < size })
  }

  function mergeOptions() {
    const given = Object.entries(propOptions).filter(([, value]) => value !== undefined)
    options.value = { ...appOptions, ...Object.fromEntries(given) }
  }

  function loadOptions() {
    mergeOptions()
    flush()
    // Another idField makes the engine read the records again.
    records.update()
    change(() => engine.value.setOptions(track(options.value)))
  }

  function loadRecords(next: Records<object>, hasNewOptions: boolean) {
    forget()
    recheck.cancel()
    waiting = undefined
    held.clear()
    hasOwnList = false
    const before = records.forEngine
    records = rawRecords(next)
    if (hasNewOptions) mergeOptions()
    const isUpdate = !hasNewOptions && sharesMost(before, records.forEngine)
    change(
      () => {
        if (hasNewOptions) engine.value = createLeanEngine(records.forEngine, track(options.value))
        else engine.value.setRecords(records.forEngine)
      },
      { isUpdate, isNewList: true },
    )
    if (isUpdate) show({ mayHaveMoved: true })
  }

  function loadSource(next: Source<object> | null | undefined) {
    if (!next && !remote.value) return
    heldIds.through(() => (remote.value = next ? debounced(toRaw(next) as Source) : undefined))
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
      if (!ids) return readAll()
      for (const id of ids) wait().ids.add(id)
      wait()
      showWaiting()
    },

    /** For the table: the reactive records that were edited, and whether some came, went or moved. */
    noticeChanges(edited: readonly object[], hasListChanged: boolean) {
      if (remote.value) return triggerRef(remote)
      for (const record of edited) wait().edited.add(record)
      wait().hasListChanged ||= hasListChanged
      if (!hasFewCells()) recheck.cancel()
      recheck.start(hasFewCells() ? RECHECK_MS.small : RECHECK_MS.large)
      showWaiting()
    },

    /** Puts each record in the place of the one with its id, or else adds it at the end. The app's list is left as it is. */
    upsertRecords<R extends object>(next: Records<R>) {
      const raw = rawRecords(next).forEngine
      editList('upsertRecords', {
        hold: () => held.upsert(raw, options.value.idField),
        apply: () => engine.value.upsertRecords(raw),
      })
    },

    /** Removes the records with these ids, also from the selection. The app's list is left as it is. */
    removeRecords(ids: readonly RecordId[]) {
      // The ids may be the selection itself.
      const removed = [...ids]
      editList('removeRecords', {
        before() {
          heldIds.checkPositions(removed)
          heldIds.drop(removed)
        },
        hold: () => held.remove(removed),
        apply: () => engine.value.removeRecords(removed),
      })
    },

    /** A record as the app holds it, so that a slot which edits it is noticed. */
    asGiven: <R extends object>(record: R): R => records.asGiven(record),

    /** While this is on, even a large table answers at once, as the server did that rendered it. */
    setHydrating(isOn: boolean) {
      isHydrating = isOn
    },
  }

  return {
    engine,
    remote,
    host,
    options,
    refusal,
    actions,
    ...useSources({ engine, options, remote, host, changes, hasFewCells, isHydrating: () => isHydrating }),
    hasFewCells,
    /** Asks the table's query again, though no row has changed. */
    askAgain: changes.showNow,
    heldRemovals: held.removals,
    noteTyping: changes.noteTyping,
    undisturbed: changes.undisturbed,
    rowsVersion: changes.rowsVersion,
    countsVersion: changes.countsVersion,
    /** Goes up with every change to the engine, also before it is shown. */
    changeCount: () => changeCount,
    /** Hands the engine what was held back, for work that must see every change so far. */
    flush,
    /** The engine gives all rows in one answer, which no change can come between. */
    batchSize: () => (remote.value ? 1000 : 2 ** 31),
  }
}

export type Data = ReturnType<typeof useData>
