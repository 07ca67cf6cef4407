import { createSqlSource } from '@frxt/core/sql'
import pg from 'pg'
import { afterAll, expect, test } from 'vitest'
import { POSTGRES_ROWS, POSTGRES_TABLE, sqlSuite } from '../test/fixtures/sql-suite.js'
import { startPostgres } from './postgres-server.js'

const server = startPostgres()
const pool = new pg.Pool(server.config)
afterAll(async () => {
  await pool.end()
  server.stop()
})

sqlSuite(
  async () => {
    await pool.query(`CREATE COLLATION human (provider = icu, locale = 'en-u-kn-true'); ${POSTGRES_TABLE}`)
    await pool.query(...POSTGRES_ROWS)
    return {
      dialect: 'postgres',
      collation: 'human',
      execute: async (text, values) => (await pool.query(text, values)).rows,
    }
  },
  { sortsDigitsAsNumbers: true },
)

test.each([
  ['name is city 77', 'by_key'],
  ['name contains "y 7777"', 'by_part'],
  ['population > 99990', 'by_size'],
])('%s uses the index that the manual suggests', async (filter, index) => {
  const plans = []
  const source = createSqlSource({
    ...{
      dialect: 'postgres',
      table: 'public.cities',
      idField: 'id',
      fieldTypes: { name: 'string', population: 'number' },
    },
    async execute(text, values) {
      if (text.includes('count(*)')) plans.push((await pool.query(`EXPLAIN ${text}`, values)).rows)
      return (await pool.query(text, values)).rows
    },
  })
  await pool.query(`
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    CREATE TABLE IF NOT EXISTS cities AS SELECT n AS id, 'City ' || n AS name, n AS population FROM generate_series(1, 100000) AS n;
    CREATE INDEX IF NOT EXISTS by_key ON cities ((${source.indexExpression('name')}));
    CREATE INDEX IF NOT EXISTS by_part ON cities USING gin ((${source.indexExpression('name')}) gin_trgm_ops);
    CREATE INDEX IF NOT EXISTS by_size ON cities (population);
    ANALYZE cities`)
  await source.query({ filter })
  expect(JSON.stringify(plans)).toContain(index)
})
