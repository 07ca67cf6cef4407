import { createHandler } from '@frxt/core/http'
import { createSqlSource } from '@frxt/core/sql'
import pg from 'pg'

declare function tenantOf(request: Request): Promise<string | undefined>

const pool = new pg.Pool({ statement_timeout: 10_000 })

const source = createSqlSource({
  dialect: 'postgres',
  table: 'orders',
  idField: 'id',
  fieldTypes: { customer: 'string', placed: 'date', total: 'number', tags: 'array:string', tenant: 'string' },
  fieldSql: { total: 'cents / 100.0' },
  privateFields: ['tenant'],
  execute: async (text, values) => (await pool.query(text, values)).rows,
})

// Mount this at /api/orders.
export const POST = createHandler(source, {
  async scope(request) {
    const tenant = await tenantOf(request)
    return tenant ? { tenant } : undefined
  },
})
