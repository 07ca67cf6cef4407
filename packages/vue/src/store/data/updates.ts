import type { RecordId, Records } from '@frxt/core'
import { triggerRef, type Ref } from 'vue'
import { useDelay } from '../../support/pace.js'
import type { Host } from '../host.js'
import { useRowChanges } from '../row-changes.js'
import { heldEdits } from './held-edits.js'
import type { LoadedRecords } from './loaded-records.js'
import type { StoreOptions } from './options.js'
import { rawRecords } from './raw-records.js'

/** How long after a noticed edit all records are compared. A large table waits for a lull of that length. */
const RECHECK_MS = { small: 250, large: 1000 }

/** What is known to have changed in place, in the app's records. */
interface Announced {
  ids: Set<RecordId>
  edited: Set<object>
  hasListChanged: boolean
}

interface Given {
  loaded: LoadedRecords
  options: Readonly<Ref<StoreOptions>>
  host: Readonly<Ref<Host>>
  overrides: { forget(): void; readsState(): boolean }
}

/**
 * Decides when changes to the records reach the engine and the screen. A small table shows each at once. A large one
 * gathers them between two drawings: changes in place as `announced`, and upserts and removals as `held`.
 */
export function useUpdates({ loaded, options, host, overrides }: Given) {
  const { engine, refusal, heldIds, hasFewCells } = loaded
  const changes = useRowChanges(flush)
  /** Each call of `invalidate` scans the list, so these are handed over together. */
  let announced: Announced | undefined
  const announce = () => (announced ??= { ids: new Set(), edited: new Set(), hasListChanged: false })
  const held = heldEdits()
  /** An override or a getter may read other records in a way that can't be seen. */
  const recheck = useDelay(updateAll)

  /** A click on a row that is drawn with an old position would select another record, so moved positions can't wait. */
  function show({ mayHaveMoved }: { mayHaveMoved: boolean }) {
    if (hasFewCells() || typeof window === 'undefined') changes.showNow()
    else if (mayHaveMoved && engine.value.hasPositionIds) changes.showRowsNow()
    else changes.showSoon()
  }

  function applyHeld() {
    if (!held.isEmpty()) loaded.edit(() => held.applyTo(engine.value))
  }

  /** For when every record is about to be read anyway. */
  function dropAnnounced() {
    announced = undefined
    recheck.cancel()
    overrides.forget()
  }

  function readAll({ isUpdate }: { isUpdate: boolean }) {
    applyHeld()
    if (announced?.hasListChanged) loaded.setHasOwnList(false)
    dropAnnounced()
    loaded.readAll({ isUpdate })
  }

  function updateAll() {
    readAll({ isUpdate: true })
    show({ mayHaveMoved: true })
  }

  function needsAll({ edited, hasListChanged }: Announced): boolean {
    if (!hasListChanged && !edited.size) return false
    return (
      (hasListChanged && loaded.needsCopy()) ||
      (loaded.hasOwnList() && (hasListChanged || engine.value.hasPositionIds)) ||
      (hasFewCells() && overrides.readsState())
    )
  }

  function flush() {
    applyHeld()
    if (!announced) return
    const noticed = needsAll(announced) ? undefined : loaded.idsToRead(announced)
    if (!noticed) return readAll({ isUpdate: true })
    const ids = [...announced.ids, ...noticed]
    announced = undefined
    loaded.readSome(ids)
  }

  /** Positions mean what they meant when they were announced, so they are not held back. */
  function showAnnounced() {
    const { size, hasPositionIds } = engine.value
    if (hasPositionIds) flush()
    show({ mayHaveMoved: engine.value.size !== size })
  }

  function editList(steps: { hold(): boolean; apply(): void; before?(): void }) {
    if (refusal.value) throw refusal.value
    if (announced?.hasListChanged || (announced && !loaded.hasOwnList())) flush()
    const { size } = engine.value
    steps.before?.()
    const mayHold = !hasFewCells() && !engine.value.hasPositionIds && !host.value.isAppPaged
    if (!mayHold || !steps.hold()) {
      applyHeld()
      loaded.edit(steps.apply)
    }
    loaded.setHasOwnList(true)
    if (!size || host.value.isAppPaged) triggerRef(engine)
    show({ mayHaveMoved: engine.value.size < size })
  }

  return {
    changes,
    flush,
    updateAll,
    heldRemovals: held.removals,

    /** What was waiting belongs to the last list, and goes with it. */
    loadRecords(next: Records<object>, hasNewOptions: boolean) {
      dropAnnounced()
      held.clear()
      const isUpdate = loaded.load(next, hasNewOptions)
      if (isUpdate) show({ mayHaveMoved: true })
    },

    loadOptions() {
      flush()
      loaded.loadOptions()
    },

    refresh(ids?: readonly RecordId[]) {
      if (!ids) return readAll({ isUpdate: false })
      const due = announce()
      for (const id of ids) due.ids.add(id)
      showAnnounced()
    },

    notice(edited: readonly object[], hasListChanged: boolean) {
      const due = announce()
      for (const record of edited) due.edited.add(record)
      due.hasListChanged ||= hasListChanged
      if (!hasFewCells()) recheck.cancel()
      recheck.start(hasFewCells() ? RECHECK_MS.small : RECHECK_MS.large)
      showAnnounced()
    },

    upsert(next: Records<object>) {
      const raw = rawRecords(next).forEngine
      editList({
        hold: () => held.upsert(raw, options.value.idField),
        apply: () => engine.value.upsertRecords(raw),
      })
    },

    remove(ids: readonly RecordId[]) {
      // The ids may be the selection itself.
      const removed = [...ids]
      editList({
        before() {
          heldIds.checkPositions(removed)
          heldIds.drop(removed)
        },
        hold: () => held.remove(removed),
        apply: () => engine.value.removeRecords(removed),
      })
    },
  }
}

export type Updates = ReturnType<typeof useUpdates>
