import { createClient } from '@clickhouse/client'
import { createSqlSource } from '@frxt/core/sql'

const client = createClient({
  url: process.env.CLICKHOUSE_URL,
  // An abort only closes the connection. ClickHouse then stops the query if it has both of these settings.
  clickhouse_settings: { readonly: '2', cancel_http_readonly_queries_on_client_close: 1 },
})

export const source = createSqlSource({
  dialect: 'clickhouse',
  table: 'cities',
  idField: 'id',
  fieldTypes: { name: 'string', country: 'string', population: 'number' },
  // Leave this out if execute itself decides who sees which rows, as with row policies.
  questionCacheSeconds: 60,
  async execute(query, values, { signal }) {
    const result = await client.query({ query, query_params: values, format: 'JSONEachRow', abort_signal: signal })
    // The client stops watching the signal once the answer has begun.
    const close = () => result.close()
    signal?.addEventListener('abort', close)
    return result.json<object>().finally(() => signal?.removeEventListener('abort', close))
  },
})
