import { PATTERN_MARKS } from '@frxt/core/internal'
import { defineAsyncComponent, onMounted, type Component } from 'vue'
import type { RecordsStore } from '../store/index.js'
import { DataGrid } from './DataGrid.js'

/** Whether the first rows may need code that is loaded on demand. It must not depend on what has been loaded. */
const mayNeedParts = (store: RecordsStore) =>
  store.hasOpenedView || !!store.filter || store.hasSummary || PATTERN_MARKS.test(store.search)

/**
 * The grid to render. Where a server has drawn rows that need such code, the browser leaves them as they are until it
 * has that code too. The server waits in the same place, so that both number their ids alike.
 */
export function useGrid(store: RecordsStore, isHydrating: boolean): Component {
  const isOnServer = typeof window === 'undefined'
  if (!(isOnServer || isHydrating) || !mayNeedParts(store)) {
    onMounted(() => store.setHydrating(false))
    return DataGrid
  }
  return defineAsyncComponent(async () => {
    try {
      await store.loadParts()
    } catch {
      // The table's own query then says so.
    }
    if (!isOnServer) setTimeout(() => store.setHydrating(false))
    return DataGrid
  })
}
