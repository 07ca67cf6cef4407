import { watch } from 'vue'
import type { RecordsStore } from '../store/index.js'

/** Scrolls sideways, as little as it can, to the columns that a question names. The last one named comes first. */
export function useNamedColumns(store: RecordsStore, findScroller: () => HTMLElement | null | undefined) {
  let hasScrolled = false
  watch(
    () =>
      JSON.stringify([
        !store.result?.groups && store.reading?.parts.flatMap(({ field }) => field ?? []),
        store.shownColumns.length,
      ]),
    () => {
      const scroller = findScroller()
      const named = store.reading?.parts.flatMap(({ field }) => field ?? []) ?? []
      if (!scroller || store.result?.groups || !(named.length || !store.boxText)) return
      // The first columns say which row is which, so they stay in view where they can.
      if (named.length || hasScrolled) scroller.scrollLeft = 0
      hasScrolled = named.length > 0
      const headers = [...scroller.querySelectorAll<HTMLElement>('th[data-field]')]
      const isPinned = (header: HTMLElement) =>
        ['left', 'right'].some((side) => getComputedStyle(header)[side as 'left'].endsWith('px'))
      const pinned = headers.filter((header) => getComputedStyle(header).position === 'sticky' && isPinned(header))
      for (const field of named) {
        const header = headers.find(({ dataset }) => dataset.field === field)
        if (!header || pinned.includes(header)) continue
        const [box, view] = [header.getBoundingClientRect(), scroller.getBoundingClientRect()]
        const covers = pinned.map((other) => other.getBoundingClientRect())
        const middle = view.left + view.width / 2
        const left = Math.max(view.left, ...covers.filter((cover) => cover.left < middle).map((cover) => cover.right))
        const right = Math.min(
          view.left + scroller.clientWidth,
          ...covers.filter((cover) => cover.left >= middle).map((cover) => cover.left),
        )
        scroller.scrollLeft += box.left < left ? box.left - left : Math.max(0, box.right - right)
      }
    },
    { flush: 'post' },
  )
}
