import { lazyComponent } from '../ui/lazy-component.js'

export const ClauseEditor = /* @__PURE__ */ lazyComponent(() => import('./editor/ClauseEditor.vue'))
export const HelpPanel = /* @__PURE__ */ lazyComponent(() => import('./HelpPanel.vue'))
export const ModelStatus = /* @__PURE__ */ lazyComponent(() => import('./ModelStatus.vue'), 'frxt-late')
export const TeachingForm = /* @__PURE__ */ lazyComponent(() => import('./TeachingForm.vue'))
export const OtherMeanings = /* @__PURE__ */ lazyComponent(() => import('./OtherMeanings.vue'), 'frxt-late')
export const QuestionSorts = /* @__PURE__ */ lazyComponent(() => import('./QuestionSorts.vue'))
export const SuggestionMenu = /* @__PURE__ */ lazyComponent(() => import('../ui/SuggestionMenu.vue'), 'frxt-late')
