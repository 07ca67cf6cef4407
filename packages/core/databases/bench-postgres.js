// One tenant's page and count among five million rows, and then its groups, beside SQL written by hand: `pnpm bench:postgres`.
import pg from 'pg'
import { runnerImport } from 'vite'
import { median, ms, printTable } from '../bench/measure.js'
import { createSqlSource } from '../dist/sql/index.js'
import { benchGroups } from './bench-groups.js'

const ROWS = 5_000_000
const TENANTS = 500
const RUNS = 31

const { module } = await runnerImport(`${import.meta.dirname}/postgres-server.ts`)
const server = module.startPostgres()
const pool = new pg.Pool({ ...server.config, options: '-c timezone=UTC' })
const execute = async (text, values) => (await pool.query(text, values)).rows

const newest = [{ field: 'placed', isAscending: false }]
const jobs = [
  { query: { sortSpecification: newest }, where: 'true', order: 'placed DESC' },
  { query: { filter: 'total > 500', sortSpecification: newest }, where: 'total > 500', order: 'placed DESC' },
  {
    query: { filter: 'placed in 2024', sortSpecification: [{ field: 'total', isAscending: false }] },
    where: "placed >= '2024-01-01Z' AND placed < '2025-01-01Z'",
    order: 'total DESC',
  },
  { query: { filter: 'status is "paid"', sortSpecification: newest }, where: "status = 'paid'", order: 'placed DESC' },
  {
    query: { filter: 'status is paid and total > 500', sortSpecification: newest },
    where: "status = 'paid' AND total > 500",
    order: 'placed DESC',
  },
  {
    query: { filter: 'customer contains ab1', sortSpecification: newest },
    where: "customer ILIKE '%ab1%'",
    order: 'placed DESC',
  },
]

async function byHand({ where, order }, tenant) {
  const source = `FROM orders WHERE tenant = $1 AND ${where}`
  const [{ count }] = await execute(`SELECT count(*) ${source}`, [tenant])
  const rows = await execute(`SELECT id, placed, total, status, customer ${source} ORDER BY ${order}, id LIMIT 25`, [
    tenant,
  ])
  return { total: Number(count), ids: rows.map(({ id }) => id) }
}

try {
  await execute(`
    CREATE UNLOGGED TABLE orders (id int NOT NULL, tenant text NOT NULL, placed timestamptz NOT NULL, total numeric(9, 2) NOT NULL, status text NOT NULL, customer text);
    INSERT INTO orders SELECT n, 'tenant ' || n % ${TENANTS}, timestamptz '2022-01-01Z' + n * interval '25 seconds', n::bigint * 7919 % 100003 / 100.0,
      (ARRAY['paid', 'open', 'refunded'])[1 + n % 3], md5(n::text) FROM generate_series(1, ${ROWS}) AS n;
    ALTER TABLE orders ADD PRIMARY KEY (id);
    CREATE INDEX ON orders (tenant, placed)`)
  await execute('VACUUM ANALYZE orders')
  const fieldTypes = ['tenant', 'placed', 'total', 'status', 'customer']
  const source = createSqlSource({
    dialect: 'postgres',
    table: 'orders',
    idField: 'id',
    fieldTypes,
    timeZone: 'UTC',
    execute,
  })
  const byFrxt = ({ query }, tenant) => source.within({ tenant }).query({ ...query, itemsPerPage: 25 })

  const lines = []
  for (const job of jobs) {
    const times = new Map([
      [byFrxt, []],
      [byHand, []],
    ])
    for (let run = 0; run < RUNS; run++) {
      const tenant = `tenant ${(run * 37) % TENANTS}`
      // Whoever came first would pay for reading the tenant's rows into the cache.
      const wanted = await byHand(job, tenant)
      for (const [ask, taken] of times) {
        const start = performance.now()
        const { total, ids } = await ask(job, tenant)
        taken.push(performance.now() - start)
        if (total !== wanted.total || ids.join() !== wanted.ids.join()) throw new Error(`They differ on ${job.where}`)
      }
    }
    const [ours, hand] = [...times.values()].map(median)
    const filter = job.query.filter ? `\`${job.query.filter}\`` : 'no filter'
    lines.push([`${filter}, by ${job.order.split(' ')[0]}`, ms(ours), ms(hand), `${(ours / hand).toFixed(1)}×`])
  }
  console.log(
    `${ROWS.toLocaleString('en')} rows, PostgreSQL ${(await execute('SHOW server_version'))[0].server_version}\n`,
  )
  printTable([`Median of ${RUNS}, ms`, 'frxt', 'By hand', 'Ratio'], lines)
  await benchGroups(execute)
} finally {
  await pool.end()
  server.stop()
}
