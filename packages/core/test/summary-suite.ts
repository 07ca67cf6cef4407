import { expect } from 'vitest'
import { naiveSummary } from './naive.js'

/** Holds a source's answer to the naive evaluator, and each group's filter to the group's rows. */
export async function expectNaiveSummary(source, records, query, idOf = (row) => records.indexOf(row)) {
  const wanted = naiveSummary(records, query)
  const result = await source.query(query)
  expect(result).toMatchObject({ errors: [], ids: wanted.rows.map(idOf), total: wanted.total, totals: wanted.totals })
  if (!wanted.groups) return
  const withoutRows = ({ keys, count, values }) => ({ keys, count, values })
  expect(result.groups.map(withoutRows)).toEqual(wanted.groups.map(withoutRows))
  const paged = await source.query({ ...query, page: 2, itemsPerPage: 2 })
  expect([paged.groupCount, paged.groups]).toEqual([
    wanted.groups.length,
    result.groups.slice(paged.offset, paged.offset + 2),
  ])
  for (const at of new Set([0, wanted.groups.length - 1].filter((place) => place in wanted.groups))) {
    const opened = await source.query({ filter: result.groups[at].filter, search: query.search })
    expect(opened).toMatchObject({ errors: [], ids: wanted.groups[at].rows.map(idOf) })
  }
}
