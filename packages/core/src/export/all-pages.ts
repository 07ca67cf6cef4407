import type { Source } from '../model/engine.js'
import type { Query, QueryResult } from '../model/query.js'
import type { RecordId } from '../model/records.js'
import { checkApplied } from '../plan/summary-result.js'
import { nextTask, type RunOptions } from '../support/work.js'

export interface PagingOptions extends RunOptions {
  /** Rows to ask for at a time. 1,000 by default, which is what a handler allows. */
  batchSize?: number
}

const CHANGED = 'The rows changed while they were being read. Try again.'

/** What tells a page's rows apart, or its groups. */
const marksOf = ({ ids, groups }: QueryResult<unknown>) => groups?.map(({ keys }) => JSON.stringify(keys)) ?? ids

/**
 * Every row or group of a query, a batch at a time. It throws rather than give rows that a faulty query or changing data spoil.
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

  const rowAt = (place: number) => source.query({ ...strict, page: place, itemsPerPage: 1, display: false }, { signal })

  async function isInPlace(last: QueryResult<R>): Promise<boolean> {
    const { items } = last
    const now = await rowAt(given)
    if (marksOf(now)[0] !== marksOf(last).at(-1)) return false
    // An engine's ids may be mere positions, so there it must be the very record. A server's are new each time.
    return now.items[0] === items.at(-1) || now.items[0] !== (await rowAt(given)).items[0]
  }

  /** A source may number the rows of each page afresh, and such ids tell nothing. */
  async function numbersEachPage({ ids }: QueryResult<R>): Promise<boolean> {
    if (!ids.length || ids[0] !== previous!.ids[0]) return false
    const [first, second] = [await rowAt(1), await rowAt(2)]
    return first.ids[0] === second.ids[0]
  }

  for (let page = 1; ; page++) {
    signal?.throwIfAborted()
    const result = checkApplied(query, await source.query({ ...strict, page, itemsPerPage: batchSize }, { signal }))
    const fault = result.errors.find(({ messageKey }) => messageKey !== 'override-failed')
    if (fault) throw new Error(fault.message)
    if (previous) {
      const mayHaveMoved = marksOf(result).some((mark) => seen.has(mark)) || !(await isInPlace(previous))
      const hasMoved = mayHaveMoved && !(await numbersEachPage(result))
      if (hasMoved || result.total !== previous.total || result.groupCount !== previous.groupCount)
        throw new Error(CHANGED)
    }
    for (const mark of marksOf(result)) seen.add(mark)
    given += marksOf(result).length
    previous = result
    yield result
    onProgress?.(page / result.pageCount)
    if (page >= result.pageCount) return
    await nextTask()
  }
}
