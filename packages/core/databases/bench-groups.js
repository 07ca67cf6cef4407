// One tenant's groups, over 200,000 rows, beside SQL written by hand. It is a part of bench-postgres.js.
import { median, ms, printTable } from '../bench/measure.js'
import { createSqlSource } from '../dist/sql/index.js'

const TENANTS = 5
const ROWS = TENANTS * 200_000
const RUNS = 11

const of = (name, field) => ({ function: name, field })
const topFive = { groupSort: [{ aggregate: 0, isAscending: false }], limit: 5 }
const best = 'ORDER BY figure DESC, 1 LIMIT 5'
const jobs = [
  [
    'top 5 of 5,000 customers by total',
    { groupBy: ['customer'], aggregates: [of('sum', 'total')], ...topFive },
    ['customer'],
    'sum(total)',
    best,
  ],
  [
    'top 5 of 50,000 products by total',
    { groupBy: ['product'], aggregates: [of('sum', 'total')], ...topFive },
    ['product'],
    'sum(total)',
    best,
  ],
  ['count by status', { groupBy: ['status'], aggregates: [of('count')] }, ['status'], 'count(*)'],
  [
    'average total by month',
    { groupBy: [{ field: 'placed', by: 'month' }], aggregates: [of('mean', 'total')] },
    ["date_trunc('month', placed)"],
    'avg(total)',
  ],
  [
    'total by status and year',
    { groupBy: ['status', { field: 'placed', by: 'year' }], aggregates: [of('sum', 'total')] },
    ['status', "date_trunc('year', placed)"],
    'sum(total)',
  ],
  [
    'sum of a `float8` by status',
    { groupBy: ['status'], aggregates: [of('sum', 'weight')] },
    ['status'],
    'sum(weight)',
  ],
  [
    'median total by status',
    { groupBy: ['status'], aggregates: [of('median', 'total')] },
    ['status'],
    'percentile_cont(0.5) WITHIN GROUP (ORDER BY total)',
  ],
  [
    'distinct customers by status',
    { groupBy: ['status'], aggregates: [of('distinct', 'customer')] },
    ['status'],
    'count(DISTINCT customer)',
  ],
]

export async function benchGroups(execute) {
  await execute(`
    CREATE UNLOGGED TABLE sales AS SELECT n AS id, 'tenant ' || n % ${TENANTS} AS tenant,
      timestamptz '2022-01-01Z' + n * interval '125 seconds' AS placed, (n::bigint * 7919 % 100003 / 100.0)::numeric(9, 2) AS total,
      (n % 9973 / 10.0)::float8 AS weight, (ARRAY['paid', 'open', 'refunded'])[1 + n % 3] AS status,
      'Customer ' || n / ${TENANTS} % 5000 AS customer, 'Product ' || 10000 + n / ${TENANTS} % 50000 AS product
    FROM generate_series(1, ${ROWS}) AS n;
    ALTER TABLE sales ADD PRIMARY KEY (id);
    CREATE INDEX ON sales (tenant, placed)`)
  await execute('VACUUM ANALYZE sales')
  const fieldTypes = ['tenant', 'placed', 'total', 'weight', 'status', 'customer', 'product']
  const source = createSqlSource({
    dialect: 'postgres',
    table: 'sales',
    idField: 'id',
    fieldTypes,
    timeZone: 'UTC',
    execute,
  })

  const lines = []
  for (const [name, query, keys, figure, rest = `ORDER BY ${keys} LIMIT 25`] of jobs) {
    async function byFrxt(tenant) {
      const { groups } = await source.within({ tenant }).query({ ...query, itemsPerPage: 25 })
      return groups.map(({ count, values }) => [count, values[0]])
    }
    async function byHand(tenant) {
      const text = `SELECT ${keys}, count(*), ${figure} AS figure FROM sales WHERE tenant = $1 GROUP BY ${keys} ${rest}`
      return (await execute(text, [tenant])).map(({ count, figure }) => [count, figure])
    }
    const times = new Map([byFrxt, byHand].map((ask) => [ask, []]))
    for (let run = 0; run < RUNS; run++) {
      const answers = new Set()
      for (const [ask, taken] of times) {
        const start = performance.now()
        const answer = await ask(`tenant ${run % TENANTS}`)
        taken.push(performance.now() - start)
        answers.add(
          answer
            .flat()
            .map((number) => Number(number).toPrecision(11))
            .join(),
        )
      }
      if (answers.size > 1) throw new Error(`They differ on ${name}`)
    }
    const [ours, hand] = [...times.values()].map(median)
    lines.push([name, ms(ours), ms(hand), `${(ours / hand).toFixed(1)}×`])
  }
  printTable([`Median of ${RUNS}, ms`, 'frxt', 'By hand', 'Ratio'], lines)
}
