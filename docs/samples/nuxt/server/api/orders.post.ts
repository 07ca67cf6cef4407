import { createH3Handler } from '@frxt/core/http'
import type { H3Event } from 'h3'
import { source } from '../orders'

function scope(event: H3Event) {
  // The app's own middleware sets the tenant.
  const { tenant } = event.context
  if (!tenant) throw createError({ statusCode: 401, message: 'Sign in first.' })
  return { tenant }
}

export default defineEventHandler(createH3Handler(source, { scope }))
