import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import Big from 'big.js'
import BigNumber from 'bignumber.js'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { DateTime, Duration } from 'luxon'
import moment from 'moment'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, test } from 'vitest'
import { checkAll, column, up } from '../fixtures/helpers.js'

const sorted = { sortSpecification: [up('v')] }
const quietly = (ids) => ({ ids, warnings: [] })
const told = (warning, ids) => ({ warning, ids })
const over = (values, checks, options = {}) =>
  describe(values.join(' | '), () => checkAll(column('v', ...values), { timeZone: 'UTC', ...options }, checks))
const engineOver = (values, options) => createEngine(column('v', ...values), { timeZone: 'UTC', ...options })
const totalOf = (values, name, options) =>
  engineOver(values, options).query({ aggregates: [{ function: name, field: 'v' }] }).totals[0]

describe('numbers', () => {
  over(
    ['1,200', '950', '15', '12,000'],
    [
      ['v > 100', quietly('a b d')],
      [sorted, 'c b a d'],
      ['v is "1,200"', 'a'],
      ['v is 1200', 'a'],
      ['v contains ",0"', 'd'],
    ],
  )
  over([...'12345678'].map((digit) => `${digit}00`).concat('900', '1,200'), [['v > 850', quietly('i j')]])
  over(
    ['2.5%', '2.25%', '-8%', '-1%', '10%'],
    [
      ['v < 0', 'c d'],
      ['v > 2.3%', quietly('a e')],
      ['v > 2.3', 'a e'],
      [sorted, 'c d b a e'],
    ],
  )
  over(
    ['$1,200.00', '$950.50', '$15.25', '- $40.00', '($5.00)'],
    [
      ['v > 100', quietly('a b')],
      ['v < $0', 'd e'],
      [sorted, 'd e c b a'],
      ['v is "$15.25"', 'c'],
      ['v > €100', told('assumed-format')],
    ],
  )
  over([...'000000000', '$9.99'], [['v > 0', quietly('j')]])
  over(
    ['$5', '€5', '$12'],
    [
      ['v > 6', told('assumed-format', 'c')],
      ['v is $5', 'a'],
      ['v is "€12"', ''],
      [sorted, told('assumed-format')],
    ],
  )
  over(
    ['1.200,50 €', '-3,50 €', '99,00 €'],
    [
      ['v > 100', quietly('a')],
      [sorted, 'b c a'],
    ],
    { locale: 'de-DE' },
  )
  over(
    ['1.200', '3,5', '950'],
    [
      ['v > 1000', quietly('a')],
      ['v is 1.200', 'a'],
    ],
  )
  over(['1.200', '950'], [['v > 1000', quietly('a')]], { locale: 'de' })
  over(['1.200', '950'], [['v > 1000', '']], { locale: 'de', fieldTypes: { v: 'number' } })
  over(['1.200', '950'], [['v > 1000', 'a']], { fieldTypes: { v: 'number:comma' } })
  over(['1.200 €', '950 €'], [['v > 1000', told('assumed-format')]])
  over(["1'200.50 CHF", '80 CHF', '100- CHF'.replace('- CHF', ' CHF-')], [[sorted, 'c b a']])
  over(['1\u202f200,5', '−3', '12,25'], [[sorted, 'b c a']])
  over(['₹1,20,000', '₹99,999'], [['v > 100k', 'a']])
  over(
    ['10,000+', '500+', '1,000,000+'],
    [
      ['v >= 10000', 'a c'],
      ['v is 500+', 'b'],
    ],
  )
  over(
    ['1.2M', '950K', '87'],
    [
      [sorted, 'c b a'],
      ['v > 1m', 'a'],
    ],
  )
  over(
    ['70 kg', '102.5 kg', '8 kg'],
    [
      ['v > 60 kg', quietly('a b')],
      ['v > 200 lb', 'b'],
      ['v > 60 l', { error: 'not-a-number' }],
    ],
  )
  over(
    ['800 m', '5 km', '10 km'],
    [
      ['v > 1 km', quietly('b c')],
      ['v > 4', told('ambiguous-number')],
    ],
  )
  over(
    ['$4.99', 'Free', '$12', ' $-   '],
    [
      ['v < 5', told('skipped-values', 'a d')],
      ['v is free', quietly('b')],
    ],
  )
  over(['Rs. 1,200', 'Rs. 80'], [['v > 100', 'a']])
  over(['%12,5', '%3'], [['v > 10', 'a']])
  over(['١٢٠', '٩'], [['v > 10', 'a']])
  over(
    ['500', '500+', '1,000+'],
    [
      ['v is "500"', 'a'],
      ['v is not "500"', 'b c'],
    ],
  )
  over(['1.8 m', '2.05 m'], [['v > 2m', quietly('b')]])
  over(
    ['1.9', '1.75', 'NA', '1.62', '#N/A'],
    [
      [sorted, 'd b a c e'],
      ['v is empty', 'c e'],
      ['v > 1.7', quietly('a b')],
      ['v is "NA"', 'c'],
    ],
  )
  over(
    ['NA', 'EU', 'APAC'],
    [
      ['v is NA', 'a'],
      ['v is empty', ''],
    ],
  )

  test.each([
    [['+44 207 946 000', '+1 555 123 456']],
    [['192.168.100.200', '10.100.200.100']],
    [['00501', '1,200']],
    [['CAD123', 'CAD45']],
    [['1st', '2nd', '3rd']],
    [['1980s', '1990s']],
    [['5 kg', '300 ml']],
    [['1B', '12B']],
    [['4D', '12H']],
    [['5 Main', '12 Main']],
    [['3G', '4G']],
    [['18-24', '25-34']],
    [['yes', 'no', 'maybe']],
    [['NO', 'NA']],
  ])('%j stays text', (values) =>
    expect(engineOver(values).fields[0]).toMatchObject({ type: 'string', kind: undefined }),
  )
})

describe('sizes, durations and times', () => {
  over(
    ['900 KB', '1.5 GB', '20 MB', '512 B'],
    [
      ['v > 10 MB', quietly('b c')],
      ['v < 1kb', 'd'],
      [sorted, 'd a c b'],
      ['v is 1500 MB', 'b'],
      ['v > 600', told('ambiguous-number', 'a b c')],
      ['v > big', { error: 'unreadable-value' }],
    ],
  )
  over(
    ['4.0K', '1.2G', '512', '20M'],
    [
      [sorted, 'c a d b'],
      ['v > 10M', quietly('b d')],
    ],
  )
  over(
    ['1 GB', '1000 MB'],
    [
      ['v is "1 GB"', 'a'],
      ['v is 1 GB', 'a b'],
    ],
  )
  over(['512Ki', '128Mi', '16Gi'], [['v >= 1Gi', 'c']])
  over(['58.21', '1:01.20'], [['v < 1:00', 'a']])
  over(['0:18:30', '0:25:10'], [['v < 20:00', quietly('a')]])
  over(['0:18:31', '1:25:10'], [['v < 20:00', told('ambiguous-number')]])
  over(
    ['01:00', '12:00', '22:30'],
    [
      ['v between 22:00 and 02:00', 'a c'],
      ['v > 9', quietly('b c')],
    ],
  )
  over(['1 GiB', '1.05 GB'], [[sorted, 'b a']])
  over(
    ['20 MB', '512 MB'],
    [
      ['v > 100', quietly('b')],
      ['v < 0.1 GB', 'a'],
    ],
  )
  over(
    ['1,5 GB', '900 MB'],
    [
      ['v > 1,2 GB', 'a'],
      ['v > 1.000 MB', 'a'],
    ],
    { locale: 'de' },
  )
  over(
    ['59:30', '1:02:10', '25:00'],
    [
      ['v > 1:00:00', quietly('b')],
      ['v under 30 min', quietly('c')],
      [sorted, 'c a b'],
    ],
  )
  over(
    ['1h 30m', '45m', '2d', '90s'],
    [
      ['v > 1h', quietly('a c')],
      [sorted, 'd b a c'],
      ['v between 1 hour and 1 min', 'b d'],
      ['v in (2 days, 45 min)', 'b c'],
    ],
  )
  over(['PT1H30M', '2 days, 3:04:05', '250ms', '1 hour and 5 minutes'], [[sorted, 'c d a b']])
  over(
    ['90 min', '142 min'],
    [
      ['v > 100', quietly('b')],
      ['v > 2 hours', 'b'],
    ],
  )
  over(
    ['3:47', '4:12', '12:05'],
    [
      ['v > 4:00', quietly('b c')],
      ['v > 4 min', told('assumed-format', 'b c')],
      ['v > 4 hours', told('assumed-format', 'b c')],
    ],
  )
  over(
    ['9:30 AM', '1:15 PM', '12:05 AM', '11:00 PM'],
    [
      [sorted, 'c a b d'],
      ['v after 12:00 PM', quietly('b d')],
      ['v before 10am', 'a c'],
      ['v is 13:15', 'b'],
      ['v before noon', 'a c'],
    ],
  )
  over(
    ['09:30:00', '01:15:10', '13:00:00'],
    [
      ['v after 9am', quietly('a c')],
      ['v < 2 hours', quietly('b')],
      ['v >= 9:30', 'a c'],
    ],
  )
  over([90, 4000], [['v > 1h', 'b']], { fieldTypes: { v: 'duration' } })
  over([900, 4e6], [['v > 1 MB', 'b']], { fieldTypes: { v: 'bytes' } })
})

describe('dates', () => {
  over(
    ['01/15/2025', '12/20/2024', '03/02/2025'],
    [
      [sorted, 'b a c'],
      ['v > 2025-01-01', quietly('a c')],
      ['v in March 2025', 'c'],
      ['v is "03/02/2025"', 'c'],
      ['v > 02/03/2025', 'c'],
    ],
  )
  over(
    ['01/02/2025', '03/04/2025'],
    [
      ['v in March 2025', told('assumed-format', 'b')],
      [sorted, told('assumed-format')],
      ['v contains 03', quietly('b')],
    ],
  )
  over(['01/02/2025', '03/04/2025'], [['v in April 2025', quietly('b')]], { locale: 'en-GB' })
  over(['01/02/2025', '03/04/2025'], [['v in April 2025', quietly('b')]], { fieldTypes: { v: 'date:dmy' } })
  over(['13/01/2025', '01/14/2025', '02/03/2025'], [['v in 2025', told('assumed-format', 'a b c')]])
  over(['10/04/2024', '04/10/2024', '25/04/2024'], [['v >= 10/04/2024', quietly('a b c')]], { locale: 'en-US' })
  over(['24/01/05', '24/02/28'], [['v in 2024', quietly('a b')]], { locale: 'ja' })
  over(['24-01-05', '24-02-28'], [['v in 2024', told('assumed-format')]])
  over([45291, 45296], [['v in 2024', 'b']], { fieldTypes: { v: 'date' } })
  over(
    ['Q1 2024', 'Q4 2023'],
    [
      [sorted, 'b a'],
      ['v is Q4 2023', 'b'],
    ],
  )
  over(['1/2/55', '3/14/99'], [['v < 1960', told('assumed-format', 'a')]])
  over(
    ['2025-01-02', 'n/a', '-'],
    [
      ['v is empty', 'b c'],
      ['v in 2025', quietly('a')],
    ],
  )
  over(
    [1400000000000, 1700000000000],
    [
      ['v > 1500000000000', quietly('b')],
      ['v after 2020', told('ambiguous-number')],
    ],
  )
  for (const scale of [1, 1e3, 1e6])
    over(
      [1.4e9 * scale, 1.7e9 * scale],
      [
        ['v after 2020', 'b'],
        [`v > ${1.5e9 * scale}`, 'b'],
      ],
      { fieldTypes: { v: 'date' } },
    )
  over([20240115, 20250301], [['v in March 2025', 'b']], { fieldTypes: { v: 'date' } })

  test.each([
    ['Mon Apr 1 10:00:00 2024 +0200', '2024-04-01T08:00:00.000Z'],
    ['Mon, 01 Apr 2024 10:00:00 GMT', '2024-04-01T10:00:00.000Z'],
    ['Mon Apr 01 2024 10:00:00 GMT+0530 (India Standard Time)', '2024-04-01T04:30:00.000Z'],
    ['Mon Apr  1 10:00:00 PDT 2024', '2024-04-01T17:00:00.000Z'],
    ['Wed Oct 10 20:19:24 +0000 2018', '2018-10-10T20:19:24.000Z'],
    ['[10/Oct/2000:13:55:36 -0700]', '2000-10-10T20:55:36.000Z'],
    ['2024-04-01 10:00:00.5 +0000 UTC', '2024-04-01T10:00:00.500Z'],
    ['2024-04-01T10:00:00+02:00[Europe/Paris]', '2024-04-01T08:00:00.000Z'],
    ['20240401T100000Z', '2024-04-01T10:00:00.000Z'],
    ['/Date(1711965600000)/', '2024-04-01T10:00:00.000Z'],
    ['2024:04:01 10:00:00', '2024-04-01T10:00:00'],
    ['4/13/2024 3:04:05 PM', '2024-04-13T15:04:05'],
    ['13/Apr/24 3:04 PM', '2024-04-13T15:04:00'],
    ['Monday, April 1st, 2024', '2024-04-01'],
    ['01-APR-24', '2024-04-01'],
    ['01APR2024', '2024-04-01'],
    ['01.04.2024', '2024-04-01'],
    ['2024.04.01', '2024-04-01'],
    ['2024年4月1日', '2024-04-01'],
    ['1. März 2024', '2024-03-01'],
    ['15 de marzo de 2024', '2024-03-15'],
    ['31-DEC-23 10.00.00.000000 PM', '2023-12-31T22:00:00'],
    ['25/1/2024 1:00:00 p. m.', '2024-01-25T13:00:00'],
    ['Dec-23', '2023-12-01'],
    ['Dec-2011', '2011-12-01'],
  ])('%s', (text, iso) => expect(totalOf([text], 'min')).toBe(iso))

  test.each([
    ['ru', '15 марта 2024', '15 марта 2024 г.'],
    ['pl', '15 marca 2024', '15 marca 2024'],
    ['fi', '15. maaliskuuta 2024', '15. maaliskuuta 2024'],
  ])('a month is read as %s writes it inside a date', (locale, typed, stored) => {
    expect(engineOver(['2024-03-15', '2024-05-15'], { locale }).query({ filter: `v is ${typed}` }).ids).toEqual(['a'])
    expect(totalOf([stored], 'min', { locale })).toBe('2024-03-15')
  })
})

describe("libraries' objects", () => {
  const moments = ['2025-01-10T12:00:00Z', '2025-01-06T12:00:00Z', '2024-12-25T12:00:00Z']
  test.each([
    ['dayjs', dayjs],
    ['moment', moment],
    ['Luxon', (iso) => DateTime.fromISO(iso)],
    ['Temporal.Instant', (iso) => Temporal.Instant.from(iso)],
    ['Temporal.ZonedDateTime', (iso) => Temporal.Instant.from(iso).toZonedDateTimeISO('Asia/Tokyo')],
    ['Temporal.PlainDate', (iso) => Temporal.PlainDate.from(iso.slice(0, 10))],
    ['a Firestore Timestamp', (iso) => ({ toDate: () => new Date(iso) })],
    ['a Firestore Timestamp as JSON', (iso) => ({ _seconds: Date.parse(iso) / 1000, _nanoseconds: 0 })],
  ])('%s', (_, make) => {
    const engine = engineOver(moments.map((iso) => make(iso)))
    expect(engine.query(sorted).ids).toEqual(['c', 'b', 'a'])
    expect(engine.query({ filter: 'v in 2025' })).toMatchObject({ ids: ['a', 'b'], warnings: [] })
  })

  test.each([Decimal, Big, BigNumber])('decimals %#', (Library) => {
    const engine = engineOver(
      ['2.5', '2.125', '-3', '-20', '10.3333333333333333333333'].map((digits) => new Library(digits)),
      { locale: 'de' },
    )
    expect(engine.query(sorted).ids).toEqual(['d', 'c', 'b', 'a', 'e'])
    expect(engine.query({ filter: 'v is 2,50' }).ids).toEqual(['a'])
  })

  test('durations', () => {
    const values = [Duration.fromObject({ hours: 2 }), Temporal.Duration.from({ minutes: 5 })]
    expect(engineOver(values).query({ filter: 'v > 1h' }).ids).toEqual(['a'])
  })
})

describe('orders of text', () => {
  over(
    ['1.9.0', '1.10.0', '1.10.0-rc.1', 'v1.2.3'],
    [
      [sorted, 'd a c b'],
      ['v >= 1.10.0', quietly('b')],
      ['v < 1.10', 'a c d'],
      ['v > new', { error: 'not-a-version' }],
    ],
  )
  over(
    ['1.9', '1.10', '1.1'],
    [
      ['v is 1.10', 'b'],
      [sorted, 'c a b'],
    ],
    { fieldTypes: { v: 'version' } },
  )
  over(['10.11.12', '10.10.12'], [[sorted, told('assumed-format', 'b a')]])
  const ranked = { fieldValueOrder: { v: ['low', 'medium', 'high'] } }
  over(
    ['low', 'High', 'medium', null],
    [
      ['v >= medium', quietly('b c')],
      [sorted, 'a c b d'],
      ['v > top', { error: 'not-in-order' }],
    ],
    ranked,
  )
  over(
    ['urgent', 'high', 'low'],
    [
      ['v > low', told('skipped-values', 'b')],
      [sorted, 'c b a'],
    ],
    ranked,
  )
})

describe('yes and no', () => {
  over(
    ['true', 'false', 'TRUE'],
    [
      ['v', 'a c'],
      ['v is no', 'b'],
      ['v is "true"', 'a c'],
      ['v starts with t', 'a c'],
    ],
  )
  over(
    ['Y', 'N', 'N/A'],
    [
      ['v', 'a'],
      ['v is N', 'b'],
      ['v is empty', 'c'],
    ],
  )
})

describe('nothing is passed over in silence', () => {
  over(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 'about 20'],
    [
      ['v > 8', told('skipped-values', 'i')],
      [{ aggregates: [{ function: 'sum', field: 'v' }] }, told('skipped-values')],
      ['v is "about 20"', quietly('j')],
    ],
  )
  over(
    ['oat', 'rye'],
    [
      ['v > 1', told('skipped-values')],
      [sorted, told('skipped-values')],
      [{ display: true }, told('skipped-values')],
    ],
    { fieldTypes: { v: 'number' } },
  )
  over(
    ['A12', 'B7', '9 lives'],
    [
      ['v > "10"', told('text-comparison')],
      ['v > 2024-01-01', told('text-comparison')],
      ['v > 1 day', told('text-comparison')],
    ],
  )
  over(['00501', '10001'], [['v > 600', quietly('b')]])
  over([1.8, 2.05], [['v > 2m', told('ambiguous-number', '')]])
  over([3e5, 4e7], [['v > 2m', quietly('b')]])
  over([1999, 2021], [['v after 2020', quietly('b')]])
})

describe('what worked on such a column as text', () => {
  const prices = ['$5', '$12.50', '$5.00']
  over(prices, [
    ['length v > 2', 'b c'],
    ['v is "$5"', 'a'],
    ['v is $5', 'a c'],
    ['v in ("$5", "free")', told('unknown-value', 'a')],
    ['v is not "$5"', 'b c'],
    ['v matches "0$"', 'b c'],
  ])
  over(
    prices,
    [
      ['v shorter 3', 'a'],
      ['first v is "$"', 'a b c'],
      ['v even', ''],
      ['abs v > 6', 'b'],
    ],
    {
      configCNFFunctions: { first: { function: (text) => text[0] } },
      configCNFConditionals: {
        shorter: { conditional: (text, most) => text.length < most },
        even: { arity: 0, types: ['number'], conditional: (number) => number % 2 === 0 },
      },
    },
  )

  test.each([
    [['1h', '60m'], { v: '1h' }],
    [['yes', 'Yes', 'no'], { v: 'yes' }],
    [['1/15/2025', '01/15/2025'], { v: '1/15/2025' }],
    [['1,000', '1000'], { v: '1,000' }],
    [[null, 'NA', '7'], 'v is empty'],
  ])('a scope over %j stays exact', async (values, scope) => {
    expect((await engineOver(values).within(scope).query()).ids).toEqual(['a'])
  })
})

describe('the other steps', () => {
  test('fields name their kind and unit, and cells stay as they were given', () => {
    const records = [
      { price: '$5', size: '2 kB', spent: '1h 5m', at: '9:30 pm' },
      { price: '$6', size: '1 MB' },
    ]
    const { fields, cells } = createEngine(records).query({ display: true }).display
    expect(fields.map(({ type, kind, unit }) => `${type} ${kind} ${unit}`)).toEqual([
      'number money $',
      'number bytes B',
      'number duration s',
      'number time s',
    ])
    expect(cells[0].map(({ text }) => text)).toEqual(Object.values(records[0]))
  })

  test('totals, groups and facets go by what values stand for', () => {
    const values = ['$1,000.10', '$0.20', 'n/a', '$0.2']
    expect([totalOf(values, 'sum'), totalOf(values, 'count')]).toEqual([1000.5, 3])
    const engine = engineOver(values)
    const { groups } = engine.query({ groupBy: ['v'] })
    expect(groups.map(({ keys, filter }) => [keys[0], engine.query({ filter }).ids.join(' ')])).toEqual([
      [0.2, 'b d'],
      [1000.1, 'a'],
      [null, 'c'],
    ])
    expect(engine.facets('v')).toMatchObject({ blanks: 1, histogram: { min: 0.2, max: 1000.1 } })
  })

  test('a number is written with its unit', () => {
    const engine = engineOver(['1 kB', '2 GB'])
    expect(engine.format({ type: 'clause', function: 'identity', field: 'v', conditional: 'gt', input: 1.5e9 })).toBe(
      'v > "1.5 GB"',
    )
  })

  test.each([
    ['files larger than 10 megabytes', ['b']],
    ['longer than an hour', ['a']],
    ['cheaper than $20', ['b']],
    ['from march 2025', ['a']],
    ['the most expensive', ['a']],
  ])('the question "%s"', async (text, names) => {
    const engine = createEngine([
      { name: 'a', size: '900 KB', duration: '1:02:10', price: '$1,200.00', created: '03/15/2025' },
      { name: 'b', size: '1.5 GB', duration: '25:00', price: '$9.99', created: '12/20/2024' },
    ])
    const { query } = await readQuestion(engine, text)
    expect(engine.query(query).items.map(({ name }) => name)).toEqual(names)
  })
})
