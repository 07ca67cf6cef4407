import { Part } from '../../support/part.js'

export const summaryPart = /* @__PURE__ */ new Part(() => import('./index.js'))
