import { readQuestion } from '@frxt/core/question'
import { createSqlSource } from '@frxt/core/sql'
import { beforeAll, expect, test, vi } from 'vitest'
import { cacheKey, QuestionCache } from '../../src/sql/question-cache.js'
import { usePGlite } from '../fixtures/pglite.js'
import { fillPostgres, questionCostSuite } from '../fixtures/question-cost-suite.js'

const { database, execute } = usePGlite()
const connection = { dialect: 'postgres', execute }

beforeAll(() => database.exec('CREATE TYPE place AS (name text, spot point); CREATE DOMAIN spot AS point'))

questionCostSuite(() => fillPostgres(connection.execute))

test('a full cache drops what was used longest ago, and never keeps what is too large', async () => {
  const cache = new QuestionCache(60, ({ bytes }) => bytes, 1000)
  const grows = { bytes: 300 }
  const kept = () => ['a', 'b', 'c', 'd', 'e'].filter((key) => cache.find(key))
  await cache.remember('a', async () => grows)
  for (const key of ['b', 'c', 'a', 'd']) await cache.remember(key, async () => ({ bytes: 300 }))
  await cache.remember('e', async () => ({ bytes: 2000 }))
  expect(kept()).toEqual(['a', 'c', 'd'])
  grows.bytes = 600
  cache.find('a')
  cache.reweigh('a')
  expect(kept()).toEqual(['a', 'd'])
})

test('learning that hangs is not waited for for ever', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const cache = new QuestionCache(600, () => 1)
  void cache.remember('a', () => new Promise(() => {}))
  vi.advanceTimersByTime(60_000)
  expect(await cache.remember('a', async () => 'learnt')).toBe('learnt')
})

test.each([new Set([1]), 1n, NaN])('a scope with the input %o is not kept', (input) => {
  expect(cacheKey([{ type: 'clause', field: 'tenant', conditional: 'own', input }], {})).toBeUndefined()
})

test.each([
  ['point', '(1,2)'],
  ['spot', '(1,2)'],
  ['xml', '<a>b</a>'],
  ['json', '{"a": 1}'],
  ['polygon', '((0,0),(1,1),(1,0))'],
  ['box', '(1,1),(0,0)'],
  ['circle', '<(0,0),1>'],
  ['bytea', '\\x01'],
  ['place', '(home,"(1,2)")'],
  ['point[]', '(1,2)'],
  ['xml[]', '<a>b</a>'],
  ['json[]', '{"a": 1}'],
])('a %s column is text to questions, facets, groups and sorts', async (type, value) => {
  const isList = type.endsWith('[]')
  await database.exec(`DROP TABLE IF EXISTS odd; CREATE TABLE odd (id int, city text, v ${type});
    INSERT INTO odd VALUES (1, 'Oslo', ${isList ? `ARRAY['${value}']::${type}` : `'${value}'`}), (2, 'Lima', NULL)`)
  const fieldTypes = { city: 'string', v: isList ? 'array:string' : 'string' }
  const source = createSqlSource({ ...connection, table: 'odd', idField: 'id', fieldTypes })
  expect((await source.query((await readQuestion(source, 'oslo')).query)).ids).toEqual([1])
  expect((await source.facets('v')).values).toEqual([{ value, count: 1 }])
  expect((await source.suggest('v contains ')).map(({ label }) => label)).toContain(value)
  expect((await source.query({ groupBy: ['v'] })).groups.map(({ keys }) => keys)).toEqual([[value], [null]])
  const { ids, items } = await source.query({ sortSpecification: [{ field: 'v', isAscending: false }] })
  expect([ids, items[0].v]).toEqual([[1, 2], isList ? [value] : value])
})
