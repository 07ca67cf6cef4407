import type { Source } from '../model/engine.js'
import type { Query, QueryResult } from '../model/query.js'
import type { RecordId } from '../model/records.js'
import { nextTask, type RunOptions } from '../support/work.js'

export interface PagingOptions extends RunOptions {
  /** Rows to ask for at a time. 1,000 by default, which is what a handler allows. */
  batchSize?: number
}

const CHANGED = 'The rows changed while they were being read. Try again.'

function isSameRecord(a: unknown, b: unknown): boolean {
  const spell = (record: unknown) =>
    JSON.stringify(record, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value))
  try {
    return a === b || spell(a) === spell(b)
  } catch {
    // It is circular, so it came from memory, where the same record is the same object.
    return false
  }
}

/**
 * Every row of a query, a batch at a time. It throws rather than give rows that a faulty query or changing data spoil.
 *
 * A row that moves, comes or goes between two batches shifts the others, so that one is given twice or never. So after
 * each further batch it asks whether the last row of the one before is still in its place.
 */
export async function* allPages<R>(
  source: Pick<Source<R>, 'query'>,
  query: Query,
  { signal, onProgress, batchSize = 1000 }: PagingOptions = {},
): AsyncGenerator<QueryResult<R>> {
  const strict = { ...query, window: undefined, lenient: false, draft: false }
  const seen = new Set<RecordId>()
  let given = 0
  let previous: QueryResult<R> | undefined

  async function isInPlace({ ids, items }: QueryResult<R>): Promise<boolean> {
    const now = await source.query({ ...strict, page: given, itemsPerPage: 1, display: false }, { signal })
    return now.ids[0] === ids.at(-1) && isSameRecord(now.items[0], items.at(-1))
  }

  for (let page = 1; ; page++) {
    signal?.throwIfAborted()
    const result = await source.query({ ...strict, page, itemsPerPage: batchSize }, { signal })
    const fault = result.errors.find(({ messageKey }) => messageKey !== 'override-failed')
    if (fault) throw new Error(fault.message)
    if (previous) {
      const isIntact = result.total === previous.total && !result.ids.some((id) => seen.has(id))
      if (!isIntact || !(await isInPlace(previous))) throw new Error(CHANGED)
    }
    for (const id of result.ids) seen.add(id)
    given += result.ids.length
    previous = result
    yield result
    onProgress?.(page / result.pageCount)
    if (page >= result.pageCount) return
    await nextTask()
  }
}
