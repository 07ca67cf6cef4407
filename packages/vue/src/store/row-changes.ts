import { shallowRef } from 'vue'
import { usePace } from '../support/pace.js'

/** How often a large table shows its changes. Drawing more often would take the time that typing needs. */
const ROWS_GAP_MS = 100
/** The same for suggestions, facets and the like, which would be hard to read and to click if they moved as often. */
const COUNTS_GAP_MS = 1000

/** Counters that say when to ask the same question again. `beforeShowing` hands the engine what has been held back. */
export function useRowChanges(beforeShowing: () => void) {
  const rowsVersion = shallowRef(0)
  const countsVersion = shallowRef(0)
  // Not `value++`, which would make an app's effect that changes rows depend on the counter.
  let count = 0
  const countSoon = usePace(COUNTS_GAP_MS, () => (countsVersion.value = ++count))

  function showRows() {
    beforeShowing()
    rowsVersion.value = ++count
  }

  return {
    rowsVersion,
    countsVersion,
    showNow() {
      showRows()
      countsVersion.value = count
    },
    showRowsNow() {
      showRows()
      countSoon()
    },
    showSoon: usePace(ROWS_GAP_MS, () => {
      showRows()
      countSoon()
    }),
  }
}
