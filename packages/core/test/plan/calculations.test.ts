import { allPages, createEngine, createView, exportRows, openView } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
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
    const notEarly = 'region is east and not (day between 2025-03-01 and 2025-03-15)'
    expect(changes(notEarly)).toEqual([null, 10, 20])
    expect(changes(`${notEarly} and not (day between 2025-03-16 and 2025-03-31)`)).toEqual([null, 10, null])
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

const valuesOf = (records, query, options?) =>
  createEngine(records, options)
    .query(query)
    .groups.map(({ values }) => values[0])

test('series whose keys sort alike stand apart', () => {
  const records = ['01', '02', '03'].flatMap((at) =>
    ['bay 1', 'bay 01'].map((bay) => ({ bay, day: `2025-${at}-01`, sales: 1 })),
  )
  expect(valuesOf(records, { groupBy: [month, 'bay'], aggregates: [{ ...sum, as: 'running' }] })).toEqual([
    1, 1, 2, 2, 3, 3,
  ])
})

test('a condition tells of words that are found nowhere, and of code that throws', () => {
  expect(engine.query({ aggregates: [{ ...sum, where: { type: 'text', text: 'lost' } }] }).warnings).toMatchObject([
    { source: 'summary', messageKey: 'unknown-value_words' },
  ])
  const broken = () => {
    throw new Error('No.')
  }
  const where = [{ field: 'sales', conditional: 'odd', input: 1 }]
  const withOwn = createEngine(rows, { configCNFConditionals: { odd: { conditional: broken } } })
  expect(withOwn.query({ aggregates: [{ ...sum, where }] }).errors).toMatchObject([{ code: 'override-failed' }])
  const withKey = createEngine(rows, { fieldFilterFunctions: { region: broken } })
  expect(withKey.query({ filter: 'sales > average(sales per region)' }).errors).toMatchObject([
    { code: 'override-failed', field: 'region' },
  ])
})

test('figures across currencies are blank, or come with a warning', () => {
  const amounts = createEngine(['EUR', 'JPY'].map((currency) => ({ currency, sales: 5 })))
  const perRow = [sum, { function: 'count' }, { function: 'ratio', of: 0, to: 1 }]
  expect(amounts.query({ groupBy: ['currency'], aggregates: perRow })).toMatchObject({
    totals: [null, 2, null],
    warnings: [],
  })
  for (const as of ['share', 'running'])
    expect(amounts.query({ groupBy: ['currency'], aggregates: [{ ...sum, as }] }).warnings).toMatchObject([
      { messageKey: 'assumed-format_currencyField' },
    ])
})

test('an exported head says what its column is', async () => {
  const late = { type: 'clause', function: 'identity', field: 'status', conditional: 'eq', input: 'late' }
  const aggregates = [
    { ...sum, where: 'status is late' },
    { function: 'count', where: late },
    { function: 'ratio', of: 0, to: 1 },
    { function: 'share', where: [late] },
    { function: 'percentile', field: 'sales', percent: 25 },
    { ...sum, as: 'growth' },
  ]
  const file = (format, locale?) =>
    exportRows(engine, { groupBy: ['region'], aggregates }, { format, locale }).then((blob) => blob.text())
  const lines = (await file('csv', 'de')).trim().split('\r\n')
  expect(lines[0].split(';').slice(2)).toEqual([
    'Sum of sales where status is late',
    'Count where status is late',
    'Ratio of sum of sales where status is late to count where status is late',
    'Share of rows where status is late',
    'Percentile 25 of sales',
    'Growth of sum of sales',
  ])
  expect(lines.slice(1)).toEqual(['east;4;30;2;15;50%;17,5;', 'west;2;;0;;0%;22,5;"-18,1818181818182%"'])
  expect(JSON.parse(await file('json'))[0]).toMatchObject({
    'share() where status = "late"': 0.5,
    'percentile(sales, 25)': 17.5,
  })
})

test("a view keeps a condition's meaning in another locale", () => {
  const [german, english] = ['de', 'en'].map((locale) => createEngine(rows, { locale }))
  const aggregates = ['sales < 1.500', 'status is late'].map((where) => ({ function: 'count', where }))
  const stored = JSON.stringify(createView({ aggregates }, german))
  for (const reader of [german, english]) {
    const { state } = openView(stored, reader)
    expect([reader.query(state).totals, state.aggregates[1]]).toEqual([[6, 2], aggregates[1]])
  }
})

const overHttp = (source) => {
  const handler = createHandler(source)
  return createHttpSource('http://localhost/rows', { fetch: (url, init) => handler(new Request(url, init)) })
}
const above = (input) => ({ type: 'clause', function: 'identity', field: 'sales', conditional: 'gt', input })

describe("an app's own source that passes a calculation over", () => {
  // It has groups, totals and limits, and takes what it does not know for the nearest thing that it does.
  const own = {
    ...engine.sliced,
    query: ({ groupBy = [], aggregates = [], limit, filter, display }) => {
      const keys = groupBy.map((key) => key.field ?? key)
      const result = engine.query({ groupBy: keys, aggregates: aggregates.map(() => sum), limit, display })
      const expression = typeof filter === 'string' ? engine.parse(filter).expression : filter
      return { ...result, applied: undefined, display: display && { ...result.display, expression } }
    },
  }
  test.each([
    ['formulas', { formulas: { double: 'sales * 2' } }],
    ['where', { aggregates: [{ ...sum, where: 'status is late' }] }],
    ['where', { aggregates: [{ function: 'share', where: 'status is late' }] }],
    ['as', { groupBy: [month], aggregates: [{ ...sum, as: 'running' }] }],
    ['percentile', { aggregates: [{ ...sum, function: 'percentile', percent: 90 }] }],
    ['ratio', { aggregates: [sum, sum, { function: 'ratio', of: 0, to: 1 }] }],
    ['limitPer', { limit: 1, limitPer: ['region'] }],
    ['weekday', { groupBy: [{ field: 'day', by: 'weekday' }] }],
    ['per', { filter: { type: 'not', operand: above({ field: 'sales', aggregate: 'mean', per: ['region'] }) } }],
    ['percentile', { filter: 'sales > percentile(sales, 90)', display: true }],
  ])('gives an error for %s', async (name, query) => {
    const result = await overHttp(own).query(query)
    expect(result).toMatchObject({ errors: [{ code: 'unsupported-query', messageValues: [name] }], ids: [] })
    expect([result.groups, result.totals]).toEqual([undefined, undefined])
    await expect(allPages(own, query).next()).rejects.toThrow(`cannot apply ${name}.`)
    expect((await overHttp(engine).query(query)).errors).toEqual([])
  })
})

describe('parts of the wrong shape', () => {
  const noText = { toString: 1 }
  test.each([
    { formulas: { x: { type: 'number', value: noText } } },
    { formulas: { x: { type: 'call', function: 'constructor', operands: [] } } },
    { formulas: { x: { type: 'field', field: '__proto__' } } },
    { formulas: { x: 'constructor(1)', y: { messageKey: 'x' } } },
    { aggregates: [{ ...sum, where: { type: 'invalid', text: noText } }] },
    {
      aggregates: [
        { ...sum, where: [null] },
        null,
        { ...sum, as: 'toString' },
        { function: 'ratio', of: 'length', to: 0 },
      ],
    },
    { groupBy: [null, { field: 'day', by: '__proto__' }] },
    { limit: 1, limitPer: [null, noText, ['region']] },
    { filter: above({ field: 'sales', aggregate: 'mean', per: [{ field: 'day', by: noText }] }) },
    { filter: above({ field: 'sales', aggregate: 'percentile', percent: noText, per: 'region' }) },
  ])('%j gets an error over HTTP', async (query) => {
    const { errors, total } = await overHttp(engine).query(query)
    expect([errors.length > 0, total]).toEqual([true, 0])
  })

  test('a reference keeps only its own parts', () => {
    const input = { field: 'sales', aggregate: 'mean', percent: noText, per: [{ field: 'day', firstDay: '1) or (x' }] }
    const { display } = engine.query({ filter: above(input), display: true })
    expect(engine.format(display.expression)).toBe('sales > mean("sales" per "day")')
  })

  test('a view that is nested too deeply is opened without that part', () => {
    const stored = `{"v":1,"search":"a","formulas":{"sales":${'{"a":'.repeat(12_000)}1${'}'.repeat(12_002)}`
    expect(openView(stored, engine)).toMatchObject({ state: { search: 'a' }, warnings: [{ code: 'damaged-view' }] })
  })
})
