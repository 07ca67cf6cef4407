import { allPages, createEngine, limits } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { createSqlSource } from '@frxt/core/sql'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { runs } from '../fixtures/arbitraries.js'
import { usePGlite } from '../fixtures/pglite.js'

const range = (count, make = (at) => at) => Array.from({ length: count }, (_, at) => make(at))
const rows = range(300, (id) => ({
  id,
  name: `name ${id}`,
  total: id / 4,
  day: `2025-0${(id % 9) + 1}-11`,
  tags: range(5, (at) => `tag ${(id + at) % 12}`),
}))
const post = (handler, body) =>
  handler(new Request('http://localhost/', { method: 'POST', body: JSON.stringify(body) }))
const keysOf = (problems) => problems.map(({ messageKey }) => messageKey)

const { database, execute } = usePGlite()
let statements = []
const sources = {
  memory: createEngine(rows).sliced,
  postgres: createSqlSource({
    dialect: 'postgres',
    table: 'things',
    idField: 'id',
    collation: null,
    fieldTypes: { id: 'number', name: 'string', total: 'number', day: 'date', tags: 'array:string' },
    execute(text, values) {
      statements.push(text.length + values.join('').length)
      return execute(text, values)
    },
  }),
}

beforeAll(async () => {
  await database.exec('CREATE TABLE things (id int PRIMARY KEY, name text, total numeric, day date, tags text[])')
  await database.query('INSERT INTO things SELECT * FROM json_populate_recordset(NULL::things, $1)', [
    JSON.stringify(rows),
  ])
})

describe.each(Object.keys(sources))('on %s', (name) => {
  const source = sources[name]
  const handler = createHandler(source, { onError: (thrown) => expect.unreachable(String(thrown)) })

  test('lists that multiply too far are refused, and a few are not', async () => {
    const refused = await source.query({ groupBy: range(8, () => 'tags') })
    expect([keysOf(refused.errors), refused.groups, refused.total]).toEqual([['too-long_lists'], [], 0])
    const counted = { groupBy: range(3, () => 'tags'), aggregates: [{ function: 'distinct', field: 'tags' }] }
    expect(keysOf((await source.query(counted)).errors)).toEqual(['too-long_lists'])
    const { errors, groupCount } = await source.query({ groupBy: ['tags', 'tags'] })
    expect([errors, groupCount]).toEqual([[], 12 * 9])
  })

  test('groups that repeat a long filter come in smaller pages, and none is lost', async () => {
    const query = { filter: [{ field: 'id', conditional: 'in', input: range(15_000) }], groupBy: ['id'] }
    const text = await (await post(handler, { call: 'query', query })).text()
    expect(text.length).toBeLessThan(limits.repeatedFilterLength * 1.1)
    expect(keysOf(JSON.parse(text).warnings)).toEqual(['page-capped_groups'])

    const client = createHttpSource('http://localhost/', { fetch: (url, init) => handler(new Request(url, init)) })
    const ids = []
    const shorter = { ...query, filter: [{ ...query.filter[0], input: range(2000) }] }
    for await (const { groups } of allPages(client, shorter)) ids.push(...groups.map(({ keys }) => keys[0]))
    expect(ids).toEqual(range(300))
  })

  // A request is costly by repeating something, so each part is one entry many times over.
  const repeated = (entry, most) =>
    fc
      .tuple(fc.array(entry, { minLength: 1, maxLength: 2 }), fc.constantFrom(0, 1, 2, most / 2, most, most + 1))
      .map(([entries, count]) => range(count, (at) => entries[at % entries.length]))
  const field = fc.constantFrom(...Object.keys(rows[0]), 'f0', 'f1')
  const formula = fc.constantFrom(
    'total / id',
    'f0 * f0 - f0',
    `${'round('.repeat(11)}total${' / 7, 9)'.repeat(11)}`,
    range(15, () => 'months(day, now)').join(' - '),
    range(30, () => '1e300').join(' * '),
  )
  const formulas = repeated(formula, limits.formulas).map((all) =>
    Object.fromEntries(all.map((one, at) => [`f${at}`, one])),
  )
  const condition = fc.constantFrom(
    'total > median(total)',
    'name is word#',
    'tags includes "tag #"',
    'word#',
    'name matches ^n.*#$',
    'day is last # days',
    'mean of tags > #',
    'not name = tags',
    'f0 != #',
    'f1 > percentile(f0, #)',
    'total > mean(f1 per name, day by week, f0 by #)',
  )
  const text = fc
    .tuple(repeated(condition, 100), fc.constantFrom(' and ', ' or ', ' '))
    .map(([conditions, joiner]) => conditions.map((one, at) => one.replace('#', at + 1)).join(joiner))
  const list = fc
    .tuple(field, fc.constantFrom(10, 10_000))
    .map(([field, count]) => [{ field, conditional: 'in', input: range(count) }])
  const key = fc.oneof(
    field,
    fc.record({ field: fc.constant('day'), by: fc.constantFrom('week', 'weekday', 'hour') }),
    fc.record({ field: fc.constantFrom('total', 'f0'), by: fc.constant(1e-9) }),
  )
  const as = fc.constantFrom(undefined, 'share', 'running', 'change', 'growth')
  const aggregate = fc.oneof(
    fc.record({ function: fc.constantFrom('distinct', 'count', 'median', 'min', 'sum'), field }),
    fc.record({
      function: fc.constantFrom('sum', 'share', 'percentile', 'distinct'),
      field,
      where: fc.oneof(condition, text),
      as,
    }),
    fc.record({ function: fc.constant('ratio'), as }),
  )
  /** No two are alike, and each ratio is of the one before it. */
  const differing = (one, at) =>
    one.function === 'ratio' && at
      ? { ...one, of: at - 1, to: at - 1 }
      : { ...one, function: one.field ? one.function : 'count', percent: at, where: one.where?.replace('#', at + 1) }
  const query = fc.record(
    {
      formulas,
      filter: fc.oneof(text, list),
      search: fc.constantFrom('name', '(a|b|n){1,50}'),
      groupBy: repeated(key, limits.groupKeys),
      aggregates: repeated(aggregate, limits.aggregates).map((all) => all.map(differing)),
      having: repeated(fc.constant({ aggregate: 'count', conditional: 'gte', input: 1 }), limits.aggregates),
      sortSpecification: repeated(fc.record({ field }), 1000),
      limit: fc.constantFrom(5, 1e9),
      limitPer: repeated(key, limits.groupKeys),
      lenient: fc.constant(true),
      draft: fc.boolean(),
      display: fc.boolean(),
    },
    { requiredKeys: ['lenient'] },
  )
  const call = fc.oneof(
    { weight: 4, arbitrary: fc.record({ call: fc.constant('query'), query }) },
    fc.record({ call: fc.constant('facets'), field, query }),
    fc.record({ call: fc.constantFrom('question', 'suggest'), text, formulas }),
  )

  test('no request takes long, writes much SQL or gets a large reply', async () => {
    const check = async (body) => {
      statements = []
      const response = await post(handler, body)
      expect([200, 413]).toContain(response.status)
      expect((await response.text()).length).toBeLessThan(3_000_000)
      expect(statements.length).toBeLessThan(60)
      expect(Math.max(0, ...statements)).toBeLessThan(2_000_000)
    }
    // The cap on time is there to catch a runaway, and is far above what any of these takes.
    await fc.assert(fc.asyncProperty(call, check), {
      ...runs(name === 'memory' ? 150 : 40),
      timeout: 20_000,
      endOnFailure: true,
    })
  })
})

test('a database warns of amounts in several currencies, as an engine does', async () => {
  const source = createSqlSource({
    dialect: 'postgres',
    table: 'things',
    idField: 'id',
    fieldTypes: { id: 'number', total: 'number', currency: 'string' },
    fieldSql: { currency: "CASE WHEN id < 100 THEN 'USD' ELSE 'JPY' END" },
    execute,
  })
  const aggregates = [{ function: 'sum', field: 'total' }]
  expect(keysOf((await source.query({ aggregates })).warnings)).toEqual(['assumed-format_currencyField'])
  expect((await source.query({ aggregates, filter: 'id < 50' })).warnings).toEqual([])
  expect(await source.query({ aggregates, groupBy: ['currency'] })).toMatchObject({ warnings: [], totals: [null] })
})

test('a filter on many fields is not read again for each of them', () => {
  const record = Object.fromEntries(range(400, (at) => [`k${at}`, 1]))
  let readings = 0
  const configCNFExtractors = { k0: (text) => (readings++, Number(text)) }
  const filter = range(400, (at) => `k${at} > 0`).join(' and ')
  expect(createEngine([record], { configCNFExtractors }).query({ filter }).total).toBe(1)
  expect(readings).toBeLessThan(200)
})
