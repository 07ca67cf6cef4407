import { createHonoHandler } from '@frxt/core/http'
import { Hono, type Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { source } from './postgres.js'

// The app's own middleware sets the tenant.
type Env = { Variables: { tenant?: string } }

function scope(c: Context<Env>) {
  const tenant = c.get('tenant')
  if (!tenant) throw new HTTPException(401, { message: 'Sign in first.' })
  return { tenant }
}

export const app = new Hono<Env>()
app.post('/api/orders', createHonoHandler(source, { scope }))
