import { lazyComponent } from '../ui/lazy-component.js'

export const SortPanel = /* @__PURE__ */ lazyComponent(() => import('./VTimSort.vue'))
