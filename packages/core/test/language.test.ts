import { describe } from 'vitest'
import { checkAll, column } from './helpers.js'

describe('a clause with no conditional gets a fitting fix', () => {
  checkAll(column('origin', 'USA', 'Japan'), {}, [
    ['origin usa', { error: 'missing-conditional', fixed: 'origin is usa' }],
    ['origin not usa', { error: 'missing-conditional', fixed: 'origin is not usa' }],
    ['origin was japan', { error: 'missing-conditional', fixed: 'origin is japan' }],
    ['origin jap', { error: 'missing-conditional', fixed: 'origin contains jap' }],
  ])
})
