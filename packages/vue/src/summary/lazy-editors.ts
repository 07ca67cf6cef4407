import { lazyComponent } from '../ui/lazy-component.js'

export const PartEditor = /* @__PURE__ */ lazyComponent(() => import('./PartEditor.vue'))
export const FormulaEditor = /* @__PURE__ */ lazyComponent(() => import('./FormulaEditor.vue'))
