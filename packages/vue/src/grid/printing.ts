import { getCurrentInstance, onActivated, onDeactivated, onMounted, onScopeDispose, type Ref } from 'vue'

/** More rows than this would keep a browser's print preview busy for minutes. */
export const MOST_PRINTED = 2000

/** Sets `isPrinting` while the page is printed, and draws the component again before the browser takes its picture. */
export function usePrinting(isPrinting: Ref<boolean>, onDone: () => void) {
  const instance = getCurrentInstance()!

  function set(isOn: boolean) {
    if (isPrinting.value === isOn) return
    isPrinting.value = isOn
    // Vue would wait for a microtask, and none runs while a script is inside `window.print()`.
    instance.update()
    if (!isOn) onDone()
  }

  let listening: AbortController | undefined
  const stop = () => listening?.abort()
  function listen() {
    stop()
    listening = new AbortController()
    const { signal } = listening
    addEventListener('beforeprint', () => set(true), { signal })
    addEventListener('afterprint', () => set(false), { signal })
    matchMedia('print').addEventListener('change', ({ matches }) => set(matches), { signal })
  }

  onMounted(listen)
  onActivated(listen)
  onDeactivated(stop)
  onScopeDispose(stop)
}
