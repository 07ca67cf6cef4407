import { computed, ref, watch, type Ref } from 'vue'

/** A style that lets an element grow but not shrink while `isHeld`, so that what lies under it does not bob. */
export function useHeldHeight(element: Readonly<Ref<HTMLElement | null>>, isHeld: () => boolean) {
  const tallest = ref(0)
  watch(
    () => isHeld() && element.value,
    (held, _, onCleanup) => {
      tallest.value = 0
      if (!held || typeof ResizeObserver === 'undefined') return
      const observer = new ResizeObserver(([entry]) => (tallest.value = entry!.contentRect.height))
      observer.observe(held)
      onCleanup(() => observer.disconnect())
    },
  )
  return computed(() => (tallest.value ? { minHeight: `${tallest.value}px` } : undefined))
}
