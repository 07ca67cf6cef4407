import type { Answer, Expression, Language, Query, Source } from '@frxt/core'
import {
  arePatternsLoaded,
  createLeanHighlighter,
  escapeSearch,
  loadPatterns as load,
  mayUsePatterns,
} from '@frxt/core/internal'
import { computed, shallowRef, triggerRef, watchEffect } from 'vue'
import { loading } from '../support/on-demand.js'

/** Triggered when re2js has been loaded. */
const arrival = shallowRef()

export async function loadPatterns(): Promise<void> {
  await loading(load())
  triggerRef(arrival)
}

/** Whether a query has to wait for re2js. What asks is told when that has arrived. */
export function awaitsPatterns(query: Query, language: Language): boolean {
  if (arePatternsLoaded() || !mayUsePatterns(query, language)) return false
  void arrival.value
  return true
}

/** An engine as a source that loads re2js before it starts on a query that may need it. */
export function loadingPatterns(source: Source, language: Language): Source {
  const whenReady = <T>(query: Query = {}, ask: () => Answer<T>) =>
    awaitsPatterns(query, language) ? loadPatterns().then(ask) : ask()
  return {
    get fields() {
      return source.fields
    },
    query: (query, run) => whenReady(query, () => source.query(query, run)),
    suggest: (text, caret, options) => source.suggest(text, caret, options),
    facets: (field, query, options) => whenReady(query, () => source.facets(field, query, options)),
  }
}

/** What marks a search's matches in a text. It is undefined while the search waits for re2js. */
export function useHighlighter(
  given: () => { search: string; isLiteral?: boolean; filter?: Expression | null; language: Language },
) {
  const isWaiting = computed(() => awaitsPatterns({ search: given().search }, given().language))
  // Where the rows need it too, their query reports a failure.
  watchEffect(() => isWaiting.value && loadPatterns().catch(() => {}))
  return computed(() => {
    const { search, isLiteral, filter, language } = given()
    return isWaiting.value
      ? undefined
      : createLeanHighlighter(isLiteral ? escapeSearch(search) : search, filter, language.locale)
  })
}
