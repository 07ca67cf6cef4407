import type { Answer, Source } from '@frxt/core'
import { PartMissing, type Part } from '@frxt/core/internal'
import { shallowRef } from 'vue'

export class LoadError extends Error {}

/** Goes up with each part that arrives. */
export const loadedParts = shallowRef(0)

/** Gives a failure to load as a `LoadError`, which the table words for the person. */
export const loading = <T>(part: Promise<T>) =>
  part.catch((cause: unknown) => {
    throw new LoadError('A part of the table could not be loaded. Check the connection.', { cause })
  })

export async function loadPart(part: Part<unknown>): Promise<void> {
  await loading(part.load())
  loadedParts.value++
}

/** Asks again once the part that was missing has been loaded. */
export function withParts<T>(ask: () => Answer<T>): Answer<T> {
  function again(thrown: unknown): Promise<T> {
    if (!(thrown instanceof PartMissing)) throw thrown
    return loadPart(thrown.part).then(() => withParts(ask))
  }
  try {
    const answer = ask()
    return answer instanceof Promise ? answer.catch(again) : answer
  } catch (thrown) {
    return again(thrown)
  }
}

export const loadingParts = (source: Source): Source => ({
  get fields() {
    return source.fields
  },
  query: (query, run) => withParts(() => source.query(query, run)),
  suggest: (text, caret, options) => withParts(() => source.suggest(text, caret, options)),
  facets: (field, query, options) => withParts(() => source.facets(field, query, options)),
})

/** For a computed value that can't wait. It gets undefined for now, and is worked out again when the part is there. */
export function unlessMissing<T>(make: () => T): T | undefined {
  try {
    return make()
  } catch (thrown) {
    if (!(thrown instanceof PartMissing)) throw thrown
    void loadedParts.value
    // The table's own query needs the same part, and reports a failure.
    loadPart(thrown.part).catch(() => {})
  }
}
