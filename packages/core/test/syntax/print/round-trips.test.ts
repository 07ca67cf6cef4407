import { createEngine } from '@frxt/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expression, records, runs } from '../../fixtures/arbitraries.js'
import { naiveIds } from '../../fixtures/naive.js'

test('format, then parse, keeps the meaning on other data and in other locales', () => {
  const style = fc.record({ titles: fc.boolean(), locale: fc.constantFrom('en', 'de', 'fr-FR') })
  fc.assert(
    fc.property(records(), records(), expression, style, (written, read, filter, { titles, locale }) => {
      const options = { locale, configFieldMap: { n: 'Size (g)', word: 'and or', tags: 'length' } }
      const text = createEngine(written, options).format(filter, { titles })
      const { ids, errors } = createEngine(read, options).query({ filter: text })
      expect({ text, ids, errors }).toEqual({ text, ids: naiveIds(read, { filter }), errors: [] })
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
