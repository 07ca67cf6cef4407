import { computed, nextTick, onActivated, onMounted, onScopeDispose, onUpdated, reactive, watch, type Ref } from 'vue'
import type { RecordsStore } from '../store/index.js'
import { scaleOf } from './measure.js'
import { RowHeights } from './row-heights.js'

/** Browsers refuse to make an element much taller than this, so a longer page scrolls faster than its pixels. */
const TALLEST = 8_000_000
const SPARE_ROWS = 8
/** On the first `<tr>` of each row, with its place on the page. What follows, up to the next, belongs to that row. */
export const ROW_MARK = 'data-frxt-row'
export const SPACER = 'frxt-spacer'

/** Which rows of a long page to draw, and the empty space that stands for the others. */
export function useVirtualRows(
  store: RecordsStore,
  findScroller: () => HTMLElement | undefined,
  isPrinting: Readonly<Ref<boolean>>,
  guessedHeight: number,
) {
  const heights = new RowHeights(guessedHeight)
  /** `version` counts the changes to `heights`. */
  const measured = reactive({ top: 0, view: 600, version: 0 })
  const count = computed(() => store.pageRange.to - store.pageRange.from)
  const isVirtual = computed(() => count.value > store.rowsAtOnce && !isPrinting.value)

  const wanted = computed(() => {
    const { top, view, version } = measured
    const whole = heights.startOf(count.value)
    const height = Math.min(whole, TALLEST)
    const scrolled = Math.max(0, Math.min(top, height - view))
    const skipped = whole > height ? (scrolled / (height - view)) * (whole - height) : 0
    const first = heights.rowAt(scrolled + skipped, count.value)
    const last = heights.rowAt(scrolled + skipped + view, count.value)
    // From an even row, so that stripes stay on their rows.
    const from = Math.max(0, first - SPARE_ROWS - (first % 2))
    const placeOf = (row: number) => heights.startOf(row) - skipped
    return { first, from, to: Math.min(count.value, last + 1 + SPARE_ROWS), height, placeOf, version }
  })

  const drawn = computed(() => {
    const loadedFrom = (store.result?.offset ?? 0) - store.pageRange.from
    const loadedTo = loadedFrom + ((store.result?.groups ?? store.result?.ids)?.length ?? 0)
    if (!isVirtual.value) return { loadedFrom, from: loadedFrom, to: loadedTo, above: 0, below: 0 }
    const { height, placeOf } = wanted.value
    let from = Math.max(wanted.value.from, loadedFrom)
    while (placeOf(from) < -0.5) from++
    const to = Math.max(from, Math.min(wanted.value.to, loadedTo))
    const above = Math.min(height, Math.max(0, placeOf(from)))
    return { loadedFrom, from, to, above, below: Math.max(0, height - above - (placeOf(to) - placeOf(from))) }
  })

  /** Each drawn row's own height, and its height with what is expanded under it. */
  function drawnHeights(scroller: HTMLElement) {
    const scale = scaleOf(scroller)
    const rows: { row: number; own: number; whole: number }[] = []
    for (const element of scroller.querySelector(`:scope > table > tbody:has(> .${SPACER})`)?.children ?? []) {
      const height = element.getBoundingClientRect().height / scale
      const mark = element.getAttribute(ROW_MARK)
      if (element.classList.contains(SPACER) && rows.length) break
      if (mark !== null) rows.push({ row: Number(mark), own: height, whole: height })
      else if (rows.length) rows.at(-1)!.whole += height
    }
    return rows.filter(({ own }) => own > 0)
  }

  let isUsualKnown = false
  /** The drawn rows and their whole number, if the page was scrolled to its end when it was last measured. */
  let atEnd: { from?: number; count: number } | undefined

  /** The last rows may turn out taller than was thought, and a jump to the end would then stop short of it. */
  function keepAtEnd(scroller: HTMLElement, from: number | undefined) {
    const hasOtherRows = atEnd?.count === count.value && atEnd.from !== from
    if (hasOtherRows && scroller.scrollTop >= measured.top) scroller.scrollTop = scroller.scrollHeight
    const { scrollTop, scrollHeight, clientHeight } = scroller
    atEnd = scrollTop > 0 && scrollHeight - clientHeight - scrollTop < 1 ? { from, count: count.value } : undefined
  }

  function measure() {
    const scroller = findScroller()
    if (!isVirtual.value) scroller?.firstElementChild?.removeAttribute('aria-rowcount')
    if (!scroller?.isConnected || !isVirtual.value) return
    const rows = drawnHeights(scroller)
    const { first } = wanted.value
    let hasChanged = false
    if (!isUsualKnown && rows.length && scroller.scrollTop === 0) {
      heights.usual = rows.map(({ own }) => own).sort((a, b) => a - b)[rows.length >> 1]!
      isUsualKnown = hasChanged = true
    }
    let growthAbove = 0
    for (const { row, whole } of rows) {
      const growth = heights.set(row, whole)
      if (row < first) growthAbove += growth
      hasChanged ||= growth !== 0
    }
    if (hasChanged) measured.version++
    // A row above the view that turns out taller than was thought would push the others down.
    if (growthAbove && heights.startOf(count.value) <= TALLEST) scroller.scrollTop += growthAbove
    keepAtEnd(scroller, rows[0]?.row)
    const header = scroller.querySelector('thead')?.offsetHeight ?? 0
    scroller.firstElementChild?.setAttribute('aria-rowcount', String(count.value + 1))
    measured.top = scroller.scrollTop
    if (scroller.clientHeight) measured.view = Math.max(1, scroller.clientHeight - header)
  }

  function follow() {
    if (!isVirtual.value) return
    measure()
    const { from, to } = wanted.value
    const step = Math.floor(store.rowsAtOnce / 3)
    if (from < store.loadedFrom || to > store.loadedFrom + store.rowsAtOnce) {
      store.loadedFrom = Math.max(0, Math.round(from / step) - 1) * step
    }
  }

  function onScroll() {
    if (!isVirtual.value) return
    // Columns fit the rows that are drawn, and would jump about if they could also shrink.
    const headers = [...findScroller()!.querySelectorAll<HTMLElement>(':scope > table > thead th:not(.frxt-sized)')]
    const widths = headers.map((header) => header.offsetWidth)
    for (const [at, header] of headers.entries()) header.style.minWidth = `${widths[at]}px`
    follow()
  }

  async function scrollToIndex(row: number) {
    await nextTick()
    const scroller = findScroller()
    if (!scroller) return
    if (isVirtual.value) {
      const [whole, { view }] = [heights.startOf(count.value), measured]
      scroller.scrollTop = (heights.startOf(row) * (Math.min(whole, TALLEST) - view)) / (whole - view)
      return follow()
    }
    const tops = [0, row].map(
      (at) => scroller.querySelector<HTMLElement>(`[${ROW_MARK}="${at}"]:not(.frxt-group-contents *)`)?.offsetTop ?? 0,
    )
    scroller.scrollTop = tops[1]! - tops[0]!
  }

  /** A browser forgets how far an element was scrolled once it leaves the page, or stops scrolling for print. */
  function restore() {
    const scroller = findScroller()
    if (scroller && isVirtual.value) scroller.scrollTop = measured.top
    follow()
  }

  let observer: ResizeObserver | undefined
  let frame = 0
  onMounted(() => {
    const scroller = findScroller()
    scroller?.addEventListener('scroll', onScroll, { passive: true })
    // The window may grow, or an expanded row. Drawing inside the observer would make it report a loop.
    observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(() => {
        scroller?.style.setProperty('--frxt-frame', `${scroller.clientWidth}px`)
        follow()
      })
    })
    for (const element of [scroller, scroller?.firstElementChild]) if (element) observer.observe(element)
    measure()
  })
  onUpdated(measure)
  onActivated(restore)
  onScopeDispose(() => {
    observer?.disconnect()
    globalThis.cancelAnimationFrame?.(frame)
  })

  watch(
    () =>
      JSON.stringify([
        store.filter,
        store.search,
        store.sortSpecification,
        store.summary,
        store.page,
        store.itemsPerPage,
      ]),
    () => {
      heights.clear()
      isUsualKnown = false
      atEnd = undefined
      Object.assign(measured, { top: 0, version: measured.version + 1 })
      const scroller = findScroller()
      if (scroller) scroller.scrollTop = 0
    },
  )
  // Fewer rows may have arrived than were scrolled past.
  watch(count, follow, { flush: 'post' })
  watch(count, () => {
    if (count.value <= store.rowsAtOnce) store.loadedFrom = 0
  })

  return { isVirtual, drawn, scrollToIndex, follow, restore }
}
