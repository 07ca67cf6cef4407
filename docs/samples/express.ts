import { createExpressHandler } from '@frxt/core/http'
import express, { type Request } from 'express'
import { source } from './postgres.js'

declare function tenantOf(request: Request): Promise<string | undefined>

async function scope(request: Request) {
  const tenant = await tenantOf(request)
  return tenant ? { tenant } : undefined
}

export const app = express()
app.post('/api/orders', createExpressHandler(source, { scope }))
