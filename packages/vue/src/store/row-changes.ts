import type { Answer, Source } from '@frxt/core'
import { shallowRef } from 'vue'
import { usePace } from '../support/pace.js'

/** How often a large table shows its changes. Drawing more often would take the time that typing needs. */
const ROWS_GAP_MS = 100
/** The same for suggestions, facets and the like, which would be hard to read and to click if they moved as often. */
const COUNTS_GAP_MS = 1000
/** A change restarts a sliced query, which then pauses less, so changes wait for running work for this many gaps. */
const MOST_SKIPPED = 10
/** They wait in the same way after a key, since each change drops what suggestions and questions have looked up. */
const TYPING_MS = 300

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

  let running = 0
  let skipped = 0
  let typingUntil = 0
  const showSoon: () => void = usePace(ROWS_GAP_MS, () => {
    if ((running || performance.now() < typingUntil) && skipped++ < MOST_SKIPPED) return showSoon()
    skipped = 0
    showRows()
    countSoon()
  })

  function undisturbed<T>(answer: Answer<T>): Answer<T> {
    if (!(answer instanceof Promise)) return answer
    running++
    return answer.finally(() => running--)
  }

  return {
    undisturbed,
    noteTyping: () => void (typingUntil = performance.now() + TYPING_MS),
    /** The same source, with changes waiting for its work. */
    calm: (source: Source): Source => ({
      get fields() {
        return source.fields
      },
      query: (query, run) => undisturbed(source.query(query, run)),
      suggest: (text, caret, options) => undisturbed(source.suggest(text, caret, options)),
      facets: (field, query, options) => undisturbed(source.facets(field, query, options)),
    }),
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
    showSoon,
  }
}
