import { lazyComponent } from '../ui/lazy-component.js'

export const GroupTable = /* @__PURE__ */ lazyComponent(() => import('./groups/GroupTable.vue'), 'frxt-late')
export const GroupGrid = /* @__PURE__ */ lazyComponent(
  async () => ({ default: (await import('./groups/GroupGrid.js')).GroupGrid }),
  'frxt-late',
)
export const ColumnTotals = /* @__PURE__ */ lazyComponent(() => import('./ColumnTotals.vue'), 'frxt-late')
