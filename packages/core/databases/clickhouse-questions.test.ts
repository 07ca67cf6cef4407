import { readQuestion } from '@frxt/core/question'
import { createSqlSource } from '@frxt/core/sql'
import { afterAll, expect, test } from 'vitest'
import { orders, questionCostSuite } from '../test/fixtures/question-cost-suite.js'
import { openClickHouse } from './chdb.js'

const { session, connection } = openClickHouse()
afterAll(() => session.close())

questionCostSuite(() => {
  session.query(`CREATE TABLE orders (id UInt32, tenant String, customer String, note Nullable(String),
    status LowCardinality(String), tags Array(String), total UInt32) ENGINE = MergeTree ORDER BY id`)
  session.query(`INSERT INTO orders FORMAT JSONEachRow ${orders.map((order) => JSON.stringify(order)).join('\n')}`)
  return connection
})

test.each([
  ['Point', '(1, 2)'],
  ['Polygon', '[[(0, 0), (1, 1), (1, 0)]]'],
  ['Map(String, UInt8)', "map('a', 1)"],
  ['Tuple(String, Date)', "('a', '2020-01-01')"],
  ['JSON', `'{"a": 1}'`],
  ['JSON(a UInt8)', `'{"a": 1}'`],
  ['Dynamic', "'a'"],
  ['Variant(String, UInt64)', "'a'"],
  ['Variant(String, Date)', "'a'"],
  ['Array(Dynamic)', "['a']"],
  ['IPv6', "'::1'"],
  ['FixedString(2)', "'ab'"],
  ['SimpleAggregateFunction(max, String)', "'a'"],
  ['AggregateFunction(uniq, UInt8)', "arrayReduce('uniqState', [toUInt8(1)])"],
])('a %s column lets questions be read', async (type, value) => {
  session.query(`CREATE OR REPLACE TABLE odd (id UInt32, city String, v ${type}) ENGINE = MergeTree ORDER BY id`)
  session.query(`INSERT INTO odd VALUES (1, 'Oslo', ${value}), (2, 'Lima', ${value})`)
  for (const fieldTypes of [{ city: 'string', v: /^Array/.test(type) ? 'array:string' : 'string' }, ['city', 'v']]) {
    const source = createSqlSource({ ...connection, table: 'odd', idField: 'id', fieldTypes })
    expect((await source.query((await readQuestion(source, 'oslo')).query)).ids).toEqual([1])
    expect((await source.facets('v')).values).toMatchObject([{ count: 2 }])
    expect((await source.query((await readQuestion(source, 'count by v')).query)).groups).toMatchObject([{ count: 2 }])
  }
})
