import { arrangeColumns, changeColumn, createEngine, createView, openView } from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { down } from '../fixtures/helpers.js'
import { engine, records } from '../fixtures/rated-films.js'

const codes = ({ warnings }) => warnings.map(({ messageKey }) => messageKey)

describe('views', () => {
  // This is how version 1 is stored. It must open, as it stands, in every later release.
  const STORED =
    '{"v":1,"filter":"\\"title\\" = \\"War and Peace\\" or \\"rating\\" > 8.125","search":"a","sort":["-rating"],"page":2,"itemsPerPage":25,"profiles":{"tags":"count"},"columns":{"order":["day"],"hidden":["tags"],"pinned":["title"],"widths":{"day":90}}}'
  const state = {
    search: 'a',
    sortSpecification: [down('rating')],
    page: 2,
    itemsPerPage: 25,
    profiles: { tags: 'count' },
    columns: { order: ['day'], hidden: ['tags'], pinned: ['title'], widths: { day: 90 } },
  }

  test('version 1 is written and opened whole', () => {
    const filter = engine.parse('title is War and Peace or rating over 8.125').expression
    expect(JSON.stringify(createView({ ...state, filter }, engine))).toBe(STORED)
    expect(openView(STORED, engine)).toEqual({
      state: { ...state, filter: 'title = "War and Peace" or rating > 8.125' },
      warnings: [],
    })
  })

  test('its meaning survives a change of locale and words', () => {
    const german = createEngine(records, { locale: 'de', configTKNLogicMap: { oder: 'or' } })
    const { filter } = openView(STORED, german).state
    expect([filter, german.query({ filter }).ids]).toEqual(['title = "War and Peace" oder rating > "8,125"', [0, 1]])
    expect(createView({ filter: german.parse(filter).expression }, german).filter).toBe(JSON.parse(STORED).filter)
  })

  test('a field that is gone is named, and never taken for another', () => {
    const renamed = createEngine([{ title: 'x', 'user rating': 9, tags: [] }])
    const opened = openView(STORED, renamed)
    expect(opened.warnings.map(({ messageValues }) => messageValues)).toEqual([['"rating" > 8.125'], ['rating, day']])
    expect(opened.state).toMatchObject({ sortSpecification: [], columns: { hidden: ['tags'], pinned: ['title'] } })
    expect(renamed.parse(opened.state.filter).errors).toMatchObject([{ code: 'unknown-field' }])
  })

  test('cut anywhere, it keeps only whole parts and says so', () => {
    const whole = openView(STORED, engine).state
    const empty = openView({ v: 1 }, engine).state
    for (let length = 0; length < STORED.length; length++) {
      const opened = openView(STORED.slice(0, length), engine)
      expect(codes(opened)).toEqual(['damaged-view'])
      for (const part in whole) expect([whole[part], empty[part]]).toContainEqual(opened.state[part])
    }
    expect(openView(STORED.slice(0, -30), engine).state.filter).toBe(whole.filter)
  })

  test.each([
    [{ v: 1, search: 'x', page: -1, sort: 5 }, 'damaged-view_part'],
    [{ v: 2, search: 'x' }, 'newer-view'],
    [{ v: 1, search: 'x', columns: { hidden: 'title' } }, 'damaged-view_part'],
  ])('%j gives %s', (view, code) => {
    const opened = openView(view, engine)
    expect([opened.state.search, codes(opened)]).toEqual(['x', [code]])
  })
})

test('columns move past hidden ones, and the last one cannot be hidden', () => {
  const names = (layout) =>
    arrangeColumns(engine.fields, layout).flatMap(({ name, isHidden }) => (isHidden ? [] : name))
  expect(names(changeColumn(engine.fields, { hidden: ['rating'] }, 'title', { placeOf: 'tags' }))).toEqual([
    'tags',
    'title',
    'day',
  ])
  expect(names({ pinned: ['day'] })).toEqual(['day', 'title', 'rating', 'tags'])
  expect(names({ hidden: Object.keys(records[0]) })).toHaveLength(4)
  expect(engine.query({ search: 'up', hiddenFields: ['title'] }).total).toBe(0)
})
