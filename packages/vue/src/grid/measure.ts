import type { ComponentInternalInstance } from 'vue'

/** The part that scrolls, of the Vuetify table which a component draws. */
export const findScrollerIn = ({ proxy }: ComponentInternalInstance) =>
  [...((proxy!.$el as Element | null)?.children ?? [])].find((child) => child.matches('.v-table__wrapper')) as
    HTMLElement | undefined

/** How much an element is drawn enlarged or shrunk, as it is while a dialog opens. Layout knows nothing of that. */
export const scaleOf = (element: HTMLElement) => element.getBoundingClientRect().width / element.offsetWidth || 1
