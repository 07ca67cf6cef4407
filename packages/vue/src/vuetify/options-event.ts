import type { Expression } from '@frxt/core'
import { withoutInvalid } from '@frxt/core/internal'
import { watch } from 'vue'
import type { TableOptions } from './vuetify-api.js'
import type { RecordsStore } from '../store/index.js'
import { isSame } from '../support/plain.js'
import { toGroupBy } from './group-by.js'
import type { Settings } from './settings.js'
import { toSortBy } from './sort-by.js'

/** Without its places in the text, a tree stays the same when only the spelling changes. */
function withoutPlaces(expression: Expression | null): Expression | null {
  const keep = (key: string, part: unknown) => (key === 'start' || key === 'end' ? undefined : part)
  return JSON.parse(JSON.stringify(expression, keep)) as Expression | null
}

/** Tells the app which page to fetch: at once, and whenever that changes. */
export function useOptionsEvent(store: RecordsStore, settings: Settings, emit: (options: TableOptions) => void) {
  const { props, hasFilter } = settings
  watch(
    (): TableOptions => ({
      page: store.page,
      itemsPerPage: store.itemsPerPage,
      sortBy: toSortBy(store.sortSpecification),
      groupBy: toGroupBy(store.summary),
      search: store.search || (props.search == null ? (props.search as undefined) : ''),
      ...(hasFilter.value && { filter: withoutPlaces(withoutInvalid(store.expression)) }),
    }),
    (now, before) => {
      if (!isSame(now, before)) emit(now)
    },
    { immediate: true },
  )
}
