import { shallowRef } from 'vue'

/** A part of the table that is loaded when it is first needed. A failure is kept, and `load` tries again. */
export function useLazy<T>(importPart: () => Promise<T>) {
  const part = shallowRef<T>()
  const hasFailed = shallowRef(false)
  async function load() {
    hasFailed.value = false
    try {
      part.value ??= await importPart()
    } catch {
      hasFailed.value = true
    }
  }
  return { part, hasFailed, load }
}
