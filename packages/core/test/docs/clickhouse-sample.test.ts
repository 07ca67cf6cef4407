import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test, vi } from 'vitest'

// chdb has no HTTP interface, so a stand-in checks what ClickHouse needs in order to cancel.
test.each([false, true])('an abort closes a read-only request, when its answer has begun: %s', async (hasBegun) => {
  let asked, isClosed
  const server = createServer((request, response) => {
    response.on('close', () => (isClosed = true))
    request.resume().on('end', () => {
      const note = () => (asked = Object.fromEntries(new URL(request.url, 'http://localhost').searchParams))
      if (hasBegun) response.write('{"frxt_0":', note)
      else note()
    })
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  vi.stubEnv('CLICKHOUSE_URL', `http://127.0.0.1:${server.address().port}`)
  vi.resetModules()
  const { source } = await import('../../../../docs/samples/clickhouse.js')

  // The client logs an abort as a fault.
  const log = vi.fn()
  for (const level of ['warn', 'error']) vi.mocked(console[level]).mockImplementation(log)

  const controller = new AbortController()
  const failing = source.query({}, controller).catch((thrown) => thrown)
  await expect
    .poll(() => asked, { timeout: 60_000 })
    .toMatchObject({ readonly: '2', cancel_http_readonly_queries_on_client_close: '1' })
  controller.abort()
  expect(await failing).toBeInstanceOf(Error)
  await expect.poll(() => isClosed, { timeout: 60_000 }).toBe(true)
  await expect.poll(() => log).toHaveBeenCalled()
  for (const [message] of log.mock.calls) expect(message).toMatch(/Query: (HTTP request error|socket was closed)/)
  for (const level of ['warn', 'error']) vi.mocked(console[level]).mockClear()
})
