import type { Source } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { createSqlSource } from '@frxt/core/sql'
import { fetchRecords } from './dataset.js'

/** Few enough for a database that shares a browser tab. */
const LEAST_POPULATION = 15_000

function startDatabase() {
  const worker = new Worker(new URL('./pglite.worker.ts', import.meta.url), { type: 'module' })
  const send = (text: string, values: string[]) =>
    new Promise<object[]>((resolve, reject) => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = ({ data }) => (
        port1.close(),
        data.failure ? reject(Object.assign(new Error(), data.failure)) : resolve(data.rows)
      )
      worker.onerror = () => reject(new Error('The database could not start.'))
      worker.postMessage({ text, values }, [port2])
    })

  // It runs one statement at a time, so those that are no longer wanted are dropped while they wait.
  let last: Promise<unknown> = Promise.resolve()
  return (text: string, values: string[] = [], { signal }: { signal?: AbortSignal } = {}) => {
    const rows = last.then(() => (signal?.throwIfAborted(), send(text, values)))
    last = rows.catch(() => {})
    return rows
  }
}

/** PostgreSQL, a handler and its client, wired as an app would wire them. Only the network is missing. */
export async function startServer(configFieldMap: Record<string, string>): Promise<Source> {
  const execute = startDatabase()
  const [cities] = await Promise.all([
    fetchRecords('cities'),
    execute(
      'CREATE TABLE cities (id int PRIMARY KEY, name text, country text, "featureCode" text, population int, lat float8, lon float8)',
    ),
  ])
  const rows = cities
    .filter(({ population }) => Number(population) >= LEAST_POPULATION)
    .map((city, id) => ({ id, ...city }))
  await execute('INSERT INTO cities SELECT * FROM json_populate_recordset(NULL::cities, $1::text::json)', [
    JSON.stringify(rows),
  ])

  const handler = createHandler(
    createSqlSource({
      dialect: 'postgres',
      table: 'cities',
      idField: 'id',
      recordName: 'city',
      fieldTypes: {
        name: 'string',
        country: 'string',
        featureCode: 'string',
        population: 'number',
        lat: 'number',
        lon: 'number',
      },
      configFieldMap,
      profileSql: { population: { millions: { sql: 'round(population / 1e6, 2)' } } },
      execute,
    }),
  )
  return createHttpSource('/cities', { fetch: (url, init) => handler(new Request(url, init)) })
}
