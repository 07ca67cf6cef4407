import { createEngine } from '@frxt/core'
import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { eventually, mountTable, overHttp } from '../../fixtures/bound-table.js'
import { click } from '../../fixtures/helpers.js'
import { isVuetify3 } from '../../fixtures/pair.js'

const boats = () => [
  { id: 1, name: 'Tern', port: 'Oslo', feet: 28 },
  { id: 2, name: 'Auk', port: 'Cork', feet: 41 },
  { id: 3, name: 'Skua', port: 'Oslo', feet: 9 },
]
const ALL = [
  'root_port_Cork',
  'root_port_Cork_feet_41',
  'root_port_Oslo',
  'root_port_Oslo_feet_28',
  'root_port_Oslo_feet_9',
]

test.each([
  ['records', { records: boats(), groupBy: ['port', 'feet'] }],
  ['a source', { source: overHttp(boats()), groupBy: ['port', 'feet'] }],
  ...(isVuetify3 ? [] : [["Vuetify's group rows", { items: boats(), groupBy: [{ key: 'port' }, { key: 'feet' }] }]]),
])('the open groups of %s are a model, and all open and close at once', async (_, given) => {
  const { wrapper, state } = await mountTable({ ...given, opened: ALL.slice(0, 2) })
  const names = () => (wrapper.text().match(/Tern|Auk|Skua/g) ?? []).toSorted()
  await eventually(names).toEqual(['Auk'])
  await click(wrapper, 'Open all groups')
  await eventually(names).toEqual(['Auk', 'Skua', 'Tern'])
  expect(state.opened.toSorted()).toEqual(ALL)
  await click(wrapper, 'Close all groups')
  expect([names(), state.opened]).toEqual([[], []])
})

test('a click opens at most 50 groups, and asks for four at a time', async () => {
  const engine = createEngine(Array.from({ length: 60 }, (_, n) => ({ n })))
  const waiting = []
  const source = {
    ...engine.sliced,
    query: (query) =>
      query.groupBy ? engine.query(query) : new Promise((resolve) => waiting.push(() => resolve(engine.query(query)))),
  }
  const { wrapper, store } = await mountTable({ source, groupBy: ['n'], itemsPerPage: 100 })
  await click(wrapper, 'Open 50 more groups')
  expect([store.opened.length, waiting.length]).toEqual([50, 4])
  waiting[0]()
  await flushPromises()
  expect(waiting).toHaveLength(5)
  await click(wrapper, 'Close all groups')
  waiting[1]()
  await flushPromises()
  expect(waiting).toHaveLength(5)
})
