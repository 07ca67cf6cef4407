import { createEngine } from '@frxt/core'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { dataSets } from '../../../../playground/data-files.js'
import { runs } from '../fixtures/arbitraries.js'
import { down, up } from '../fixtures/helpers.js'
import { naiveQuery, order } from '../fixtures/naive.js'

const from = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''))

// Letters that join, expand, vanish or count differently in some locale. The Arabic digit stands apart, since
// ICU's own order is not transitive where it follows an ASCII one.
const COMMON = [...'aacdehlnsszAC -', '1', '10', '007', 'é', 'ch', 'я']
const TRICKY = [
  ..."åäöüßæñıİl·й'’_.²½東😀\u00ad\u0301\u030a\u0306\0",
  'dzs',
  'x٣x',
  'aa',
  'll',
  'ǆ',
  'ﬁ',
  '99999999999999999999',
]

test.each(['en', 'sv', 'cs', 'da', 'hu', 'de-u-co-phonebk', 'tr', 'th', 'ru', 'es-u-co-trad', 'fr-CA', 'lt', 'vi'])(
  'sort keys give the order of the %s collator',
  (locale) => {
    fc.assert(
      fc.property(
        fc.integer(),
        fc.constantFrom('', 'id-', 'c', 'x1', 'http://a.b/'),
        fc.boolean(),
        (seed, prefix, isAscending) => {
          const plain = fc.sample(from([...'bdeknorstuBK -', '1', '10', '007', 'é'], 14), { seed, numRuns: 2400 })
          const tricky = fc.sample(from([...COMMON, ...TRICKY], 12), { seed, numRuns: 150 })
          // Some tricky texts start like a plain one, so that a wrong key lands among its neighbours.
          const texts = [...plain, ...tricky.map((text, at) => plain[at].slice(0, at % 12) + text)]
          const rows = texts.map((text, id) => ({ id, text: text && prefix + text }))
          const sortSpecification = [{ field: 'text', isAscending }]
          const { ids } = createEngine(rows, { locale, fieldTypes: { text: 'string' } }).query({ sortSpecification })
          const wanted = rows.toSorted(order(sortSpecification, locale))
          const wrong = wanted.findIndex(({ id }, at) => id !== ids[at])
          expect(rows[ids[wrong]]).toEqual(wanted[wrong])
        },
      ),
      { ...runs(8), endOnFailure: true },
    )
  },
)

test('packed text and required words find what a plain scan finds', () => {
  const text = fc.oneof(
    from([...'abAB1 .', 'é', 'ß', 'ж', 'Ж', '\0'], 8),
    from(['ab', 'b '], 9).map((end) => 'x'.repeat(160) + end),
  )
  const pattern = from(
    [...'aabb1 .|?*+^$', '(a|b1)', '(?:ab)', '[ab]', '[^a]', '\\d', '\\.', 'a{2}', 'b{0,1}', 'é', 'ss', 'ж'],
    5,
  )
  fc.assert(
    fc.property(
      fc.array(fc.record({ text, n: fc.integer({ min: -20, max: 200 }) }), { minLength: 10 }),
      fc.array(pattern),
      (rows, searches) => {
        const engine = createEngine(rows)
        // JavaScript and RE2 disagree on whether an anchor may be repeated.
        for (const search of searches.filter((it) => !/[$^][?*+]/.test(it))) {
          expect({ search, items: engine.query({ search }).items }).toEqual({
            search,
            items: naiveQuery(rows, { search }),
          })
        }
      },
    ),
    runs(500),
  )
})

const cities = dataSets.cities()

test('a search among many distinct texts agrees with a plain scan, whatever rows earlier ones reached', () => {
  const some = cities.filter((_, row) => row % 9 === 0)
  const engine = createEngine(some)
  const searches = ['sa', 'é', '^san |burg$', 'b(e|u)r.*n$', '44', '\\.5$', 'x', 'ppla2']
  for (const [at, search] of searches.entries()) {
    const limit = 60 - at * 20
    const wanted = naiveQuery(
      some.filter(({ lat }) => lat > limit),
      { search },
    )
    expect(engine.query({ filter: `lat > ${limit}`, search }).items).toEqual(wanted)
  }
})

test.each([[[up('name')]], [[down('name')]], [[up('country'), down('population')]]])(
  'any page of the cities by %j',
  (sortSpecification) => {
    const engine = createEngine(cities)
    const wanted = cities.toSorted(order(sortSpecification))
    for (const page of [1, 2, 2700, 5410]) {
      expect(engine.query({ sortSpecification, page, itemsPerPage: 25 }).items).toEqual(
        wanted.slice(page * 25 - 25, page * 25),
      )
    }
    expect(engine.query({ sortSpecification }).items.findIndex((city, at) => city !== wanted[at])).toBe(-1)
  },
)

test('only the rows that pass the filter are rendered for a search, and a page turn repeats no call', () => {
  const [render, read, conditional] = [
    vi.fn((id, field, city) => city.name),
    vi.fn(() => 1),
    vi.fn((value, input) => value > input),
  ]
  const engine = createEngine(cities, {
    fieldRenderFunctions: { name: render },
    fieldFilterFunctions: { lat: read },
    configCNFConditionals: { gt: { conditional } },
  })
  const query = { filter: 'population > 1m', search: 'an', itemsPerPage: 5 }
  for (const page of [1, 2, 3]) engine.query({ ...query, page })
  engine.query({ ...query, search: 'a.n' })
  expect(render).toHaveBeenCalledTimes(cities.filter((city) => city.population > 1e6).length)
  expect(conditional).toHaveBeenCalledTimes(cities.length)
  expect(read).not.toHaveBeenCalled()
})

test('a cancelled query leaves nothing half done for the next', async () => {
  const engine = createEngine(cities)
  const query = { filter: 'name contains a', search: 'bu.g', sortSpecification: [up('name')], itemsPerPage: 25 }
  const controller = new AbortController()
  const cancelled = engine.queryAsync(query, { signal: controller.signal, onProgress: () => controller.abort() })
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' })
  expect(await engine.queryAsync(query)).toEqual(createEngine(cities).query(query))
})
