import { createEngine } from '@frxt/core'
import { describe, expect, test } from 'vitest'

const rows = [
  ['2025-01-06 09:30', 'east', 'late', 10],
  ['2025-01-07 09:10', 'east', 'sent', 30],
  ['2025-02-03 17:00', 'east', 'sent', 50],
  ['2025-04-01 09:00', 'east', 'late', 20],
  ['2025-02-04 12:00', 'west', 'sent', 0],
  ['2025-03-04 12:00', 'west', 'sent', 90],
].map(([day, region, status, sales], at) => ({ id: at + 1, day, region, status, sales }))
const engine = createEngine(rows)
const sum = { function: 'sum', field: 'sales' }
const month = { field: 'day', by: 'month' }

function ask(query) {
  const { errors, groups, totals, ids } = engine.query(query)
  expect(errors).toEqual([])
  return { ids, totals, lines: groups?.map(({ keys, values }) => [...keys, ...values]) }
}

test('conditions, shares, percentiles and ratios', () => {
  const where = 'status is late'
  const aggregates = [
    { ...sum, where },
    { function: 'count', where },
    { function: 'share', where },
    { function: 'share', field: 'sales', where },
    { function: 'percentile', field: 'sales', percent: 25 },
    { function: 'ratio', of: 0, to: 1 },
  ]
  expect(ask({ groupBy: ['region'], aggregates })).toMatchObject({
    lines: [
      ['east', 30, 2, 0.5, 30 / 110, 17.5, 15],
      ['west', null, 0, 0, 0, 22.5, null],
    ],
    totals: [30, 2, 1 / 3, 0.15, 12.5, 15],
  })
  const having = [{ aggregate: 2, conditional: 'gte', input: '50%' }]
  expect(ask({ groupBy: ['region'], aggregates, having }).lines).toHaveLength(1)
})

describe('along the months', () => {
  const aggregates = ['share', 'running', 'change', 'growth'].map((as) => ({ ...sum, as }))

  test('each series stands apart, and a month with no rows is 0', () => {
    expect(ask({ groupBy: ['region', month], aggregates })).toMatchObject({
      lines: [
        ['east', '2025-01', 0.2, 40, null, null],
        ['east', '2025-02', 0.25, 90, 10, 0.25],
        ['east', '2025-04', 0.1, 110, 20, null],
        ['west', '2025-02', 0, 0, null, null],
        ['west', '2025-03', 0.45, 90, 90, null],
      ],
      totals: [1, 200, null, null],
    })
  })

  test('unless it is blank, or the filter leaves it out', () => {
    const changes = (filter, aggregate = sum) =>
      ask({ filter, groupBy: [month], aggregates: [{ ...aggregate, as: 'change' }] }).lines.map((line) => line[1])
    expect(changes('region is east and day > 2024')).toEqual([null, 10, 20])
    expect(changes('region is east', { function: 'mean', field: 'sales' })).toEqual([null, 30, null])
    expect(changes('region is east and day is not 2025-03')).toEqual([null, 10, null])
    expect(changes('region is east and month of day is not March')).toEqual([null, 10, null])
  })

  test('they are worked out before groups are dropped, sorted or paged', () => {
    const query = { groupBy: [month], aggregates, groupSort: [{ key: 0, isAscending: false }], limit: 1 }
    expect(ask(query).lines).toEqual([['2025-04', 0.1, 200, -70, -70 / 90]])
  })
})

test('the best of each', () => {
  const sortSpecification = [{ field: 'sales', isAscending: false }]
  expect(ask({ sortSpecification, limit: 1, limitPer: ['region'], aggregates: [sum] })).toMatchObject({
    ids: [6, 3],
    totals: [140],
  })
  expect(ask({ sortSpecification, limit: 1, limitPer: [month] }).ids).toEqual([6, 3, 2, 4])
  const groupSort = [{ aggregate: 0, isAscending: false }]
  expect(
    ask({ groupBy: ['region', month], aggregates: [sum], groupSort, limit: 1, limitPer: ['region'] }).lines,
  ).toEqual([
    ['west', '2025-03', 90],
    ['east', '2025-02', 50],
  ])
})

test.each([
  ['weekday', [1, 2]],
  ['hour', [9, 12, 17]],
  ['monthOfYear', [1, 2, 3, 4]],
])('the groups by %s open to their rows', (by, keys) => {
  const { groups } = engine.query({ groupBy: [{ field: 'day', by }] })
  expect(groups.map((group) => group.keys[0])).toEqual(keys)
  for (const { filter, count } of groups) expect(engine.query({ filter }).total).toBe(count)
})

test.each([
  ['sales > percentile(sales, 75)', [3, 6]],
  ['sales > average(sales per region)', [2, 3, 6]],
  ['sales = max(sales per region, day by month)', [2, 3, 4, 5, 6]],
  ['sales >= percentile(sales, 99.5 per day by week from 7)', [2, 3, 4, 6]],
])('%s, also once it is written again', (filter, ids) => {
  expect(ask({ filter }).ids).toEqual(ids)
  expect(ask({ filter: engine.format(engine.parse(filter).expression) }).ids).toEqual(ids)
})

test.each([
  [{ aggregates: [{ function: 'share' }] }, 'invalid-summary_where'],
  [{ aggregates: [{ ...sum, where: 'sails > 1' }] }, 'unknown-field'],
  [{ aggregates: [{ ...sum, function: 'percentile', percent: 101 }] }, 'invalid-summary_percent'],
  [{ aggregates: [{ function: 'ratio', of: 0, to: 1 }, sum] }, 'invalid-summary_ratio'],
  [{ aggregates: [{ function: 'max', field: 'day', as: 'running' }] }, 'type-mismatch_as'],
  [{ groupBy: ['region'], limit: 1, limitPer: ['status'] }, 'invalid-summary_limitPer'],
  [{ filter: 'sales > percentile(sales)' }, 'invalid-summary_percent'],
])('%j is refused', (query, messageKey) =>
  expect(engine.query(query)).toMatchObject({ errors: [{ messageKey }], total: 0 }),
)
