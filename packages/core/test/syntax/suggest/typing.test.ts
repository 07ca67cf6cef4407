import { createEngine, exampleFilters } from '@frxt/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { dataSets } from '../../../../../playground/data-files.js'
import { records, runs } from '../../fixtures/arbitraries.js'

const films = createEngine(dataSets.movies())
const accept = (text, { start, end, insert }) => text.slice(0, start) + insert + text.slice(end)

describe('suggest', () => {
  const engine = createEngine([
    { 'Major Genre': 'Drama', 'Body Mass (g)': 5, scores: [1], seen: true, day: '2024-05-01', state: 'empty' },
    { 'Major Genre': 'Drama', 'Body Mass (g)': 5, scores: [2], seen: false, day: '2025-05-01', state: 'OR' },
    { 'Major Genre': 'War and Peace', 'Body Mass (g)': 7.5, scores: [], seen: true, day: '2025-06-01', state: '' },
  ])
  const at = (marked) => [marked.replace('|', ''), marked.indexOf('|')]
  const labels = (marked, kind) => engine.suggest(...at(marked)).flatMap((it) => (it.kind === kind ? it.label : []))

  test('fields come with their types, and values with their counts', () => {
    expect(engine.suggest('gen')).toMatchObject([
      { kind: 'field', label: 'Major Genre', type: 'string', start: 0, end: 3 },
    ])
    expect(engine.suggest('genre is ').slice(0, 2)).toMatchObject([
      { kind: 'value', label: 'Drama', count: 2 },
      { kind: 'value', label: 'War and Peace', count: 1 },
    ])
  })

  test.each([
    ['scores |', 'function', ['mean', 'median', 'max', 'min', 'sum', 'length']],
    ['mass |', 'function', ['abs']],
    ['seen |', 'conditional', ['is', 'is not', 'is empty', 'is not empty']],
    ['mass gr|', 'conditional', ['greater than', 'greater than or equal to']],
    ['mean |', 'field', ['scores']],
    ['mass is |', 'value', ['5', '7.5']],
    ['seen is |', 'value', ['true', 'false']],
    ['day is 2|', 'value', ['2025', '2024']],
    ['mass > 5 |', 'logic', ['and', 'or']],
    ['mass > |', 'logic', []],
    ['mass > |', 'field', []],
  ])('%s offers the %ss %j', (marked, kind, wanted) => expect(labels(marked, kind)).toEqual(wanted))

  test.each([
    ['body m|', 'Body Mass (g)', 'Body Mass (g)'],
    ['genre is war and p|', 'War and Peace', 'genre is "War and Peace"'],
    ['genre is "dr|', 'Drama', 'genre is "Drama"'],
    ['genre is d|rma and seen', 'Drama', 'genre is Drama and seen'],
    ['genre is|', 'Drama', 'genre is Drama'],
    ['genre is drama or w|', 'War and Peace', 'genre is drama or "War and Peace"'],
    ['genre in (drama, |)', 'War and Peace', 'genre in (drama, "War and Peace")'],
    ['state is o|', 'OR', 'state is "OR"'],
    ['state |', 'is empty', 'state has no value'],
    ['seen and scores |', 'mean', 'seen and mean(scores)'],
    ['max(sc|) > 1', 'scores', 'max(scores) > 1'],
  ])('in %s, accepting %s gives %s', (marked, label, wanted) => {
    const [text, caret] = at(marked)
    expect(
      accept(
        text,
        engine.suggest(text, caret).find((it) => it.label === label),
      ),
    ).toBe(wanted)
  })

  test('a profile changes what fits', () => {
    const count = { functionName: 'count' }
    const counted = createEngine([{ tags: ['a'] }], {
      configOptions: { tags: { count: { filterConfig: count } } },
      functionLookup: { count: () => (id, field, record) => record[field].length },
    })
    expect(counted.suggest('ta', 2, { profiles: { tags: 'count' } })).toMatchObject([{ type: 'number' }])
  })

  test('a filter built from suggestions alone parses, and a value finds as many rows as it says', () => {
    fc.assert(
      fc.property(records(), fc.array(fc.nat(), { minLength: 12, maxLength: 12 }), (rows, picks) => {
        const engine = createEngine(rows)
        let text = ''
        for (const pick of picks) {
          const offered = engine.suggest(text)
          if (!offered.length) break
          const chosen = offered[pick % offered.length]
          text = `${accept(text, chosen)} `
          if (chosen.kind !== 'value') continue
          const { errors, expression } = engine.parse(text)
          expect({ text, errors: errors.filter(({ code }) => code !== 'missing-value') }).toEqual({
            text,
            errors: [],
          })
          if (chosen.count && expression.conditional === 'eq')
            expect(engine.query({ filter: text }).total).toBe(chosen.count)
        }
      }),
      runs(200),
    )
  })
})

describe('a draft', () => {
  test.each([
    'Major Genre is Drama or Western and IMDB Rating > 8.5 and not (director contains spielberg)',
    'title is March or Die',
    'us gross < 5000000, release date in june 1999',
    'title contains war and director is "Steven Spielberg"',
    'genre in (drama, comedy) imdb rating between 7 and 8',
    'length of title <= 12 and mpaa rating is not rated',
    'spielberg and us dvd sales is not empty',
  ])('never empties the table or shows an error on the way to %s', (full) => {
    for (let length = 1; length <= full.length; length++) {
      const filter = full.slice(0, length)
      const { total, errors } = films.query({ filter, draft: true, itemsPerPage: 1 })
      expect({ filter, isEmpty: !total, errors }).toEqual({ filter, isEmpty: false, errors: [] })
    }
    expect(films.query({ filter: full, draft: true })).toEqual(films.query({ filter: full }))
  })

  test.each([
    ['imdb rating > 8 and dir', 'imdb rating > 8', 'dir'],
    ['imdb rating > 8 and genre is dr', 'imdb rating > 8', 'genre is dr'],
    ['genre is drama a', 'genre is drama', 'a'],
    ['running time is 1', '', 'running time is 1'],
    ['imdb rating > 99', 'imdb rating > 99', undefined],
  ])('%s applies "%s" and says what it holds back', (filter, applied, held) => {
    const { total, pending } = films.query({ filter, draft: true })
    expect([total, pending && filter.slice(pending.start)]).toEqual([films.query({ filter: applied }).total, held])
  })

  test('shows an error in an earlier clause', () => {
    expect(films.query({ filter: 'gnere is drama and director is', draft: true }).errors).toMatchObject([
      { code: 'unknown-field' },
    ])
  })
})

test.each(Object.keys(dataSets))('the examples made from the %s find rows', (name) => {
  const engine = createEngine(dataSets[name]())
  const examples = exampleFilters(engine.fields.map((field) => engine.facets(field.name)))
  expect(examples.length).toBeGreaterThan(2)
  for (const example of examples) {
    const { total, errors, warnings } = engine.query({
      filter: engine.format(example, { casual: true }),
      itemsPerPage: 1,
    })
    expect([total > 0, errors, warnings]).toEqual([true, [], []])
  }
})
