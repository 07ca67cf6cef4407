import { createExpressHandler, createHttpSource } from '@frxt/core/http'
import { createPgExecute } from '@frxt/core/sql'
import { once, setMaxListeners } from 'node:events'
import { createServer } from 'node:http'
import pg from 'pg'
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { startPostgres } from './postgres-server.js'

const server = startPostgres()
const PATIENT = { timeout: 60_000 }
let sample, logged

async function connect() {
  const client = new pg.Client({ ...server.config, application_name: 'test' })
  client.on('error', () => {})
  await client.connect()
  return client
}
async function ask(text) {
  const client = await connect()
  return (await client.query(text).finally(() => client.end())).rows
}
const running = async () =>
  (await ask("SELECT FROM pg_stat_activity WHERE state = 'active' AND application_name = 'sample'")).length

/** Makes every statement on the table wait, for as long as the test likes. */
async function lockOrders() {
  const client = await connect()
  onTestFinished(() => client.end())
  await client.query('BEGIN; LOCK orders')
  return () => client.query('COMMIT')
}

const overHandler = () =>
  createHttpSource('http://localhost/api/orders', { fetch: (url, init) => sample.POST(new Request(url, init)) })
const outcome = (work) => work.then(({ total }) => total).catch((thrown) => thrown.status ?? thrown.name)
const inUse = (pool) => ({ out: pool.totalCount - pool.idleCount, waiting: pool.waitingCount })
const state = async () => ({ running: await running(), pool: inUse(sample.pool), cancels: inUse(sample.cancelPool) })
const AT_REST = { running: 0, pool: { out: 0, waiting: 0 }, cancels: { out: 0, waiting: 0 } }

beforeAll(async () => {
  const { host, user, database } = server.config
  const env = { PGHOST: host, PGPORT: '5432', PGUSER: user, PGDATABASE: database, PGAPPNAME: 'sample' }
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  vi.stubGlobal('tenantOf', async () => 'acme')
  await ask(`CREATE TABLE orders AS SELECT n AS id, 'Customer ' || n AS customer, current_date AS placed, n AS cents,
    ARRAY['new'] AS tags, (ARRAY['acme', 'globex'])[n % 2 + 1] AS tenant FROM generate_series(1, 200) AS n`)
}, 120_000)
beforeEach(async () => {
  logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.resetModules()
  sample = await import('../../../docs/samples/postgres.js')
  // A timeout must neither do a cancel's work, nor fail a request on a slow machine.
  for (const { options } of [sample.pool, sample.cancelPool])
    Object.assign(options, { statement_timeout: 0, query_timeout: 0, connectionTimeoutMillis: 0 })
}, 120_000)
afterEach(async () => {
  server.up()
  await Promise.all([sample.pool.end(), sample.cancelPool.end()])
  logged.mockRestore()
}, 120_000)
afterAll(() => server.stop(), 120_000)

test('an abort ends its own statement and no other, and the connection is used again', async () => {
  const unlock = await lockOrders()
  const controller = new AbortController()
  const [aborted, kept] = [sample.source.query({}, controller), sample.source.query()].map(outcome)
  await expect.poll(running, PATIENT).toBe(2)
  controller.abort()
  expect(await aborted).toBe('AbortError')
  await expect.poll(state, PATIENT).toMatchObject({ running: 1, pool: { out: 1 } })
  expect(sample.pool.idleCount).toBe(1)
  await unlock()
  expect(await kept).toBe(200)
  expect(logged).not.toHaveBeenCalled()
})

test('a full pool can be cancelled, and an aborted waiter leaves while it is still full', async () => {
  await lockOrders()
  const [first, second] = [new AbortController(), new AbortController()]
  setMaxListeners(0, first.signal, second.signal)
  const start = (controller) => Array.from({ length: 10 }, () => outcome(sample.source.query({}, controller)))
  const holders = start(first)
  await expect.poll(running, PATIENT).toBe(10)
  const waiters = start(second)
  expect(await state()).toMatchObject({ running: 10 })
  second.abort()
  expect(await Promise.all(waiters)).toEqual(Array(10).fill('AbortError'))
  expect(await state()).toMatchObject({ running: 10, pool: { out: 10, waiting: 0 } })
  first.abort()
  expect(await Promise.all(holders)).toEqual(Array(10).fill('AbortError'))
  await expect.poll(state, PATIENT).toEqual(AT_REST)
})

test('a late cancel does not hit the next statement on the same connection', async () => {
  sample.pool.options.max = 1
  const execute = createPgExecute(sample)
  for (let round = 0; round < 100; round++) {
    const controller = new AbortController()
    const raced = execute('SELECT pg_sleep(0.002)', [], controller).catch(() => {})
    setTimeout(() => controller.abort(), round % 5)
    expect(await execute('SELECT 1 AS n FROM pg_sleep(0.005)', [])).toEqual([{ n: 1 }])
    await raced
  }
})

test('a cancel that fails is reported and tried again', async () => {
  await lockOrders()
  const failure = new Error('too many clients')
  vi.spyOn(sample.cancelPool, 'query').mockRejectedValueOnce(failure).mockRejectedValueOnce(failure)
  const controller = new AbortController()
  const aborted = outcome(sample.source.query({}, controller))
  await expect.poll(running, PATIENT).toBe(1)
  controller.abort()
  expect(await aborted).toBe('AbortError')
  await expect.poll(state, PATIENT).toEqual(AT_REST)
  expect(logged.mock.calls).toEqual([[failure]])
})

test("a waiter gives up after the pool's connectionTimeoutMillis", async () => {
  const unlock = await lockOrders()
  const options = { max: 1, connectionTimeoutMillis: 1 }
  const pool = { options, connect: () => sample.pool.connect(), on() {} }
  const execute = createPgExecute({ pool, cancelPool: sample.cancelPool })
  const holder = execute('SELECT FROM orders', [])
  await expect(execute('SELECT 1', [])).rejects.toThrow('No connection came free')
  await unlock()
  expect(await holder).toHaveLength(200)
  expect(await execute('SELECT 1 AS n', [])).toEqual([{ n: 1 }])
})

test('one pool for both jobs is refused', () => {
  expect(() => createPgExecute({ pool: sample.pool, cancelPool: sample.pool })).toThrow('separate cancelPool')
})

test('a source recovers when the database was down for its first request', async () => {
  const source = overHandler()
  server.down()
  await expect(source.query()).rejects.toMatchObject({
    status: 500,
    message: 'The server could not answer. Try again.',
  })
  server.up()
  expect(await outcome(source.query())).toBe(100)
})

test.each(['fast', 'immediate'])('idle and checked-out connections may drop in a shutdown that is %s', async (mode) => {
  const source = overHandler()
  await lockOrders()
  const caught = outcome(source.query())
  await expect.poll(running, PATIENT).toBe(1)
  await Promise.all([sample.pool.query('SELECT 1'), sample.cancelPool.query('SELECT 1')])
  expect([sample.pool.idleCount, sample.cancelPool.idleCount]).toEqual([1, 1])
  server.down(mode)
  await expect.poll(() => sample.pool.totalCount + sample.cancelPool.totalCount, PATIENT).toBe(0)
  // A fast shutdown may end the lock's holder first, and so let the statement through. The request then fails on its next.
  expect(await caught).toBe(500)
  server.up()
  expect(await outcome(source.query())).toBe(100)
  expect(await state()).toEqual(AT_REST)
})

test('50 clients that type at once leave no connection checked out and no statement running', async () => {
  let arrived = 0
  const scope = () => (arrived++, { tenant: 'acme' })
  const handler = createExpressHandler(sample.source, { scope })
  const http = createServer((request, response) => handler(request, response, console.error)).listen(0, '127.0.0.1')
  onTestFinished(() => void http.close().closeAllConnections())
  await once(http, 'listening')
  const source = createHttpSource(`http://127.0.0.1:${http.address().port}`)
  const clients = Array.from({ length: 50 }, () => new AbortController())
  function type(search) {
    return clients.map((earlier, at) => {
      earlier.abort()
      clients[at] = new AbortController()
      return outcome(source.query({ search }, { signal: clients[at].signal }))
    })
  }
  async function typeAll(searches) {
    let last
    for (const search of searches) {
      const expected = arrived + 50
      last = type(search)
      await expect.poll(() => arrived, PATIENT).toBe(expected)
      await expect.poll(running, PATIENT).toBe(10)
    }
    return last
  }

  // While the table is locked, only a cancel can end a statement.
  const unlock = await lockOrders()
  const abandoned = await typeAll(['c', 'cu', 'cus'])
  for (const client of clients) client.abort()
  expect(await Promise.all(abandoned)).toEqual(Array(50).fill('AbortError'))
  await expect.poll(state, PATIENT).toEqual(AT_REST)

  await typeAll(['customer', 'customer 2'])
  const last = type('customer 20')
  await unlock()
  expect(await Promise.all(last)).toEqual(Array(50).fill(2))
  await expect.poll(state, PATIENT).toEqual(AT_REST)
  expect(logged).not.toHaveBeenCalled()
})
