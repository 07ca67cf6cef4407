import { createEngine } from '@frxt/core'

const engine = createEngine([
  { ordered: '2025-01-06', shipped: '2025-01-08', sales: 100 },
  { ordered: '2025-01-20', shipped: '2025-01-27', sales: 300 },
  { ordered: '2025-02-03', shipped: '2025-02-04', sales: 500 },
])

export const { groups } = engine.query({
  formulas: { wait: 'days(ordered, shipped)' },
  groupBy: [{ field: 'ordered', by: 'month' }],
  aggregates: [
    { function: 'share', where: 'wait > 3' },
    { function: 'sum', field: 'sales', as: 'growth' },
  ],
}) // values: [0.5, null] for January, and [0, 0.25] for February
