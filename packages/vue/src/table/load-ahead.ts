import { getCurrentInstance, onMounted } from 'vue'
import { ClauseEditor, HelpPanel } from '../box/lazy.js'
import { ColumnPanel, TablePanel } from '../menus/lazy.js'

/** Starts to load the menus when a person first reaches for the table, so that they are there in time. */
export function useLoadingAhead(): void {
  const instance = getCurrentInstance()!
  const load = () => [ClauseEditor, HelpPanel, ColumnPanel, TablePanel].forEach((lazy) => lazy.loadAhead())
  onMounted(() => {
    const root = instance.vnode.el as Element | null
    for (const type of ['pointermove', 'focusin']) root?.addEventListener(type, load, { once: true })
  })
}
