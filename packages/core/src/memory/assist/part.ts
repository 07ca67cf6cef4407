import { Part } from '../../support/part.js'

/** The parser, with suggestions, facets and scopes. A table needs none of them to show, search and sort its rows. */
export const assistPart = /* @__PURE__ */ new Part(() => import('./index.js'))
