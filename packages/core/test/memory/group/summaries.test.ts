import { allPages, createEngine, createView, exportRows, openView } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { records, runs, summaryQuery } from '../../fixtures/arbitraries.js'
import { column, down, up } from '../../fixtures/helpers.js'
import { expectNaiveSummary } from '../../fixtures/summary-suite.js'

const overHttp = (source, options) => {
  const handler = createHandler(source, options)
  return createHttpSource('http://localhost/rows', { fetch: (url, init) => handler(new Request(url, init)) })
}
const of = (name, field = 'x') => ({ function: name, field })
const groupsOf = (values, by?, options?) => {
  const engine = createEngine(column('x', ...values), options)
  const { groups } = engine.query({ groupBy: [{ field: 'x', by }] })
  // Written out and read again, as a link or the table's box does.
  return groups.map(({ keys, filter }) => [keys[0], engine.query({ filter: engine.format(filter) }).ids.join('')])
}

test('groups, totals and limits agree with a naive evaluator, also over HTTP', async () => {
  await fc.assert(
    fc.asyncProperty(records(40), summaryQuery(), fc.boolean(), async (rows, query, isRemote) => {
      const engine = createEngine(rows)
      await expectNaiveSummary(isRemote ? overHttp(engine) : engine, rows, query)
    }),
    runs(500),
  )
})

test('more combinations of keys than have slots of their own', () => {
  const rows = Array.from({ length: 3000 }, (_, n) => ({ a: n % 1000, b: `b${n % 750}`, c: n % 2 }))
  const query = { groupBy: ['a', 'b', 'c'], aggregates: [of('median', 'a')], itemsPerPage: 2, page: 2 }
  expect(createEngine(rows).query(query)).toMatchObject({
    groupCount: 3000,
    totals: [499.5],
    groups: [{ keys: [0, 'b500', 0], count: 1, values: [0] }, { keys: [1, 'b1', 1] }],
  })
})

test.each([
  [Array(10).fill(0.1), 1],
  [[0.1, 0.2, -0.3], 0],
  [[1e16, 1, -1e16], 1],
  [Array(3).fill(1 / 3), 1],
  [[1, Infinity, null, 2], 3],
  [[null], null],
])('the sum of %j is %s', (values, sum) =>
  expect(createEngine(values.map((x) => ({ x }))).query({ aggregates: [of('sum')] }).totals).toEqual([sum]),
)

test('a sum that has lost digits says so', () =>
  expect(createEngine(column('x', 2 ** 53 - 1, 2)).query({ aggregates: [of('sum')] }).warnings).toMatchObject([
    { code: 'rounded-number' },
  ]))

describe('keys', () => {
  test('take their commonest spelling', () =>
    expect(groupsOf(['pear ', 'Pear', 'Pear', 'péar', null, ' '])).toEqual([
      [' ', 'f'],
      ['Pear', 'abcd'],
      [null, 'e'],
    ]))

  test('that cannot be read go with the blanks', () =>
    expect(groupsOf([1, 'n/a', null, Infinity], undefined, { fieldTypes: { x: 'number' } })).toEqual([
      [1, 'a'],
      [null, 'bcd'],
    ]))

  test('of lists that hold only blanks do too', () =>
    expect(groupsOf([['a', null], [null], []])).toEqual([
      ['a', 'a'],
      [null, 'bc'],
    ]))

  test('keep long whole numbers apart', () =>
    expect(groupsOf(['9007199254740993', '9007199254740992'], undefined, { fieldTypes: { x: 'number' } })).toEqual([
      [9007199254740992, 'b'],
      ['9007199254740993', 'a'],
    ]))

  test('of bins have round edges', () =>
    expect(groupsOf([0.3, 0.29999999999999993, -0.05, 0.7], 0.1, { locale: 'de' })).toEqual([
      [-0.1, 'c'],
      [0.2, 'b'],
      [0.3, 'a'],
      [0.7, 'd'],
    ]))

  const moments = [new Date('2021-01-01T02:00Z'), new Date('2021-01-04T06:00Z')]
  test.each([
    ['day', 'UTC', '2021-01-01', '2021-01-04'],
    ['day', 'America/New_York', '2020-12-31', '2021-01-04'],
    ['week', 'UTC', '2020-W53', '2021-W01'],
    ['quarter', 'America/New_York', '2020-Q4', '2021-Q1'],
  ])('by %s in %s', (by, timeZone, first, second) =>
    expect(groupsOf(moments, by, { timeZone })).toEqual([
      [first, 'a'],
      [second, 'b'],
    ]),
  )
})

const films = [
  { title: 'Up', genre: 'Family', gross: 300, day: '2009-05-29' },
  { title: 'Jaws', genre: 'Horror', gross: 260, day: '1975-06-20' },
  { title: 'Alien', genre: 'Horror', gross: 80, day: '1979-05-25' },
]
const engine = createEngine(films, { configFieldMap: { gross: 'Gross' } })

test('having takes dates', () => {
  const query = {
    groupBy: ['genre'],
    aggregates: [of('min', 'day')],
    having: [{ aggregate: 0, conditional: 'lt', input: '2000' }],
  }
  expect(engine.query(query)).toMatchObject({ total: 2, totals: ['1975-06-20'], groups: [{ keys: ['Horror'] }] })
})

test.each([
  [{ aggregates: [of('sum', 'title')] }, "'sum' needs numbers, and 'title' does not hold any"],
  [{ aggregates: [of('mean', 'day')] }, "'mean' needs numbers"],
  [{ aggregates: [{ function: 'sum' }] }, "'sum' needs a field"],
  [{ aggregates: [of('mode', 'gross')] }, 'aggregates could not be read'],
  [{ aggregates: [of('sum', 'gros')] }, "Did you mean 'Gross'"],
  [{ groupBy: [{ field: 'genre', by: 'year' }] }, 'cannot be grouped by year'],
  [{ groupBy: [{ field: 'gross', by: -1 }] }, 'groupBy could not be read'],
  [{ groupBy: 'genre' }, 'groupBy could not be read'],
  [{ groupBy: Array(9).fill('genre') }, 'at most 8'],
  [{ groupBy: ['genre'], groupSort: [{ aggregate: 0 }] }, 'groupSort could not be read'],
  [
    { groupBy: ['genre'], having: [{ aggregate: 'count', conditional: 'gt', input: 'many' }] },
    "'many' is not a number",
  ],
  [{ having: [{ aggregate: 'count', conditional: 'gt', input: 1 }] }, 'needs groups'],
  [{ limit: 1.5 }, 'Use a whole number'],
  [{ limit: 1, limitBy: [up('nope')] }, "No field 'nope'"],
])('%j is an error, and finds nothing', (query, message) =>
  expect(engine.query(query)).toMatchObject({
    total: 0,
    errors: [{ source: 'summary', message: expect.stringContaining(message) }],
  }),
)

test('with lenient, a faulty aggregate is null and the others keep their places', () =>
  expect(engine.query({ aggregates: [of('sum', 'title'), of('sum', 'gross')], lenient: true }).totals).toEqual([
    null,
    640,
  ]))

test('aggregates read the values of a profile, inside a scope', async () => {
  const profiled = createEngine(films, {
    configOptions: { gross: { double: { filterConfig: { functionName: 'double' } } } },
    functionLookup: {
      double:
        () =>
        (_id, _field, { gross }) =>
          gross * 2,
    },
  })
  const query = { groupBy: ['genre'], aggregates: [of('sum', 'gross')], profiles: { gross: 'double' } }
  expect(await profiled.within({ genre: 'Horror' }).query(query)).toMatchObject({ totals: [680], groupCount: 1 })
})

test('a render function formats a sum only if it reads nothing but that field', () => {
  const textOf = (render) =>
    createEngine(films, { fieldRenderFunctions: { gross: render } }).query({
      aggregates: [of('sum', 'gross'), of('count', 'gross')],
      display: true,
    }).display.summary?.totals
  expect(textOf((_id, _field, { gross }) => `$${gross}`)).toEqual(['$640', null])
  expect(textOf((_id, _field, { gross, title }) => `${gross} for ${title}`)).toBeUndefined()
  expect(textOf(() => 'fixed')).toBeUndefined()
})

test('the handler caps groups, and an export still gets them all', async () => {
  const source = overHttp(engine, { maxPageSize: 2 })
  const query = {
    groupBy: ['title'],
    aggregates: [of('sum', 'gross'), { function: 'count' }],
    groupSort: [{ aggregate: 0, isAscending: true }],
  }
  const { groups, warnings } = await source.query(query)
  expect([groups.map(({ keys }) => keys[0]), warnings[0].code]).toEqual([['Alien', 'Jaws'], 'page-capped'])
  expect(await (await exportRows(source, query, { format: 'csv' })).text()).toBe(
    'title,Count,Sum of Gross\r\nAlien,1,80\r\nJaws,1,260\r\nUp,1,300\r\n',
  )
  expect(JSON.parse(await (await exportRows(source, query, { format: 'json' })).text())[0]).toEqual({
    title: 'Alien',
    count: 1,
    'sum(gross)': 80,
  })
})

test.each(['groupBy', 'aggregates', 'having', 'groupSort', 'limit', 'limitBy'])(
  'a source that passes over %s is found out',
  async (part) => {
    const query = {
      groupBy: ['title'],
      aggregates: [of('sum', 'gross')],
      having: [{ aggregate: 'count', conditional: 'gt', input: 0 }],
      groupSort: [{ key: 0, isAscending: false }],
      limit: 1,
      limitBy: [{ aggregate: 'count', isAscending: true }],
    }
    const forgetful = { query: (asked) => engine.query({ ...asked, [part]: undefined }) }
    const { errors, total, groups } = await overHttp(forgetful).query(query)
    expect([errors.at(-1).message, total, groups]).toEqual([
      expect.stringContaining(`cannot apply ${part}`),
      0,
      undefined,
    ])
    await expect(allPages(forgetful, query).next()).rejects.toThrow()
  },
)

test('a view keeps the summary', () => {
  const summary = {
    groupBy: [{ field: 'day', by: 'year' }],
    aggregates: [of('max', 'gross')],
    limit: 0,
    limitBy: [{ aggregate: 0, isAscending: false }],
  }
  const stored = JSON.stringify(createView({ ...summary, having: [], sortSpecification: [down('gross')] }, engine))
  expect(JSON.parse(stored)).toEqual({ v: 1, sort: ['-gross'], ...summary })
  expect(openView(stored, engine)).toMatchObject({ state: summary, warnings: [] })
})

test('totals are exported as one line, over the rows that a limit keeps', async () => {
  const engine = createEngine([{ n: 1 }, { n: 2 }, { n: 4 }])
  const query = { aggregates: [{ function: 'sum', field: 'n' }], limit: 2 }
  const file = await exportRows(engine, query, { format: 'json', totalsOnly: true })
  expect(JSON.parse(await file.text())).toEqual([{ count: 2, 'sum(n)': 3 }])
  await expect(exportRows(engine, { ...query, filter: 'm > 1' }, { format: 'csv', totalsOnly: true })).rejects.toThrow(
    "No field 'm'",
  )
})
