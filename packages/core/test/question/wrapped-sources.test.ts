import { createEngine } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { readQuestion } from '@frxt/core/question'
import { createSqlSource } from '@frxt/core/sql'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { usePGlite } from '../fixtures/pglite.js'

const records = [
  { id: 1, tenant: 'a', email: 'boris@a.test', city: 'Oslo', total: 10 },
  { id: 2, tenant: 'a', email: 'carol@a.test', city: 'Lima', total: 30 },
  { id: 3, tenant: 'a', email: 'dave@a.test', city: 'Oslo', total: 20 },
  { id: 4, tenant: 'b', email: 'boss@secret.test', city: 'Boston', total: 900 },
]
const fieldTypes = { tenant: 'string', email: 'string', city: 'string', total: 'number' }
const { database, execute } = usePGlite()
beforeAll(async () => {
  await database.exec('CREATE TABLE orders (id int, tenant text, email text, city text, total int)')
  await database.query('INSERT INTO orders SELECT * FROM json_populate_recordset(NULL::orders, $1::text::json)', [
    JSON.stringify(records),
  ])
})

const sql = (options) =>
  createSqlSource({ dialect: 'postgres', table: 'orders', idField: 'id', fieldTypes, execute, ...options })
const engine = (options) => createEngine(records, { fieldOrder: Object.keys(fieldTypes), ...options })
function served(source) {
  const handler = createHandler(source)
  return createHttpSource('http://app.test/', { fetch: (url, init) => handler(new Request(url, init)) })
}
const callsOf = ({ query, suggest, facets }) => ({ query, suggest, facets })
const scoped = (all) => [all, all.within({ tenant: 'a' })]
const bound = (value, target) => (typeof value === 'function' ? value.bind(target) : value)

const SOURCES = {
  'an SQL source': () => scoped(sql()),
  'an SQL source that keeps what it learns': () => scoped(sql({ questionCacheSeconds: 60 })),
  'an SQL source with listed fields': () => scoped(sql({ fieldTypes: Object.keys(fieldTypes) })),
  'a scope of an SQL source': () => scoped(sql().within('total > 0')),
  'an HTTP source': () => scoped(engine()).map(served),
  'an engine': () => scoped(engine()),
  'engine.sliced': () => scoped(engine().sliced),
  'a scope of an engine': () => scoped(engine().within('total > 0')),
}
const WRAPPERS = {
  spread: (all, mine) => ({ ...all, ...callsOf(mine) }),
  'both spread': (all, mine) => ({ ...all, ...mine }),
  'Object.assign': (all, mine) => Object.assign({}, all, callsOf(mine)),
  'a change in place': (all, mine) => Object.assign(all, callsOf(mine)),
  'Object.create': (all, mine) => Object.assign(Object.create(all), callsOf(mine)),
  Proxy: (all, mine) => new Proxy(all, { get: (target, key) => callsOf(mine)[key] ?? target[key] }),
  'a Proxy that binds': (all, mine) =>
    new Proxy(all, { get: (target, key) => callsOf(mine)[key] ?? bound(target[key], target) }),
}

describe.each(Object.entries(SOURCES))('a wrapper around %s', (_, make) => {
  test.each(Object.entries(WRAPPERS))('made by %s shows a question only its own rows', async (_, wrap) => {
    const [all, mine] = make()
    expect(JSON.stringify(await readQuestion(all, 'bos', { draft: true }))).toContain('secret')
    const wrapper = wrap(all, mine)
    for (const source of [wrapper, served(wrapper)]) {
      for (const [text, draft] of [['bos', true], ['bor', true], ['city is bostn'], ['top 1 by total in oslo']]) {
        const reading = await readQuestion(source, text, { draft })
        expect(JSON.stringify(reading)).not.toMatch(/secret|boston/i)
        expect(reading).toEqual(await readQuestion(mine, text, { draft }))
      }
      expect((await source.query((await readQuestion(source, 'top 1 by total in oslo')).query)).ids).toEqual([3])
    }
  })
})

test('an inherited readQuestion reads through the wrapper that it is called on', async () => {
  const [all, mine] = scoped(sql())
  const { readQuestion: detached } = all
  const draft = { draft: true }
  expect(JSON.stringify(await WRAPPERS.spread(all, mine).readQuestion('bos', draft))).not.toContain('secret')
  for (const reading of [all.readQuestion('bos', draft), detached('bos', draft), { ...all }.readQuestion('bos', draft)])
    expect(JSON.stringify(await reading)).toContain('secret')
})

test('a wrapper that states its own readQuestion is left to it', async () => {
  const [all, mine] = scoped(sql())
  const query = vi.fn(mine.query)
  const stated = { ...all, query, readQuestion: (text, options) => mine.readQuestion(text, options) }
  expect(await readQuestion(stated, 'oslo')).toEqual(await mine.readQuestion('oslo'))
  expect(query).not.toHaveBeenCalled()
  const proxy = new Proxy(all, { get: (target, key) => (key === 'readQuestion' ? () => 'own' : target[key]) })
  expect(await readQuestion(proxy, 'oslo')).toBe('own')
})

test.each([sql, engine])("a wrapper keeps the source's own words", async (make) => {
  const wrapper = WRAPPERS.spread(...scoped(make({ questionWords: { big: 'total over 15' } })))
  expect((await wrapper.query((await readQuestion(wrapper, 'big')).query)).ids).toEqual([2, 3])
})

describe('a wrapper that passes on only a part', () => {
  const idsOf = async (source, text) => (await source.query((await readQuestion(source, text)).query)).ids

  test('of a query still gets questions read', async () => {
    const [all, mine] = scoped(sql())
    const query = ({ filter, itemsPerPage }) => mine.query({ filter, itemsPerPage })
    const wrapper = { ...all, ...callsOf(mine), query }
    expect(await idsOf(wrapper, 'oslo with a total above fifteen')).toEqual([3])
    expect(await readQuestion(wrapper, 'total > 15')).toMatchObject({ isFilter: true, query: { filter: 'total > 15' } })
  })

  test("of the facets keeps that field's values back", async () => {
    const all = engine()
    function facets(field, ...rest) {
      if (field === 'email') throw new Error('Not that one.')
      return all.facets(field, ...rest)
    }
    const { suggestions } = await readQuestion({ ...all, facets }, 'bos', { draft: true })
    expect(suggestions.map(({ label }) => label)).toEqual(['Boston'])
  })

  test.each([20, 200])('of a list, %i values, is not taken to have given them all', async (most) => {
    const rows = Array.from({ length: 300 }, (_, at) => ({ name: `${at % 299 ? 'Plain' : 'Zorvex'} ${at}` }))
    const all = createEngine(rows)
    const facets = (field, query, options) => all.facets(field, query, { ...options, limit: most })
    expect(await idsOf({ ...all, facets }, 'zorvex')).toEqual([0, 299])
  })
})
