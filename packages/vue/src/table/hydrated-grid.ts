import { mayUsePatterns } from '@frxt/core/internal'
import { defineAsyncComponent, onMounted, type Component } from 'vue'
import type { RecordsStore } from '../store/index.js'
import { DataGrid } from './DataGrid.js'

/**
 * The grid to render. Where a server has drawn rows that need re2js, the browser leaves them as they are until it
 * has that too. The server waits in the same place, so that both number their ids alike.
 */
export function useGrid(store: RecordsStore, isHydrating: boolean): Component {
  const isOnServer = typeof window === 'undefined'
  if (!(isOnServer || isHydrating) || !mayUsePatterns(store.query, store.language)) {
    onMounted(() => store.setHydrating(false))
    return DataGrid
  }
  return defineAsyncComponent(async () => {
    try {
      await store.loadParts()
      // The query that was waiting for it is answered in the same task.
      await new Promise((resolve) => setTimeout(resolve))
    } catch {
      // The table's own query then says so.
    }
    if (!isOnServer) setTimeout(() => store.setHydrating(false))
    return DataGrid
  })
}
