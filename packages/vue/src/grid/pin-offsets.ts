import { onMounted, onScopeDispose, onUpdated } from 'vue'
import { scaleOf } from './measure.js'

/** A pinned column that would leave less than this share of the table to the others scrolls with them. */
const LEAST_FREE_SHARE = 0.35

/** The style that keeps the column at this place in sight. */
export const pinnedAt = (place: number) => ({ insetInlineStart: `var(--frxt-pin-${place}, 0)` })

/** Tells each pinned column how wide the ones before it are, which only the browser knows. */
export function usePinOffsets(findScroller: () => HTMLElement | undefined) {
  let observer: ResizeObserver | undefined
  const pinnedIn = (scroller: HTMLElement) => [...scroller.querySelectorAll(':scope > table > thead th.frxt-pinned')]

  function place() {
    const scroller = findScroller()
    if (!scroller) return
    const pinned = pinnedIn(scroller)
    const scale = pinned.length ? scaleOf(scroller) : 1
    const widths = pinned.map((header) => header.getBoundingClientRect().width / scale)
    const room = pinned.length && scroller.clientWidth * (1 - LEAST_FREE_SHARE)
    let offset = 0
    let fits = true
    for (const [at, width] of widths.entries()) {
      fits &&= offset + width <= room
      scroller.style.setProperty(`--frxt-pin-${at}`, fits ? `${offset}px` : 'auto')
      if (fits) offset += width
    }
    // So that a control which gets the focus is not scrolled under them.
    scroller.style.scrollPaddingInlineStart = offset ? `${offset}px` : ''
  }

  function observe() {
    observer?.disconnect()
    const scroller = findScroller()
    const pinned = scroller ? pinnedIn(scroller) : []
    for (const element of pinned.length ? [scroller!, ...pinned] : []) {
      observer ??= new ResizeObserver(place)
      observer.observe(element)
    }
    place()
  }

  onMounted(observe)
  onUpdated(observe)
  onScopeDispose(() => observer?.disconnect())
}
