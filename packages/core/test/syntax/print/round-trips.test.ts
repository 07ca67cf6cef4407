import { conjunctiveNormalFormFilter, createEngine, extractFiltersFromText } from '@frxt/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { clauseTree, expression, records, runs, search, sorts } from '../../fixtures/arbitraries.js'
import { naiveQuery, TYPES } from '../../fixtures/naive.js'

const idsOf = (all, rows) => rows.map((row) => all.indexOf(row))

test('format, then parse, keeps the meaning on other data and in other locales', () => {
  const style = fc.record({ titles: fc.boolean(), locale: fc.constantFrom('en', 'de', 'fr-FR') })
  fc.assert(
    fc.property(records(), records(), expression, style, (written, read, filter, { titles, locale }) => {
      const options = { locale, configFieldMap: { n: 'Size (g)', word: 'and or', tags: 'length' } }
      const text = createEngine(written, options).format(filter, { titles })
      const { ids, errors } = createEngine(read, options).query({ filter: text })
      expect({ text, ids, errors }).toEqual({ text, ids: idsOf(read, naiveQuery(read, { filter })), errors: [] })
    }),
    runs(600),
  )
})

test('casual text means the same on the data that it was written for', () => {
  fc.assert(
    fc.property(records(), expression, (rows, filter) => {
      const engine = createEngine(rows)
      expect(engine.query({ filter: engine.format(filter, { casual: true }) }).ids).toEqual(
        engine.query({ filter }).ids,
      )
    }),
    runs(200),
  )
})

test('the engine agrees with a naive evaluator on every step', () => {
  const query = fc.record({ filter: fc.option(expression), search, sortSpecification: sorts })
  fc.assert(
    fc.property(records(300), fc.array(query, { minLength: 4, maxLength: 4 }), fc.nat(3), (rows, queries, page) => {
      const engine = createEngine(rows)
      for (const asked of queries) {
        const wanted = idsOf(rows, naiveQuery(rows, asked))
        expect(engine.query(asked)).toMatchObject({ ids: wanted, errors: [] })
        const paged = engine.query({ ...asked, page: page + 1, itemsPerPage: 7 })
        expect(paged.ids).toEqual(wanted.slice((paged.page - 1) * 7, paged.page * 7))
      }
    }),
    runs(150),
  )
})

test('the filter list of canonical text selects the same rows as the expression', () => {
  const tknFieldMap = Object.fromEntries(Object.keys(TYPES).map((field) => [field, field]))
  fc.assert(
    fc.property(records(), clauseTree, (rows, filter) => {
      const [valid, errors] = extractFiltersFromText({ input: createEngine(rows).format(filter), tknFieldMap })
      fc.pre(errors[0]?.code !== 'too-long')
      expect(errors).toEqual([])
      const filters = valid.map((entry) => entry.filter)
      expect(conjunctiveNormalFormFilter(rows, filters)).toEqual(idsOf(rows, naiveQuery(rows, { filter })))
    }),
    runs(400),
  )
})
