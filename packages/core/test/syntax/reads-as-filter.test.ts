import { createEngine } from '@frxt/core'
import { expect, test } from 'vitest'
import { limits } from '../../src/model/limits.js'
import { readsAsFilter } from '../../src/syntax/reads-as-filter.js'

const engine = createEngine([
  { genre: 'Drama', year: 1994, length: 95 },
  { genre: 'Western', year: 1961, length: 80 },
])
const padding = ' and year > 0'.repeat(limits.questionLength / 10)

test.each([
  ['year > 1990', true],
  ['year > 1990 and "war"', true],
  ['genre is "drma"', true],
  ['genre is drma', false],
  ['90s dramas', false],
  ['year > abc', false],
  ['length < 90m', false],
])('%s: %s', (text, wanted) => {
  expect(readsAsFilter(text, engine.parse(text))).toBe(wanted)
})

test.each([
  ['genre is drma', true],
  ['length < 90m', true],
  ['dramas', false],
])('%s in text that is too long for a question: %s', (start, wanted) => {
  expect(readsAsFilter(start + padding, engine.parse(start + padding))).toBe(wanted)
})

test('a suffix is a multiple where it can be no unit of its field', () => {
  const isMinutes = (suffix, { field }) => suffix === 'm' && field === 'length'
  const texts = ['length < 90M', 'length < 90k', 'year < 1m']
  expect(texts.map((text) => readsAsFilter(text, engine.parse(text), undefined, isMinutes))).toEqual([
    false,
    true,
    true,
  ])
})
