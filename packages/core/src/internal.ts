// For @frxt/vue alone. Nothing here is promised: any release may change or remove it.

export { withoutInvalid } from './model/tree.js'
export type { HostOptions } from './model/options.js'
export { languageTag } from './language/settings.js'
