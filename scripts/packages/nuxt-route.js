import assert from 'node:assert/strict'

/** What the Nuxt app needs beside the manual's route. */
export const ROUTE_FILES = {
  'server/middleware/tenant.ts': `export default defineEventHandler(async (event) => {
    event.context.tenant = getHeader(event, 'x-tenant')
    if (getHeader(event, 'x-read')) await readBody(event)
  })`,
  // Rendering on the server calls a route in this way, with no socket.
  'server/api/inner.get.ts': `export default defineEventHandler((): Promise<unknown> =>
    $fetch('/api/orders', { method: 'POST', body: { call: 'query' }, headers: { 'x-tenant': 'globex' } }))`,
}

export async function checkRoute(address) {
  const post = (headers, query = {}) =>
    fetch(`${address}api/orders`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ call: 'query', query }),
    })
  const customers = async (response) => (await response.json()).items.map(({ customer }) => customer)

  for (const headers of [{ 'x-tenant': 'acme' }, { 'x-tenant': 'acme', 'x-read': 'yes' }]) {
    assert.deepEqual(await customers(await post(headers)), ['Ann'])
    assert.equal((await post(headers, { search: 'x'.repeat(100_000) })).status, 413)
  }
  const refused = await post({})
  assert.deepEqual([refused.status, await refused.json()], [401, { error: 'Sign in first.' }])
  assert.deepEqual(await customers(await fetch(`${address}api/inner`)), ['Bob'])
}
