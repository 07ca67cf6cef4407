import { conjunctiveNormalFormFilter, createEngine, extractFiltersFromText } from '@frxt/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { clauseTree, records, runs } from '../fixtures/arbitraries.js'
import { naiveIds, TYPES } from '../fixtures/naive.js'

test('the filter list of canonical text selects the same rows as the expression', () => {
  const tknFieldMap = Object.fromEntries(Object.keys(TYPES).map((field) => [field, field]))
  fc.assert(
    fc.property(records(), clauseTree, (rows, filter) => {
      const [valid, errors] = extractFiltersFromText({ input: createEngine(rows).format(filter), tknFieldMap })
      fc.pre(errors[0]?.code !== 'too-long')
      expect(errors).toEqual([])
      const filters = valid.map((entry) => entry.filter)
      expect(conjunctiveNormalFormFilter(rows, filters)).toEqual(naiveIds(rows, { filter }))
    }),
    runs(400),
  )
})
