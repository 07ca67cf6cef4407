import { Part } from '../support/part.js'
import type { TextRules } from './fold.js'
import type { compileWithRe2 } from './pattern-engine.js'

export const patternPart = /* @__PURE__ */ new Part<{ compileWithRe2: typeof compileWithRe2 }>(
  () => import('./pattern-engine.js'),
)

export const compilePattern = (source: string, rules?: TextRules) => patternPart.get().compileWithRe2(source, rules)
