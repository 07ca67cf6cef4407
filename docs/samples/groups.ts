import { createEngine } from '@frxt/core'

const engine = createEngine([
  { title: 'Ikiru', genre: 'Drama', gross: 10 },
  { title: 'Amadeus', genre: 'Drama', gross: 50 },
  { title: 'Airplane!', genre: 'Comedy', gross: 80 },
])

export const { groups, groupCount, totals } = engine.query({
  groupBy: ['genre'],
  aggregates: [{ function: 'mean', field: 'gross' }],
  having: [{ aggregate: 'count', conditional: 'gte', input: 2 }],
  groupSort: [{ aggregate: 0, isAscending: false }],
  limit: 5,
}) // groups: [{ keys: ['Drama'], count: 2, values: [30], filter }], groupCount: 1, totals: [30]

export const { items } = engine.query({ filter: groups![0]!.filter }) // Ikiru and Amadeus
