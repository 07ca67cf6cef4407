import { copyPlain } from '../support/collections.js'
import type { SortField, SummaryQuery } from './query.js'
import type { Aggregate, GroupKey, GroupSort, Having } from './summary.js'

/** A summary with every part present, as a table holds it. */
export interface SummaryParts {
  groupBy: (string | GroupKey)[]
  aggregates: Aggregate[]
  having: Having[]
  groupSort: GroupSort[]
  limit: number | null
  limitBy: SortField[] | GroupSort[]
  limitPer: (string | GroupKey)[]
}

export const noSummary = (): SummaryParts => ({
  groupBy: [],
  aggregates: [],
  having: [],
  groupSort: [],
  limit: null,
  limitBy: [],
  limitPer: [],
})

export const asGroupKey = (key: string | GroupKey): GroupKey => (typeof key === 'string' ? { field: key } : key)

/** Entries that name a place in a list, once the place `removed` has left it. Those that named it go too. */
function withoutPlace<T extends object>(entries: readonly T[], list: 'key' | 'aggregate', removed: number): T[] {
  return entries.flatMap((entry) => {
    const place = (entry as Record<string, unknown>)[list]
    if (typeof place !== 'number' || place < removed) return entry
    return place === removed ? [] : { ...entry, [list]: place - 1 }
  })
}

/** The same for the orders of a summary. A limit that went by what is gone would keep other groups, so it goes too. */
function ordersWithout(summary: SummaryParts, list: 'key' | 'aggregate', removed: number) {
  const { groupSort, limitBy, limit } = summary
  const limitOrder: readonly object[] = limitBy.length ? limitBy : groupSort
  const isLimitLost = withoutPlace(limitOrder, list, removed).length < limitOrder.length
  return {
    groupSort: withoutPlace(groupSort, list, removed),
    limitBy: (isLimitLost ? [] : withoutPlace<object>(limitBy, list, removed)) as GroupSort[],
    limit: isLimitLost ? null : limit,
    limitPer: isLimitLost ? [] : summary.limitPer,
  }
}

/** The ratios that use it go too. */
export function withoutAggregate(summary: SummaryParts, at: number): SummaryParts {
  const ratio = summary.aggregates.findLastIndex(({ of, to }, place) => place > at && (of === at || to === at))
  if (ratio >= 0) return withoutAggregate(withoutAggregate(summary, ratio), at)
  const moved = (place = 0) => (place > at ? place - 1 : place)
  return {
    ...summary,
    aggregates: summary.aggregates
      .toSpliced(at, 1)
      .map((one) => (one.function === 'ratio' ? { ...one, of: moved(one.of), to: moved(one.to) } : one)),
    having: withoutPlace(summary.having, 'aggregate', at),
    ...ordersWithout(summary, 'aggregate', at),
  }
}

/** With the last key goes all that was about groups. */
export function withoutGroupKey(summary: SummaryParts, at: number): SummaryParts {
  if (summary.groupBy.length < 2) return { ...noSummary(), aggregates: summary.aggregates }
  const { field } = asGroupKey(summary.groupBy[at]!)
  // A limit within each region would turn into one over all.
  const isLimitLost = summary.limitPer.some((key) => asGroupKey(key).field === field)
  return {
    ...summary,
    groupBy: summary.groupBy.toSpliced(at, 1),
    ...ordersWithout(summary, 'key', at),
    ...(isLimitLost && { limit: null, limitBy: [], limitPer: [] }),
  }
}

/** Adds a key, or replaces the one on the same field. A limit on rows means nothing to groups, so a first key ends it. */
export function withGroupKey(summary: SummaryParts, key: GroupKey): SummaryParts {
  const plain = key.by === undefined ? key.field : key
  if (!summary.groupBy.length) return { ...noSummary(), aggregates: summary.aggregates, groupBy: [plain] }
  const at = summary.groupBy.findIndex((other) => asGroupKey(other).field === key.field)
  if (at < 0) return { ...summary, groupBy: [...summary.groupBy, plain] }
  const limitPer = summary.limitPer.map((other) => (asGroupKey(other).field === key.field ? plain : other))
  return { ...summary, groupBy: summary.groupBy.with(at, plain), limitPer }
}

/** Under `having`, `limit` or `as`, a group depends on the others by all their keys, so they can't be shown level by level. */
export const isFlat = ({ having, limit, aggregates }: SummaryParts) =>
  having.length > 0 || limit !== null || aggregates.some((one) => one?.as)

/** The parts of the query for one level of nested groups. */
export function levelOf(summary: SummaryParts, depth: number): SummaryQuery {
  if (!summary.groupBy.length || isFlat(summary)) return summary
  const groupSort = summary.groupSort.flatMap((sort): GroupSort[] => {
    if (!('key' in sort)) return [sort]
    return sort.key === depth ? [{ ...sort, key: 0 }] : []
  })
  return { groupBy: summary.groupBy.slice(depth, depth + 1), aggregates: summary.aggregates, groupSort }
}

/** A table's summary with what a question says of it. Undefined where the question is silent. */
export function withAsked(
  base: SummaryParts,
  { groupBy, aggregates, having, groupSort, limit, limitBy, limitPer }: SummaryQuery,
): SummaryParts | undefined {
  const asked = copyPlain({ groupBy, aggregates, having, groupSort, limit, limitBy, limitPer })
  const given = Object.entries(asked).filter(([, part]) => (Array.isArray(part) ? part.length : part != null))
  if (!given.length) return
  // The table's own groups stay under new aggregates, but a limit on rows would turn into one on groups.
  const keepsGroups = given.every(([name]) => name === 'aggregates')
  return { ...noSummary(), ...(keepsGroups && { groupBy: base.groupBy }), ...Object.fromEntries(given) }
}
