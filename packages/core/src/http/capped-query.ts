import type { Source } from '../model/engine.js'
import { limits } from '../model/limits.js'
import { problem } from '../model/problems.js'
import type { Query, QueryResult } from '../model/query.js'
import { checkApplied } from '../plan/summary-result.js'
import { jsonOf } from './reply.js'

/** Each group repeats the query's filter, so a long filter leaves room for fewer groups. */
const roomForGroups = ({ groups }: QueryResult<unknown>) =>
  groups?.[0]
    ? Math.max(1, Math.floor(limits.repeatedFilterLength / jsonOf(groups[0].filter ?? null).length))
    : Infinity

/** Answers a query with at most `maxPageSize` rows or groups, and with a warning if more were asked for and exist. */
export async function cappedQuery<R>(source: Source<R>, query: Query, maxPageSize: number, signal: AbortSignal) {
  const { itemsPerPage = -1, window } = query
  const from = Math.max(0, window?.from ?? 0)
  const wanted = Math.min(itemsPerPage >= 1 ? itemsPerPage : Infinity, window ? window.to - from : Infinity)
  const ask = async (asked: Query) => checkApplied(query, await source.query(asked, { signal }))

  async function askForAtMost(most: number) {
    if (wanted <= most) return ask(query)
    const result = await ask({ ...query, ...(window ? { window: { from, to: from + most } } : { itemsPerPage: most }) })
    if ((result.groupCount ?? result.total) <= most) return result
    const warning = problem('records', result.groups ? 'page-capped_groups' : 'page-capped', [most])
    return { ...result, warnings: [...result.warnings, warning] }
  }

  const result = await askForAtMost(maxPageSize)
  if (Math.min(wanted, maxPageSize, result.groupCount ?? 0) * 2 <= roomForGroups(result)) return result
  // Every page must be cut to one size, or groups would fall between two. So the very first group is the measure.
  const room = roomForGroups(await ask({ ...query, page: 1, itemsPerPage: 1, window: undefined }))
  return room < Math.min(wanted, maxPageSize) ? askForAtMost(room) : result
}
