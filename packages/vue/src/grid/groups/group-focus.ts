import { nextTick, watch } from 'vue'
import type { RecordsStore } from '../../store/index.js'
import { focusSummary } from '../../ui/focus.js'

/** Of the source's groups, and of Vuetify's. */
const OPENERS = '.frxt-group-row__opener, .v-data-table-group-header-row button'

/** When a change takes away the group or the row in it that has the focus, the nearest group that is left gets it. */
export function useGroupFocus(store: RecordsStore, findScroller: () => HTMLElement | undefined) {
  watch([() => store.result, () => store.groupLines], async () => {
    const scroller = findScroller()
    const focused = scroller?.querySelector('tbody :focus')
    if (!focused) return
    const openers = () => [...scroller!.querySelectorAll<HTMLElement>(OPENERS)]
    const before = openers()
    const own = before.findLastIndex(
      (opener) => opener.closest('tr')!.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING,
    )
    await nextTick()
    if (own < 0 || document.activeElement !== document.body) return
    const next = [...before.slice(own), ...before.reverse(), ...openers()].find((opener) => opener.isConnected)
    if (next) next.focus({ preventScroll: true })
    else focusSummary(scroller)
  })
}
