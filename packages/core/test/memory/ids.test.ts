import { createEngine } from '@frxt/core'
import { expect, test } from 'vitest'

const withIds = (...ids) => ids.map((id, n) => ({ ...(id !== undefined && { id }), n }))
const keysOf = (engine) => engine.query().warnings.map(({ messageKey }) => messageKey)
const standIn = expect.stringMatching(/^frxt-/)
const _ = undefined

test.each([
  [[1, 2, 3, 4, _], [1, 2, 3, 4, standIn], ['faulty-ids']],
  [[null, 'a', 'b'], [standIn, 'a', 'b'], ['faulty-ids']],
  [[1, _, _], [1, standIn, standIn], ['faulty-ids']],
  [[5, 6, Infinity], [5, 6, standIn], ['faulty-ids']],
  [[1, 2, 3, 2], [1, standIn, 3, standIn], ['faulty-ids_repeated']],
  [[1, '1', 2], [standIn, standIn, 2], ['faulty-ids_repeated']],
  [['a', 'a', 'b', 'b'], [0, 1, 2, 3], []],
  [[_, _], [0, 1], []],
])('the ids of %j', (given, ids, warnings) => {
  const records = withIds(...given)
  const engine = createEngine(records)
  expect([engine.query().ids, keysOf(engine)]).toEqual([ids, warnings])
  expect(engine.query().ids.map((id) => engine.recordOf(id))).toEqual(records)
})

test('a draft leaves the other ids alone, and its own lasts', () => {
  const records = withIds(1, 2, 3, 4)
  const engine = createEngine(records)
  records.push({ n: 9 })
  engine.setRecords(records)
  const draft = engine.query().ids.at(-1)
  engine.removeRecords([2])
  engine.invalidate()
  expect(engine.query().ids).toEqual([1, 3, 4, draft])
  engine.removeRecords([draft])
  expect([engine.query().ids, keysOf(engine)]).toEqual([[1, 3, 4], []])
})

test('ids stay ids, however many records come without', () => {
  const engine = createEngine(withIds('a'))
  engine.setRecords(withIds('a', _, _, _))
  expect(engine.recordOf('a').n).toBe(0)
})

test('a repeated id stays with the record that had it, until that goes', () => {
  const [old, newer] = withIds(7, 7)
  const engine = createEngine([old])
  engine.setRecords([newer, old])
  expect(engine.recordOf(7)).toBe(old)
  engine.removeRecords([7])
  expect([engine.query().ids, engine.recordOf(7), keysOf(engine)]).toEqual([[7], newer, []])
})

test('a record that copies a stand-in does not take it', () => {
  const records = withIds(1, 2, _)
  const engine = createEngine(records)
  const id = engine.query().ids[2]
  engine.setRecords([{ id }, ...records])
  expect(engine.recordOf(id)).toBe(records[2])
})

test('positions among null entries outlast every call', () => {
  const [a, b, c, d] = withIds(_, _, _, _)
  const engine = createEngine([a, null, b, c])
  engine.removeRecords([0])
  engine.invalidate()
  engine.upsertRecords([d])
  expect(engine.query()).toMatchObject({ ids: [2, 3, 4], items: [b, c, d] })
})

test('an upserted id is not taken for a position', () => {
  const engine = createEngine([{ n: 'draft' }])
  engine.upsertRecords([{ id: 0 }])
  engine.removeRecords([0])
  expect(engine.query().items).toEqual([{ n: 'draft' }])
})

test.each([[[]], [withIds(1, 2)]])('an upsert with a few faulty ids is refused (%j)', (first) => {
  const engine = createEngine(first)
  for (const last of [_, 7]) expect(() => engine.upsertRecords(withIds(5, 6, 7, last))).toThrow('an id of its own')
  expect(engine.size).toBe(first.length)
})
