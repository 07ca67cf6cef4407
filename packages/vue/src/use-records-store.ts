import type { Pinia } from 'pinia'
import { provideEverything } from './extras/provide.js'
import { useNamedStore, type RecordsStore } from './store/index.js'

/** The store of the table with this `storeId`. It is freed when the last component that uses it unmounts. */
export function useRecordsStore(storeId: string, pinia?: Pinia): RecordsStore {
  // Actions such as `parse` and `openView` answer at once, so an app that can call them can't wait for their code.
  provideEverything()
  return useNamedStore(storeId, pinia)
}
