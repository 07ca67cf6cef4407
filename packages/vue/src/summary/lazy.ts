import { lazyComponent } from '../ui/lazy-component.js'

export const PartEditor = /* @__PURE__ */ lazyComponent(() => import('./PartEditor.vue'))
