import { addCondition, createEngine, splitChoice } from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { column } from '../../fixtures/helpers.js'
import { engine } from '../../fixtures/rated-films.js'

describe('facets', () => {
  test("counts follow the other filters, and not the field's own choice", () => {
    expect(engine.facets('title', { filter: 'title is up and rating > 0' })).toMatchObject({
      total: 2,
      values: [
        { value: 'War and Peace', count: 1 },
        { value: 'Up', count: 1 },
      ],
    })
    expect(engine.facets('title', { filter: 'title starts with u' }).values).toEqual([{ value: 'Up', count: 2 }])
    expect(engine.facets('tags')).toMatchObject({
      blanks: 1,
      values: [
        { value: 'b', count: 2 },
        { value: 'a', count: 1 },
      ],
    })
  })

  test.each([
    [[0.1, 0.2, 0.3, 0.7, 2.4], {}],
    [[5, 5], {}],
    [[-1e308, 1e308, 0], {}],
    [[1e15, 1e15 + 1], {}],
    [['2025-01-31', '2025-03-01', '2025-06-30'], {}],
    [['0001-01-01', '9999-12-31'], {}],
    [[new Date('2025-03-09T04:59Z'), new Date('2025-03-10T04:00Z')], { timeZone: 'America/New_York' }],
  ])('each bar of %j counts the rows that its range finds', (values, options) => {
    const one = createEngine(column('x', ...values), options)
    const { bins } = one.facets('x').histogram
    expect(bins.reduce((total, { count }) => total + count, 0)).toBe(values.length)
    for (const { from, to, highest, count } of bins) {
      const filter =
        typeof from === 'number' && !count ? `x >= ${from} and x < ${to}` : `x between "${from}" and "${highest ?? to}"`
      expect([filter, one.query({ filter }).total]).toEqual([filter, count])
    }
  })

  test("a list's number is chosen as that number in every locale", () => {
    const german = createEngine(column('x', [1.125], [1125]), { locale: 'de' })
    const filter = splitChoice(null, german.fields[0]).choose({ values: [german.facets('x').values[0].value] })
    expect([german.query({ filter }).ids, german.query({ filter: german.format(filter) }).ids]).toEqual([['a'], ['a']])
  })

  test.each([
    'title is "abc',
    'rating > 1 or title is "abc',
    'title in ("a", "b"',
    'not title is "abc',
    'rating between 1',
    'title is',
    '> 5',
    '"abc',
  ])('a condition added to %s stays a condition', (text) => {
    const { expression } = engine.parse(text)
    const conditions = [engine.parse('tags has a').expression, { type: 'text', text: 'peace' }]
    for (const filter of conditions.flatMap((it) => [addCondition(expression, it), addCondition(it, expression)])) {
      const written = engine.format(filter)
      const { ids, errors } = engine.query({ filter: written, lenient: true })
      expect([written, ids, errors.length > 0]).toEqual([written, [0], true])
      expect(written).toContain(text.replace(/^(rating > 1 or|not) /, ''))
    }
  })

  test('a choice takes the place of the last one', () => {
    const { choice, choose } = splitChoice(
      engine.parse('title is up or empty and rating > 1').expression,
      engine.fields[0],
    )
    expect(choice).toEqual({ values: ['up'], blanks: true })
    expect(engine.format(choose({ values: ['a', 'b'] }))).toBe('title in ("a", "b") and rating > 1')
  })
})
