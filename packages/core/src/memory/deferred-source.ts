import type { Source } from '../model/engine.js'

/** A source that answers once the real one is there. */
export function deferredSource<R>(open: () => Promise<Source<R>>): Source<R> {
  let opened: Promise<Source<R>> | undefined
  const source = () => (opened ??= open())
  return {
    get fields() {
      return source().then(({ fields }) => fields)
    },
    query: async (query, run) => (await source()).query(query, run),
    suggest: async (text, caret, options) => (await source()).suggest(text, caret, options),
    facets: async (field, query, options) => (await source()).facets(field, query, options),
    within: (scope) => deferredSource(async () => (await source()).within!(scope)),
  }
}
