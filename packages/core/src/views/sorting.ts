import type { SortField } from '../model/query.js'

/** What a click on a header does: ascending, then descending, then off. `keepsOthers` is the shift key. */
export function cycleSort(sorts: readonly SortField[], field: string, keepsOthers = false): SortField[] {
  const current = sorts.find((sort) => sort.field === field)
  const kept = keepsOthers ? sorts : current ? [current] : []
  if (!current) return [...kept, { field, isAscending: true }]
  return kept.flatMap((sort) => (sort !== current ? sort : sort.isAscending ? { field, isAscending: false } : []))
}

/** A copy of `items` with the one at `from` moved to `to`. */
export function moveItem<T>(items: readonly T[], from: number, to: number): T[] {
  const moved = [...items]
  moved.splice(Math.max(0, to), 0, ...moved.splice(from, 1))
  return moved
}
