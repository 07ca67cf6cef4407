import type { RecordId, Records, UnknownRecord } from '@frxt/core'
import { createLeanEngine } from '@frxt/core/internal'
import { shallowRef, triggerRef, type Ref } from 'vue'
import type { Host } from '../host.js'
import { useHeldIds } from './held-ids.js'
import type { StoreOptions } from './options.js'
import { rawRecords } from './raw-records.js'
import { idsOfEdited, sharesMost } from './record-ids.js'

/** Up to this many cells, any query is quick enough to run in one go. */
const CELLS_AT_ONCE = 100_000

interface Given {
  /** The selection and the expansion. */
  idLists: Ref<RecordId[]>[]
  options: Readonly<Ref<StoreOptions>>
  host: Readonly<Ref<Host>>
  hasSource(): boolean
  /** Makes the options ready for the engine. */
  track(options: StoreOptions): StoreOptions
}

/** The engine with its records. Every change to it goes through here, and is made at once. */
export function useLoadedRecords({ idLists, options, host, hasSource, track }: Given) {
  const emptyEngine = () => createLeanEngine<UnknownRecord, string>([])
  /** Triggered by other data or options, which abort running work. An update to some rows is shown by its caller. */
  const engine = shallowRef(emptyEngine())
  /** Why the records or options were refused. */
  const refusal = shallowRef<unknown>()
  let records = rawRecords([])
  /** Whether records were added or removed here, so that the engine no longer has the app's list. */
  let hasOwnList = false
  let changeCount = 0

  const heldIds = useHeldIds({
    lists: idLists,
    engine,
    host,
    idField: () => options.value.idField,
    hasSource,
    onOtherKind: () => triggerRef(engine),
  })

  function replaceEngine() {
    engine.value = createLeanEngine(records.forEngine, track(options.value))
    hasOwnList = false
  }

  /** A refusal empties the table, which must not go on showing rows that the app has replaced. */
  function attempt(update: () => void) {
    try {
      if (refusal.value) replaceEngine()
      else update()
      refusal.value = undefined
    } catch (thrown) {
      engine.value = emptyEngine()
      refusal.value = thrown
    }
  }

  function change(update: () => void, { isUpdate = false, isNewList = false } = {}) {
    const wasSound = !refusal.value && engine.value.size > 0
    changeCount++
    heldIds.through(() => attempt(update), { isNewList })
    if (!isUpdate || !wasSound || host.value.isAppPaged) triggerRef(engine)
  }

  const handOverRecords = () => engine.value.setRecords(records.forEngine)

  return {
    engine,
    refusal,
    heldIds,
    hasFewCells: () => engine.value.size * engine.value.fields.length <= CELLS_AT_ONCE,
    changeCount: () => changeCount,
    hasOwnList: () => hasOwnList,
    setHasOwnList: (isOwn: boolean) => void (hasOwnList = isOwn),
    needsCopy: () => records.needsCopy(),
    asGiven: <R extends object>(record: R): R => records.asGiven(record),

    /** Takes another list, and says whether that is only an update of the last. */
    load(next: Records<object>, hasNewOptions: boolean): boolean {
      const before = records.forEngine
      records = rawRecords(next)
      hasOwnList = false
      const isUpdate = !hasNewOptions && sharesMost(before, records.forEngine)
      change(hasNewOptions ? replaceEngine : handOverRecords, { isUpdate, isNewList: true })
      return isUpdate
    },

    loadOptions() {
      // Another idField makes the engine read the records again.
      records.update()
      change(() => engine.value.setOptions(track(options.value)))
    },

    readAll({ isUpdate }: { isUpdate: boolean }) {
      if (hasOwnList) return change(() => engine.value.invalidate(), { isUpdate })
      records = rawRecords(records.given)
      change(handOverRecords, { isUpdate })
    },

    /** Catches up with the app's list, and gives the ids for `readSome`. Undefined if they can't be told. */
    idsToRead({ edited, hasListChanged }: { edited: ReadonlySet<object>; hasListChanged: boolean }) {
      records.update()
      if (!hasListChanged && !edited.size) return []
      const ids = idsOfEdited(engine.value, records.forEngine, edited, options.value.idField)
      return ids?.length ? ids : undefined
    },

    readSome: (ids: RecordId[]) => change(() => engine.value.invalidate(ids), { isUpdate: true }),

    /** Runs an upsert or a removal. What the engine refuses is thrown at the caller, and the rows stay as they were. */
    edit(apply: () => void) {
      heldIds.through(apply)
      changeCount++
    },
  }
}

export type LoadedRecords = ReturnType<typeof useLoadedRecords>
