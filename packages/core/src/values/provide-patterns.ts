import { compileWithRe2 } from './pattern-engine.js'
import { setPatternEngine } from './patterns.js'

/** Makes patterns work at once. Whatever calls it brings re2js into a bundle. */
export function providePatterns(): void {
  setPatternEngine(compileWithRe2)
}
