import { getCurrentInstance, onMounted } from 'vue'
import { ClauseEditor, HelpPanel } from '../box/lazy.js'
import { ColumnPanel, TablePanel } from '../menus/lazy.js'
import { useReach } from '../ui/use-reach.js'

/** A header that sorts this table, and not one that is nested in it. */
function headerAt(element: Element, table: Element) {
  const header = element.closest<HTMLElement>('.v-data-table__th--sortable[data-field]')
  return header?.closest('.frxt-table') === table ? (`header ${header.dataset.field}` as const) : undefined
}

/** Loads the menus when a person first reaches for the table, and prepares a sort when they reach for its header. */
export function useLoadingAhead(): void {
  const instance = getCurrentInstance()!
  const load = () => [ClauseEditor, HelpPanel, ColumnPanel, TablePanel].forEach((lazy) => lazy.loadAhead())
  const root = () => instance.vnode.el as Element | null
  useReach(root, headerAt)
  onMounted(() => {
    for (const type of ['pointermove', 'focusin']) root()?.addEventListener(type, load, { once: true })
  })
}
