import { lazyComponent } from '../ui/lazy-component.js'

export const SummaryChips = /* @__PURE__ */ lazyComponent(() => import('./SummaryChips.vue'), 'frxt-late')
export const TotalsPanel = /* @__PURE__ */ lazyComponent(() => import('./TotalsPanel.vue'), 'frxt-late')
