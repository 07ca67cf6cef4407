import { Part } from '../../support/part.js'

/** Suggestions, facets and scopes, none of which a table needs to show its rows. */
export const assistPart = /* @__PURE__ */ new Part(() => import('./index.js'))
