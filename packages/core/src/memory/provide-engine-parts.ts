import { suggest } from '../syntax/suggest/suggest.js'
import { providePatterns } from '../values/provide-patterns.js'
import { setSuggester } from './suggesting.js'

/** Lets an engine answer patterns and give suggestions at once. */
export function provideEngineParts(): void {
  providePatterns()
  setSuggester(suggest)
}
