import { onMounted, onScopeDispose, onUpdated, type Ref } from 'vue'

/** The style that keeps the column at this place in sight. */
export const pinnedAt = (place: number) => ({ insetInlineStart: `var(--frxt-pin-${place}, 0)` })

/** Tells each pinned column how wide the ones before it are, which only the browser knows. */
export function usePinOffsets(scroller: Readonly<Ref<HTMLElement | null>>) {
  let observer: ResizeObserver | undefined
  const pinned = () => [...(scroller.value?.querySelectorAll('th.frxt-pinned') ?? [])]

  function place() {
    let offset = 0
    for (const [at, width] of pinned()
      .map((header) => header.getBoundingClientRect().width)
      .entries()) {
      scroller.value!.style.setProperty(`--frxt-pin-${at}`, `${offset}px`)
      offset += width
    }
    // So that a control which gets the focus is not scrolled under them.
    if (scroller.value) scroller.value.style.scrollPaddingInlineStart = offset ? `${offset}px` : ''
  }

  function observe() {
    observer?.disconnect()
    for (const header of pinned()) {
      observer ??= new ResizeObserver(place)
      observer.observe(header)
    }
    place()
  }

  onMounted(observe)
  onUpdated(observe)
  onScopeDispose(() => observer?.disconnect())
}
