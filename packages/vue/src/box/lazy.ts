import { lazyComponent } from '../ui/lazy-component.js'

export const ClauseEditor = /* @__PURE__ */ lazyComponent(() => import('./editor/ClauseEditor.vue'))
export const HelpPanel = /* @__PURE__ */ lazyComponent(() => import('./HelpPanel.vue'))
