import { createEngine, splitChoice } from '@frxt/core'
import { describe, expect, test } from 'vitest'

// Each is text that is read as numbers or dates.
const COLUMNS = {
  sizes: ['5 GB', '900 MB', '1.5 GB'],
  times: ['09:30', '13:15', '22:00'],
  'times with am': ['9:30 AM', '1:15 PM', '11:00 PM'],
  durations: ['1h 30m', '45m', '2h'],
  prices: ['$1,200.00', '($5.00)', '$7.50'],
  'prices and words': ['$5', '$7', 'Free'],
  currencies: ['$5', '€5', '£5'],
  percentages: ['2.5%', '-1%', '40%'],
  weights: ['70 kg', '500 g', '81.5 kg'],
  'grouped digits': ['1,200', '10,000+', '1.2M'],
  'decimal commas': ['3,50', '1.200,5', '1.200'],
  'numbers and placeholders': ['1.5', '15', 'NA'],
  'spelled dates': ['01/15/2025', '02/03/2025', '12/31/2024'],
  'dates and placeholders': ['2025-01-15', '2025-02-03', 'n/a'],
}

describe.each(['en', 'de'])('in %s', (locale) => {
  test.each(Object.entries(COLUMNS))(
    '%s have values beside their histogram, and each finds its rows',
    (_, [a, b, c]) => {
      const cells = [a, b, a, c, null, a, b]
      const engine = createEngine(
        cells.map((x) => ({ x })),
        { locale },
      )
      const { values, histogram } = engine.facets('x')
      expect(histogram.bins.length).toBeGreaterThan(0)
      expect(values).toEqual([a, b, c].map((value, at) => ({ value, count: 3 - at })))

      const { choose } = splitChoice(null, engine.fields[0])
      for (const chosen of [[a], [b], [c], [a, c]]) {
        const wanted = cells.flatMap((cell, id) => (chosen.includes(cell) ? id : []))
        const quoted = chosen.map((value) => `x is "${value}"`).join(' or ')
        for (const filter of [quoted, choose({ values: chosen })])
          expect(engine.query({ filter }), quoted).toMatchObject({ ids: wanted, errors: [] })
      }
    },
  )
})

test('a quoted value finds its own cells where the locale would read it as another number', () => {
  const engine = createEngine([{ x: '1.125' }, { x: '1125' }, { x: '2,5' }], { locale: 'de' })
  const found = engine.facets('x').values.map(({ value }) => [value, engine.query({ filter: `x is "${value}"` }).ids])
  expect(Object.fromEntries(found)).toEqual({ 1.125: [0], 1125: [1], '2,5': [2] })
})

test('codes with one size among them are listed', () => {
  const engine = createEngine([...Array(9).fill('007'), '1 KiB'].map((x) => ({ x })))
  expect(engine.facets('x').values.map(({ value }) => value)).toEqual(['007', '1 KiB'])
})

test('the values follow the query, the options and changes to the rows', () => {
  const engine = createEngine(['5 GB', '900 MB', '5 GB', '2 GB'].map((size, id) => ({ id, size })))
  const listed = (...given) => engine.facets('size', ...given).values.map(({ value, count }) => [value, count])
  expect(listed({ filter: 'id < 2' }, { containing: 'gb' })).toEqual([['5 GB', 1]])
  expect(listed({}, { limit: 1 })).toEqual([['5 GB', 2]])
  engine.removeRecords([0, 1])
  expect(listed()).toEqual([
    ['5 GB', 1],
    ['2 GB', 1],
  ])
})

test.each([[[1, 2]], [['1', '2.5']], [['2025-01-15', '2025-02-03']]])('%j have a histogram alone', (cells) => {
  expect(createEngine(cells.map((x) => ({ x }))).facets('x')).not.toHaveProperty('values')
})

test('a second tick among amounts that are written as text is added to the first', () => {
  const engine = createEngine(['5 GB', '900 MB', '1 TB'].map((size) => ({ size })))
  const [field] = engine.fields
  let filter = null
  for (const value of ['5 GB', '1 TB']) {
    const { choice, choose } = splitChoice(filter, field)
    filter = engine.parse(engine.format(choose({ values: [...(choice.values ?? []), value] }))).expression
  }
  expect(engine.query({ filter }).ids).toEqual([0, 2])
})
