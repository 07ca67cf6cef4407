import { onMounted, shallowRef, watchEffect } from 'vue'
import { useStore } from '../store/index.js'
import type { Target } from '../store/prepare.js'

/** A touch sends pointer events too. */
const WAYS = [
  ['pointerover', 'pointerout'],
  ['focusin', 'focusout'],
] as const

/** Prepares for what the pointer or the focus is on, for as long as it stays. `targetAt` says what an element is part of. */
export function useReach(
  findRoot: () => Element | null | undefined,
  targetAt: (element: Element, root: Element) => Target | undefined,
): void {
  const store = useStore()

  onMounted(() => {
    const root = findRoot()
    if (!root) return
    for (const [comes, goes] of WAYS) {
      const target = shallowRef<Target>()
      const moveTo = (element: EventTarget | null) => {
        target.value = element instanceof Element && root.contains(element) ? targetAt(element, root) : undefined
      }
      root.addEventListener(comes, (event) => moveTo(event.target))
      root.addEventListener(goes, (event) => moveTo((event as FocusEvent).relatedTarget))

      watchEffect((onCleanup) => {
        if (!target.value) return
        const stop = new AbortController()
        onCleanup(() => stop.abort())
        store.prepareFor(target.value, stop.signal)
      })
    }
  })
}
