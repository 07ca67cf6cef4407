// The engine keeps much. Nothing that it keeps, or drops, may change an answer or keep one from coming.
import { createEngine } from '@frxt/core'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { expression, record, records, runs, search, sorts } from '../fixtures/arbitraries.js'
import { up } from '../fixtures/helpers.js'

/** Rejects where work goes on without end, which a test's own time limit could not interrupt. */
const answerOf = (engine, query) => engine.queryAsync(query, { signal: AbortSignal.timeout(60_000) })

test('five functions of one field are answered', async () => {
  const filter = 'min scores > 1 and max scores > 1 and mean scores > 1 and median scores > 1 and sum scores > 1'
  expect((await answerOf(createEngine([{ scores: [4, 5] }]), { filter })).ids).toEqual([0])
})

test('one filter may need more of everything than any cache holds', async () => {
  const range = (length) => Array.from({ length }, (_, at) => at)
  const named = (count, prefix, make) => Object.fromEntries(range(count).map((at) => [prefix + at, make(at)]))
  const rows = range(3).map((row) => ({ n: row, word: `w${row}`, deep: named(120, 'k', (at) => row + at) }))
  const options = {
    configCNFFunctions: named(20, 'plus', (at) => ({ function: (value) => value + at })),
    configOptions: { n: named(80, 'p', (at) => ({ filterConfig: { functionName: 'same', params: { at } } })) },
    functionLookup: { same: () => (_id, field, record) => record[field] },
  }
  // Each of these holds for the rows 1 and 2 alone.
  const kinds = [
    range(120).map((at) => `deep.k${at} > ${at}`),
    range(20).map((at) => `plus${at} n > ${at}`),
    range(20).map((at) => `plus${at} deep.k${at} > ${at * 2}`),
    range(20).map((at) => `word matches "[12]|x{${at + 1}}"`),
  ]
  const filters = fc
    .tuple(...kinds.map((all) => fc.shuffledSubarray(all, { minLength: Math.ceil(all.length * 0.6) })))
    .map((parts) => parts.flat().join(' and '))
  const engine = createEngine(rows, options)
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(filters, fc.nat(79), fc.boolean()), { minLength: 3, maxLength: 3 }),
      async (asked) => {
        // Side by side, they also push each other's results out.
        const answers = asked.map(([filter, at, draft]) =>
          answerOf(engine, { filter, draft, profiles: { n: `p${at}` } }),
        )
        for (const answer of await Promise.all(answers)) expect(answer).toMatchObject({ ids: [1, 2], errors: [] })
      },
    ),
    runs(2),
  )
  for (const at of range(80)) expect(engine.query({ filter: 'n > 1', profiles: { n: `p${at}` } }).ids).toEqual([2])
})

test('options that were changed in place are taken up', () => {
  const options = {
    caseSensitive: false,
    configCNFFunctions: { size: { function: (text) => text.length, ofBlank: 0 } },
  }
  const engine = createEngine([{ s: 'A' }, { s: 'a' }, {}], options)
  const ask = () => ['s is a', 'size s is 1'].map((filter) => engine.query({ filter }).ids)
  expect(ask()).toEqual([
    [0, 1],
    [0, 1],
  ])
  options.configCNFFunctions.size.ofBlank = 1
  engine.setOptions(options)
  expect(ask()).toEqual([
    [0, 1],
    [0, 1, 2],
  ])
  options.caseSensitive = true
  engine.setOptions(options)
  expect(ask()).toEqual([[1], [0, 1, 2]])
})

test('inherited options count', () =>
  expect(
    createEngine([{ s: 'a' }, { s: 'A' }], Object.create({ caseSensitive: true })).query({ filter: 's is a' }).ids,
  ).toEqual([0]))

test('invalidate runs an override again for the changed records, and only for those', () => {
  const rows = [{ n: 1 }, { n: 2 }, { n: 3 }]
  const twice = vi.fn((_id, _field, { n }) => n * 2)
  const engine = createEngine(rows, { fieldFilterFunctions: { n: twice }, fieldSortByFunctions: { n: twice } })
  const query = { filter: 'n > 2', sortSpecification: [up('n')] }
  expect(engine.query(query).ids).toEqual([1, 2])
  twice.mockClear()
  rows[0].n = 9
  engine.invalidate([0])
  expect([engine.query(query).ids, twice.mock.calls.map(([id]) => id)]).toEqual([[1, 2, 0], [0]])
})

test('after any series of changes and cancelled queries, an engine equals a fresh one', async () => {
  const overrides = [
    {},
    { n: (_id, _field, { n }) => -n },
    { word: (_id, _field, { word, ok }) => (ok ? word : 'pear'), n: (_id, _field, { scores }) => scores?.length },
  ]
  const setting = fc.oneof(
    fc.tuple(fc.constant('caseSensitive'), fc.boolean()),
    fc.tuple(fc.constant('locale'), fc.constantFrom('en', 'de', 'sv')),
    fc.tuple(fc.constant('timeZone'), fc.constantFrom('UTC', 'Asia/Tokyo')),
    fc.tuple(fc.constant('fieldTypes'), fc.constantFrom({}, { n: 'string' }, { day: 'string', word: 'array:string' })),
    fc.tuple(fc.constant('fieldOrder'), fc.constantFrom(undefined, ['word', 'n', 'tags'])),
    fc.tuple(
      fc.constantFrom('fieldFilterFunctions', 'fieldRenderFunctions', 'fieldSortByFunctions'),
      fc.constantFrom(...overrides),
    ),
  )
  const query = fc.record({
    filter: fc.option(expression),
    search,
    sortSpecification: sorts,
    lenient: fc.constant(true),
    display: fc.constant(true),
  })
  const step = fc.oneof(
    fc.record({ setting, isInPlace: fc.boolean() }),
    fc.record({ rows: records(12) }),
    fc.record({
      edit: record,
      at: fc.nat(),
      how: fc.constantFrom('assign', 'replace', 'insert', 'remove'),
      withIds: fc.boolean(),
    }),
    fc.record({ cancelAfter: fc.nat(12) }),
  )

  function edit(rows, { edit: given, at, how }) {
    if (how === 'assign') Object.assign(rows[at], given)
    else if (how === 'replace') rows[at] = { ...given }
    else if (how === 'insert') rows.splice(at, 0, { ...given })
    else if (rows.length > 1) rows.splice(at, 1)
  }

  /** With a clock that always says that the turn is over, a query pauses at every chance. */
  async function cancelQuery(engine, asked, pauses) {
    let time = 0
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 100))
    const controller = new AbortController()
    const onProgress = () => pauses-- <= 0 && controller.abort()
    await engine
      .queryAsync(asked, { signal: controller.signal, onProgress })
      .catch((thrown) => expect(thrown.name).toBe('AbortError'))
    clock.mockRestore()
  }

  await fc.assert(
    fc.asyncProperty(
      records(12),
      query,
      fc.array(fc.tuple(step, fc.boolean()), { maxLength: 12, size: 'max' }),
      async (first, asked, steps) => {
        let rows = first.map((row) => ({ ...row }))
        let options = {}
        const engine = createEngine(rows, options)
        const outcome = (source) => [
          source.query(asked),
          source.facets('word', asked),
          source.within({ ok: true }).query(asked),
        ]
        for (const [change, isChecked] of [...steps, [{}, true]]) {
          if (change.setting) {
            options = Object.assign(change.isInPlace ? options : { ...options }, Object.fromEntries([change.setting]))
            engine.setOptions(options)
          } else if (change.rows) {
            rows = change.rows.map((row) => ({ ...row }))
            engine.setRecords(rows)
          } else if (change.edit) {
            const at = change.at % rows.length
            edit(rows, { ...change, at })
            engine.invalidate(change.withIds ? [at] : undefined)
          } else if ('cancelAfter' in change) await cancelQuery(engine, asked, change.cancelAfter)
          if (isChecked)
            expect(await Promise.all(outcome(engine))).toEqual(
              await Promise.all(outcome(createEngine(rows, { ...options }))),
            )
        }
      },
    ),
    runs(150),
  )
})
