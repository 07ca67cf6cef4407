import type { PagingOptions, Query, RecordId, Source, UnknownRecord } from '@frxt/core'
import { messageForUsers } from '@frxt/core/internal'

/** Records by their ids, in their shown order. */
export type RowsById = Map<RecordId, UnknownRecord>

/**
 * The rows on one page of a query. A page may be longer than a source gives at once, so it is read in windows.
 * Like `allPages`, it throws rather than give rows that a faulty query or changing data spoil.
 */
export async function readPageRows(
  source: Source,
  query: Query & { itemsPerPage: number },
  { signal, batchSize = 1000 }: PagingOptions,
): Promise<RowsById> {
  const pageSize = Math.floor(query.itemsPerPage)
  const rows: RowsById = new Map()
  let total: number | undefined
  for (;;) {
    signal?.throwIfAborted()
    const window = { from: rows.size, to: Math.min(pageSize, rows.size + batchSize) }
    const result = await source.query({ ...query, window, lenient: false, draft: false }, { signal })
    const fault = result.errors.find(({ messageKey }) => messageKey !== 'override-failed')
    if (fault) throw new Error(messageForUsers(fault) ?? fault.message)

    total ??= result.total
    const hasChanged = result.total !== total || result.ids.some((id) => rows.has(id))
    if (hasChanged) throw new Error('The rows changed while they were being read. Try again.')
    for (const [at, id] of result.ids.entries()) rows.set(id, result.items[at]!)

    const rowsOnPage = Math.min(pageSize, total - (result.page - 1) * pageSize)
    if (rows.size >= rowsOnPage) return rows
    if (!result.ids.length) throw new Error('The source gave fewer rows than it counted. Try again.')
  }
}
