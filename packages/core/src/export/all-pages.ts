import { nextTask } from '../support/work.js'
import type { Source } from '../model/engine.js'
import type { Query, QueryResult, RunOptions } from '../model/query.js'

export interface PagingOptions extends RunOptions {
  /** Rows to ask for at a time. 1,000 by default, which is what a handler allows. */
  batchSize?: number
}

/** Every row of a query, a batch at a time. It throws rather than give rows that a faulty query or changing data spoil. */
export async function* allPages<R>(
  source: Pick<Source<R>, 'query'>,
  query: Query,
  { signal, onProgress, batchSize = 1000 }: PagingOptions = {},
): AsyncGenerator<QueryResult<R>> {
  for (let page = 1, total; ; page++) {
    signal?.throwIfAborted()
    const result = await source.query(
      { ...query, page, itemsPerPage: batchSize, window: undefined, lenient: false, draft: false },
      { signal },
    )
    const fault = result.errors.find(({ messageKey }) => messageKey !== 'override-failed')
    if (fault) throw new Error(fault.message)
    if (result.total !== (total ??= result.total))
      throw new Error('The rows changed while they were being read. Try again.')
    yield result
    onProgress?.(page / result.pageCount)
    if (page >= result.pageCount) return
    await nextTask()
  }
}
