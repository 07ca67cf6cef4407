import { provideEngineParts } from '@frxt/core/internal'
import type { Pinia } from 'pinia'
import { useNamedStore, type RecordsStore } from './store/index.js'

/** The store of the table with this `storeId`. It is freed when the last component that uses it unmounts. */
export function useRecordsStore(storeId: string, pinia?: Pinia): RecordsStore {
  // The store answers at once, also for a pattern, so an app that uses it can't wait for re2js.
  provideEngineParts()
  return useNamedStore(storeId, pinia)
}
