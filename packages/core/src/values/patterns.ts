import type { TextRules } from './fold.js'
import type { compileWithRe2 } from './pattern-engine.js'

// re2js is large, so the table loads it only before a query that may need it. Every other entry has it from the start.
let compile: typeof compileWithRe2 | undefined

export const arePatternsLoaded = () => !!compile

export function setPatternEngine(engine: typeof compileWithRe2): void {
  compile = engine
}

export async function loadPatterns(): Promise<void> {
  compile ??= (await import('./pattern-engine.js')).compileWithRe2
}

export function compilePattern(source: string, rules?: TextRules) {
  if (!compile) throw new Error('[frxt] A pattern was used before its engine was loaded.')
  return compile(source, rules)
}
