import type { PagingOptions, Query, RecordId, Source } from '@frxt/core'

/**
 * The ids on one page of a query. A page may be longer than a source gives at once, so it is read in windows.
 * Like `allPages`, it throws rather than give rows that a faulty query or changing data spoil.
 */
export async function readPageIds(
  source: Source,
  query: Query & { itemsPerPage: number },
  { signal, batchSize = 1000 }: PagingOptions,
): Promise<RecordId[]> {
  const pageSize = Math.floor(query.itemsPerPage)
  const ids = new Set<RecordId>()
  let total: number | undefined
  for (;;) {
    signal?.throwIfAborted()
    const window = { from: ids.size, to: Math.min(pageSize, ids.size + batchSize) }
    const result = await source.query({ ...query, window, lenient: false, draft: false }, { signal })
    const fault = result.errors.find(({ messageKey }) => messageKey !== 'override-failed')
    if (fault) throw new Error(fault.message)

    total ??= result.total
    const hasChanged = result.total !== total || result.ids.some((id) => ids.has(id))
    if (hasChanged) throw new Error('The rows changed while they were being read. Try again.')
    for (const id of result.ids) ids.add(id)

    const rowsOnPage = Math.min(pageSize, total - (result.page - 1) * pageSize)
    if (ids.size >= rowsOnPage) return [...ids]
    if (!result.ids.length) throw new Error('The source gave fewer rows than it counted. Try again.')
  }
}
