import pg from 'pg'
import { afterAll } from 'vitest'
import { fillPostgres, questionCostSuite } from '../test/fixtures/question-cost-suite.js'
import { startPostgres } from './postgres-server.js'

const server = startPostgres()
const pool = new pg.Pool(server.config)
afterAll(async () => {
  await pool.end()
  server.stop()
})

questionCostSuite(() => fillPostgres(async (text, values) => (await pool.query(text, values)).rows))
