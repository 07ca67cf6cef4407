import type { GroupSort, SortField } from '@frxt/core'
import { noSummary, type SummaryParts } from '@frxt/core/internal'
import { computed, watch } from 'vue'
import { isSame, snapshot } from '../support/plain.js'
import type { State } from './state.js'

const PARTS = Object.keys(noSummary()) as (keyof SummaryParts)[]

/** The groups, aggregates and limit as one value. */
export function useSummary(state: State) {
  const { groupBy, groupSort, sortSpecification, limit, limitBy } = state

  // Sorting the ten highest-grossing films by title must show the same ten, so the order that chose them is kept.
  watch(
    () => ({
      isGrouped: groupBy.value.length > 0,
      order: snapshot(groupBy.value.length ? groupSort.value : sortSpecification.value),
    }),
    (now, before) => {
      if (now.isGrouped !== before.isGrouped) limitBy.value = []
      else if (limit.value !== null && !limitBy.value.length && !isSame(now.order, before.order)) {
        const byKeys: GroupSort[] = now.isGrouped ? [{ key: 0, isAscending: true }] : []
        limitBy.value = before.order.length ? (before.order as SortField[]) : byKeys
      }
    },
    { flush: 'sync' },
  )
  watch(limit, (now) => now === null && (limitBy.value = []), { flush: 'sync' })

  return {
    summary: computed(
      () => snapshot(Object.fromEntries(PARTS.map((name) => [name, state[name].value]))) as unknown as SummaryParts,
    ),
    /** Sets them all. What is left out is emptied. */
    setSummary(parts: { [Name in keyof SummaryParts]?: Readonly<SummaryParts[Name]> }) {
      const empty = noSummary()
      // `limitBy` comes after the parts that change it, and so has the last word.
      for (const name of PARTS) Object.assign(state[name], { value: snapshot(parts[name] ?? empty[name]) })
    },
  }
}

export type Summary = ReturnType<typeof useSummary>
