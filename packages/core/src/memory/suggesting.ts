import type { Suggestion, SuggestOptions } from '../model/assist.js'
import type { Answer, Work } from '../support/work.js'
import type { suggest } from '../syntax/suggest/suggest.js'
import type { Dataset } from './dataset.js'
import { Lens } from './lens.js'

// As with re2js, the table loads this code when it is first needed, and every other entry has it from the start.
let loaded: typeof suggest | undefined

export function setSuggester(given: typeof suggest): void {
  loaded = given
}

export function withSuggester<T>(ask: () => Answer<T>): Answer<T> {
  return loaded ? ask() : import('../syntax/suggest/suggest.js').then((code) => (setSuggester(code.suggest), ask()))
}

export function* suggesting(
  dataset: Dataset,
  text: string,
  caret = text.length,
  options?: SuggestOptions,
): Work<Suggestion[]> {
  const lens = yield* Lens.for(dataset, options)
  return yield* lens.withGrammar((grammar) => loaded!(text, caret, grammar))
}
