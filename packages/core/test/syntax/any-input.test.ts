import { createEngine, createHighlighter, createView, extractFiltersFromText, limits, openView } from '@frxt/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expression, records, runs } from '../fixtures/arbitraries.js'
import { checkAll, column } from '../fixtures/helpers.js'

const [rows] = fc.sample(records(40, 40), { seed: 1, numRuns: 1 })
const engine = createEngine(rows.map((row) => ({ ...row, 'a.b': 1, deep: { er: 'x' } })))

const PIECES = [
  ...'n word day ok tags scores a.b deep.er mean length of is not and or in between empty contains matches starts with to the'.split(
    ' ',
  ),
  ...'pear 5 -1 1,000 1e999 2025 2025-06 03/04/2025 today last 9999 years true __proto__ constructor'.split(' '),
  ...`( ) " ' “ \\ , . ; ! != < >= = : && | $ * ? { [ \0 \ud83d \u0301 😀 İ ß`.split(' '),
]
const piece = fc.constantFrom(...PIECES)
const soup = fc
  .array(fc.tuple(piece, fc.constantFrom(' ', ' ', '')), { maxLength: 16, size: 'max' })
  .map((parts) => parts.flat().join(''))
const mutated = (valid) =>
  fc
    .tuple(valid, fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.constant(''), piece)), { maxLength: 3 }))
    .map(([start, edits]) =>
      edits.reduce(
        (text, [at, cut, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
        start,
      ),
    )
const anyText = fc.oneof(
  soup,
  fc.string({ unit: 'binary' }),
  mutated(expression.map((tree) => engine.format(tree, { casual: true }))),
)

function expectInside({ start, end }, text) {
  expect({ text, isInside: 0 <= start && start <= end && end <= text.length }).toEqual({ text, isInside: true })
}

test('any text parses to rows or to placed errors, and what parses can be written again', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const { expression, errors, warnings } = engine.parse(text)
      for (const found of [...errors, ...warnings]) expectInside(found, text)
      const { ids } = engine.query({ filter: text })
      const again = engine.query({ filter: engine.format(expression) })
      if (errors.length) expect(ids).toEqual([])
      else expect({ text, ids: again.ids, errors: again.errors }).toEqual({ text, ids, errors: [] })
      expectInside(engine.query({ filter: text, draft: true, lenient: true }).pending ?? { start: 0, end: 0 }, text)
      expect(extractFiltersFromText({ input: text, tknFieldMap: { n: 'n' } })).toHaveLength(2)
    }),
    runs(1500),
  )
})

test('any text can be searched for and marked', () => {
  fc.assert(
    fc.property(anyText, anyText, (search, cell) => {
      expect(engine.query({ search }).total).toBeLessThanOrEqual(engine.size)
      expect(
        createHighlighter(search)(cell)
          .map(({ text }) => text)
          .join(''),
      ).toBe(cell)
    }),
    runs(500),
  )
})

test('suggestions lie inside any text, at any caret', () => {
  fc.assert(
    fc.property(anyText, fc.nat(), (text, at) => {
      for (const suggestion of engine.suggest(text, at % (text.length + 2))) expectInside(suggestion, text)
    }),
    runs(500),
  )
})

test('any stored view opens to a state that can be queried', () => {
  const view = expression.map((filter) =>
    JSON.stringify(
      createView(
        { filter, page: 2, sortSpecification: [{ field: 'n', isAscending: true }], columns: { widths: { n: 90 } } },
        engine,
      ),
    ),
  )
  const parts = fc.dictionary(
    fc.constantFrom('v', 'filter', 'sort', 'page', 'profiles', 'columns', '__proto__'),
    fc.jsonValue(),
  )
  fc.assert(
    fc.property(fc.oneof(mutated(view), anyText, fc.json(), parts, fc.anything()), (stored) => {
      const { state, warnings } = openView(stored, engine)
      const { errors, page } = engine.query({ ...state, search: '', profiles: {} })
      expect(page).toBeGreaterThan(0)
      if (errors.length) expect(warnings).not.toEqual([])
    }),
    runs(1000),
  )
})

describe('limits', () => {
  test('very long text gets no suggestions', () => expect(engine.suggest('n > 1 and '.repeat(201))).toEqual([]))

  const title = 'The Assassination of Jesse James by the Coward!'
  checkAll(column('title', title, 'Up'), {}, [
    [{ search: '^(\\w+\\s?)+$' }, 'b'],
    ['title matches "^(\\w+\\s?)+$"', 'b'],
    [{ search: '(a{999}){999}' }, ''],
    [{ search: 'a{999}b{999}c{999}d{999}e{999}f{999}' }, { error: 'too-long' }],
  ])

  test.each([
    ['too-long', 'x'.repeat(limits.filterLength + 1)],
    ['too-deep', '('.repeat(5000)],
    ['too-deep', `${'not '.repeat(2000)}title is up`],
  ])('%s is refused when typed, drafted or in a view', (code, filter) => {
    const one = createEngine([{ title }])
    for (const query of [{ filter }, { filter, draft: true }, openView({ v: 1, filter }, one).state]) {
      expect(one.query(query).errors).toMatchObject([{ code }])
    }
  })
})
