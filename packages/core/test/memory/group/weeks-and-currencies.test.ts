import { createEngine, exportRows } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { readQuestion } from '@frxt/core/question'
import { describe, expect, test } from 'vitest'

const keysOf = ({ warnings }) => warnings.map(({ messageKey }) => messageKey)
const sum = (field) => ({ aggregates: [{ function: 'sum', field }] })

describe('weeks', () => {
  const days = Array.from({ length: 21 }, (_, at) => ({ day: `2025-06-${String(at + 1).padStart(2, '0')}` }))
  const now = new Date('2025-06-11T12:00:00Z')

  test.each([1, 2, 3, 4, 5, 6, 7])('that begin on day %i open to their own rows', (firstDay) => {
    const engine = createEngine(days)
    const { groups } = engine.query({ groupBy: [{ field: 'day', by: 'week', firstDay }] })
    for (const { filter, count } of groups) expect(engine.query({ filter }).total).toBe(count)
    const first = engine.query({ filter: groups[1].filter }).items[0].day
    expect(new Date(first).getUTCDay()).toBe(firstDay % 7)
    expect(groups[1].keys).toEqual([firstDay === 1 ? '2025-W23' : first])
  })

  test.each([0, 8, 1.5, 'monday'])('cannot begin on day %s', (firstDay) => {
    const { errors } = createEngine(days).query({ groupBy: [{ field: 'day', by: 'week', firstDay }] })
    expect(errors.map(({ messageKey }) => messageKey)).toEqual(['invalid-summary_firstDay'])
  })

  test.each([
    ['en-US', '2025-06-08'],
    ['en-GB', '2025-W24'],
    ['ar-EG', '2025-06-07'],
  ])('"this week by week" is one group in %s', async (locale, key) => {
    const engine = createEngine(days, { locale, now, timeZone: 'UTC' })
    const { query } = await readQuestion(engine, 'this week by week')
    expect(engine.query(query).groups).toMatchObject([{ keys: [key], count: 7 }])
  })

  test('of a source that knows no first day come with a warning', async () => {
    const engine = createEngine(days)
    const older = {
      ...engine.sliced,
      query: (query) => engine.query({ ...query, groupBy: [{ field: 'day', by: 'week' }] }),
    }
    const handler = createHandler(older)
    const source = createHttpSource('http://localhost/', { fetch: (url, init) => handler(new Request(url, init)) })
    const result = await source.query({ groupBy: [{ field: 'day', by: 'week', firstDay: 7 }] })
    expect(keysOf(result)).toEqual(['unsupported-query_firstDay'])
  })
})

describe('amounts beside a field of currencies', () => {
  const orders = [
    { amount: 10, quantity: 1, amountUsd: 10, currency: 'USD', shop: 'a' },
    { amount: 20, quantity: 2, amountUsd: 20, currency: 'usd', shop: 'a' },
    { amount: 3000, quantity: 3, amountUsd: 21, currency: 'JPY', shop: 'b' },
    { amount: null, quantity: 4, amountUsd: null, currency: 'EUR', shop: 'a' },
  ]
  const engine = createEngine(orders)

  test('are added up with a warning that names them', () => {
    const { totals, warnings } = engine.query(sum('amount'))
    expect(totals).toEqual([3030])
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('across JPY, USD at face value')])
    expect(keysOf(engine.query({ ...sum('amount'), groupBy: ['shop'] }))).toEqual(['assumed-format_currencyField'])
  })

  test('need none in one currency, or where they are no amounts', () => {
    for (const query of [
      { ...sum('amount'), filter: 'shop is a' },
      sum('quantity'),
      sum('amountUsd'),
      { filter: 'amount > 15' },
    ])
      expect(engine.query(query).warnings).toEqual([])
  })

  test('have no total over the groups of their currencies', () => {
    const { groups, totals, warnings } = engine.query({ ...sum('amount'), groupBy: ['currency'] })
    expect([groups.map(({ values }) => values[0]), totals, warnings]).toEqual([[null, 3000, 30], [null], []])
  })

  test('go by their own field of currencies', () => {
    const rows = ['USD', 'JPY'].map((cost_currency) => ({ price: 1, cost: 1, price_currency: 'USD', cost_currency }))
    expect(['price', 'cost'].map((field) => createEngine(rows).query(sum(field)).warnings.length)).toEqual([0, 1])
  })
})

describe('amounts that are written in several currencies', () => {
  const rowsOf = (...prices) => prices.map((price, id) => ({ id, price }))
  const asked = [{ groupBy: ['price'] }, { aggregates: [{ function: 'distinct', field: 'price' }] }, sum('price')]

  test.each([undefined, 'money', 'number'])('are taken as equal only with a warning, declared as %s', (price) => {
    const engine = createEngine(rowsOf('$5', '€5', '£5'), price && { fieldTypes: { price } })
    for (const query of asked) expect(keysOf(engine.query(query))).toEqual(['assumed-format_currencies'])
  })

  test('get it when the second currency arrives later, or is one among thousands', () => {
    const engine = createEngine(rowsOf(...Array.from({ length: 30_000 }, (_, at) => `$${at}`)))
    expect(engine.query(asked[0]).warnings).toEqual([])
    engine.upsertRecords([{ id: 20_001, price: '€5' }])
    expect(keysOf(engine.query(asked[0]))).toEqual(['assumed-format_currencies'])
    engine.setOptions({ locale: 'en-GB' })
    expect(keysOf(engine.query(asked[0]))).toEqual(['assumed-format_currencies'])
  })
})

test('groups are exported in the units that they are shown in', async () => {
  const engine = createEngine([
    { team: 'a', worked: '12:45', size: '1 GB', price: '$5', weight: '2 kg' },
    { team: 'a', worked: '25:30', size: '500 MB', price: '$6.50', weight: '3 kg' },
  ])
  const aggregates = ['worked', 'size', 'price', 'weight'].map((field) => ({ function: 'sum', field }))
  const file = await exportRows(engine, { groupBy: ['team'], aggregates }, { format: 'csv' })
  expect((await file.text()).split('\r\n')[1]).toMatch(/^a,2,38:15(:00)?,1.5 GB,\$11.5,5 kg$/)
})
