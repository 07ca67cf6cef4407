import { provide } from 'vue'

/** Keeps the inputs below out of an app's `VForm`, which would reset, lock or validate them. Its slots' inputs stay in. */
export function useOwnForm(): void {
  provide(Symbol.for('vuetify:form'), null)
}
