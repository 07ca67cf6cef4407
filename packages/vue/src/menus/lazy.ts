import { lazyComponent } from '../ui/lazy-component.js'

export const ColumnPanel = /* @__PURE__ */ lazyComponent(() => import('./ColumnPanel.vue'))
export const TablePanel = /* @__PURE__ */ lazyComponent(() => import('./TablePanel.vue'))
