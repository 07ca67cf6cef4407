import { createSqlSource } from '@frxt/core/sql'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { down, up } from '../test/fixtures/helpers.js'
import { startPostgres } from './postgres-server.js'

const server = startPostgres()
const pool = new pg.Pool(server.config)
afterAll(async () => {
  await pool.end()
  server.stop()
})
const execute = async (text, values) => (await pool.query(text, values)).rows
const sourceOf = (table, options) => createSqlSource({ dialect: 'postgres', table, idField: 'id', execute, ...options })

describe('ordinary indexes', () => {
  const UUID = '00000000-0000-0000-0000-000000000007'
  beforeAll(
    () =>
      pool.query(`
      CREATE EXTENSION citext;
      CREATE TYPE stage AS ENUM ('New', 'Done', 'Lost');
      CREATE TABLE orders AS SELECT n AS id, 't' || n % 500 AS tenant, lpad(to_hex(n % 500), 32, '0')::uuid AS account,
        ('T' || n % 500)::citext AS team, timestamptz '2024-01-01Z' + n * interval '1 minute' AS placed,
        CASE WHEN n % 9 > 0 THEN date '2020-01-01' + n / 50 END AS shipped, (n / 10.0)::real AS weight, n AS count,
        (n / 100.0)::numeric(9, 2) AS total, ARRAY['tag' || n % 5000] AS tags, ARRAY[n % 5000] AS marks,
        (CASE WHEN n % 1000 = 0 THEN 'Lost' ELSE 'Done' END)::stage AS stage, 'Code' || n % 5000 AS code
      FROM generate_series(1, 100000) AS n;
      ALTER TABLE orders ADD PRIMARY KEY (id), ALTER placed SET NOT NULL;
      CREATE INDEX ON orders (tenant, placed);
      ${['account', 'team', 'placed', 'shipped', 'weight', 'count', 'total', 'stage', 'code'].map((name) => `CREATE INDEX ON orders (${name});`).join('')}
      CREATE INDEX ON orders USING gin (tags);
      CREATE INDEX ON orders USING gin (marks);
      ANALYZE orders`),
    120_000,
  )

  const nodesOf = (node) => [node, ...(node.Plans ?? []).flatMap(nodesOf)]
  const fieldTypes = [
    'tenant',
    'account',
    'team',
    'placed',
    'shipped',
    'weight',
    'count',
    'total',
    'tags',
    'marks',
    'stage',
    'code',
  ]

  /** The result, and the plan of each statement as it ran. */
  async function explained(query, scope) {
    const plans = []
    const source = sourceOf('orders', {
      fieldTypes,
      codeFields: ['code', 'tags'],
      async execute(text, values) {
        const [row] = await execute(`EXPLAIN (ANALYZE, VERBOSE, FORMAT JSON) ${text}`, values)
        plans.push({ text, nodes: nodesOf(row['QUERY PLAN'][0].Plan) })
        return execute(text, values)
      },
    })
    const result = await (scope ? source.within(scope) : source).query({ itemsPerPage: 10, ...query })
    return { result, plans }
  }
  const rowsRead = ({ nodes }) =>
    Math.max(
      0,
      ...nodes
        .filter((node) => node['Relation Name'] === 'orders')
        .map((node) => (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops']),
    )

  test.each([
    [{ tenant: 't7' }, {}, 200],
    [{ account: UUID }, {}, 200],
    [{ account: [UUID.toUpperCase().replace('7', 'A'), 'no uuid'] }, {}, 0],
    [{ team: 'T7' }, {}, 200],
    [{ team: 't7' }, {}, 0],
    [{ tags: 'tag7' }, {}, 20],
    [{ stage: 'Lost' }, {}, 100],
    [undefined, { filter: `account is ${UUID}` }, 200],
    [undefined, { filter: 'weight is 0.1' }, 1],
    [undefined, { filter: 'weight <= 2.3' }, 23],
    [undefined, { filter: 'count < 20.5' }, 20],
    [undefined, { filter: 'total between 5 and 1.01' }, 400],
    [undefined, { filter: 'marks contains 7' }, 20],
    [undefined, { filter: 'tags contains TAG7' }, 20],
    [undefined, { filter: 'code is code7' }, 20],
    [undefined, { filter: 'stage is "lost"' }, 100],
  ])('within %j, %j counts only its own rows', async (scope, query, total) => {
    const { result, plans } = await explained(query, scope)
    expect([result.errors, result.total]).toEqual([[], total])
    expect(rowsRead(plans.find(({ text }) => text.includes('count(*)')))).toBeLessThanOrEqual(400)
  })

  test.each([down('placed'), down('shipped'), up('shipped'), down('total'), down('weight'), up('account')])(
    '%j reads only the start of its index',
    async (sort) => {
      const { result, plans } = await explained({ sortSpecification: [sort] })
      expect(result.items.map((item) => item[sort.field])).not.toContain(null)
      expect(rowsRead(plans.at(-1))).toBeLessThan(400)
    },
  )

  test('blanks still come last', async () => {
    const { result } = await explained({ sortSpecification: [down('shipped')], page: 8889 })
    expect(result.items.map(({ shipped }) => shipped)).toEqual([...Array(9).fill('2020-01-01'), null])
  })

  test("only the page's rows are written as JSON", async () => {
    const { plans } = await explained({ sortSpecification: [up('tenant')], page: 50 })
    const writers = plans.at(-1).nodes.filter(({ Output = [] }) => Output.join().includes('to_json'))
    expect(Math.max(...writers.map((node) => node['Actual Rows']))).toBe(10)
  })

  test.each(['count', 'weight', 'code', 'tenant', 'marks'])(
    'a list of 70,000 values for %s',
    async (field) => {
      const valueOf = {
        count: (n) => n,
        weight: (n) => n / 10,
        code: (n) => `Code${n}`,
        tenant: (n) => `t${n}`,
        marks: (n) => n,
      }[field]
      const input = Array.from({ length: 70_000 }, (_, n) => valueOf(n + 1))
      const source = sourceOf('orders', { fieldTypes })
      const total = { count: 70_000, weight: 70_000, code: 99_980, tenant: 99_800, marks: 99_980 }[field]
      expect((await source.query({ filter: [{ field, conditional: 'in', input }], itemsPerPage: 1 })).total).toBe(total)
      expect((await source.within({ [field]: input }).query({ itemsPerPage: 1 })).total).toBe(total)
    },
    60_000,
  )
})

describe('types', () => {
  beforeAll(() =>
    pool.query(`
      CREATE DOMAIN moment AS timestamptz;
      CREATE TABLE odd (id int, data jsonb, seen moment, ip inet, ips inet[], ends date, score float8, price money, spent interval,
        opens time, epoch bigint, note text, file bytea);
      INSERT INTO odd VALUES
        (1, '{"at": "2025-03-09T23:30:00-04:00", "ok": true, "name": "Ann"}', '2025-03-10 03:00Z', '10.0.0.1', '{10.0.0.1}', 'infinity', 'Infinity', 1200.5, '90 minutes', '09:30', 1700000000, '5', ''),
        (2, '{"at": "2025-03-10T01:00:00+09:00", "ok": "no", "name": null}', '2025-03-10 05:00Z', '10.0.0.0/8', '{}', '2025-01-01', 2.5, 9.99, '1 day 2 hours', '23:15', 1400000000000, 'n/a', '')`),
  )
  const source = sourceOf('odd', {
    timeZone: 'America/New_York',
    fieldTypes: {
      at: 'date',
      ok: 'boolean',
      name: 'string',
      seen: 'date',
      ip: 'string',
      ips: 'array:string',
      ends: 'date',
      score: 'number',
      price: 'number',
      spent: 'duration',
      opens: 'time',
      epoch: 'date',
    },
    fieldSql: { at: "data->>'at'", ok: "data->>'ok'", name: "data->'name'" },
  })

  test.each([
    ['at is 2025-03-09', [1, 2]],
    ['at > 2025-03-10T00:00Z', [1]],
    ['ok', [1]],
    ['ok is no', [2]],
    ['name is ann', [1]],
    ['name is empty', [2]],
    ['seen is 2025-03-09', [1]],
    ['ip is "10.0.0.1"', [1]],
    ['ip is "10.0.0.0/8"', [2]],
    ['ips includes "10.0.0.1"', [1]],
    ['ends > 2100', [1]],
    ['score > 1e300', [1]],
    ['price > $100', [1]],
    ['spent > 2h', [2]],
    ['spent is 1h 30m', [1]],
    ['opens before 10am', [1]],
    ['opens between 22:00 and 2:00', [2]],
    ['epoch after 2020', [1]],
    ['infinity', [1]],
    ['"1 day"', [2]],
  ])('%s', async (filter, ids) => expect(await source.query({ filter })).toMatchObject({ ids, errors: [] }))

  test('cells are shown, and summed, as what they are', async () => {
    const aggregates = ['price', 'spent'].map((field) => ({ function: 'sum', field }))
    const { display, totals } = await source.query({ display: true, aggregates, sortSpecification: [up('spent')] })
    expect(display.cells[0].map(({ text }) => text)).toEqual([
      ...['2025-03-09 23:30', 'true', 'Ann', '2025-03-09 23:00', '10.0.0.1', '10.0.0.1', 'infinity', 'Infinity'],
      ...['$1,200.50', '01:30:00', '09:30:00', '2023-11-14 17:13:20'],
    ])
    expect(totals).toEqual([1210.49, 99_000])
  })

  test('every field can be sorted, faceted and grouped', async () => {
    for (const { name } of source.fields) {
      expect((await source.query({ sortSpecification: [down(name)] })).ids).toHaveLength(2)
      expect((await source.facets(name)).total).toBe(2)
      expect((await source.query({ groupBy: [name] })).total).toBe(2)
    }
  })

  test('a plain list of columns gets their types from the database', async () => {
    const fields = await sourceOf('odd', { fieldTypes: ['seen', 'ips', 'price', 'spent', 'opens', 'note'] }).fields
    expect(fields.map(({ type, kind }) => kind ?? type)).toEqual([
      'date',
      'array:string',
      'money',
      'duration',
      'time',
      'string',
    ])
  })

  test.each([
    [['file'], /'file' is bytea.*convert it in fieldSql/],
    [{ note: 'number' }, /A value of 'note' is not of its type.*n\/a.*fieldSql/],
    [{ opens: 'date' }, /A value of 'opens' is not of its type/],
    [{ ip: 'boolean' }, /A value of 'ip' is not of its type/],
  ])('%j is refused by name', (fieldTypes, message) =>
    expect(sourceOf('odd', { fieldTypes }).query()).rejects.toThrow(message),
  )
})
