import type { Aggregate, GroupKey } from '@frxt/core'
import { withoutAggregate, withoutGroupKey, type SummaryParts } from '@frxt/core/internal'
import type { GroupItem } from '../vuetify/vuetify-api.js'
import type { RecordsStore } from '../store/index.js'
import { isSame, snapshot } from '../support/plain.js'
import { fromGroupBy, toGroupBy } from '../vuetify/group-by.js'
import type { Settings } from '../vuetify/settings.js'

/** Conditions and orders name keys and aggregates by their places. Those whose place gets another meaning go. */
function withList<Name extends 'groupBy' | 'aggregates'>(summary: SummaryParts, name: Name, list: SummaryParts[Name]) {
  const without = name === 'groupBy' ? withoutGroupKey : withoutAggregate
  const isKept = (held: SummaryParts) => held[name].every((entry, at) => isSame(entry, list[at]))
  let kept = summary
  while (!isKept(kept)) kept = without(kept, kept[name].length - 1)
  return { ...kept, [name]: list }
}

export interface ListModel {
  read(given: unknown): unknown
  get(): unknown
  set(value: unknown): void
}

/** The models whose values other parts of the summary refer to. */
export function listModels(
  store: RecordsStore,
  { props, hasItems }: Settings,
): Record<'groupBy' | 'aggregates', ListModel> {
  // Vuetify's shape also holds each key's order.
  const hasOrders = () =>
    hasItems.value || !!props.groupBy?.some((entry) => typeof entry === 'object' && 'key' in entry)
  const shaped = (grouping: Parameters<typeof toGroupBy>[0]) =>
    hasOrders() ? toGroupBy(grouping) : fromGroupBy(grouping.groupBy).groupBy
  type Given = (string | GroupKey | GroupItem)[]

  return {
    groupBy: {
      read: (given: unknown) => shaped(fromGroupBy((given ?? []) as Given)),
      get: () => shaped(store.summary),
      set(value: unknown) {
        const { groupBy, groupSort } = fromGroupBy(value as Given)
        const next = withList(store.summary, 'groupBy', groupBy)
        const others = hasOrders() ? next.groupSort.filter((sort) => !('key' in sort)) : next.groupSort
        store.setSummary({ ...next, groupSort: [...others, ...groupSort] })
      },
    },
    aggregates: {
      read: (given: unknown) => snapshot(given ?? []),
      get: () => store.aggregates,
      set: (value: unknown) => store.setSummary(withList(store.summary, 'aggregates', value as Aggregate[])),
    },
  }
}
