import type { GroupKey, GroupSort } from '@frxt/core'
import { asGroupKey, type SummaryParts } from '@frxt/core/internal'
import type { GroupItem } from '../components/vuetify-api.js'

type Grouping = Pick<SummaryParts, 'groupBy' | 'groupSort'>

/** Vuetify's entries hold their own order. One with none leaves its groups unsorted. */
export function fromGroupBy(given: readonly (string | GroupKey | GroupItem)[]): Grouping {
  const groupBy = given.map((entry) => {
    if (typeof entry === 'string') return entry
    const field = 'key' in entry ? entry.key : entry.field
    return entry.by === undefined ? field : { field, by: entry.by }
  })
  const groupSort = given.flatMap((entry, key): GroupSort[] =>
    typeof entry === 'object' && 'key' in entry && entry.order ? [{ key, isAscending: entry.order !== 'desc' }] : [],
  )
  return { groupBy, groupSort }
}

export const toGroupBy = ({ groupBy, groupSort }: Grouping): GroupItem[] =>
  groupBy.map(asGroupKey).map(({ field, by }, at) => {
    const sort = groupSort.find((one) => 'key' in one && one.key === at)
    return { key: field, ...(sort && { order: sort.isAscending ? 'asc' : 'desc' }), ...(by !== undefined && { by }) }
  })
