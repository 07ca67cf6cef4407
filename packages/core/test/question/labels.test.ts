import { createEngine } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { readQuestion } from '@frxt/core/question'
import { createSqlSource } from '@frxt/core/sql'
import { describe, expect, test } from 'vitest'
import { usePGlite } from '../fixtures/pglite.js'

const at = (day) => Date.parse(`${day}T12:00Z`) / 1000
const rows = [
  [13, 50, true, 'Q', '2025-12-31', 20230501],
  [13, 40, false, 'Q', '2026-01-01', 20230531],
  [4, 40, true, 'X', '2026-03-09', 20230601],
  [5, 10, true, 'X', '2026-06-14', 20240101],
  [7, 10, false, 'X', '2024-02-02', 20221231],
].map(([state, severity, open, lane, added, posted], id) => ({
  ...{ id, state, severity, open, lane, added_on: at(added), date_posted: posted },
  size: 2026 - id,
}))
const fieldLabels = {
  state: { 13: 'Downloading', 4: 'Paused', 5: 'Paused', 7: 'Seeding Done', 9: 'Stalled' },
  severity: { 10: 'Low', 40: 'High', 50: 'Critical' },
  open: { true: 'Active', false: 'Resolved' },
  lane: { Q: 'Express', X: 'Freight' },
}
const options = { fieldLabels, now: new Date('2026-06-15T12:00Z'), timeZone: 'UTC' }
const engine = createEngine(rows, options)

async function answer(source, text, more) {
  const { query, errors, warnings } = await readQuestion(source, text, more)
  const result = await source.query(query)
  return { ids: result.ids, problems: [...errors, ...warnings, ...result.errors].map(({ code }) => code) }
}

const CASES = [
  ['downloading', [0, 1]],
  ['paused', [2, 3]],
  ['not paused', [0, 1, 4]],
  ['state is Downloading', [0, 1]],
  ['downloading or paused', [0, 1, 2, 3]],
  ['seeding', [4]],
  ['critical severity', [0]],
  ['high severity and resolved', [1]],
  ['severity at least high', [0, 1, 2]],
  ['severity above high', [0]],
  ['high or above', [0, 1, 2]],
  ['active', [0, 2, 3]],
  ['lane is Express', [0, 1]],
  ['state = 13', [0, 1]],
  ['added in 2026', [1, 2, 3]],
  ['added_on = 2026', [1, 2, 3]],
  ['added_on > 2025', [1, 2, 3]],
  ['added before March 2026', [0, 1, 4]],
  ['added in the last 7 days', [3]],
  ['added on 2026-03-09', [2]],
  ['not added in 2026', [0, 4]],
  ['posted in May 2023', [0, 1]],
  ['posted between 2023 and 2024', [0, 1, 2, 3]],
  ['date_posted > 20230531', [2, 3]],
  ['size = 2026', [0]],
]

test.each(CASES)('%s', async (text, ids) => expect(await answer(engine, text)).toEqual({ ids, problems: [] }))

test('a label that no row has finds nothing', async () => expect((await answer(engine, 'stalled')).ids).toEqual([]))

test('labels may come with a question, and are suggested', async () => {
  const plain = createEngine(rows)
  expect((await answer(plain, 'downloading', { fieldLabels })).ids).toEqual([0, 1])
  const { suggestions, pending } = await readQuestion(plain, 'downl', { fieldLabels, draft: true })
  expect([suggestions.map(({ label }) => label), pending]).toEqual([['Downloading'], { start: 0, end: 5 }])
})

test('a filter, a type and a total mean what they did', () => {
  const { total } = engine.query({ filter: 'added_on = 2026' })
  const { totals } = engine.query({ aggregates: [{ function: 'max', field: 'date_posted' }] })
  expect([total, totals, engine.fields.find(({ name }) => name === 'added_on').type]).toEqual([0, [20240101], 'number'])
})

test.each(['count by month added', 'added on a Monday', 'average days since added'])(
  'what needs a real date says so: %s',
  async (text) => {
    const { problems } = await answer(engine, text)
    expect(problems.join()).toMatch(/unread-words|ambiguous/)
  },
)

test('numbers are dates only where the name and all the values agree', async () => {
  const yearsOf = async (records, text) => (await readQuestion(createEngine(records), text)).query.filter.input
  expect(await yearsOf([{ created: 2025 }, { created: 2026 }], 'created = 2026')).toBe(2026)
  expect(await yearsOf([{ bytes: at('2026-01-01') }, { bytes: at('2025-01-01') }], 'bytes = 2026')).toBe(2026)
})

describe('blank cells that have a label', () => {
  const users = [
    { banned: true, role: 'admin' },
    { banned: false, role: 'guest' },
    { tier: 1 },
    { role: 'admin', tier: 2 },
  ]
  const fieldLabels = {
    banned: { true: 'Banned', false: 'Active', '': 'Active' },
    role: { '': 'guest' },
    tier: { 1: 'Gold', 2: 'Silver', '': 'Basic' },
  }
  test.each([
    ['active', [1, 2, 3]],
    ['not active', [0]],
    ['role is guest', [1, 2]],
    ['role is not guest', [0, 3]],
    ['guests', [1, 2]],
    ['basic', [0, 1]],
    ['gold or basic', [0, 1, 2]],
  ])('%s', async (text, ids) => expect((await answer(createEngine(users, { fieldLabels }), text)).ids).toEqual(ids))
})

test.each([
  ['expiry in 2027', [2], []],
  ['expiry before today', [1], []],
  ['expiry in march', [1], ['ambiguous']],
])('a 0 among dates is no date: %s', async (text, ids, problems) => {
  const plans = [0, at('2026-03-09'), at('2027-01-05')].map((expiry) => ({ expiry }))
  expect(await answer(createEngine(plans, options), text)).toEqual({ ids, problems })
})

describe('on a server', () => {
  const { database, execute } = usePGlite()

  test('questions have the same answers, and the page is told the labels', async () => {
    const fieldTypes = Object.fromEntries(Object.entries(rows[0]).map(([name, value]) => [name, typeof value]))
    await database.exec(
      'create table jobs (id int, state int, severity int, open bool, lane text, added_on int, date_posted int, size int)',
    )
    for (const row of rows)
      await database.query('insert into jobs values ($1,$2,$3,$4,$5,$6,$7,$8)', Object.values(row))
    const handler = createHandler(
      createSqlSource({ ...options, dialect: 'postgres', table: 'jobs', idField: 'id', fieldTypes, execute }),
    )
    const source = createHttpSource('http://app.test/rows', { fetch: (url, init) => handler(new Request(url, init)) })
    for (const [text, ids] of CASES) expect([text, await answer(source, text)]).toEqual([text, { ids, problems: [] }])
    expect((await source.query({ display: true })).display.fields[1].labels).toEqual(fieldLabels.state)
  })
})
