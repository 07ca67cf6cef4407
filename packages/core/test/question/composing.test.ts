import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import { describe, expect, test } from 'vitest'

const records = (fields, rows) =>
  rows.map((row) => Object.fromEntries(fields.split(' ').map((field, at) => [field, row[at]])))
const engineOf = (recordName, fields, rows) =>
  createEngine(records(fields, rows), { recordName, now: new Date('2026-06-15T12:00Z'), timeZone: 'UTC' })

const films = engineOf('film', 'id title genre director budget gross rating', [
  [1, 'Fatal Attraction', 'Drama', 'Adrian Lyne', 14, 320, 6.9],
  [2, 'Annie Hall', 'Comedy', 'Woody Allen', 4, 38, 8],
  [3, 'Zelig', 'Comedy', 'Woody Allen', 7, 12, 7.6],
  [4, 'Tide', 'Drama', 'Ina Okafor', 2, 9, 5.1],
  [5, 'Ebb', 'Drama', 'Ina Okafor', 30, 90, 7],
  [6, 'Gale', 'Comedy', 'Lee Marsh', 9, 60, 7.2],
])
const orders = engineOf('order', 'id customer region bay amount profit eta ordered shipped Status', [
  [1, 'Brook', 'East', 'B6', 100, 10, 20, '2026-02-27', '2026-02-28', true],
  [2, 'Brook', 'West', 'B7', 200, 30, 45, '2026-03-02', '2026-03-09', true],
  [3, 'Rehn', 'East', 'B6', 300, 90, 10, '2026-03-09', '2026-03-11', false],
  [4, 'Brook', 'North', 'B7', 400, 20, 50, '2026-04-07', '2026-04-12', true],
  [5, 'Rehn', 'West', 'B6', 500, 50, 35, '2026-05-31', '2026-06-01', false],
  [6, 'Diaz', 'East', 'B7', 600, 60, 60, '2026-06-02', '2026-06-10', true],
])

/** The ids, the totals, or a line for each group, with the words that got a message. */
async function ask(engine, text, options) {
  const reading = await readQuestion(engine, text, options)
  const { ids, totals, groups, errors } = engine.query(reading.query)
  expect(errors).toEqual([])
  const lines = groups?.map(({ keys, count, values }) => [...keys, values.at(-1) ?? count].join(' '))
  const told = reading.warnings.map(({ code, start, end }) => `${code}: ${text.slice(start, end)}`)
  return { reading, told, answer: (lines ?? totals)?.join(', ') ?? ids.join(' ') }
}

describe('phrases nest, and calculations are read', () => {
  test.each(
    [
      [films, 'the cheapest of the top 3 films by gross', '6 1 5'],
      [films, 'films above the average rating for their genre', '1 2 5'],
      [films, 'gross more than 5 times the budget', '1 2 6'],
      [films, 'the best rated film in each genre', '2 5'],
      [films, 'what share of films are comedies', '0.5'],
      [films, '50th percentile of budget', '8'],
      [films, 'duplicate directors', 'Ina Okafor 2, Woody Allen 2'],
      [orders, 'how many customers have more than 2 orders', 'Brook 3'],
      [orders, 'orders in the last 3 full months', '2 3 4 5'],
      [orders, 'shipped within 2 days', '1 3 5'],
      [orders, 'total amount by weekday', '1 500, 2 1000, 5 100, 7 500'],
      [
        orders,
        'running total of amount by month',
        '2026-02 100, 2026-03 600, 2026-04 1000, 2026-05 1500, 2026-06 2100',
      ],
      [orders, 'east vs west profit', 'East 160, West 80'],
      [orders, 'march against april', '2026-03 2, 2026-04 1'],
      [orders, 'count by customer and bay', 'Brook B6 1, Brook B7 2, Diaz B7 1, Rehn B6 2'],
    ].map(([engine, text, answer]) => [text, answer, engine]),
  )('%s', async (text, answer, engine) => {
    expect((await ask(engine, text)).answer).toBe(answer)
  })

  test('a formula has a name that can be read, and only those that are used are added', async () => {
    const { query } = (await ask(orders, 'amount minus profit over 300')).reading
    expect(query.formulas).toEqual({ 'amount minus profit': 'amount - profit' })
  })

  test("a person's own formula is just a field", async () => {
    const { query } = await readQuestion(orders, 'top 2 by yield', { formulas: { yield: 'profit / amount' } })
    expect(query).toEqual({ filter: null, sortSpecification: [{ field: 'yield', isAscending: false }], limit: 2 })
  })
})

describe('no word is lost in silence', () => {
  test.each(
    [
      [films, 'comedies that won an award', '2 3 6', ['unread-words: won', 'unread-words: award']],
      [films, 'films written by Woody Allen', '2 3', ['unread-words: written']],
      [films, 'films directed by Woody Allen', '2 3', []],
      [films, 'dramas with attrition', '1 4 5', ['unread-words: attrition']],
      [orders, 'eta under 30 minutes', '1 3', ['ambiguous: eta under 30 minutes']],
      [orders, 'east B6A', '1 3 6', ['unread-words: B6A']],
      [orders, 'east and status is failed', '1 3 6', ['unread-words: failed']],
    ].map(([engine, text, answer, told]) => [text, answer, told, engine]),
  )('%s', async (text, answer, told, engine) => {
    expect(await ask(engine, text)).toMatchObject({ answer, told })
  })

  test('a condition that is half understood is not applied', async () => {
    const { query, errors, warnings } = await readQuestion(orders, 'status is failed')
    expect(errors.length + warnings.length).toBeGreaterThan(0)
    expect(orders.query(query).ids).not.toEqual([1, 2, 4, 6])
  })

  test('what no query can give is named, and the nearest is shown', async () => {
    const { reading } = await ask(orders, 'average orders per day')
    expect(reading.warnings).toMatchObject([{ messageKey: 'unread-words_nested', start: 0, end: 14 }])
    expect(reading.query).toEqual({ filter: null, groupBy: [{ field: 'ordered', by: 'day' }] })
  })
})

test('a field that had to be guessed can be changed in one step', async () => {
  const { reading, answer } = await ask(orders, 'in june')
  const { words, alternatives } = reading.parts.find(({ role }) => role === 'condition')
  expect([answer, alternatives[0].label]).toEqual(['6', expect.stringContaining('shipped')])
  expect(await ask(orders, 'in june', { choices: { [words]: alternatives[0].id } })).toMatchObject({
    answer: '5 6',
    told: [],
  })
})

describe('look-ups on a table of odd text', () => {
  const games = engineOf(undefined, 'Week Opponent Result Record Game_site Attendance', [
    [1, 'at Mesa Owls', 'W 24-17', '1-0', 'Sun Bowl', 41_200],
    [2, 'Kent Foxes', 'L 3-10', '1-1', 'Old Field', 38_950],
    [3, 'at Erie Gulls', 'T 7-7', '1-1-1', 'Lake Park', 27_004],
    [4, 'Mesa Owls', 'W 13-6', '2-1-1', 'Old Field', 39_100],
  ])
  test.each([
    ['what is the result when the opponent is kent foxes?', '1'],
    ['Which opponent has a result of w 24-17?', '0'],
    ['Name the game site for week 3', '2'],
    ['What was the record when the game site was Old Field and the attendance was larger than 39,000?', '3'],
  ])('%s', async (text, answer) => expect((await ask(games, text)).answer).toBe(answer))
})

test.each(['top 3 by gross that won an award', 'average gross by genre with a win', 'sorted by rating which sold'])(
  'a verb that leads nowhere is mentioned after any clause: %s',
  async (text) => expect((await ask(films, text)).told).toContain(`unread-words: ${text.split(' ').at(-1)}`),
)

test("a field's name alone groups nothing while it is being typed", async () => {
  const { query, parts } = await readQuestion(films, 'genre ', { draft: true })
  expect([query.groupBy, parts.map(({ role }) => role)]).toEqual([undefined, ['column']])
})

describe('tables as businesses keep them', () => {
  const rows = [
    [1, 'Ives', '1-URGENT', 'Series A', 'Canada', 2, 900, 10, 8, 3, '2025-01-10', '2025-01-12', '2025-01-10', 14],
    [2, 'Okoro', '3-MEDIUM', 'Series B', 'Canadian', 1, 2500, 6, 9, 0, '2025-02-03', '2025-02-05', '2025-02-09', 3],
    [3, 'Ives', '1-URGENT', 'Series C', 'Peru', 3, 40, 12, 30, 7, '2025-03-01', '2025-03-08', '2025-03-04', 40],
    [4, 'Lund', '5-LOW', 'Series A', 'Peru', 1, 1200, 5, 4, 1, '2026-03-09', '2026-03-10', '2026-03-15', 7],
  ]
  const fields =
    'id owner urgency round country level raised_millions hours_estimate hours_actual scrapped start_date due_date end_date tenureinmonths'
  const jobs = engineOf('job', fields, rows)

  test.each([
    ['urgent jobs', '1 3'],
    ['series a or b', '1 2 4'],
    ['jobs from canada', '1 2'],
    ['L1 jobs', '2 4'],
    ['raised over 1b', '2 4'],
    ['total hours', '51'],
    ['jobs that finished late', '2 4'],
    ['tenure over a year', '1 3'],
    ["started in march '25", '3'],
    ['started and ended on the same day', '1'],
  ])('%s', async (text, answer) => expect((await ask(jobs, text)).answer).toBe(answer))

  test('the worst of a thing that may be good or bad have the most of it, and the person is told', async () => {
    const { answer, reading } = await ask(jobs, '2 worst jobs by scrapped')
    expect(answer).toBe('3 1')
    expect(reading.warnings.map(({ message }) => message)).toEqual([expect.stringContaining('highest scrapped')])
  })

  test.each([
    ['average rating by owner', 'unread-words: rating'],
    ['peru where we kept the story', 'unread-words: story'],
  ])('a noun that names nothing here is mentioned: %s', async (text, told) =>
    expect((await ask(jobs, text)).told).toContain(told),
  )

  test('a year is not taken for an amount of money', async () =>
    expect(JSON.stringify((await ask(orders, 'hired after 2020 with amount over 300')).reading.query)).not.toMatch(
      /"(amount|profit)"[^}]*2020/,
    ))
})

describe('the parts of a question keep their reach', () => {
  test.each([
    ['brook orders over 150 and rehn orders under 400', '2 3 4'],
    ['not both east and B6', '2 4 5 6'],
    ['how many have amount between 100 and 400 and amount between 300 and 500', '2'],
    ['share of orders in north or west', '0.5'],
    ['not shipped within 2 days', '2 4 6'],
    ['orders except id 1, 2, 3, 5, 7, 8, 9, 10, 11, 12, 13', '4 6'],
    ['orders with amount over 50000', ''],
    ['amount between 0.2 and 0.4k', '2 3 4'],
    ['profit margin over 15%', '3'],
    ['What are the highest and the lowest amount?', '600, 100'],
    ['Give the ids of the 2 largest orders by amount.', '6 5'],
  ])('%s', async (text, answer) => expect((await ask(orders, text)).answer).toBe(answer))

  test('two keys of one width are both kept', async () => {
    const { groupBy } = (await ask(orders, 'count by ordered month and shipped month')).reading.query
    expect(groupBy.map(({ field }) => field)).toEqual(['ordered', 'shipped'])
  })

  test.each([
    'customers with only east orders',
    'everything except east orders from brook',
    'all but the largest order',
    'running total and growth of amount by month',
    'sum, average and median of amount, profit and eta',
  ])('what a query cannot keep apart gets a message: %s', async (text) =>
    expect((await ask(orders, text)).told).not.toEqual([]),
  )
})
