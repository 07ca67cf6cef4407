import type { Answer, Expression, Facets, RunOptions } from '@frxt/core'
import type { RecordsStore } from '../store/index.js'
import { withAnswer } from '../support/use-answer.js'

/** How many values of a field with labels are listed. */
export const MOST_CODES = 200

export type ListedFacets = Pick<Facets, 'values' | 'blanks' | 'histogram'>

/** The facet of numbers that stand for words. A source gives numbers as bins, so they are counted as groups. */
export function codeFacets(
  store: RecordsStore,
  field: string,
  filter: Expression | null,
  run: RunOptions,
): Answer<ListedFacets> {
  // Only the app knows how many rows its other pages have.
  if (store.isAppPaged)
    return {
      values: Object.keys(store.labelsOf(field)!)
        .filter(Boolean)
        .map((value) => ({ value, count: 0 })),
      blanks: 0,
    }
  const asked = { filter, groupBy: [field], itemsPerPage: MOST_CODES }
  return withAnswer(store.ask(asked, run), ({ groups = [] }) => ({
    values: groups.flatMap(({ keys: [key], count }) => (key === null ? [] : { value: String(key), count })),
    blanks: groups.find(({ keys }) => keys[0] === null)?.count ?? 0,
  }))
}
