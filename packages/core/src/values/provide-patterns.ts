import { compileWithRe2 } from './pattern-engine.js'
import { patternPart } from './patterns.js'

/** Makes patterns work at once. Whatever calls it brings re2js into a bundle. */
export function providePatterns(): void {
  patternPart.provide({ compileWithRe2 })
}
