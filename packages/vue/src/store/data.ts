import type { RecordId, Source } from '@frxt/core'
import { computed, shallowRef, triggerRef, type Ref } from 'vue'
import { keptIfSame } from '../support/plain.js'
import { dataActions } from './data/actions.js'
import { useLoadedRecords } from './data/loaded-records.js'
import { layeredOptions } from './data/options.js'
import { useTrackedOverrides } from './data/tracked-overrides.js'
import { useUpdates } from './data/updates.js'
import type { Host } from './host.js'
import { useSources } from './sources.js'

export type { StoreOptions } from './data/options.js'

/** The engine and what it was given. None of it is Pinia state, so records are never serialised. */
export function useData(idLists: Ref<RecordId[]>[]) {
  const layers = layeredOptions()
  const options = layers.merged
  const remote = shallowRef<Source>()
  const describeHost = shallowRef<() => Host>(() => ({}))
  const host = computed<Host>((before) => keptIfSame(describeHost.value(), before))
  let isHydrating = false

  const overrides = useTrackedOverrides((): void => (remote.value ? triggerRef(remote) : updates.updateAll()))
  const loaded = useLoadedRecords({ idLists, options, host, hasSource: () => !!remote.value, track: overrides.track })
  const updates = useUpdates({ loaded, options, host, overrides })
  const { engine, hasFewCells } = loaded
  const { changes } = updates

  const actions = {
    ...dataActions({ options: layers, remote, loaded, updates }),

    /** For the table: what it does itself. The function is asked again when reactive state that it read changes. */
    setHost(describe: () => Host) {
      describeHost.value = describe
    },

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
    refusal: loaded.refusal,
    actions,
    ...useSources({ engine, options, remote, host, changes, hasFewCells, isHydrating: () => isHydrating }),
    hasFewCells,
    /** Asks the table's query again, though no row has changed. */
    askAgain: changes.showNow,
    heldRemovals: updates.heldRemovals,
    noteTyping: changes.noteTyping,
    undisturbed: changes.undisturbed,
    rowsVersion: changes.rowsVersion,
    countsVersion: changes.countsVersion,
    /** Goes up with every change to the engine, also before it is shown. */
    changeCount: loaded.changeCount,
    /** Hands the engine what was held back, for work that must see every change so far. */
    flush: updates.flush,
    /** The engine gives all rows in one answer, which no change can come between. */
    batchSize: () => (remote.value ? 1000 : 2 ** 31),
  }
}

export type Data = ReturnType<typeof useData>
