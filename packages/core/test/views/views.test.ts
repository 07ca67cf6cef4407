import {
  addCondition,
  allPages,
  arrangeColumns,
  changeColumn,
  createEngine,
  createHighlighter,
  createView,
  exportRows,
  openView,
  splitChoice,
} from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { column, down } from '../fixtures/helpers.js'

const records = [
  { title: 'War and Peace', rating: 7.5, tags: ['a', 'A', 'b'], day: '2025-01-31' },
  { title: 'Up', rating: 8.25, tags: ['b'], day: '2025-03-01' },
  { title: 'up', rating: null, tags: [], day: '2025-06-30' },
]
const engine = createEngine(records)
const codes = ({ warnings }) => warnings.map(({ messageKey }) => messageKey)

describe('views', () => {
  // This is how version 1 is stored. It must open, as it stands, in every later release.
  const STORED =
    '{"v":1,"filter":"\\"title\\" = \\"War and Peace\\" or \\"rating\\" > 8.125","search":"a","sort":["-rating"],"page":2,"itemsPerPage":25,"profiles":{"tags":"count"},"columns":{"order":["day"],"hidden":["tags"],"pinned":["title"],"widths":{"day":90}}}'
  const state = {
    search: 'a',
    sortSpecification: [down('rating')],
    page: 2,
    itemsPerPage: 25,
    profiles: { tags: 'count' },
    columns: { order: ['day'], hidden: ['tags'], pinned: ['title'], widths: { day: 90 } },
  }

  test('version 1 is written and opened whole', () => {
    const filter = engine.parse('title is War and Peace or rating over 8.125').expression
    expect(JSON.stringify(createView({ ...state, filter }, engine))).toBe(STORED)
    expect(openView(STORED, engine)).toEqual({
      state: { ...state, filter: 'title = "War and Peace" or rating > 8.125' },
      warnings: [],
    })
  })

  test('its meaning survives a change of locale and words', () => {
    const german = createEngine(records, { locale: 'de', configTKNLogicMap: { oder: 'or' } })
    const { filter } = openView(STORED, german).state
    expect([filter, german.query({ filter }).ids]).toEqual(['title = "War and Peace" oder rating > "8,125"', [0, 1]])
    expect(createView({ filter: german.parse(filter).expression }, german).filter).toBe(JSON.parse(STORED).filter)
  })

  test('a field that is gone is named, and never taken for another', () => {
    const renamed = createEngine([{ title: 'x', 'user rating': 9, tags: [] }])
    const opened = openView(STORED, renamed)
    expect(opened.warnings.map(({ messageValues }) => messageValues)).toEqual([['"rating" > 8.125'], ['rating, day']])
    expect(opened.state).toMatchObject({ sortSpecification: [], columns: { hidden: ['tags'], pinned: ['title'] } })
    expect(renamed.parse(opened.state.filter).errors).toMatchObject([{ code: 'unknown-field' }])
  })

  test('cut anywhere, it keeps only whole parts and says so', () => {
    const whole = openView(STORED, engine).state
    const empty = openView({ v: 1 }, engine).state
    for (let length = 0; length < STORED.length; length++) {
      const opened = openView(STORED.slice(0, length), engine)
      expect(codes(opened)).toEqual(['damaged-view'])
      for (const part in whole) expect([whole[part], empty[part]]).toContainEqual(opened.state[part])
    }
    expect(openView(STORED.slice(0, -30), engine).state.filter).toBe(whole.filter)
  })

  test.each([
    [{ v: 1, search: 'x', page: -1, sort: 5 }, 'damaged-view_part'],
    [{ v: 2, search: 'x' }, 'newer-view'],
    [{ v: 1, search: 'x', columns: { hidden: 'title' } }, 'damaged-view_part'],
  ])('%j gives %s', (view, code) => {
    const opened = openView(view, engine)
    expect([opened.state.search, codes(opened)]).toEqual(['x', [code]])
  })
})

test('columns move past hidden ones, and the last one cannot be hidden', () => {
  const names = (layout) =>
    arrangeColumns(engine.fields, layout).flatMap(({ name, isHidden }) => (isHidden ? [] : name))
  expect(names(changeColumn(engine.fields, { hidden: ['rating'] }, 'title', { placeOf: 'tags' }))).toEqual([
    'tags',
    'title',
    'day',
  ])
  expect(names({ pinned: ['day'] })).toEqual(['day', 'title', 'rating', 'tags'])
  expect(names({ hidden: Object.keys(records[0]) })).toHaveLength(4)
  expect(engine.query({ search: 'up', hiddenFields: ['title'] }).total).toBe(0)
})

describe('facets', () => {
  test("counts follow the other filters, and not the field's own choice", () => {
    expect(engine.facets('title', { filter: 'title is up and rating > 0' })).toMatchObject({
      total: 2,
      values: [
        { value: 'War and Peace', count: 1 },
        { value: 'Up', count: 1 },
      ],
    })
    expect(engine.facets('title', { filter: 'title starts with u' }).values).toEqual([{ value: 'Up', count: 2 }])
    expect(engine.facets('tags')).toMatchObject({
      blanks: 1,
      values: [
        { value: 'b', count: 2 },
        { value: 'a', count: 1 },
      ],
    })
  })

  test.each([
    [[0.1, 0.2, 0.3, 0.7, 2.4], {}],
    [[5, 5], {}],
    [[-1e308, 1e308, 0], {}],
    [[1e15, 1e15 + 1], {}],
    [['2025-01-31', '2025-03-01', '2025-06-30'], {}],
    [['0001-01-01', '9999-12-31'], {}],
    [[new Date('2025-03-09T04:59Z'), new Date('2025-03-10T04:00Z')], { timeZone: 'America/New_York' }],
  ])('each bar of %j counts the rows that its range finds', (values, options) => {
    const one = createEngine(column('x', ...values), options)
    const { bins } = one.facets('x').histogram
    expect(bins.reduce((total, { count }) => total + count, 0)).toBe(values.length)
    for (const { from, to, highest, count } of bins) {
      const filter =
        typeof from === 'number' && !count ? `x >= ${from} and x < ${to}` : `x between "${from}" and "${highest ?? to}"`
      expect([filter, one.query({ filter }).total]).toEqual([filter, count])
    }
  })

  test("a list's number is chosen as that number in every locale", () => {
    const german = createEngine(column('x', [1.125], [1125]), { locale: 'de' })
    const filter = splitChoice(null, german.fields[0]).choose({ values: [german.facets('x').values[0].value] })
    expect([german.query({ filter }).ids, german.query({ filter: german.format(filter) }).ids]).toEqual([['a'], ['a']])
  })

  test.each([
    'title is "abc',
    'rating > 1 or title is "abc',
    'title in ("a", "b"',
    'not title is "abc',
    'rating between 1',
    'title is',
    '> 5',
    '"abc',
  ])('a condition added to %s stays a condition', (text) => {
    const { expression } = engine.parse(text)
    const conditions = [engine.parse('tags has a').expression, { type: 'text', text: 'peace' }]
    for (const filter of conditions.flatMap((it) => [addCondition(expression, it), addCondition(it, expression)])) {
      const written = engine.format(filter)
      const { ids, errors } = engine.query({ filter: written, lenient: true })
      expect([written, ids, errors.length > 0]).toEqual([written, [0], true])
      expect(written).toContain(text.replace(/^(rating > 1 or|not) /, ''))
    }
  })

  test('a choice takes the place of the last one', () => {
    const { choice, choose } = splitChoice(
      engine.parse('title is up or empty and rating > 1').expression,
      engine.fields[0],
    )
    expect(choice).toEqual({ values: ['up'], blanks: true })
    expect(engine.format(choose({ values: ['a', 'b'] }))).toBe('title in ("a", "b") and rating > 1')
  })
})

test.each([
  ['sao', 'São Paulo', '[São] Paulo'],
  ['sao', 'Sa\u0303o', '[Sa\u0303o]'],
  ['sse', 'Straße 1', 'Stra[ße] 1'],
  ['stanbul', 'İstanbul', 'İ[stanbul]'],
  ['e 1', 'Æß e 1', 'Æß [e 1]'],
  ['stra.e$', 'Straße', '[Straße]'],
  ['\\d+', '😀a12b3', '😀a[12]b[3]'],
  ['x*', 'abc', 'abc'],
  ['f(', 'f(x)', '[f(]x)'],
])('searching %s marks %s as %s', (search, text, wanted) => {
  expect(
    createHighlighter(search)(text)
      .map((piece) => (piece.isMatch ? `[${piece.text}]` : piece.text))
      .join(''),
  ).toBe(wanted)
})

describe('export', () => {
  const read = async (file) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(await (await file).arrayBuffer())

  test('CSV keeps text as text and numbers as numbers', async () => {
    const texts = ['=1+1', '+1', '-8', '@x', '\t=1', ' =1', 'a,"b"\nc', 'é']
    const risky = createEngine(texts.map((text) => ({ '=head': text, n: -8 })))
    expect(await read(exportRows(risky, {}, { format: 'csv', batchSize: 3 }))).toBe(
      `\ufeff'=head,n\r\n'=1+1,-8\r\n'+1,-8\r\n'-8,-8\r\n'@x,-8\r\n"'\t=1",-8\r\n' =1,-8\r\n"a,""b""\nc",-8\r\né,-8\r\n`,
    )
  })

  test('a decimal comma brings semicolons', async () => {
    const file = exportRows(
      engine,
      { filter: 'rating > 8' },
      { format: 'csv', fields: ['rating', 'title'], locale: 'de' },
    )
    expect(await read(file)).toBe('\ufeffrating;title\r\n8,25;Up\r\n')
  })

  test('JSON holds what JSON.stringify would refuse or drop', async () => {
    const loop = { name: 'x' }
    const odd = createEngine([
      { big: 2n ** 64n, far: Infinity, set: new Set([1]), loop: Object.assign(loop, { loop }) },
      {},
    ])
    expect(JSON.parse(await read(exportRows(odd, {}, { format: 'json', batchSize: 1 })))).toEqual([
      { big: '18446744073709551616', far: 'Infinity', set: [1], loop: 'name: x, loop: …' },
      { big: null, far: null, set: null, loop: null },
    ])
  })

  test("JSON holds a record's blank, not what is shown for it, and a computed field's value", async () => {
    const shown = createEngine([{ n: null }, {}, { n: 2 }], {
      fieldOrder: ['n', 'twice'],
      fieldRenderFunctions: { n: (_id, _field, { n }) => n ?? 'n/a', twice: (_id, _field, { n }) => (n ?? 0) * 2 },
    })
    expect(JSON.parse(await read(exportRows(shown, {}, { format: 'json' })))).toEqual([
      { n: null, twice: 0 },
      { n: null, twice: 0 },
      { n: 2, twice: 4 },
    ])
  })

  test.each([
    ['a row that was given moves on', (rows) => (rows[0].n = 9)],
    ['a row to come moves back', (rows) => (rows[3].n = 0)],
    ['one goes and another comes', (rows) => rows.push({ id: 5, n: rows.shift().n + 9 })],
  ])('paging throws when %s', async (_, change) => {
    for (const idOf of [(n) => n, () => undefined]) {
      const rows = [1, 2, 3, 4].map((n) => ({ id: idOf(n), n }))
      const changing = createEngine(rows)
      const pages = allPages(changing, { sortSpecification: [{ field: 'n', isAscending: true }] }, { batchSize: 2 })
      await pages.next()
      change(rows)
      changing.invalidate()
      await expect(pages.next()).rejects.toThrow('The rows changed')
    }
  })

  test('paging takes rows that are new objects with new values each time, and ids that start again on each page', async () => {
    const plain = createEngine([1, 2, 3, 4, 5].map((n) => ({ n })))
    let clock = 0
    for (const idsOf of [(ids) => ids, (ids) => ids.map((_, at) => at)]) {
      const query = (asked) => {
        const result = plain.query(asked)
        return { ...result, ids: idsOf(result.ids), items: result.items.map((item) => ({ ...item, age: clock++ })) }
      }
      const found = []
      for await (const { items } of allPages({ query }, {}, { batchSize: 2 })) found.push(...items.map(({ n }) => n))
      expect(found).toEqual([1, 2, 3, 4, 5])
    }
  })

  test('a filter with an error exports nothing', async () => {
    await expect(exportRows(engine, { filter: 'tilte is x', lenient: true }, { format: 'csv' })).rejects.toThrow(
      "No field 'tilte'",
    )
  })
})
