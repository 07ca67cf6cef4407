import { allPages, type Query, type RunOptions } from '@frxt/core'
import type { Data } from './data.js'
import type { RowsById } from './page-rows.js'

async function readRows(data: Data, queries: Query[], run?: RunOptions): Promise<RowsById> {
  const rows: RowsById = new Map()
  for (const asked of queries) {
    for await (const { ids, items } of allPages(data.source(), asked, { ...run, batchSize: data.batchSize() }))
      for (let at = 0; at < ids.length; at++) rows.set(ids[at]!, items[at]!)
  }
  return rows
}

/**
 * The rows that match some queries at the time of the call, but for those that are removed before it ends. Finding them
 * is quick once the table has done so itself, which `isWarm` says. Sorting them all is not, so that is done in slices.
 */
async function rowsAsTheyWere(data: Data, queries: Query[], isWarm: boolean, run?: RunOptions): Promise<RowsById> {
  if (data.remote.value || !isWarm) return readRows(data, queries, run)
  const engine = data.engine.value
  const changesBefore = data.changeCount()
  const began = queries.map((asked) => {
    const order = asked.limit == null && { sortSpecification: [] }
    return data.queryNow({ ...asked, ...order, itemsPerPage: -1 })!
  })
  const sorted = await readRows(data, queries, run)
  if (data.changeCount() === changesBefore) return sorted

  // Positions may have moved meanwhile, so there the record itself tells a row.
  const markOf = (id: unknown, item: unknown) => (engine.hasPositionIds ? item : id)
  const left = new Set<unknown>()
  for (const { ids, items } of began) for (let at = 0; at < ids.length; at++) left.add(markOf(ids[at], items[at]))
  for (const [id, item] of sorted) if (!left.delete(markOf(id, item))) sorted.delete(id)
  if (!left.size) return sorted
  const { ids, items } = engine.query({ itemsPerPage: -1 })
  for (let at = 0; at < ids.length; at++) if (left.has(markOf(ids[at], items[at]))) sorted.set(ids[at]!, items[at]!)
  return sorted
}

export async function allRowsOf(data: Data, queries: Query[], isWarm: boolean, run?: RunOptions): Promise<RowsById> {
  const rows = await rowsAsTheyWere(data, queries, isWarm, run)
  // A row whose removal is still held back must not end up selected.
  for (const id of data.heldRemovals()) rows.delete(id)
  return rows
}
