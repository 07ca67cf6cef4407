import { memoize } from '../support/collections.js'

export const textOrder = /* @__PURE__ */ memoize(
  (locale: string) => new Intl.Collator(locale, { numeric: true }).compare,
)
