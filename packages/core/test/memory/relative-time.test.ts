import { createEngine, createView, openView } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

// 18 June 2025 is a Wednesday.
const at = (time, day = 18) => new Date(`2025-06-${day}T${time}Z`)
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: at('12:00:10') }))
afterEach(() => void vi.useRealTimers())

const TIMES = ['09:30', '11:02', '11:50', '12:40']
const log = () =>
  createEngine(
    TIMES.map((time) => ({ id: time, seen: at(time) })),
    { timeZone: 'UTC' },
  )

test.each([
  ['seen in last hour', ['11:02', '11:50']],
  ['seen in the past 15 minutes', ['11:50']],
  ['seen in next hour', ['12:40']],
  ['seen before 2 hours ago', ['09:30']],
  ['seen since 10 minutes ago', ['11:50', '12:40']],
])('%s', (filter, ids) => expect(log().query({ filter })).toMatchObject({ ids, errors: [], warnings: [] }))

test('times with no zone are compared with the clock of timeZone', () => {
  const engine = createEngine([{ seen: '2025-06-18 11:30' }, { seen: '2025-06-18 20:30' }], { timeZone: 'Asia/Tokyo' })
  expect(engine.query({ filter: 'seen in last hour' }).ids).toEqual([1])
})

test.each(['in the last hour', 'past 60 mins', 'seen in the last 1h', 'seen in last hour'])(
  '"%s" moves with the clock, also in groups, facets and a view',
  async (text) => {
    const engine = log()
    const { filter } = (await readQuestion(engine, text)).query
    const view = JSON.stringify(createView({ filter }, engine))
    const counts = () => [
      engine.query({ filter, groupBy: ['id'] }).groupCount,
      engine.facets('id', { filter }).total,
      engine.query({ filter: openView(view, engine).state.filter }).total,
    ]
    expect([counts(), engine.query({ filter }).ids]).toEqual([
      [2, 2, 2],
      ['11:02', '11:50'],
    ])
    vi.setSystemTime(at('12:05'))
    expect(counts()).toEqual([1, 1, 1])
    engine.upsertRecords([{ id: 'new', seen: at('12:05') }])
    expect([counts(), engine.query({ filter }).ids]).toEqual([
      [2, 2, 2],
      ['11:50', 'new'],
    ])
  },
)

test.each([
  ['last monday', 16, 23],
  ['last wednesday', 11, 18],
  ['this wednesday', 18, 25],
  ['next wednesday', 25, undefined],
  ['yesterday', 17, 24],
])('"%s" means another day a week later', async (text, day, laterDay) => {
  const days = Array.from({ length: 20 }, (_, n) => ({ id: 10 + n, seen: `2025-06-${10 + n}` }))
  const engine = createEngine(days, { timeZone: 'UTC' })
  const { query } = await readQuestion(engine, text)
  expect(engine.query(query).ids).toEqual([day])
  vi.setSystemTime(at('12:00', 25))
  expect(engine.query(query).ids[0]).toBe(laterDay)
})
