import { lazyComponent } from '../ui/lazy-component.js'

export const SummaryChart = /* @__PURE__ */ lazyComponent(() => import('./SummaryChart.vue'), 'frxt-chart')
