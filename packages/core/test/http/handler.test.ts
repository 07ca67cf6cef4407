import { createEngine, everyRow, exportRows } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { describe, expect, test, vi } from 'vitest'

const engine = createEngine(
  Array.from({ length: 30 }, (_, n) => ({ n, owner: ['ann', 'Ann', 'bob'][n % 3], note: n % 3 ? 'secret' : 'public' })),
)
const ADDRESS = 'http://localhost/rows'
const sourceOn = (handler, options) =>
  createHttpSource(ADDRESS, { fetch: (url, init) => handler(new Request(url, init)), ...options })
const post = (body, options) => createHandler(engine, options)(new Request(ADDRESS, { method: 'POST', body }))

test('every call gives what the source gives', async () => {
  const source = sourceOn(createHandler(engine))
  const query = { filter: 'n > 3 and ownr is x', lenient: true, display: true, itemsPerPage: 5, page: 2 }
  expect(await source.fields).toEqual(engine.fields)
  expect(await source.query(query)).toEqual(engine.query(query))
  expect(await source.suggest('owner is b')).toEqual(engine.suggest('owner is b'))
  expect(await source.facets('n', query)).toEqual(engine.facets('n', query))
})

test.each([
  ['{', 400],
  ['[]', 400],
  ['{"call":"constructor"}', 400],
  ['{"call":"suggest"}', 400],
  ['{"call":"query","query":null}', 400],
  ['{"call":"query","query":{"page":"1"}}', 400],
  ['{"call":"query","query":{"scope":null}}', 400],
  ['{"call":"query","query":{"sortSpecification":[null]}}', 400],
  [`{"call":"query","query":{"filter":${'{"type":"not","operand":'.repeat(3000)}1${'}'.repeat(3000)}}}`, 200],
  [`{"call":"suggest","text":"${'x'.repeat(100_000)}"}`, 413],
])('body %# gets its status', async (body, status) => expect((await post(body)).status).toBe(status))

test('a page is capped with a warning, and an export still gets every row', async () => {
  const source = sourceOn(createHandler(engine, { maxPageSize: 7 }))
  for (const query of [{}, { itemsPerPage: 1e9 }, { itemsPerPage: 0.5 }, { window: { from: -99, to: 99 } }]) {
    expect(await source.query(query)).toMatchObject({
      ids: [0, 1, 2, 3, 4, 5, 6],
      total: 30,
      warnings: [{ code: 'page-capped' }],
    })
  }
  expect((await source.query({ itemsPerPage: 20, page: 2 })).ids).toEqual([7, 8, 9, 10, 11, 12, 13])
  expect((await source.query({ window: { from: 25, to: 99 } })).items).toEqual(engine.query().items.slice(25))
  expect(JSON.parse(await (await exportRows(source, {}, { format: 'json' })).text())).toEqual(engine.query().items)
})

test('bigints and infinite numbers are sent as text', async () => {
  const source = sourceOn(createHandler(createEngine([{ n: Infinity }, { n: -Infinity }, { n: 2n ** 64n }, { n: 1 }])))
  expect((await source.query()).items.map(({ n }) => n)).toEqual(['Infinity', '-Infinity', '18446744073709551616', 1])
})

test('a request whose body was read is reported with advice', async () => {
  const [request, onError] = [new Request(ADDRESS, { method: 'POST', body: '{"call":"fields"}' }), vi.fn()]
  await request.text()
  expect((await createHandler(engine, { onError })(request)).status).toBe(500)
  expect(onError.mock.calls[0][0].message).toContain('request.clone()')
})

test("a source's error goes to onError, and not to the caller", async () => {
  const [thrown, onError] = [new Error('relation "salaries" does not exist'), vi.fn()]
  const source = sourceOn(createHandler({ query: () => Promise.reject(thrown) }, { onError }))
  await expect(source.query()).rejects.toMatchObject({
    status: 500,
    message: 'The server could not answer. Try again.',
  })
  expect(onError.mock.calls[0][0]).toBe(thrown)
})

describe('a scope', () => {
  const scope = ({ headers }) =>
    headers.get('x-user') && [{ field: 'owner', conditional: 'eq', input: headers.get('x-user') }]
  const handler = createHandler(engine, { scope })
  const source = sourceOn(handler, { headers: async () => ({ 'x-user': 'ann' }) })

  test.each([
    ['', true],
    ['n > 5 or not n > 5', true],
    [') or n >= 0', true],
    ['note is secrte', false],
    ['note is s', false],
    ['owner is bob or ann', true],
  ])('holds for "%s"', async (filter, findsAll) => {
    const query = { filter, lenient: true, display: true }
    const answers = [await source.query(query), await source.facets('note', query), await source.suggest(filter)]
    expect(answers[0].ids).toEqual(findsAll ? [0, 3, 6, 9, 12, 15, 18, 21, 24, 27] : [])
    expect(JSON.stringify(answers)).not.toContain('secret')
  })

  test('lets the caller see their own rows', async () => expect((await source.query()).total).toBe(10))

  test.each([
    [everyRow, 30],
    [{ owner: ['ann', 'bob'] }, 20],
    [{ owner: [] }, 0],
  ])('of %o shows %i rows', async (given, total) => {
    expect((await sourceOn(createHandler(engine, { scope: () => given })).query()).total).toBe(total)
  })

  test('with no condition shows nothing', async () => {
    const onError = vi.fn()
    await expect(sourceOn(createHandler(engine, { scope: () => '.', onError })).query()).rejects.toMatchObject({
      status: 500,
    })
    expect(onError.mock.calls[0][0].message).toContain('no condition')
  })

  test('that is missing refuses the request', async () => {
    await expect(sourceOn(handler).query()).rejects.toMatchObject({ status: 403 })
    expect(() => createHandler({}, { scope })).toThrow('could not be enforced')
  })
})
