import { createEngine } from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { checkAll, column } from '../fixtures/helpers.js'

const now = new Date('2026-06-15T12:00:00Z')

describe('another field or a statistic as a value', () => {
  const records = {
    a: { cost: 1, 'sale price': 5, note: 'x', tag: 'X', from: '2025-01-01T08:00Z', to: '2025-01-01T20:00Z' },
    b: { cost: 2, 'sale price': 1, note: 'field("tag")', tag: 'y', from: '2025-01-01T08:00Z', to: '2025-01-02T01:00Z' },
    c: { cost: 9, 'sale price': null, note: 'tag', tag: null, from: null, to: null },
  }
  checkAll(records, { timeZone: 'UTC' }, [
    ['cost < field("sale price")', 'a'],
    ['cost > sale price', 'b'],
    ['cost != sale price', 'a b c'],
    ['cost above average', 'c'],
    ['cost = median or cost = max(cost)', 'b c'],
    ['sale price > min(cost)', 'a'],
    ['tag = field(note)', 'a'],
    ['from = to', 'a'],
    ['from < to', 'a b'],
    // Text that a row has still means that text.
    ['note = field("tag")', 'b'],
    ['note is tag', 'c'],
    ['cost > field("note")', { error: 'type-mismatch' }],
    ['from > average', { error: 'type-mismatch' }],
    [{ filter: [{ field: 'cost', conditional: 'in', input: [{ field: 'cost' }] }] }, { error: 'invalid-filter' }],
  ])

  test('it is written so that it reads back', () => {
    const engine = createEngine(records)
    const text = engine.format(engine.parse('cost > sale price or cost < average').expression)
    expect(text).toBe('cost > field("sale price") or cost < mean("cost")')
  })
})

describe('decades, quarters and times ago', () => {
  const days = column('on', '1999-12-31', '2000-01-01', '2025-12-15', '2026-03-31', '2026-04-01')
  checkAll(days, { now, timeZone: 'UTC' }, [
    ['on is the 1990s', 'a'],
    ['on after 1990s', 'b c d e'],
    ['on is 2026-Q1', 'd'],
    ['on is q4 1999 or this quarter', 'a e'],
    ['on is last quarter', 'd'],
    ['on is 6 months ago', 'c'],
    ['on more than 6 months ago', { error: 'ambiguous-date', at: 'more than' }],
    ['on since 6 months ago', 'c d e'],
    ['month of on is December', 'a c'],
    ['weekday of on in (sat, sun)', 'b'],
    ['day of on = 31', 'a d'],
  ])

  checkAll(column('on', '1995-01-01', '1990s'), { fieldTypes: { on: 'date' } }, [
    ['on is 1990s', 'b'],
    ['on is the 1990s', 'a'],
  ])

  checkAll(column('at', '2025-06-01T02:00:00Z'), { timeZone: 'America/New_York' }, [
    ['month of at is May and hour of at is 22', 'a'],
  ])
})
