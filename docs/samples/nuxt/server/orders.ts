import { createEngine } from '@frxt/core'

export const source = createEngine([
  { id: 1, tenant: 'acme', customer: 'Ann' },
  { id: 2, tenant: 'globex', customer: 'Bob' },
])
