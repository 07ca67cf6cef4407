import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import { createSqlSource } from '@frxt/core/sql'
import fc from 'fast-check'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { expression, record, runs, search, sorts, summaryQuery } from './arbitraries.js'
import { up } from './helpers.js'
import { plain, TYPES } from './naive.js'
import { costSuite } from './sql-cost-suite.js'
import { figureSuite } from './figure-suite.js'
import { expectNaiveSummary } from './summary-suite.js'
import { POSTGRES_TENANTS, scopeSuite, TENANT_TYPES } from './scope-suite.js'

const AWKWARD = [
  '100%',
  'a_c',
  'abc',
  "x'); DROP TABLE things; --",
  'back\\slash',
  'tab\there\nand there',
  ' padded ',
  'İstanbul',
  'ΟΔΟΣ',
  'War and Peace',
  '$1 {p1:String} ?',
]
const MOMENTS = [
  '2025-03-09T04:59:00.000Z',
  '2025-03-09T05:00:00.000Z',
  '2025-03-10T03:59:59.500Z',
  '2025-03-10T04:00:00.000Z',
  null,
]

export const things = fc.sample(record, { seed: 7, numRuns: 150 }).map((thing, id) => ({
  id,
  ...thing,
  'odd "name`': AWKWARD[id] ?? null,
  seen: MOMENTS[id % 5],
  price: id % 7 ? (100 + id) / 100 : null,
  owner: ['acme', 'Acme', 'other'][id % 3],
}))

const clause = (field, conditional, input) => ({ type: 'clause', function: 'identity', field, conditional, input })

/** Holds a database to the in-memory engine. `connect` fills the table `things`, and gives the source's own options. */
export function sqlSuite(connect, { sortsDigitsAsNumbers }) {
  const language = { timeZone: 'America/New_York', now: new Date('2025-03-10T12:00Z') }
  const allTypes = { ...TYPES, 'odd "name`': 'string', seen: 'date', price: 'number', owner: 'string' }
  const statements = []
  let connection
  beforeAll(async () => void (connection = await connect()), 120_000)

  const sourceOf = (options = {}) =>
    createSqlSource({
      ...{ table: 'things', idField: 'id', fieldTypes: allTypes, ...language, ...connection, ...options },
      execute: (text, values) => (statements.push(text), connection.execute(text, values)),
    })
  const engineOf = (fieldTypes = allTypes, options = {}) =>
    createEngine(things, { fieldOrder: Object.keys(fieldTypes), fieldTypes, ...language, ...options })
  const outcome = ({ ids, total, page, errors, warnings, pending }) => ({
    ids,
    total,
    page,
    errors,
    pending,
    warnings: warnings.filter(({ messageKey }) => messageKey !== 'unknown-value_words').map(({ code }) => code),
  })

  test.each([
    'price > average',
    'price <= median(price) and n < field("price")',
    'seen = day or seen < day',
    'seen != day',
    'seen >= seen',
    'word = field("owner") or word != field("odd \\"name`")',
    'hour of seen = 23',
    'weekday of seen in (Sunday, Monday)',
    'day of seen = 8',
    'day is the 2020s and day != Q2 2025',
    'seen is this quarter and seen > 1 day ago',
  ])('%s finds what it finds in memory', async (filter) => {
    const wanted = outcome(engineOf().query({ filter }))
    expect([wanted.errors, wanted.total > 0]).toEqual([[], true])
    expect(outcome(await sourceOf().query({ filter }))).toEqual(wanted)
  })

  test.each([
    'apples from june 2025 with a price above average',
    'average price by owner, highest first',
    'pear tree or straße, not ok, seen on a monday',
    'top 3 by price with no tags',
    'istanbull',
    'word starts with pe sorted by price',
  ])('the question "%s" is read and answered as in memory', async (text) => {
    const [source, engine] = [sourceOf(), engineOf()]
    const [reading, wanted] = [await readQuestion(source, text), await readQuestion(engine, text)]
    const ignoringCase = (value) => plain(JSON.stringify(value))
    expect(wanted.isFilter).toBeUndefined()
    expect(ignoringCase(reading.query)).toBe(ignoringCase(wanted.query))
    expect(outcome(await source.query(reading.query))).toEqual(outcome(engine.query(reading.query)))
  })

  describe('words with an order', () => {
    const options = { fieldValueOrder: { owner: ['other', 'acme'], word: ['pear', 'apple', 'straße'] } }
    test.each([
      { filter: 'word >= apple' },
      { filter: 'not (word between pear and apple)' },
      { filter: 'word < pear' },
      { filter: 'word > fig' },
      { sortSpecification: [{ field: 'owner', isAscending: false }] },
      { filter: 'word in (pear, apple) or word is empty', sortSpecification: [up('word')] },
    ])('%j', async (query) => {
      expect(outcome(await sourceOf(options).query(query))).toEqual(outcome(engineOf(allTypes, options).query(query)))
    })

    test('order their groups, and have a least and a greatest', async () => {
      const aggregates = ['min', 'max'].map((name) => ({ function: name, field: 'word' }))
      const { groups } = await sourceOf(options).query({ groupBy: ['owner'], aggregates })
      expect(groups.map(({ keys, values }) => plain([keys, values]))).toEqual(['other,pear,apple', 'acme,pear,strasse'])
    })
  })

  test.each([
    ['nb', { filter: 'local is FÅR' }, [0]],
    ['nb', { search: 'far' }, [1]],
    ['en', { filter: 'local is far' }, [0, 1]],
    ['tr', { filter: 'local is sıra' }, [2]],
    ['en', { search: 'محمد' }, [3]],
    ['en', { filter: 'local is バス' }, [4]],
    ['en', { filter: 'local matches "^f[À-Å]"' }, [0]],
  ])('text under %s: %j', async (locale, query, ids) => {
    const cases = ['får', 'far', 'SIRA', 'مُحَمَّد', 'ﾊﾞｽ'].map((text, id) => `WHEN id = ${id} THEN '${text}'`)
    const options = { locale, fieldTypes: { local: 'string' }, fieldSql: { local: `CASE ${cases.join(' ')} END` } }
    expect((await sourceOf(options).query(query)).ids).toEqual(ids)
  })

  test('a question sees only the scope, and no private field', async () => {
    const source = sourceOf({ privateFields: ['owner'] }).within({ owner: 'other' })
    const own = createEngine(things.filter(({ owner }) => owner === 'other'))
    expect((await source.query({ filter: 'price > average' })).ids).toEqual(
      own.query({ filter: 'price > average' }).ids,
    )
    expect(JSON.stringify(await readQuestion(source, 'acm', { draft: true }))).not.toMatch(/acme/i)
    expect(JSON.stringify((await readQuestion(source, 'count by owner')).query)).not.toMatch(/owner/)
    expect((await source.query({ filter: 'word = field("owner")' })).total).toBe(0)
    expect((await source.query({ filter: clause('word', 'eq', { field: 'owner' }) })).errors).toMatchObject([
      { code: 'unknown-field' },
    ])
    expect(() => sourceOf().within('price > average')).toThrow(/cannot depend on an average/)
  })

  test('generated queries give the same ids as in memory', async () => {
    const [source, engine] = [sourceOf({ fieldTypes: TYPES }), engineOf(TYPES)]
    const usable = sorts.map((all) =>
      all.filter(({ field }) => sortsDigitsAsNumbers || !['word', 'tags'].includes(field)),
    )
    const query = fc.record({
      filter: fc.option(expression),
      search,
      sortSpecification: usable,
      page: fc.nat(3),
      itemsPerPage: fc.constantFrom(-1, 9),
    })
    await fc.assert(
      fc.asyncProperty(query, fc.boolean(), async (asked, asText) => {
        const filter = asText ? engine.format(asked.filter) : asked.filter
        expect(outcome(await source.query({ ...asked, filter }))).toEqual(outcome(engine.query({ ...asked, filter })))
      }),
      runs(250),
    )
  })

  test.each([
    ...AWKWARD.map((value) => ({ filter: clause('odd "name`', 'eq', value) })),
    ...['%', '_', '\\', "'", '\0', '\ud83d', 'istanbul', 'οδοσ', '$1'].flatMap((part) => [
      { search: part },
      { filter: clause('odd "name`', 'ss', part) },
    ]),
    ...['\\bpear\\b', 'here.and', '^\\d+\\.\\d\\d$', '(?P<x>ap)ple', '2025-03-08 23:59$', 'stra.e'].map((pattern) => ({
      search: pattern,
    })),
    ...[
      ...[
        'odd is War and Peace and n is not 99',
        'word is war and peace or not rated',
        'word is paer',
        'word is not " "',
        'word > m',
        'word matches ^P.*r$',
      ],
      ...[
        'seen is 2025-03-09',
        'seen is yesterday',
        'seen < today',
        'seen contains 23:59',
        'not seen after 2025-03-08',
      ],
      ...['price = 1.15', 'price ends with 5', 'day starts with 2025-06', 'wrod is x', 'n > abc', 'tags > 1'],
    ].map((filter) => ({ filter })),
    { filter: 'n > 2 and wrod is x', lenient: true },
    { filter: 'n > 2 and word is pe', draft: true },
    { filter: 'n is 100', draft: true },
    { filter: 'price is 1.01', search: 'nowhere', draft: true, lenient: true },
    { filter: 'price is 1.01', search: '2025', draft: true, lenient: true },
    { filter: 'wrod is x and price is 1.01', draft: true },
    { search: 'pear', hiddenFields: ['word'] },
    { sortSpecification: [up('seen'), up('price')], itemsPerPage: 50, page: 99, window: { from: 5, to: 9 } },
    { sortSpecification: [up('n; DROP TABLE things')] },
  ])('%j means what it means in memory', async (query) => {
    expect(outcome(await sourceOf().query(query))).toEqual(outcome(engineOf().query(query)))
  })

  test('generated summaries are those of the naive evaluator', async () => {
    const source = sourceOf({ fieldTypes: TYPES })
    const rows = things.map((thing) => Object.fromEntries(Object.keys(TYPES).map((field) => [field, thing[field]])))
    await fc.assert(
      fc.asyncProperty(summaryQuery(sortsDigitsAsNumbers), (query) => expectNaiveSummary(source, rows, query)),
      runs(60),
    )
  })

  test.each([
    ...['day', 'week', 'month', 'decade'].map((by) => ({
      groupBy: [{ field: 'seen', by }],
      aggregates: [{ function: 'max', field: 'seen' }],
    })),
    {
      groupBy: [{ field: 'price', by: 0.1 }],
      aggregates: ['sum', 'mean', 'median'].map((name) => ({ function: name, field: 'price' })),
    },
    { groupBy: ['price'], limit: 3, aggregates: [{ function: 'distinct', field: 'price' }] },
    { groupBy: ['owner', 'ok'], aggregates: [{ function: 'distinct', field: 'tags' }] },
    {
      groupBy: ['ok'],
      aggregates: [{ function: 'min', field: 'seen' }],
      having: [{ aggregate: 0, conditional: 'eq', input: '2025-03-08' }],
    },
    {
      groupBy: ['word'],
      groupSort: [{ aggregate: 'count', isAscending: false }],
      having: [{ aggregate: 'count', conditional: 'gt', input: 7 }],
    },
    { aggregates: [{ function: 'sum', field: 'word' }, { function: 'count' }], lenient: true },
    {
      filter: 'n is 123',
      aggregates: ['count', 'sum', 'median', 'min'].map((name) => ({ function: name, field: 'price' })),
    },
  ])('%j is summed up as in memory', async (query) => {
    const summary = ({ total, totals, groups, errors }) => ({ total, totals, groups, errors })
    expect(summary(await sourceOf().query(query))).toEqual(summary(engineOf().query(query)))
  })

  test('a summary stays inside its scope, and cannot name a private field', async () => {
    const source = sourceOf({ privateFields: ['owner'] }).within({ owner: 'other' })
    const query = { groupBy: ['ok'], aggregates: [{ function: 'sum', field: 'price' }], limit: 2 }
    const { groups, totals } = await engineOf().within({ owner: 'other' }).query(query)
    expect(await source.query(query)).toMatchObject({ groups, totals })
    for (const asked of [
      { groupBy: ['owner'] },
      { aggregates: [{ function: 'max', field: 'owner' }] },
      { limit: 1, limitBy: [up('owner')] },
    ]) {
      expect(await source.query(asked)).toMatchObject({ total: 0, errors: [{ code: 'unknown-field' }] })
    }
  })

  test('caseSensitive holds', async () => {
    const query = { filter: 'word is Pear or word contains é' }
    expect((await sourceOf({ caseSensitive: true }).query(query)).ids).toEqual(
      engineOf(allTypes, { caseSensitive: true }).query(query).ids,
    )
  })

  test('cells are shown as in memory', async () => {
    const texts = ({ display }) => display.cells.map((cells) => cells.map(({ text }) => text))
    expect(texts(await sourceOf().query({ display: true }))).toEqual(texts(engineOf().query({ display: true })))
  })

  test('typed text never reaches the SQL', async () => {
    statements.length = 0
    const filter = 'word is zebra1 or tags has zebra2 or word matches zebra3+ or n > 987654 or (zebra4)'
    await sourceOf().query({
      filter,
      search: 'zebra5.*',
      profiles: { n: 'zebra6' },
      sortSpecification: [up('zebra7')],
      lenient: true,
    })
    await sourceOf().suggest('word is zebra8')
    await sourceOf().facets('word', {}, { containing: 'zebra9' })
    expect(statements.length).toBeGreaterThan(4)
    expect(statements.join()).not.toMatch(/zebra|987654/)
  })

  test.each(Object.keys(allTypes))('the facets of %s are those in memory', async (field) => {
    // Either may show another spelling of a value, and order those that are equally common in its own way.
    const comparable = ({ values, ...rest }) => ({
      ...rest,
      counts: values?.map(({ count }) => count),
      values: values?.map(({ value, count }) => `${plain(value).trim()} ${count}`).sort(),
    })
    for (const filter of ['n > 0 and word is pear or apple', 'n = 123']) {
      expect(comparable(await sourceOf().facets(field, { filter }, { limit: 50 }))).toEqual(
        comparable(engineOf().facets(field, { filter }, { limit: 50 })),
      )
    }
  })

  test.each(['wo', 'word is app', 'tags has stra', 'odd is war and p', 'ok is t', 'day is 20', 'n > 1 '])(
    '%s gets the same suggestions',
    async (text) => {
      expect(await sourceOf().suggest(text)).toEqual(engineOf().suggest(text))
    },
  )

  describe("an app's own code", () => {
    const own = {
      configCNFFunctions: { twice: { function: (x) => x * 2, returns: 'number' } },
      configCNFConditionals: { near: { conditional: (x, to) => Math.abs(x - to) <= 1 }, far: { negates: 'near' } },
    }

    test.each([{ filter: 'twice n > 4' }, { filter: 'n near 4' }, { profiles: { n: 'half' } }])(
      '%j is an error without an SQL form',
      async (query) => {
        expect(await sourceOf(own).query(query)).toMatchObject({ total: 0, errors: [{ code: 'no-sql-form' }] })
      },
    )

    test('and runs with one', async () => {
      const source = sourceOf({
        ...own,
        fieldTypes: { ...allTypes, next: 'number' },
        fieldSql: { next: 'n + 1' },
        profileSql: { price: { cents: { sql: 'price * 100' } } },
        functionSql: { twice: (value) => `${value} * 2` },
        conditionalSql: { near: (value, to) => `abs(${value} - ${to}) <= 1` },
      })
      const { ids } = await source.query({
        filter: 'twice n > 4 and next near 5 and price > 150',
        profiles: { price: 'cents' },
      })
      expect(ids).toEqual(things.filter(({ n, price }) => n >= 3 && n <= 5 && price > 1.5).map(({ id }) => id))
      expect(ids).not.toEqual([])
      const far = { filter: 'n far 2 or 8' }
      expect((await source.query(far)).ids).toEqual(engineOf(allTypes, own).query(far).ids)
    })
  })

  const isPostgres = () => connection.dialect === 'postgres'
  /** A field of `things` that has these SQL values in its first rows, and the scope of just those rows. */
  function sourceWith(cells, type, options = {}) {
    const x = `CASE ${cells.map((cell, id) => `WHEN id = ${id} THEN ${cell}`).join(' ')} END`
    return sourceOf({ fieldTypes: { id: 'number', x: type }, fieldSql: { x }, ...options }).within(
      `id < ${cells.length}`,
    )
  }
  const decimal = (text) => `CAST('${text}' AS ${isPostgres() ? 'numeric' : 'Decimal(70, 30)'})`

  describe('doubles', () =>
    figureSuite(
      (values) =>
        sourceWith(
          values.map((x) => `CAST('${x}' AS double precision)`),
          'number',
        ),
      { runCount: 25 },
    ))

  describe('decimals', () => {
    test('keep their cents in a long sum', async () => {
      const aggregates = ['sum', 'mean', 'median'].map((name) => ({ function: name, field: 'x' }))
      const source = sourceWith(['9876543210987.99', '9876543210987.98', '0.01'].map(decimal), 'number')
      expect((await source.query({ aggregates })).totals).toEqual([
        19753086421975.98, 6584362140658.66, 9876543210987.98,
      ])
    })

    // The rows of each entry are shown as one number.
    const LONG = [
      ['-0.66666666666666666667'],
      ['0.99999999999999999999', '1', '1.00000000000000000001'],
      ['3.3333333333333333', '3.33333333333333333333'],
      ['9007199254740993'],
      ['33333333333333330000', '33333333333333333333.33'],
    ]
    test('that are longer than a double are found as they are shown', async () => {
      const source = sourceWith(LONG.flat().map(decimal), 'number')
      const idsOf = async (filter) => (await source.query({ filter })).ids
      const placesOf = (entries) => entries.flat().map((text) => LONG.flat().indexOf(text))
      const { groups, totals } = await source.query({
        groupBy: ['x'],
        aggregates: [{ function: 'distinct', field: 'x' }],
      })
      expect([groups.map(({ count }) => count), totals]).toEqual([LONG.map(({ length }) => length), [LONG.length]])
      for (const [at, { keys, filter }] of groups.entries()) {
        expect(await idsOf(filter)).toEqual(placesOf([LONG[at]]))
        const sides = { lt: [0, at], lte: [0, at + 1], gt: [at + 1], gte: [at] }
        for (const [conditional, ends] of Object.entries(sides))
          expect(await idsOf(clause('x', conditional, keys[0]))).toEqual(placesOf(LONG.slice(...ends)))
      }
      expect(await idsOf('x = min(x)')).toEqual(placesOf([LONG[0]]))
      expect(await idsOf('x = median(x)')).toEqual(placesOf([LONG[2]]))
      expect(await idsOf('x = max(x)')).toEqual(placesOf([LONG[4]]))
      const bins = await source.query({ filter: 'x < 9', groupBy: [{ field: 'x', by: 1 }] })
      for (const { count, filter } of bins.groups) expect(await idsOf(filter)).toHaveLength(count)
      expect((await source.within({ x: 1 }).query()).ids).toEqual([2])
    })
  })

  test.each([1, 3, 6, 7])('weeks that begin on day %i are those in memory', async (firstDay) => {
    for (const field of ['seen', 'day']) {
      const query = { groupBy: [{ field, by: 'week', firstDay }] }
      expect((await sourceOf().query(query)).groups).toEqual(engineOf().query(query).groups)
    }
  })

  describe('time zones', () => {
    const query = { filter: 'hour of seen is 10 and seen contains 10:29', groupBy: ['seen'] }
    const wanted = [{ keys: ['2025-03-09'], count: 30 }]

    test.each([
      ['Asia/Kolkata', 'Asia/Calcutta'],
      ['Asia/Calcutta', 'Asia/Kolkata'],
      ['Asia/Kolkata', 'Asia/Kolkata'],
    ])('%s works where the database lacks %s', async (timeZone, lacking) => {
      const execute = (text, values) => {
        const renamed = JSON.parse(JSON.stringify([text, values]).replaceAll(lacking, 'Asia/Nowhere'))
        return connection.execute(...renamed)
      }
      const options = { ...connection, table: 'things', idField: 'id', fieldTypes: allTypes, timeZone, execute }
      expect((await createSqlSource(options).query(query)).groups).toMatchObject(wanted)
    })

    test.each([
      ['+05:30', 10],
      ['-03:30', 1],
    ])('the offset %s keeps its sign', async (offset, hour) => {
      // Node 20 takes no offset as a zone, and later ones give it back as it is.
      const named = vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ timeZone: offset })
      const source = sourceOf()
      named.mockRestore()
      const { total } = await source.query({
        filter: `hour of seen is ${hour} and seen contains ":29"`,
        itemsPerPage: 1,
      })
      expect(total).toBe(30)
    })
  })

  costSuite({ sourceOf, engineOf: () => engineOf(), statements, isPostgres })

  scopeSuite(() => sourceOf({ table: 'tenants', fieldTypes: TENANT_TYPES }))

  test('a scope is exact, may use a private field, and bounds every answer', async () => {
    const source = sourceOf({ privateFields: ['owner'] }).within(clause('owner', 'eq', 'Acme'))
    const mine = things.filter(({ owner }) => owner === 'Acme')
    const { ids, items } = await source.query({ filter: 'n > 1 or not n > 1' })
    expect([ids, 'owner' in items[0]]).toEqual([mine.map(({ id }) => id), false])
    expect((await source.query({ filter: 'owner is acme' })).errors).toMatchObject([{ code: 'unknown-field' }])
    expect((await source.query({ search: 'acme' })).total).toBe(0)
    expect((await source.facets('n')).total).toBe(mine.length)
    expect(
      JSON.stringify([await source.suggest('odd is '), await source.query({ filter: 'odd is War and Peece' })]),
    ).not.toContain('Peace')
    expect(await sourceOf().suggest('odd is war')).toMatchObject([{ label: 'War and Peace' }])
    expect(() => source.within('nofield is 1')).toThrow('The scope is faulty')
  })
}

export const POSTGRES_TABLE = `
  ${POSTGRES_TENANTS};
  DROP TABLE IF EXISTS things;
  CREATE TABLE things (id int PRIMARY KEY, n float8, word text, day date, ok boolean, tags text[], scores int[],
    "odd ""name\`" varchar(99), seen timestamptz, price numeric(9, 2), owner text)`

export const POSTGRES_ROWS = [
  'INSERT INTO things SELECT * FROM json_populate_recordset(NULL::things, $1::text::json)',
  [JSON.stringify(things, (_, value) => (Number.isNaN(value) ? 'NaN' : value))],
]
