import { createPinia, defineStore, getActivePinia, type Pinia } from 'pinia'
import { getCurrentInstance, getCurrentScope, inject, onScopeDispose, provide, type App, type InjectionKey } from 'vue'
import { setupStore } from './setup.js'

const define = (storeId: string) => defineStore(`frxt:${storeId}`, setupStore)

export type RecordsStore = ReturnType<ReturnType<typeof define>>

/** For apps with no Pinia. One for each app, so that server requests share nothing. */
const ownPinias = new WeakMap<App, Pinia>()
const holders = new WeakMap<RecordsStore, number>()

function findPinia(): Pinia {
  const app = getCurrentInstance()?.appContext.app
  if (app && !app.config.globalProperties.$pinia && !ownPinias.has(app)) ownPinias.set(app, createPinia())
  const pinia = app ? (app.config.globalProperties.$pinia ?? ownPinias.get(app)) : getActivePinia()
  if (pinia) return pinia
  throw new Error('[frxt] No Pinia yet. Call useRecordsStore in a setup function, or pass a Pinia after the id.')
}

export function useNamedStore(storeId: string, pinia: Pinia = findPinia()): RecordsStore {
  const store = define(storeId)(pinia)
  if (!getCurrentScope()) return store
  holders.set(store, (holders.get(store) ?? 0) + 1)
  onScopeDispose(() => {
    holders.set(store, holders.get(store)! - 1)
    if (holders.get(store)) return
    store.$dispose()
    Reflect.deleteProperty(pinia.state.value, store.$id)
  })
  return store
}

export interface StoreProps {
  /** The table's `storeId`. Not needed inside one of the table's slots. */
  storeId?: string
}

const STORE: InjectionKey<RecordsStore> = Symbol('frxt store')

/** The store that `storeId` names, else the surrounding table's. It is handed on to the component's parts. */
export function provideStore(storeId: string | undefined): RecordsStore {
  const store = storeId === undefined ? inject(STORE, undefined) : useNamedStore(storeId)
  if (!store) throw new Error('[frxt] Outside a VRecordsTable this component needs a store-id. Give it the table’s.')
  provide(STORE, store)
  return store
}

export function useStore(): RecordsStore {
  return inject(STORE)!
}
