// One tenant's calculations beside SQL written by hand: `node bench-calculations.js [the tenant's rows] [runs]`, after a build.
import pg from 'pg'
import { runnerImport } from 'vite'
import { median, ms, printTable } from '../bench/measure.js'
import { createSqlSource } from '../dist/sql/index.js'

const TENANTS = 5
const [ROWS = 200_000, RUNS = 11] = process.argv.slice(2).map(Number)

const { module } = await runnerImport(`${import.meta.dirname}/postgres-server.ts`)
const server = module.startPostgres()
const pool = new pg.Pool({ ...server.config, options: '-c timezone=UTC' })
const execute = async (text, values) => (await pool.query(text, values)).rows

const OWN = 'FROM sales WHERE tenant = $1'
const FIELDS = ['placed', 'total', 'cost', 'weight', 'packed', 'status', 'country']

/** A count and a page of the rows that pass a test. */
const rowsWhere = (test) => async (tenant) => {
  const [{ count }] = await execute(`SELECT count(*) ${OWN} AND ${test}`, [tenant])
  const rows = await execute(`SELECT id, ${FIELDS} ${OWN} AND ${test} ORDER BY id LIMIT 25`, [tenant])
  return [count, ...rows.map(({ id }) => id)]
}
const groupsOf = (key, figure) => async (tenant) => {
  const text = `SELECT ${key}, count(*), ${figure} AS figure ${OWN} GROUP BY 1 ORDER BY 1 LIMIT 25`
  return (await execute(text, [tenant])).flatMap(({ count, figure }) => [count, figure])
}
async function topThree(tenant) {
  const ranked = `SELECT id, ${FIELDS}, row_number() OVER (PARTITION BY country ORDER BY total DESC, id) AS place ${OWN}`
  const text = `SELECT *, count(*) OVER () FROM (${ranked}) AS ranked WHERE place <= 3 ORDER BY total DESC, id LIMIT 25`
  const rows = await execute(text, [tenant])
  return [rows[0].count, ...rows.map(({ id }) => id)]
}

const jobs = [
  [
    'a filter on a formula of decimals',
    { formulas: { margin: '(total - cost) / total' }, filter: 'margin > 0.2' },
    rowsWhere('(total - cost) / nullif(total, 0) > 0.2'),
  ],
  [
    'the same of `float8`',
    { formulas: { packing: '(packed - weight) / packed' }, filter: 'packing > 0.23456' },
    rowsWhere('(packed - weight) / nullif(packed, 0) > 0.23456'),
  ],
  [
    'a rate by country',
    { groupBy: ['country'], aggregates: [{ function: 'share', where: 'status is refunded' }] },
    groupsOf('country', "avg((status = 'refunded')::int)"),
  ],
  [
    'a running total by month',
    { groupBy: [{ field: 'placed', by: 'month' }], aggregates: [{ function: 'sum', field: 'total', as: 'running' }] },
    groupsOf("date_trunc('month', placed)", "sum(sum(total)) OVER (ORDER BY date_trunc('month', placed))"),
  ],
  [
    'the top 3 of each of 200 countries',
    { sortSpecification: [{ field: 'total', isAscending: false }], limit: 3, limitPer: ['country'] },
    topThree,
  ],
]

try {
  await execute(`
    CREATE UNLOGGED TABLE sales AS SELECT n AS id, 'tenant ' || n % ${TENANTS} AS tenant,
      timestamptz '2022-01-01Z' + interval '4 years' * n / ${ROWS * TENANTS} AS placed,
      (n::bigint * 7919 % 100003 / 100.0)::numeric(9, 2) AS total, (n::bigint * 6151 % 70001 / 100.0)::numeric(9, 2) AS cost,
      (n % 9973 / 10.0)::float8 AS weight, (n % 12007 / 10.0)::float8 AS packed,
      (ARRAY['paid', 'open', 'refunded'])[1 + n % 3] AS status, 'Country ' || 100 + n / ${TENANTS} % 200 AS country
    FROM generate_series(1, ${ROWS * TENANTS}) AS n;
    ALTER TABLE sales ADD PRIMARY KEY (id);
    CREATE INDEX ON sales (tenant, placed)`)
  await execute('VACUUM ANALYZE sales')
  const source = createSqlSource({
    ...{ dialect: 'postgres', table: 'sales', idField: 'id', timeZone: 'UTC', execute },
    fieldTypes: ['tenant', ...FIELDS],
  })

  const lines = []
  for (const [name, query, byHand] of jobs) {
    async function byFrxt(tenant) {
      const { groups, total, ids } = await source.within({ tenant }).query({ ...query, itemsPerPage: 25 })
      return groups?.flatMap(({ count, values }) => [count, values[0]]) ?? [total, ...ids]
    }
    const times = new Map([byFrxt, byHand].map((ask) => [ask, []]))
    for (let run = 0; run < RUNS; run++) {
      const answers = new Set()
      for (const [ask, taken] of times) {
        const start = performance.now()
        const answer = await ask(`tenant ${run % TENANTS}`)
        taken.push(performance.now() - start)
        answers.add(answer.map((number) => Number(number).toPrecision(11)).join())
      }
      if (answers.size > 1) throw new Error(`They differ on ${name}`)
    }
    const [ours, hand] = [...times.values()].map(median)
    lines.push([name, ms(ours), ms(hand), `${(ours / hand).toFixed(1)}×`])
  }
  printTable([`Median of ${RUNS}, ms`, 'frxt', 'By hand', 'Ratio'], lines)
} finally {
  await pool.end()
  server.stop()
}
