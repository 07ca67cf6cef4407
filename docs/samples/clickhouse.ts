import { createClient } from '@clickhouse/client'
import { createSqlSource } from '@frxt/core/sql'

const client = createClient({ url: process.env.CLICKHOUSE_URL })

export const source = createSqlSource({
  dialect: 'clickhouse',
  table: 'cities',
  idField: 'id',
  fieldTypes: { name: 'string', country: 'string', population: 'number' },
  async execute(query, values, { signal }) {
    const result = await client.query({ query, query_params: values, format: 'JSONEachRow', abort_signal: signal })
    return result.json<object>()
  },
})
