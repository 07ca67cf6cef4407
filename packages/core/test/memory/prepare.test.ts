import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createLeanEngine } from '../../src/memory/lean-engine.js'
import { ValueList } from '../../src/memory/store/value-list.js'
import { readQuestion } from '../../src/question/index.js'
import { ValueIndex } from '../../src/question/table/value-index.js'
import { nextTask } from '../../src/support/work.js'

const SIZE = 30_000
const towns = () =>
  Array.from({ length: SIZE }, (_, id) => ({ id, name: `town ${id % 50}`, region: id % 3 ? 'north' : 'south' }))
const byName = { sortSpecification: [{ field: 'name', isAscending: false }], itemsPerPage: 5 }
const SORT = { kind: 'sort', field: 'name' }
const boxOf = (engine) => ({ kind: 'box', read: (text, options) => readQuestion(engine.sliced, text, options) })

// The test says when the page is idle, and the clock ticks at each look, so that turns are alike on any machine.
let idleTasks
beforeEach(() => {
  let now = 0
  idleTasks = []
  vi.stubGlobal('scheduler', { postTask: (task) => idleTasks.push(task) })
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 2))
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

async function idle(turns = Infinity) {
  await vi.dynamicImportSettled()
  await nextTask()
  for (; turns > 0 && idleTasks.length; turns--) {
    idleTasks.shift()()
    await nextTask()
  }
}

function reach(engine, need, options = {}) {
  const stop = new AbortController()
  void engine.prepare(need, { ...options, signal: stop.signal })
  return () => stop.abort()
}

function withCountedSort() {
  const sortBy = vi.fn((id, field, record) => record[field])
  return { calls: sortBy.mock.calls, engine: createLeanEngine(towns(), { fieldSortByFunctions: { name: sortBy } }) }
}

test('a sort is prepared in idle time alone, and its query then reads no record', async () => {
  const { engine, calls } = withCountedSort()
  reach(engine, SORT)
  await idle(0)
  expect(calls.length).toBe(0)
  await idle()
  expect(calls.length).toBe(SIZE)
  expect(engine.query(byName).ids).toEqual([49, 99, 149, 199, 249])
  expect(calls.length).toBe(SIZE)
})

test('stopping leaves the rest undone, and a query carries on from there', async () => {
  const { engine, calls } = withCountedSort()
  const leave = reach(engine, SORT)
  await idle(1)
  const done = calls.length
  expect(done).toBeGreaterThan(0)
  expect(done).toBeLessThan(SIZE)
  leave()
  await idle()
  expect(calls.length).toBe(done)
  expect(engine.query(byName).ids).toEqual([49, 99, 149, 199, 249])
  expect(calls.length).toBe(SIZE)
})

test('it takes no turn while a query is running', async () => {
  const { engine, calls } = withCountedSort()
  let isRunning = true
  void engine.queryAsync({ search: 'south' }).then(() => (isRunning = false))
  reach(engine, SORT)
  await idle(3)
  expect([isRunning, calls.length]).toEqual([true, 0])
  await idle()
  expect([isRunning, calls.length]).toEqual([false, SIZE])
})

test('the search prepares the shown fields and no hidden one', async () => {
  const [name, region] = [vi.fn(() => 'a'), vi.fn(() => 'b')]
  reach(
    createLeanEngine(towns(), { fieldRenderFunctions: { name, region } }),
    { kind: 'search' },
    { hiddenFields: ['region'] },
  )
  await idle()
  expect([name.mock.calls.length, region.mock.calls.length]).toEqual([SIZE, 0])
})

test('a question finds the table learnt, and is read as it would have been', async () => {
  const expected = await readQuestion(createLeanEngine(towns()), 'how many in the south')
  const engine = createLeanEngine(towns())
  reach(engine, boxOf(engine))
  await idle()
  const indexing = vi.spyOn(ValueIndex.prototype, 'add')
  expect(await readQuestion(engine, 'how many in the south')).toEqual(expected)
  expect(indexing).not.toHaveBeenCalled()
})

test('the values to suggest are listed, also where the box takes no questions', async () => {
  const engine = createLeanEngine(towns())
  reach(engine, { kind: 'box' })
  await idle()
  const listing = vi.spyOn(ValueList.prototype, 'add')
  expect(engine.suggest('region is so')).toMatchObject([{ label: 'south', count: SIZE / 3 }])
  expect(listing).not.toHaveBeenCalled()
})

test('a question does not wait for learning that is under way', async () => {
  const engine = createLeanEngine(towns())
  const indexing = vi.spyOn(ValueIndex.prototype, 'add')
  const leave = reach(engine, boxOf(engine))
  while (!indexing.mock.calls.length) await idle(1)
  const { query } = await readQuestion(engine, 'in the south')
  expect(engine.query(query).total).toBe(SIZE / 3)
  leave()
})

test('the results that are kept stay kept', async () => {
  const conditional = vi.fn((value, input) => value === input)
  const engine = createLeanEngine(towns(), {
    configCNFConditionals: { equalling: { display: '=', conditional } },
    configTKNConditionalMap: { equalling: 'equalling' },
  })
  const ask = () => ['north', 'south'].map((region) => engine.query({ filter: `region equalling ${region}` }).total)
  expect(ask()).toEqual([20_000, 10_000])
  conditional.mockClear()
  for (const need of [boxOf(engine), { kind: 'search' }, SORT]) reach(engine, need)
  await idle()
  expect(ask()).toEqual([20_000, 10_000])
  expect(conditional).not.toHaveBeenCalled()
})

test.each([1, 7, 40])('rows that change after each %i turns are answered as they are now', async (turns) => {
  const engine = createLeanEngine(towns())
  for (const need of [boxOf(engine), SORT]) reach(engine, need)
  for (let id = 0; id < 3; id++) {
    await idle(turns)
    engine.upsertRecords([{ id, name: 'zenith', region: 'west' }])
    engine.removeRecords([49 + 50 * id])
  }
  await idle()
  expect(engine.query({ search: 'zenith' }).ids).toEqual([0, 1, 2])
  expect(engine.query(byName).ids).toEqual([0, 1, 2, 199, 249])
  expect(engine.query((await readQuestion(engine, 'in the west')).query).ids).toEqual([0, 1, 2])
})

test('it ends when the records are replaced', async () => {
  const { engine, calls } = withCountedSort()
  reach(engine, SORT)
  await idle(1)
  const done = calls.length
  engine.setRecords([{ id: 1, name: 'other' }])
  await idle()
  expect(calls.length).toBe(done)
})
