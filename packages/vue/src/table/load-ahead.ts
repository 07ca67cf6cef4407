import { getCurrentInstance, onMounted } from 'vue'
import { ClauseEditor, HelpPanel, OtherMeanings, QuestionSorts, SuggestionMenu } from '../box/lazy.js'
import { ColumnTotals, GroupGrid, GroupTable } from '../grid/lazy.js'
import { ColumnPanel, TablePanel } from '../menus/lazy.js'
import { ProfilesDrawer } from '../profiles/lazy.js'
import { SortPanel } from '../sort/lazy.js'
import { SummaryChips, TotalsPanel } from '../summary/lazy.js'
import { useReach } from '../ui/use-reach.js'

/** Loads the components that a table may draw without a click, and so also on a server. */
export const loadPanels = () =>
  Promise.all(
    [SummaryChips, TotalsPanel, ColumnTotals, GroupTable, GroupGrid, SortPanel, ProfilesDrawer].map((lazy) =>
      lazy.loadAhead(),
    ),
  )

/** A header that sorts this table, and not one that is nested in it. */
function headerAt(element: Element, table: Element) {
  const header = element.closest<HTMLElement>('.v-data-table__th--sortable[data-field]')
  return header?.closest('.frxt-table') === table ? (`header ${header.dataset.field}` as const) : undefined
}

/** Loads the menus when a person first reaches for the table, and prepares a sort when they reach for its header. */
export function useLoadingAhead(): void {
  const instance = getCurrentInstance()!
  function load() {
    for (const lazy of [SuggestionMenu, OtherMeanings, QuestionSorts, ClauseEditor, HelpPanel, ColumnPanel, TablePanel])
      void lazy.loadAhead()
    void loadPanels()
  }
  const root = () => instance.vnode.el as Element | null
  useReach(root, headerAt)
  onMounted(() => {
    for (const type of ['pointermove', 'focusin']) root()?.addEventListener(type, load, { once: true })
  })
}
