import { createEngine, exportRows } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createBookSource } from '../../../../docs/samples/own-source.js'
import { cells, click, table, typeFilter } from '../fixtures/helpers.js'

const PATIENT = { timeout: 30_000 }
const BOOKS = Array.from({ length: 25 }, (_, id) => ({ id, title: `Book ${id}`, year: 2000 + id }))
const source = createBookSource('http://localhost/books')

async function bookApi(url) {
  const { q, sort, offset, limit = Infinity } = Object.fromEntries(new URL(url).searchParams)
  const found = BOOKS.filter(({ title }) => title.includes(q))
  if (sort === '-year') found.reverse()
  return Response.json({ books: found.slice(+offset, +offset + +limit), total: found.length })
}
let api
beforeEach(() => void (api = vi.spyOn(globalThis, 'fetch').mockImplementation(bookApi)))
afterEach(() => api.mockRestore())

test.each([
  {},
  { itemsPerPage: 10, page: 2, display: true },
  { itemsPerPage: 10, page: 9 },
  { page: 3 },
  { itemsPerPage: 10, page: 2, window: { from: 4, to: 99 } },
  { search: 'Book 1', sortSpecification: [{ field: 'year', isAscending: false }], window: { from: 2, to: 5 } },
  { search: 'nothing' },
])('the sample answers %j as an engine does', async (query) => {
  const { ids, items, total, page, pageCount, offset, display } = createEngine(BOOKS, {
    fieldOrder: ['title', 'year'],
  }).query(query)
  expect(await source.query(query)).toMatchObject({ ids, items, total, page, pageCount, offset, display })
})

test('a filter is an error, which matches no rows unless the query is lenient', async () => {
  const errors = [{ source: 'filter' }]
  expect(await source.query({ filter: 'year > 2010' })).toMatchObject({ total: 0, errors })
  expect(await source.query({ filter: 'year > 2010', lenient: true })).toMatchObject({ total: 25, errors })
})

test('groups are reported as unsupported, and an export gets every row', async () => {
  const handler = createHandler(source)
  const served = createHttpSource('http://localhost/', { fetch: (url, init) => handler(new Request(url, init)) })
  expect((await served.query({ groupBy: ['year'] })).errors).toMatchObject([{ code: 'unsupported-query' }])
  expect(JSON.parse(await (await exportRows(source, {}, { format: 'json' })).text())).toHaveLength(25)
})

test('the table retries, pages, sorts and shows what the source cannot do', async () => {
  api.mockResolvedValue(new Response('', { status: 503 }))
  const wrapper = table({ source })
  await expect.poll(() => wrapper.text(), PATIENT).toContain('The books could not be loaded.')
  api.mockImplementation(bookApi)
  await click(wrapper, 'Retry')
  const firstTitle = () => cells(wrapper, 'title')[0]
  await expect.poll(firstTitle, PATIENT).toBe('Book 0')
  await click(wrapper, 'Next page')
  await expect.poll(firstTitle, PATIENT).toBe('Book 10')
  await click(wrapper, 'year')
  await click(wrapper, 'year')
  await expect.poll(firstTitle, PATIENT).toBe('Book 24')
  await typeFilter(wrapper, 'year > 2010')
  await expect.poll(() => wrapper.text(), PATIENT).toContain('Books have no filter.')
})
