import { createEngine, exportRows } from '@frxt/core'

const engine = createEngine({
  banana: { fruit: 'banana', grams: 120 },
  pear: { fruit: 'pear', grams: 180 },
})

export const { ids, errors } = engine.query({
  filter: 'grams over 100',
  search: '^(b|p)',
  sortSpecification: [{ field: 'grams', isAscending: false }],
  itemsPerPage: 25,
}) // ids: ['pear', 'banana']

export const suggestions = engine.suggest('fruit is p') // [{ kind: 'value', insert: 'pear', start: 9, end: 10, count: 1, … }]
export const canonical = engine.format(engine.parse('fruit is pear').expression) // fruit = "pear"
export const file = await exportRows(engine, { filter: 'grams < 150' }, { format: 'csv' })
