import type { GroupKey, GroupSort } from '@frxt/core'
import { asGroupKey, type SummaryParts } from '@frxt/core/internal'
import type { GroupItem } from './vuetify-api.js'

type Grouping = Pick<SummaryParts, 'groupBy' | 'groupSort'>

const binningOf = ({ by, firstDay }: Omit<GroupKey, 'field'>) => ({
  ...(by !== undefined && { by }),
  ...(firstDay !== undefined && { firstDay }),
})

/** Vuetify's entries hold their own order. One with none leaves its groups unsorted. */
export function fromGroupBy(given: readonly (string | GroupKey | GroupItem)[]): Grouping {
  const groupBy = given.map((entry) => {
    if (typeof entry === 'string') return entry
    const field = 'key' in entry ? entry.key : entry.field
    return entry.by === undefined ? field : { field, ...binningOf(entry) }
  })
  const groupSort = given.flatMap((entry, key): GroupSort[] =>
    typeof entry === 'object' && 'key' in entry && entry.order ? [{ key, isAscending: entry.order !== 'desc' }] : [],
  )
  return { groupBy, groupSort }
}

export const toGroupBy = ({ groupBy, groupSort }: Grouping): GroupItem[] =>
  groupBy.map(asGroupKey).map((key, at) => {
    const sort = groupSort.find((one) => 'key' in one && one.key === at)
    return { key: key.field, ...(sort && { order: sort.isAscending ? 'asc' : 'desc' }), ...binningOf(key) }
  })
