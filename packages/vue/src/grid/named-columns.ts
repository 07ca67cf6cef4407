import { computed, watch } from 'vue'
import type { RecordsStore } from '../store/index.js'

/** A half-typed word may name any column for a moment. */
const TYPING_PAUSE_MS = 400

function isPinned(header: HTMLElement): boolean {
  const { position, left, right } = getComputedStyle(header)
  return position === 'sticky' && (left.endsWith('px') || right.endsWith('px'))
}

/** Scrolls sideways, as little as it can, to each field's column in turn, clear of the pinned ones. */
function reveal(scroller: HTMLElement, fields: string[]) {
  const headers = [...scroller.querySelectorAll<HTMLElement>('th[data-field]')]
  const pinned = headers.filter(isPinned)
  for (const field of fields) {
    const header = headers.find(({ dataset }) => dataset.field === field)
    if (!header || pinned.includes(header)) continue
    const [box, view] = [header.getBoundingClientRect(), scroller.getBoundingClientRect()]
    const covers = pinned.map((other) => other.getBoundingClientRect())
    // A wide pinned column on a phone reaches past the middle, so its side goes by the order of the columns.
    const isRtl = getComputedStyle(scroller).direction === 'rtl'
    const isOnLeft = (at: number) => headers.indexOf(pinned[at]!) < headers.indexOf(header) !== isRtl
    const left = Math.max(view.left, ...covers.filter((_, at) => isOnLeft(at)).map((cover) => cover.right))
    const right = Math.min(
      view.left + scroller.clientWidth,
      ...covers.filter((_, at) => !isOnLeft(at)).map((cover) => cover.left),
    )
    scroller.scrollLeft += box.left < left ? box.left - left : Math.max(0, box.right - right)
  }
}

/** Brings a column that was just added, and those that a question names, into view. Where they don't all fit, the last one named wins. */
export function useNamedColumns(store: RecordsStore, findScroller: () => HTMLElement | null | undefined) {
  const named = computed(() => store.reading?.parts.flatMap(({ field }) => field ?? []) ?? [])
  let hasScrolled = false

  function show() {
    const scroller = findScroller()
    if (!scroller || store.result?.groups || (!named.value.length && store.boxText)) return
    // The first columns say which row is which, so they stay in view where they can.
    if (named.value.length || hasScrolled) scroller.scrollLeft = 0
    hasScrolled = named.value.length > 0
    reveal(scroller, named.value)
  }

  watch(
    // The answer's rows set the widths of the columns, so it is measured again once they are there.
    () =>
      JSON.stringify([
        named.value,
        !store.result?.groups,
        store.shownColumns.length,
        store.question && store.answered?.filter,
      ]),
    (_now, _before, onCleanup) => {
      if (!store.isTyping) return show()
      const timer = setTimeout(show, TYPING_PAUSE_MS)
      onCleanup(() => clearTimeout(timer))
    },
    { flush: 'post' },
  )
  watch(
    () => store.formulaNames.find((name) => name === store.editedFormula),
    (name) => {
      const scroller = findScroller()
      if (scroller && name !== undefined) reveal(scroller, [name])
    },
    { flush: 'post' },
  )
}
