import type { View } from '@frxt/core'
import { ref, shallowRef } from 'vue'

/** Named views in local storage. Each has an entry of its own, so that neither damage nor another tab can lose the rest. */
export function useSavedViews(viewsKey: string) {
  const prefix = `frxt:view:${encodeURIComponent(viewsKey)}:`
  const views = shallowRef(new Map<string, string>())
  const hasFailed = ref(false)

  /** Storage can be full, or turned off. */
  function change(update: () => void): boolean {
    try {
      update()
      const keys = Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at)!)
      const own = keys.filter((key) => key.startsWith(prefix)).sort((a, b) => a.localeCompare(b))
      views.value = new Map(own.map((key) => [key.slice(prefix.length), localStorage.getItem(key)!]))
      hasFailed.value = false
    } catch {
      hasFailed.value = true
    }
    return !hasFailed.value
  }
  change(() => {})

  return {
    views,
    hasFailed,
    save: (name: string, view: View) => change(() => localStorage.setItem(prefix + name, JSON.stringify(view))),
    remove: (name: string) => change(() => localStorage.removeItem(prefix + name)),
  }
}
