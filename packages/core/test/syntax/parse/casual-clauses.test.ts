import { describe } from 'vitest'
import { checkAll, column } from '../../fixtures/helpers.js'

describe('a clause with no conditional gets a fitting fix', () => {
  checkAll(column('origin', 'USA', 'Japan'), {}, [
    ['origin usa', { error: 'missing-conditional', fixed: 'origin is usa' }],
    ['origin not usa', { error: 'missing-conditional', fixed: 'origin is not usa' }],
    ['origin was japan', { error: 'missing-conditional', fixed: 'origin is japan' }],
    ['origin jap', { error: 'missing-conditional', fixed: 'origin contains jap' }],
  ])
})

describe('words after contains', () => {
  checkAll(column('title', 'Spider-Man', 'Rain Man', 'Love, Actually', 'War', null), {}, [
    ['title contains man but not spider', 'b'],
    ['title does not contain rain but contains man', 'a'],
    ['title contains love, actually', { ids: 'c', warnings: [] }],
    ['title contains love, war', { warning: 'unknown-value', fixed: 'title contains love or war' }],
    ['title contains rain*', { warning: 'unknown-value', fixed: 'title contains rain' }],
    ['title contains man except spider', { warning: 'unknown-value' }],
    ['title like rain%', { error: 'missing-conditional', fixed: 'title contains rain' }],
    ['title != null', { warning: 'unknown-value', fixed: 'title is not empty' }],
  ])
})

describe('values that spell keywords', () => {
  checkAll(column('state', 'IN', 'OR', 'WA'), {}, [
    ['state is IN or OR', 'a b'],
    ['state is OR or IN', 'a b'],
    ['state is in OR, WA', 'b c'],
  ])
})
