import { computed, onMounted, onUpdated, reactive, watch, type Ref } from 'vue'
import { useStore } from '../store/index.js'
import { ROWS_AT_ONCE } from '../store/state.js'

/** Browsers refuse to make an element much taller than this, so a longer page scrolls faster than its pixels. */
const TALLEST = 8_000_000
const SPARE_ROWS = 8
const LOAD_STEP = ROWS_AT_ONCE / 3

/** Which rows of the page to draw, and the empty space that stands for the others. It takes all rows as equally tall. */
export function useVirtualRows(scroller: Readonly<Ref<HTMLElement | null>>) {
  const store = useStore()
  const measured = reactive({ top: 0, height: 600, header: 0, row: 44 })
  const count = computed(() => store.pageRange.to - store.pageRange.from)
  const isVirtual = computed(() => count.value > ROWS_AT_ONCE)

  const wanted = computed(() => {
    const { top, header, row } = measured
    const view = measured.height - header
    const height = Math.min(count.value * row, TALLEST)
    const firstInView = Math.min(1, top / Math.max(1, height - view)) * Math.max(0, count.value - view / row)
    const from = Math.max(0, Math.floor(firstInView) - SPARE_ROWS)
    const to = Math.min(count.value, Math.ceil(firstInView + view / row) + SPARE_ROWS)
    return { from, to, height, placeOf: (index: number) => Math.min(top, height - view) + (index - firstInView) * row }
  })

  const drawn = computed(() => {
    const loadedFrom = (store.result?.offset ?? 0) - store.pageRange.from
    const loadedTo = loadedFrom + (store.result?.ids.length ?? 0)
    if (!isVirtual.value) return { loadedFrom, from: loadedFrom, to: loadedTo, above: 0, below: 0 }
    const { height, placeOf } = wanted.value
    let from = Math.max(wanted.value.from, loadedFrom)
    while (placeOf(from) < -0.5) from++
    const to = Math.max(from, Math.min(wanted.value.to, loadedTo))
    const above = Math.min(height, Math.max(0, placeOf(from)))
    return { loadedFrom, from, to, above, below: Math.max(0, height - above - (to - from) * measured.row) }
  })

  function measure() {
    const element = scroller.value
    if (!element || !isVirtual.value) return
    const row = element.querySelector('.frxt-row')?.getBoundingClientRect().height
    const header = element.querySelector('thead')?.offsetHeight ?? 0
    Object.assign(measured, { top: element.scrollTop, height: element.clientHeight || measured.height, header })
    // Rows that differ a little must not set off a loop of measuring.
    if (row && element.scrollTop === 0) measured.row = row
  }

  function onScroll() {
    if (!isVirtual.value) return
    // Columns fit the rows that are drawn, and would jump about if they could also shrink.
    const headers = [...scroller.value!.querySelectorAll<HTMLElement>('th:not(.frxt-sized)')]
    const widths = headers.map((header) => header.offsetWidth)
    for (const [at, header] of headers.entries()) header.style.minWidth = `${widths[at]}px`
    measure()
    const { from, to } = wanted.value
    if (from < store.loadedFrom || to > store.loadedFrom + ROWS_AT_ONCE) {
      store.loadedFrom = Math.max(0, Math.round(from / LOAD_STEP) - 1) * LOAD_STEP
    }
  }

  onMounted(measure)
  onUpdated(measure)
  watch(
    () => JSON.stringify([store.filter, store.search, store.sortSpecification, store.page, store.itemsPerPage]),
    () => {
      if (!scroller.value) return
      scroller.value.scrollTop = 0
      measured.top = 0
    },
  )
  // Fewer rows may have arrived than were scrolled past.
  watch(count, onScroll, { flush: 'post' })
  watch(count, () => {
    if (!isVirtual.value) store.loadedFrom = 0
  })

  return { isVirtual, drawn, onScroll }
}
