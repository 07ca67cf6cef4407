import { mayUsePatterns } from '@frxt/core/internal'
import { defineAsyncComponent, onMounted, type Component } from 'vue'
import type { RecordsStore } from '../store/index.js'
import { DataGrid } from './DataGrid.js'
import { loadPanels } from './load-ahead.js'

/**
 * The grid to render. Where a server has drawn what needs code that loads on demand, the browser leaves that as it
 * is until it has the code too. The server waits in the same place, so that both number their ids alike.
 */
export function useGrid(store: RecordsStore, isHydrating: boolean): Component {
  const isOnServer = typeof window === 'undefined'
  const needsPatterns = mayUsePatterns({ ...store.query, ...store.summary }, store.language)
  const { hasSummary, panels, configOptions } = store
  const needsPanels = hasSummary || panels.sort || panels.config || Object.keys(configOptions).length > 0
  if (!(isOnServer || isHydrating) || !(needsPatterns || needsPanels)) {
    onMounted(() => store.setHydrating(false))
    return DataGrid
  }
  return defineAsyncComponent(async () => {
    try {
      await Promise.all([loadPanels(), needsPatterns && store.loadParts()])
      // The query that was waiting for it is answered in the same task.
      await new Promise((resolve) => setTimeout(resolve))
    } catch {
      // The table's own query then says so.
    }
    if (!isOnServer) setTimeout(() => store.setHydrating(false))
    return DataGrid
  })
}
