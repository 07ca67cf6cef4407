import { createHandler } from '@frxt/core/http'
import { createPgExecute, createSqlSource } from '@frxt/core/sql'
import pg from 'pg'

declare function tenantOf(request: Request): Promise<string | undefined>

const config = { statement_timeout: 10_000, connectionTimeoutMillis: 10_000 }
export const pool = new pg.Pool(config)
// A cancel needs a connection of its own, since the pool may be full.
export const cancelPool = new pg.Pool({ ...config, max: 1, query_timeout: 10_000 })

export const source = createSqlSource({
  dialect: 'postgres',
  table: 'orders',
  idField: 'id',
  fieldTypes: { customer: 'string', placed: 'date', total: 'number', tags: 'array:string', tenant: 'string' },
  fieldSql: { total: 'cents / 100.0' },
  privateFields: ['tenant'],
  // Leave this out if execute itself decides who sees which rows, as with row security.
  questionCacheSeconds: 60,
  execute: createPgExecute({ pool, cancelPool }),
})

// This is the route /api/orders, for a server that hands over a standard Request.
export const POST = createHandler(source, {
  async scope(request) {
    const tenant = await tenantOf(request)
    return tenant ? { tenant } : undefined
  },
})
