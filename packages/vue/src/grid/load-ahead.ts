import { getCurrentInstance, onMounted } from 'vue'
import { extrasPart } from '../extras/part.js'
import { loadPart } from '../store/parts.js'

/** Starts to load the menus and the parser when a person first reaches for the table, so that they are there in time. */
export function useLoadingAhead(): void {
  const instance = getCurrentInstance()!
  // A failure is reported when a part is really needed.
  const load = () => void loadPart(extrasPart).catch(() => {})
  onMounted(() => {
    const root = instance.vnode.el as Element | null
    if (!extrasPart.isLoaded)
      for (const type of ['pointermove', 'focusin']) root?.addEventListener(type, load, { once: true })
  })
}
