import { createEngine, everyRow } from '@frxt/core'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { expression, record, records, runs, search, sorts, summaryQuery } from '../fixtures/arbitraries.js'
import { calculationQuery, calculationRecord, calculationRecords } from '../fixtures/calculation-arbitraries.js'
import { down, up } from '../fixtures/helpers.js'
import { CLOCK } from '../fixtures/naive.js'

afterEach(() => vi.restoreAllMocks())

/** With a clock that always says that the turn is over, a query pauses at every chance. */
function pauseOften() {
  let time = 0
  return vi.spyOn(performance, 'now').mockImplementation(() => (time += 100))
}

const ID_KINDS = { rising: (n) => n, text: (n) => `id ${(n * 7) % 1009}-${n}`, position: () => undefined }

/** An app's own list, changed in step with an engine in each of the ways that the engine can be told. */
function appWith(first, idKind, options) {
  let made = 0
  const withId = (values, id = ID_KINDS[idKind](made++)) => (id === undefined ? { ...values } : { id, ...values })
  const app = { rows: first.map((values) => withId(values)), isDetached: false }
  const engine = createEngine(app.rows, options)
  const idAt = (at) => app.rows[at].id ?? at

  function change({ how, way, at: given, values }) {
    const at = given % app.rows.length
    if (how === 'remove' && app.rows.length < 2) return
    const isDirect = way === 'direct' && ['push', 'remove', ...(idKind === 'position' ? [] : ['replace'])].includes(how)
    const isNewArray = way === 'array' || (app.isDetached && how !== 'assign')
    if (isDirect || isNewArray) app.rows = [...app.rows]
    const { rows } = app
    const id = idAt(at)
    if (how === 'assign') Object.assign(rows[at], values)
    else if (how === 'mutate') rows[at].tags?.push?.('new')
    else if (how === 'unset') delete rows[at][Object.keys(values)[0]]
    else if (how === 'replace') rows[at] = withId(values, rows[at].id)
    else if (how === 'insert') rows.splice(at, 0, withId(values))
    else if (how === 'push') rows.push(withId(values))
    else if (how === 'move') rows.unshift(...rows.splice(at, 1))
    else rows.splice(at, 1)

    if (isDirect && how === 'remove') engine.removeRecords([id])
    else if (isDirect) engine.upsertRecords([how === 'push' ? rows.at(-1) : rows[at]])
    else if (isNewArray) engine.setRecords(rows)
    else engine.invalidate([id])
    app.isDetached = isDirect || (app.isDetached && !isNewArray)
  }
  return { engine, change, fresh: () => createEngine([...app.rows], options) }
}

const how = fc.constantFrom('assign', 'assign', 'mutate', 'unset', 'replace', 'insert', 'push', 'move', 'remove')
const way = fc.constantFrom('ids', 'ids', 'direct', 'array')
const idKind = fc.constantFrom(...Object.keys(ID_KINDS))
/** A message may give another value as its example. */
const told = (result) => ({ ...result, warnings: result.warnings.map(({ messageKey }) => messageKey) })

test('after any changes to its records, an engine equals a fresh one', () => {
  const odd = fc.constantFrom('$5', '1,200', 'n/a', 7, '2025-01-01', '03/04/2025', true, ['fig'], { a: 'pear' }, null)
  const field = fc.constantFrom('n', 'word', 'day', 'ok', 'tags', 'extra')
  const values = fc.oneof(
    record,
    fc.tuple(field, odd).map((entry) => Object.fromEntries([entry])),
  )
  const query = fc.record({
    filter: fc.option(expression),
    search,
    sortSpecification: sorts,
    itemsPerPage: fc.constant(5),
    page: fc.integer({ min: 1, max: 2 }),
  })
  const options = fc.constantFrom(
    {},
    { fieldFilterFunctions: { n: (id, _, { n }) => (id === 1 ? 3 : n) } },
    { fieldTypes: { n: 'number' } },
  )
  fc.assert(
    fc.property(
      records(14),
      idKind,
      options,
      query,
      summaryQuery(),
      fc.array(fc.tuple(fc.record({ how, way, at: fc.nat(), values }), fc.boolean()), { maxLength: 14, size: 'max' }),
      (first, ids, settings, asked, summary, steps) => {
        const app = appWith(structuredClone(first), ids, settings)
        const outcome = (engine) => [
          told(engine.query({ ...asked, lenient: true, display: true })),
          told(engine.query({ ...summary, lenient: true })),
          ['word', 'tags', 'n'].map((name) => engine.facets(name, asked)),
          engine.suggest('word is p'),
          told(engine.query({ filter: 'word is pear or a is pear', lenient: true })),
          engine.size,
        ]
        outcome(app.engine)
        for (const [step, isChecked] of steps) {
          app.change(structuredClone(step))
          if (isChecked) expect(outcome(app.engine)).toEqual(outcome(app.fresh()))
        }
        expect(outcome(app.engine)).toEqual(outcome(app.fresh()))
      },
    ),
    runs(300),
  )
}, 240_000)

test('so do its calculations, also where the changes come while a query is paused', async () => {
  const odd = fc.constantFrom({ n: '$5' }, { n: 'n/a' }, { n: [2] }, { day: '2025-03-01T23:30Z' }, { day: 7 })
  const values = fc.oneof({ arbitrary: calculationRecord, weight: 3 }, odd)
  const steps = fc.array(fc.tuple(fc.record({ how, way, at: fc.nat(), values }), fc.nat(12)), {
    maxLength: 8,
    size: 'max',
  })
  const options = fc.constantFrom({}, { fieldFilterFunctions: { n: (id, _, { n }) => (id === 1 ? 3 : n) } })
  await fc.assert(
    fc.asyncProperty(
      calculationRecords(12),
      idKind,
      options,
      calculationQuery,
      steps,
      async (first, ids, settings, given, changes) => {
        const app = appWith(structuredClone(first), ids, { ...settings, ...CLOCK })
        const asked = { ...given, lenient: true, display: true }
        app.engine.query(asked)
        for (const [step, pauses] of changes) {
          const clock = pauseOften()
          let left = pauses
          const onProgress = () => left-- === 0 && queueMicrotask(() => app.change(structuredClone(step)))
          await app.engine.sliced.query(asked, { onProgress })
          clock.mockRestore()
          if (left >= 0) app.change(structuredClone(step))
          expect(told(app.engine.query(asked))).toEqual(told(app.fresh().query(asked)))
        }
      },
    ),
    runs(120),
  )
}, 240_000)

describe('with many different values', () => {
  const SIZE = 12_000
  const nameOf = (n) =>
    `${['Berg', 'Sand', 'Äpple', 'zed'][n % 4]}${((n * 7919) % 100_003).toString(36)}${'nrs'[n % 3]}`
  const valuesOf = (n) => ({
    name: n % 97 ? nameOf(n) : null,
    kind: `kind ${n % 7}`,
    size: (n * 31) % 1000,
    price: `$${(n * 13) % 2000}`,
    seen: new Date(1.7e12 + ((n * 977) % 5000) * 36e5),
    tags: [`t${n % 5}`],
  })
  const first = () => Array.from({ length: SIZE }, (_, n) => valuesOf(n))
  const query = fc.record({
    filter: fc.constantFrom(
      '',
      'size > 500',
      'name contains erg',
      'name matches "berg.*n$" and price < 900',
      'length name > 8',
      'tags has t1 or sand',
      'size > average',
      'month of seen is 12',
    ),
    search: fc.constantFrom('', 'ple', 'b.*s$', '12'),
    sortSpecification: fc.constantFrom(
      [],
      [up('name')],
      [down('name')],
      [up('kind'), down('size')],
      [down('seen')],
      [up('price')],
    ),
    itemsPerPage: fc.constant(200),
  })
  const step = fc.record({ how, way, at: fc.oneof(fc.nat(300), fc.nat()), values: fc.nat(1e6).map(valuesOf) })

  test('a query that is paused as they change gives the rows of one moment', async () => {
    await fc.assert(
      fc.asyncProperty(
        idKind,
        query,
        fc.array(fc.tuple(fc.nat(5), step), { minLength: 12, maxLength: 30 }),
        async (ids, asked, steps) => {
          const app = appWith(first(), ids, { timeZone: 'UTC' })
          const clock = pauseOften()
          const waiting = structuredClone(steps)
          // Only a new array that is mostly new leaves a paused query with the records that it began on.
          const onProgress = () =>
            waiting[0] && waiting[0][0]-- <= 0 && queueMicrotask(() => waiting[0] && app.change(waiting.shift()[1]))
          while (waiting.length) {
            const result = await app.engine.sliced.query(asked, { onProgress })
            expect(result).toEqual(app.fresh().query(asked))
            for (const [, next] of waiting.splice(0, 3)) app.change(next)
          }
          clock.mockRestore()
        },
      ),
      runs(25),
    )
  }, 240_000)

  test.each([
    { search: '[a-z]\\d.*s$' },
    { filter: 'size > average', sortSpecification: [up('name')] },
    { groupBy: ['price'] },
  ])('%j ends though a record changes in every pause', async (asked) => {
    const app = appWith(first(), 'rising')
    pauseOften()
    let pauses = 0
    const onProgress = () => {
      if (++pauses > 5000) throw new Error('It starves.')
      app.change({ how: 'assign', way: 'ids', at: pauses * 31, values: valuesOf(pauses) })
    }
    expect(await app.engine.queryAsync(asked, { onProgress })).toEqual(app.fresh().query(asked))
    expect(pauses).toBeGreaterThan(2)
  })

  test('a change reads only its own records', () => {
    const read = new Set()
    const watched = (id) => new Proxy({ id, ...valuesOf(id) }, { get: (target, key) => (read.add(id), target[key]) })
    const rows = Array.from({ length: SIZE }, (_, id) => watched(id))
    const engine = createEngine(rows)
    const ask = () =>
      engine.query({
        filter: 'size > 5 and name contains a',
        search: 'e',
        sortSpecification: [up('name')],
        itemsPerPage: 5,
      })
    const readsOf = (change) => (read.clear(), change(), ask(), [...read])
    ask()
    expect(readsOf(() => engine.invalidate([500]))).toEqual([500])
    expect(readsOf(() => (rows.splice(70, 1, watched(-1)), engine.invalidate([-1])))).toEqual([-1, 0])
    expect(readsOf(() => engine.upsertRecords([watched(SIZE), watched(9)])).sort()).toEqual([0, SIZE, 9])
    expect(readsOf(() => engine.removeRecords([10, 11]))).toEqual([])
  })
})

describe('adding and removing by id', () => {
  test("leaves the app's array alone, and lasts through invalidate", () => {
    const rows = [
      { id: 'a', n: 1 },
      { id: 'b', n: 2 },
    ]
    const engine = createEngine(rows)
    engine.upsertRecords([
      { id: 'c', n: 3 },
      { id: 'a', n: 4 },
    ])
    engine.removeRecords(['b', 'unknown'])
    engine.invalidate()
    expect([engine.query().items, rows.length]).toEqual([
      [
        { id: 'a', n: 4 },
        { id: 'c', n: 3 },
      ],
      2,
    ])
  })

  test('works on records that are keyed by id, and on none', () => {
    const engine = createEngine({})
    engine.upsertRecords({ a: { n: 1 } })
    engine.upsertRecords(new Map([['b', { n: 2 }]]))
    expect(engine.query({ filter: 'n > 0' }).ids).toEqual(['a', 'b'])
  })

  test.each([[[{ n: 1 }]], [[{ id: 3 }, { id: 3 }]], [[{ id: 3 }, 7]]])('refuses %j, and changes nothing', (given) => {
    const engine = createEngine([{ id: 1 }, { id: 2 }])
    expect(() => engine.upsertRecords(given)).toThrow('[frxt]')
    expect(engine.query().ids).toEqual([1, 2])
  })

  test('refuses repeated ids also where there are no records yet', () => {
    expect(() => createEngine([]).upsertRecords([{ id: 2 }, { id: 2 }])).toThrow('an id of its own')
  })

  test('a source of every row keeps the records that it had', async () => {
    const engine = createEngine([{ id: 1 }, { id: 2 }])
    const all = engine.within(everyRow)
    engine.removeRecords([1])
    expect((await all.query()).ids).toEqual([1, 2])
  })

  test('a scope that was made before sees none of it', async () => {
    for (const rows of [[], [{ id: 1, tenant: 'a' }]]) {
      const engine = createEngine(rows)
      const scoped = engine.within({ tenant: 'a' })
      engine.upsertRecords([
        { id: 2, tenant: 'b' },
        { id: 3, tenant: 'a' },
      ])
      expect([(await scoped.query()).total, (await engine.within({ tenant: 'a' }).query()).total]).toEqual([
        rows.length,
        rows.length + 1,
      ])
    }
  })
})

test.each(['zh', 'ja', 'en', 'zh-u-co-stroke'])('Chinese text sorts as the collator of %s does', (locale) => {
  const letter = (n) => String.fromCharCode(0x4e00 + ((n * 7919) % 20_000))
  const texts = [
    ...Array.from({ length: 3000 }, (_, n) => letter(n % 700) + letter(n)),
    '重庆',
    '重量',
    '沈阳',
    '沈默',
    'abc',
    '1',
    'カメラ',
    '𠀀',
  ]
  const engine = createEngine(
    texts.map((text) => ({ text })),
    { locale },
  )
  engine.query({ sortSpecification: [up('text')] })
  engine.upsertRecords([{ text: '龍門' }, { text: '藏文' }])
  const sorted = engine.query({ sortSpecification: [up('text')] }).items.map(({ text }) => text)
  expect(sorted).toEqual([...texts, '龍門', '藏文'].sort(new Intl.Collator(locale, { numeric: true }).compare))
})

test('setRecords sees an edit that a query has half seen already', () => {
  const rows = Array.from({ length: 50 }, (_, id) => ({ id, name: `name ${id}` }))
  const engine = createEngine(rows)
  engine.query({ search: 'zebra' })
  rows[3].name = 'zebra'
  engine.query({ sortSpecification: [up('name')] })
  engine.setRecords([...rows])
  expect(engine.query({ search: 'zebra' }).ids).toEqual([3])
})
