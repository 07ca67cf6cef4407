import { createEngine } from '@frxt/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expression, records, runs, search, sorts } from '../fixtures/arbitraries.js'
import { naiveIds } from '../fixtures/naive.js'

test('the engine agrees with a naive evaluator on every step', () => {
  const query = fc.record({ filter: fc.option(expression), search, sortSpecification: sorts })
  fc.assert(
    fc.property(records(300), fc.array(query, { minLength: 4, maxLength: 4 }), fc.nat(3), (rows, queries, page) => {
      const engine = createEngine(rows)
      for (const asked of queries) {
        const wanted = naiveIds(rows, asked)
        expect(engine.query(asked)).toMatchObject({ ids: wanted, errors: [] })
        const paged = engine.query({ ...asked, page: page + 1, itemsPerPage: 7 })
        expect(paged.ids).toEqual(wanted.slice((paged.page - 1) * 7, paged.page * 7))
      }
    }),
    runs(150),
  )
})
