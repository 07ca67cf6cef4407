import { createEngine, exportRows } from '@frxt/core'
import { expect, test } from 'vitest'
import { down, up } from '../fixtures/helpers.js'

class Person {
  constructor(public first) {}
  get shout() {
    return this.first.toUpperCase()
  }
}
const loop = { name: 'loop' }
loop.self = loop
const long = `${'x'.repeat(1e6)}needle`
const wide = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`c${at}`, at]))

test.each([
  ['ragged', [{ a: 1 }, { b: 2 }], 'b is empty', [0]],
  ['frozen', Object.freeze([Object.freeze({ a: 2 }), Object.freeze({ a: 1 })]), 'a < 2', [1]],
  ['getters', [new Person('al'), new Person('bo')], 'shout is BO', [1]],
  ['a null', [{ a: 1 }, null, { a: 2 }], 'a = 2', [2]],
  ['NaN and Infinity', [{ a: NaN }, { a: Infinity }, { a: -Infinity }, { a: 1 }], 'a > 1e300 or a is empty', [0, 1]],
  ['bigint', [{ a: 5n }, { a: 7n }], 'a > 6', [1]],
  ['bigint past a double', [{ a: 2n ** 64n }, { a: 2n ** 64n + 1n }], 'a is 18446744073709551617', [1]],
  ['invalid Dates', [{ a: new Date(NaN) }, { a: new Date(0) }, { a: new Date(8.64e15) }], 'a is empty', [0]],
  ['nested and circular', [{ a: loop }, { a: { name: 'flat' } }], 'a.self.self.name is loop', [0]],
  [
    'symbols and functions',
    [
      { a: Symbol('s'), b: () => 1 },
      { a: Object.create(null), b: 1 },
    ],
    'b is empty',
    [0],
  ],
  [
    'a long list',
    [{ a: Array.from({ length: 5e5 }, (_, n) => n) }, { a: [1] }],
    'max a > 9 and median a > 9 and a has 7',
    [0],
  ],
  ['a 1 MB cell', [{ a: long }, { a: 'x' }], 'a ends with needle and (needle)', [0]],
  [
    '__proto__',
    JSON.parse('[{"__proto__": 1, "constructor": "x"}, {"toString": 2}]'),
    '__proto__ = 1 and constructor is x',
    [0],
  ],
  ['a key that only some have', [{ constructor: 'x' }, {}], 'constructor is empty', [1]],
  ['500 columns', [wide, { c499: 0 }], 'c499 > 1', [0]],
  ['no rows', [], '', []],
])('%s: every step works', async (_, records, filter, ids) => {
  const engine = createEngine(records)
  expect(engine.query({ filter })).toMatchObject({ ids, errors: [] })
  for (const { name } of engine.fields.slice(0, 5)) {
    for (const sort of [up, down])
      expect(engine.query({ sortSpecification: [sort(name)], display: true })).toMatchObject({
        total: engine.size,
        errors: [],
      })
    expect(engine.facets(name).total).toBe(engine.size)
    expect(engine.suggest(`${name} `).length).toBeGreaterThan(0)
  }
  expect(engine.query({ search: 'q.q+z' }).total).toBe(0)
  expect(JSON.parse(await (await exportRows(engine, {}, { format: 'json' })).text())).toHaveLength(engine.size)
})

test.each([
  [[{ k: 1 }, { k: 1 }], { idField: 'k' }, /repeats the id '1'.*Set idField/],
  ['text', {}, /must be an array of objects.*string/],
  [Promise.resolve([]), {}, /await it first/],
  [[1, 2], {}, /Each record must be an object/],
])('%j is refused with its fix', (records, options, message) =>
  expect(() => createEngine(records, options)).toThrow(message),
)

const risky = (value) => {
  if (value % 2) throw new Error('odd')
  return value
}
const override = { n: (id, field, record) => risky(record.n) }
const part = { functionName: 'risky' }

test.each([
  ['a render function', { fieldRenderFunctions: override }, { search: '\\d', display: true }, ['a', 'c']],
  ['a filter function', { fieldFilterFunctions: override }, { filter: 'n is empty' }, ['b', 'd']],
  ['a sort function', { fieldSortByFunctions: override }, { sortSpecification: [down('n')] }, ['c', 'a', 'b', 'd']],
  [
    'a custom function',
    { configCNFFunctions: { risky: { function: risky } } },
    { filter: 'risky n >= 0 and n < 9' },
    ['a', 'c'],
  ],
  [
    'a profile',
    {
      configOptions: { n: { p: { renderConfig: part, filterConfig: part, sortByConfig: part } } },
      functionLookup: { risky: () => override.n },
    },
    { filter: 'n >= 0', sortSpecification: [up('n')], profiles: { n: 'p' }, display: true },
    ['a', 'c'],
  ],
])('%s that throws blanks its cells, and is reported once', (_, options, query, ids) => {
  const engine = createEngine({ a: { n: 0 }, b: { n: 1 }, c: { n: 2 }, d: { n: 3 } }, options)
  expect(engine.query(query)).toMatchObject({ ids, errors: [{ code: 'override-failed', field: 'n', id: 'b' }] })
})
