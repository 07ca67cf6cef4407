import { describe, expect, test } from 'vitest'

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))

/** Holds the statements of large requests in proportion to them, and their answers to those in memory. */
export function costSuite({ sourceOf, engineOf, statements, isPostgres }) {
  async function asked(query, source = sourceOf()) {
    await source.query({ itemsPerPage: 1 })
    statements.length = 0
    const result = await source.query(query)
    return { result, sent: [...statements], longest: Math.max(...statements.map(({ length }) => length)) }
  }
  const summary = ({ total, totals, groups, groupCount, page, errors }) => ({
    total,
    totals,
    groups,
    groupCount,
    page,
    errors,
  })

  describe('the cost of a request', () => {
    test('32 aggregates under 8 keys', async () => {
      const fields = ['tags', 'scores', 'word', 'owner', 'n', 'day', 'ok', 'price']
      const query = {
        groupBy: ['word', 'owner', 'word', 'day', 'seen', 'ok', 'n', 'price'],
        aggregates: times(32, (at) => ({ function: at % 16 < 8 ? 'distinct' : 'count', field: fields[at % 8] })),
        groupSort: [{ key: 7, isAscending: true }],
        limit: 9,
      }
      const { result, longest } = await asked(query)
      expect(summary(result)).toEqual(summary(engineOf().query(query)))
      expect(longest).toBeLessThan(100_000)
    })

    test('groups with their number and totals take one statement', async () => {
      const query = { groupBy: ['owner'], aggregates: [{ function: 'mean', field: 'price' }], limit: 1 }
      const { result, sent } = await asked(query)
      expect([summary(result), sent.length]).toEqual([summary(engineOf().query(query)), 1])
    })

    test.each([
      { page: 99 },
      { page: 2, window: { from: 1, to: 1 } },
      { page: 99, window: { from: 0, to: 1 } },
      { limit: 0 },
    ])('groups are paged as in memory by %j', async (paging) => {
      const query = { groupBy: ['day'], aggregates: [{ function: 'count' }], itemsPerPage: 4, ...paging }
      expect(summary(await sourceOf().query(query))).toEqual(summary(engineOf().query(query)))
    })

    test('a statistic is worked out once', async () => {
      const filter = times(100, (at) => `price > ${at % 2 ? 'median' : 'mean'}(price)`).join(' and ')
      const { result, sent } = await asked({ filter })
      expect(result.ids).toEqual(engineOf().query({ filter }).ids)
      expect(sent.join().match(/percentile_|quantile/g)).toHaveLength(2)
    })

    test('a function is written once for all the values after it', async () => {
      const filter = { function: 'median', field: 'scores', conditional: 'in', input: times(50, (at) => at * 1.5) }
      const { result, sent } = await asked({ filter: [filter] })
      expect(result.ids).toEqual(engineOf().query({ filter: [filter] }).ids)
      expect(sent[0].length).toBeLessThan(2000)
    })

    test('bare words look in any number of fields', async () => {
      const names = times(120, (at) => `text${at}`)
      const source = sourceOf({
        fieldTypes: { id: 'number', ...Object.fromEntries(names.map((name) => [name, 'string'])) },
        fieldSql: Object.fromEntries(names.map((name, at) => [name, `CASE WHEN id = ${at} THEN 'Blüe${at}x' END`])),
      })
      expect((await source.query({ filter: 'blue3x or blue119x or green' })).ids).toEqual([3, 119])
      const pairs = times(40, (at) => `("blue${at}x" and not "red${at}")`).join(' or ')
      const { result, sent } = await asked({ filter: `id > 36 and (${pairs})` }, source)
      expect(result.ids).toEqual([37, 38, 39])
      expect(sent.at(-1).length).toBeLessThan(100_000)
    })

    test('many bare words find what they find in memory', async () => {
      const filter = 'n > 0 and (pear or apple or "war" and not "1000" or not ("e" or "2025-06") or "true" and "r&d")'
      expect((await sourceOf().query({ filter })).ids).toEqual(engineOf().query({ filter }).ids)
    })

    test('lists that multiply past the limit are refused before they are grouped', async () => {
      const long = isPostgres() ? 'ARRAY(SELECT generate_series(1, 200))' : 'range(200)'
      const source = sourceOf({ fieldTypes: { long: 'array:number' }, fieldSql: { long } })
      const { result, sent } = await asked({ groupBy: ['long', 'long'], aggregates: [{ function: 'count' }] }, source)
      expect(result).toMatchObject({ groups: [], total: 0, totals: [0] })
      expect([result.errors, sent.length]).toMatchObject([[{ source: 'summary', messageKey: 'too-long_lists' }], 1])
    })
  })
}
