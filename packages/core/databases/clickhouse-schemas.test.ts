import { createSqlSource } from '@frxt/core/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { down, up } from '../test/fixtures/helpers.js'
import { openClickHouse } from './chdb.js'

const { session, connection } = openClickHouse()
afterAll(() => session.close())
const sourceOf = (table, options) =>
  createSqlSource({ ...connection, table, idField: 'id', timeZone: 'UTC', ...options })

describe("a table's key", () => {
  const uuidOf = (n) => `toUUID(concat(leftPad(toString(${n}), 8, '0'), '-0000-0000-0000-000000000000'))`
  test.each([
    ['UUID', uuidOf('intDiv(number, 100)'), { scope: { v: '00000007-0000-0000-0000-000000000000' } }, 100],
    ['UUID', uuidOf('intDiv(number, 100)'), { filter: 'v is "00000007-0000-0000-0000-000000000000"' }, 100],
    ['LowCardinality(String)', "concat('t', toString(intDiv(number, 100)))", { scope: { v: 't7' } }, 100],
    ['Date', "toDate('2020-01-01') + intDiv(number, 100)", { filter: 'v in March 2020' }, 3100],
    ['Date32', "toDate32('2020-01-01') + intDiv(number, 100)", { filter: 'v is 2020-03-05' }, 100],
    ['DateTime', "toDateTime('2020-01-01 00:00:00', 'UTC') + number * 60", { filter: 'v is 2020-01-05' }, 1440],
    ['DateTime64(3)', "toDateTime('2020-01-01 00:00:00', 'UTC') + number * 60", { filter: 'v is 2020-01-05' }, 1440],
    ['Decimal(9, 2)', 'toDecimal64(number, 2) / 100', { filter: 'v between 1.005 and 2.3' }, 130],
    ['Float32', 'number / 10', { filter: 'v <= 2.3' }, 24],
    ['UInt32', 'number', { filter: 'v < 20.5' }, 21],
    ['UInt32', '1577836800 + number * 60', { filter: 'v is 2020-01-05', type: 'date' }, 1440],
  ])('of %s serves %3$j', async (type, values, { scope, filter, type: declared }, total) => {
    session.query(
      `CREATE OR REPLACE TABLE keyed (id UInt32, v ${type}) ENGINE = MergeTree ORDER BY v SETTINGS index_granularity = 1000`,
    )
    session.query(`INSERT INTO keyed SELECT number, ${values} FROM numbers(100000)`)
    const granules = []
    const source = sourceOf('keyed', {
      fieldTypes: declared ? { v: declared } : ['v'],
      async execute(text, params) {
        if (text.includes('LIMIT 10')) {
          const plan = JSON.stringify(await connection.execute(`EXPLAIN indexes = 1 ${text}`, params))
          granules.push(Number(/Granules: (\d+)\/100/.exec(plan)[1]))
        }
        return connection.execute(text, params)
      },
    })
    const result = await (scope ? source.within(scope) : source).query({ filter, itemsPerPage: 10 })
    expect([result.errors, result.total]).toEqual([[], total])
    expect(granules.at(-1)).toBeLessThanOrEqual(5)
  })
})

describe('types', () => {
  beforeAll(() => {
    session.query(`CREATE TABLE odd (id UInt32, sizes Array(Enum('Date' = 1, 'big' = 2)), keys Array(UUID), word String, score Float64,
      at String, ok String) ENGINE = MergeTree ORDER BY id`)
    session.query(`INSERT INTO odd VALUES (1, ['Date'], ['ffffffff-0000-0000-0000-000000000000'], 'b', inf, '2025-03-09T23:30:00-04:00', 'true'),
      (2, ['big'], ['00000000-0000-0000-0000-000000000001'], 'A', 2.5, '2025-03-10T01:00:00+09:00', 'no')`)
  })
  const fieldTypes = {
    sizes: 'array:string',
    keys: 'array:string',
    word: 'string',
    score: 'number',
    at: 'date',
    ok: 'boolean',
  }

  test.each([
    [{ sortSpecification: [up('sizes')] }, {}, [2, 1]],
    [{ sortSpecification: [down('keys')] }, {}, [1, 2]],
    [{ sortSpecification: [up('word')] }, { locale: 'tlh' }, [2, 1]],
    [{ sortSpecification: [up('word')] }, { locale: 'sv' }, [2, 1]],
    [{ filter: 'sizes includes BIG' }, {}, [2]],
    [{ filter: 'at is 2025-03-09' }, { timeZone: 'America/New_York' }, [1, 2]],
    [{ filter: 'ok' }, {}, [1]],
  ])('%j under %j', async (query, options, ids) => {
    expect(await sourceOf('odd', { fieldTypes, ...options }).query(query)).toMatchObject({ ids, errors: [] })
  })

  test('an infinite number is shown', async () =>
    expect((await sourceOf('odd', { fieldTypes }).query()).items[0].score).toBe(Infinity))

  test('a list of 70,000 values', async () => {
    const many = (valueOf) => Array.from({ length: 70_000 }, (_, n) => valueOf(n))
    const filter = [
      { field: 'score', conditional: 'in', input: many((n) => n / 2) },
      { field: 'word', conditional: 'in', input: many((n) => n.toString(36)) },
    ]
    expect(
      (
        await sourceOf('odd', { fieldTypes })
          .within({ word: many((n) => n.toString(36).toUpperCase()) })
          .query({ filter })
      ).ids,
    ).toEqual([2])
  })

  test.each(['and', 'or', 'and not'])('40 bare words over 20 text fields, joined by %s', async (joiner) => {
    const names = Array.from({ length: 20 }, (_, n) => `text${n}`)
    const source = sourceOf('odd', {
      fieldTypes: names,
      fieldSql: Object.fromEntries(names.map((name, n) => [name, `if(id = 1, 'Wörd${n}x word${n + 20}x', word)`])),
    })
    const filter = Array.from({ length: 40 }, (_, n) => `("word${n}x")`).join(` ${joiner} `)
    expect(await source.query({ filter })).toMatchObject({ errors: [], ids: joiner === 'and not' ? [] : [1] })
  })
})
