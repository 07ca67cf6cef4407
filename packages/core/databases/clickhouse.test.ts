import { afterAll } from 'vitest'
import { tenants } from '../test/fixtures/scope-suite.js'
import { CLICKHOUSE_LEDGER, ledger } from '../test/fixtures/sql-calculation-suite.js'
import { sqlSuite, things } from '../test/fixtures/sql-suite.js'
import { openClickHouse } from './chdb.js'

const { session, connection } = openClickHouse()
afterAll(() => session.close())

sqlSuite(
  async () => {
    session.query(`
      CREATE TABLE things (id UInt32, n Nullable(Float64), word Nullable(String), day Nullable(Date), ok Nullable(Bool),
        tags Array(String), scores Array(Int32), "odd ""name\`" LowCardinality(String), seen Nullable(DateTime64(3)),
        price Nullable(Decimal(9, 2)), owner Enum('acme', 'Acme', 'other'))
      ENGINE = MergeTree ORDER BY id`)
    session.query(`
      CREATE TABLE tenants (id UInt32, name Nullable(String), code String, n Nullable(Float64), big Nullable(Int64),
        teams Array(String), day Nullable(Date))
      ENGINE = MergeTree ORDER BY id`)
    session.query(CLICKHOUSE_LEDGER)
    for (const [table, records] of Object.entries({ things, tenants, ledger })) {
      const rows = records.map((record) => JSON.stringify(record, (_, value) => (Number.isNaN(value) ? 'nan' : value)))
      session.query(
        `INSERT INTO ${table} SETTINGS date_time_input_format = 'best_effort' FORMAT JSONEachRow ${rows.join('\n')}`,
      )
    }
    return connection
  },
  { sortsDigitsAsNumbers: true },
)
