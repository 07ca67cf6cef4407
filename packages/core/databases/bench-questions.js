// A first question and later ones over a scope of 200,000 rows, with and without the cache: `pnpm bench:postgres`.
import pg from 'pg'
import { runnerImport } from 'vite'
import { median, ms, printTable } from '../bench/measure.js'
import { createSqlSource } from '../dist/sql/index.js'

const ROWS_IN_SCOPE = 200_000
const RUNS = 5
const FIRST = 'refunded orders over 500'
/** Each run has a customer of its own, so that it can't reuse the look-ups of the run before. */
const laterQuestions = (customer) => [
  'top 5 customers by total',
  'paid gift orders in 2022',
  `open orders from ${customer}`,
  `customer is ${customer.slice(0, -1)}x`,
]

const { module } = await runnerImport(`${import.meta.dirname}/postgres-server.ts`)
const server = module.startPostgres()
const pool = new pg.Pool(server.config)

let statements = 0
const scopeWith = (questionCacheSeconds) =>
  createSqlSource({
    dialect: 'postgres',
    table: 'orders',
    idField: 'id',
    recordName: 'order',
    fieldTypes: {
      ...{ tenant: 'string', placed: 'date', total: 'number', quantity: 'number' },
      ...{ status: 'string', customer: 'string', tags: 'array:string' },
    },
    privateFields: ['tenant'],
    questionCacheSeconds,
    async execute(text, values) {
      statements++
      return (await pool.query(text, values)).rows
    },
  }).within({ tenant: 'tenant 0' })

async function measure(source, text) {
  statements = 0
  const start = performance.now()
  const reading = await source.readQuestion(text)
  return { time: performance.now() - start, statements, reading: JSON.stringify(reading) }
}

try {
  await pool.query(`
    CREATE UNLOGGED TABLE orders (id int PRIMARY KEY, tenant text NOT NULL, placed timestamptz NOT NULL, total numeric(9, 2) NOT NULL,
      quantity int NOT NULL, status text NOT NULL, customer text, tags text[]);
    INSERT INTO orders SELECT n, 'tenant ' || n % 2, timestamptz '2022-01-01Z' + n * interval '4 minutes', n::bigint * 7919 % 100003 / 100.0,
      1 + n % 9, (ARRAY['paid', 'open', 'refunded'])[1 + n % 3], initcap(translate(left(md5((n / 2 % 20000)::text), 8), '0123456789', 'iklmnorstu')),
      (ARRAY['gift', 'bulk', 'rush'])[1 : n % 5] FROM generate_series(1, ${ROWS_IN_SCOPE * 2}) AS n;
    CREATE INDEX ON orders (tenant, placed)`)
  await pool.query('VACUUM ANALYZE orders')
  const { rows } = await pool.query(`SELECT customer FROM orders WHERE tenant = 'tenant 0' ORDER BY id LIMIT ${RUNS}`)

  const runs = []
  for (const { customer } of rows) {
    const sources = [scopeWith(0), scopeWith(60)]
    const run = []
    for (const text of [FIRST, ...laterQuestions(customer)]) {
      const [plain, cached] = [await measure(sources[0], text), await measure(sources[1], text)]
      if (plain.reading !== cached.reading) throw new Error(`The cache changes the reading of "${text}".`)
      run.push([plain, cached])
    }
    runs.push(run)
  }
  const cells = (measures) => [
    ms(median(measures.map(({ time }) => time))),
    Math.max(...measures.map(({ statements }) => statements)),
  ]
  const lines = [FIRST, ...laterQuestions(rows[0].customer)].map((text, at) => [
    `${at ? 'Later' : 'First'}: \`${text}\``,
    ...[0, 1].flatMap((side) => cells(runs.map((run) => run[at][side]))),
  ])
  console.log(`Questions over ${ROWS_IN_SCOPE.toLocaleString('en')} rows\n`)
  printTable([`Median of ${RUNS}`, 'No cache, ms', 'Statements', 'Cache, ms', 'Statements'], lines)
} finally {
  await pool.end()
  server.stop()
}
