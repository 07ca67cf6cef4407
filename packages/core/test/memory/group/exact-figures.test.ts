import { createEngine } from '@frxt/core'
import { expect, test } from 'vitest'
import { figureSuite } from '../../fixtures/figure-suite.js'

const engineOf = (values) => createEngine(values.map((x, id) => ({ id, x })))

figureSuite(engineOf, { runCount: 300 })

test.each([
  [1234, 12187654322361.66],
  [100_001, Number('987664197642210.99')],
])('%i large prices keep their cents', (count, sum) => {
  const aggregates = ['sum', 'mean'].map((name) => ({ function: name, field: 'x' }))
  expect(engineOf(Array(count).fill(9876543210.99)).query({ aggregates }).totals).toEqual([sum, 9876543210.99])
})
