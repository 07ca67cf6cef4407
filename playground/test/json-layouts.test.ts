import { describe, expect, test } from 'vitest'
import { asked, linesOf, read } from './tables.js'

const json = (value, options?) => read(JSON.stringify(value), options)
const ROWS = [
  { name: 'Ada', n: 1 },
  { name: 'Bo', n: 2 },
]
const ARRAYS = [
  ['Ada', 1],
  ['Bo', 2],
]

test.each([
  ['paging before the list', [{ page: 1 }, ROWS], '“[1]”'],
  ['a count after the list', [ROWS, 2], '“[0]”'],
  ['pages', [[ROWS[0]], [ROWS[1]]], '2 lists were joined'],
  [
    'nodes',
    { data: { org: { team: { members: { nodes: ROWS } } } }, extensions: { cost: 1 } },
    '“data.org.team.members.nodes”',
  ],
  [
    'nodes beside more errors',
    { errors: [{ at: 1 }, { at: 2 }, { at: 3 }], data: { all: { nodes: ROWS } } },
    '“data.all.nodes”',
  ],
  ['edges', { data: { all: { edges: ROWS.map((node) => ({ node })) } } }, '“node”'],
  ['a null', [null, ...ROWS], 'null were skipped'],
  ['a title over a header row', [['People'], [], ['name', 'n'], ...ARRAYS], '“People”'],
  ['a wrapped header row', { range: 'A1:B3', values: [['name', 'n'], ...ARRAYS] }, '“values”'],
  ['names beside the rows', { columns: ['name', 'n'], data: ARRAYS }, '“data”'],
  ['described columns', { fields: [{ name: 'name' }, { name: 'n' }], rows: ARRAYS }, '“rows”'],
])('the rows are found with %s', (_, document, note) => {
  const file = json(document)
  expect(file.records).toEqual(ROWS)
  expect(file.notes.join()).toContain(note)
})

describe('rows of bare values', () => {
  test('keep their values under a header of years', () => {
    const file = json([
      ['Country', 2020, 2021],
      ['Aland', 1, { low: 2 }],
      ['Bland', 3],
    ])
    expect(file.fieldOrder).toEqual(['Country', '2020', '2021'])
    expect(file.records).toEqual([
      { Country: 'Aland', 2020: 1, 2021: { low: 2 } },
      { Country: 'Bland', 2020: 3, 2021: null },
    ])
  })

  test('may have no header, which can be corrected', () => {
    expect(linesOf(json(ARRAYS))).toEqual(['Column 1|Column 2', 'Ada|1', 'Bo|2'])
    expect(linesOf(json(ARRAYS, { header: '0' }))).toEqual(['Ada|1', 'Bo|2'])
  })

  test('may stand one to a line', () => expect(read('["name","n"]\n["Ada",1]\n["Bo",2]').records).toEqual(ROWS))
})

test('another list can be chosen', () => {
  const document = { tags: [{ tag: 'x' }], people: ROWS }
  const { answers } = asked(json(document), 'part')
  expect(answers.map(({ label }) => label)).toEqual(['people (2)', 'tags (1)'])
  expect(json(document, { part: answers[1].value }).records).toEqual([{ tag: 'x' }])
})

test('a list within a record does not displace the records', () => {
  expect(json([{ id: 1, items: ROWS }]).records).toEqual([{ id: 1, items: ROWS }])
  expect(json({ a: { id: 1, items: ROWS }, b: { id: 2 } }).records.map(({ key }) => key)).toEqual(['a', 'b'])
})

test('an edge keeps its own fields', () => {
  expect(json({ edges: [{ cursor: 'c', id: 'edge', node: { id: 'node' } }] }).records).toEqual([
    { id: 'node', cursor: 'c', _id: 'edge' },
  ])
})

describe('GeoJSON', () => {
  const feature = (properties, type, coordinates) => ({ type: 'Feature', properties, geometry: { type, coordinates } })
  const rome = feature({ name: 'Rome' }, 'Point', [12.5, 41.9])
  const park = feature(null, 'Polygon', [
    [
      [0, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ],
  ])

  test.each([{ type: 'FeatureCollection', features: [rome] }, [[rome]], rome])(
    'gives properties and a position',
    (document) => expect(json(document).records).toEqual([{ name: 'Rome', longitude: 12.5, latitude: 41.9 }]),
  )

  test('names other shapes, and says that their coordinates are left out', () => {
    const file = json({ type: 'FeatureCollection', features: [rome, { ...park, id: 7 }] })
    expect(file.records[1]).toEqual({ id: 7, geometry: 'Polygon' })
    expect(file.notes.join()).toContain('coordinates of lines and areas are not shown')
  })

  test('overwrites no property, and does not call metres degrees', () => {
    expect(json([feature({ x: 'mine' }, 'Point', [500_000, 4e6])]).records).toEqual([
      { x: 'mine', _x: 500_000, y: 4e6 },
    ])
  })
})

test('NaN is blanked with a note, but not within text', () => {
  expect(read('[{"n": NaN}]')).toMatchObject({ records: [{ n: null }], notes: [expect.stringContaining('NaN')] })
  expect(read('[{"n": "NaN"}]')).toMatchObject({ records: [{ n: 'NaN' }], notes: [] })
})
