import { createEngine } from '@frxt/core'
import { useRecordsStore, VFilterView } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { h } from 'vue'
import { eventually, mountTable, overHttp, page } from '../../fixtures/bound-table.js'
import { button, click, render, typeFilter } from '../../fixtures/helpers.js'

const films = () => [
  { id: 1, title: 'Ikiru', genre: 'Drama', gross: 10, seen: '2024-01-05', tags: ['old', 'slow'] },
  { id: 2, title: 'Airplane!', genre: 'Comedy', gross: 80, seen: '2024-03-09', tags: ['old'] },
  { id: 3, title: 'Unforgiven', genre: 'Western', gross: 160, seen: '2025-03-01', tags: ['slow'] },
  { id: 4, title: 'Amadeus', genre: 'Drama', gross: 50, seen: '2025-07-14', tags: [] },
  { id: 5, title: '<b>Clue</b>', genre: 'Comedy', gross: 15, seen: '2025-07-20', tags: [] },
  { id: 6, title: 'Baraka', genre: null, gross: 1, seen: null, tags: ['slow'] },
]
const SUM = { function: 'sum', field: 'gross' }
const HIGHEST = { aggregate: 0, isAscending: false }
const byGross = [{ field: 'gross', isAscending: false }]

describe.each([
  ['records', (records = films()) => ({ records })],
  ['a source over HTTP', (records = films()) => ({ source: overHttp(records) })],
])('with %s', (_, data) => {
  test('a row for each group, which sorts by any column and opens into its rows', async () => {
    const { wrapper, groups, titles, state, texts } = await mountTable({
      ...data(),
      groupBy: ['genre'],
      aggregates: [SUM],
      groupSort: [],
    })
    expect(groups()).toEqual(['Comedy|2|95', 'Drama|2|60', 'Western|1|160', '(empty)|1|1'])
    expect(texts('tfoot tr > *')).toEqual(['All rows', '6', '316'])
    expect(texts('.frxt-footer [role=status]')).toEqual(['1-4 of 4'])
    await wrapper.findAll('th button').at(-1).trigger('click')
    await eventually(() => groups()[0]).toBe('Western|1|160')
    expect(state.groupSort).toEqual([HIGHEST])

    await click(wrapper, 'Comedy')
    await eventually(titles).toEqual(['Airplane!', '<b>Clue</b>'])
    await typeFilter(wrapper, 'gross < 60')
    await eventually(groups).toEqual(['Drama|2|60', 'Comedy|1|15', '(empty)|1|1'])
    await eventually(titles).toEqual(['<b>Clue</b>'])
  })

  test('a second key is a second level, and flat under a limit', async () => {
    const { wrapper, groups, titles, state } = await mountTable({
      ...data(),
      groupBy: [{ field: 'seen', by: 'year' }, 'genre'],
      limit: null,
    })
    await click(wrapper, '2024')
    await eventually(groups).toEqual(['2024|2', 'Comedy|1', 'Drama|1', '2025|3', '(empty)|1'])
    await click(wrapper, 'Drama')
    await eventually(titles).toEqual(['Ikiru'])
    state.limit = 3
    await eventually(groups).toEqual(['2024|Comedy|1', '2024|Drama|1', '2025|Comedy|1'])
  })

  test('a long group shows more on request', async () => {
    const records = Array.from({ length: 120 }, (_, id) => ({ id, title: `t${id}`, genre: 'all' }))
    const { wrapper, titles } = await mountTable({ ...data(records), groupBy: ['genre'] })
    await click(wrapper, 'all')
    for (const left of [70, 20]) await vi.waitFor(() => click(wrapper, `Show more (${left} left)`), 20_000)
    await eventually(titles).toEqual(records.map(({ title }) => title))
    expect(wrapper.text()).not.toContain('Show more')
  })

  test('totals stand above the rows and under their column, and a limit keeps its rows when they are sorted', async () => {
    const table = await mountTable({ ...data(), aggregates: [SUM], sortSpecification: byGross, limit: 2 })
    const { wrapper, texts, titles, chips, state, store } = table
    expect(texts('.frxt-totals :is(dt, dd)')).toEqual(['Sum of gross', '240', 'from 2 rows'])
    expect(texts('tfoot td')).toEqual(['', '', '', 'Sum 240', '', ''])
    await wrapper.findAll('th')[1].trigger('click')
    await eventually(titles).toEqual(['Airplane!', 'Unforgiven'])
    expect(chips()).toEqual(['Sum of gross', 'Top 2 by gross'])
    expect(await store.matchingIds()).toEqual([2, 3])

    state.sortSpecification = [{ field: 'gross', isAscending: true }]
    await eventually(titles).toEqual(['Baraka', 'Ikiru'])
  })

  test("a group's tick box selects its rows, and the header's those of the groups that are kept", async () => {
    const having = [{ aggregate: 'count', conditional: 'gte', input: 2 }]
    const { wrapper, state, box, titles } = await mountTable({
      ...data(),
      groupBy: ['genre'],
      having,
      showSelect: true,
      selectStrategy: 'all',
      modelValue: [],
    })
    await box('Select Drama').setValue(true)
    await eventually(() => state.modelValue).toEqual([1, 4])
    await click(wrapper, 'Drama')
    await eventually(titles).toHaveLength(2)
    await box('Select 4').setValue(false)
    await eventually(() => box('Select Drama').element.indeterminate).toBe(true)
    await wrapper.get('thead input').setValue(true)
    await eventually(() => state.modelValue.toSorted()).toEqual([1, 2, 4, 5])
    await eventually(() => wrapper.get('thead input').element.checked).toBe(true)
  })

  test("the page's tick box selects the rows of the page's groups, and Shift the rows that are shown", async () => {
    const { wrapper, state, box, titles } = await mountTable({
      ...data(),
      groupBy: ['genre'],
      itemsPerPage: 2,
      showSelect: true,
      modelValue: [],
    })
    await wrapper.get('thead input').setValue(true)
    await eventually(() => state.modelValue).toEqual([2, 5, 1, 4])
    state.modelValue = []
    for (const name of ['Comedy', 'Drama']) await click(wrapper, name)
    await eventually(titles).toHaveLength(4)
    await box('Select 5').trigger('click')
    await box('Select 4').trigger('click', { shiftKey: true })
    expect(state.modelValue).toEqual([5, 1, 4])
  })

  test('the export has a line for each group, in the order shown', async () => {
    const { wrapper } = await mountTable({
      ...data(),
      groupBy: ['genre'],
      aggregates: [SUM],
      groupSort: [HIGHEST],
      limit: 2,
      itemsPerPage: 1,
    })
    const made = vi.spyOn(URL, 'createObjectURL').mockReturnValue('#file')
    await click(wrapper, 'Table menu')
    expect(page().text()).toContain('Export groups (2)')
    await click(page(), 'Export as CSV')
    await vi.waitFor(() => expect(made).toHaveBeenCalled(), 20_000)
    expect((await made.mock.calls[0][0].text()).trim().split('\r\n')).toEqual([
      'genre,Count,Sum of gross',
      'Western,1,160',
      'Comedy,2,95',
    ])
    made.mockRestore()
  })

  test('a view keeps the summary and the chart, and an older view ends them', async () => {
    const parts = {
      groupBy: ['tags'],
      aggregates: [SUM],
      having: [{ aggregate: 0, conditional: 'gt', input: 70 }],
      groupSort: [HIGHEST],
      limit: 5,
    }
    const { store, groups, titles, wrapper } = await mountTable({ ...data(), ...parts })
    await click(wrapper, 'Chart')
    const view = JSON.stringify(store.view)
    expect(JSON.parse(view)).toEqual({ v: 1, itemsPerPage: 10, chart: true, ...parts })
    store.openView({ v: 1, filter: '"gross" > 100' })
    await eventually(titles).toEqual(['Unforgiven'])
    store.openView(view)
    await eventually(groups).toEqual(['slow|3|171', 'old|2|90'])
    await eventually(() => wrapper.findAll('.frxt-bar-chart__row').length).toBe(2)
  })

  test('a point of the chart narrows to its period', async () => {
    const { wrapper, titles, store } = await mountTable({ ...data(), groupBy: [{ field: 'seen', by: 'month' }] })
    await click(wrapper, 'Chart')
    await vi.waitFor(() => click(wrapper, '2025-07: 2'), 10_000)
    await eventually(titles).toEqual(['Amadeus', '<b>Clue</b>'])
    expect(store.groupBy).toEqual([])
  })

  test('an aggregate that does not suit its field is named', async () => {
    const { texts } = await mountTable({ ...data(), aggregates: [{ function: 'mean', field: 'title' }] })
    expect(texts('.frxt-notices .frxt-problem')).toEqual([expect.stringContaining('title')])
  })
})

test("a column's menu groups and totals, and the chips edit and remove", async () => {
  const { wrapper, state, chips, groups } = await mountTable({
    records: films(),
    groupBy: [],
    aggregates: [],
    having: [],
    limit: null,
  })
  await click(wrapper, 'Menu of gross')
  await click(page(), 'Sum')
  await click(wrapper, 'Menu of gross')
  await click(wrapper, 'Menu of seen')
  await click(page(), 'quarter')
  expect(state).toMatchObject({ groupBy: [{ field: 'seen', by: 'quarter' }], aggregates: [SUM] })

  await click(wrapper, 'Add a group, total or limit')
  await click(page(), 'Condition on groups')
  await page().get('.frxt-editor .v-text-field:not(.v-select) input').setValue('2')
  await page().get('.frxt-editor').trigger('submit')
  expect(groups()).toEqual(['2024-Q1|2|90', '2025-Q3|2|65'])

  state.limit = 5
  await flushPromises()
  await click(wrapper, 'First 5')
  for (const typed of ['1.5', '1']) {
    expect(state.limit).toBe(5)
    await page().get('.frxt-editor input').setValue(typed)
    await page().get('.frxt-editor').trigger('submit')
  }
  expect(chips()).toEqual(['By seen (quarter)', 'Sum of gross', 'Count ≥ 2', 'First 1'])
  await click(wrapper, 'Remove By seen (quarter)')
  expect(state).toMatchObject({ groupBy: [], aggregates: [SUM], having: [], limit: null })
})

test("a column's menu keeps the top ten", async () => {
  const records = Array.from({ length: 30 }, (_, id) => ({ id, title: `t${id}` }))
  const { wrapper, chips, store } = await mountTable({ records })
  await click(wrapper, 'Menu of id')
  await click(page(), 'Top 10')
  expect(chips()).toEqual(['Top 10 by id'])
  expect(await store.matchingIds()).toEqual([29, 28, 27, 26, 25, 24, 23, 22, 21, 20])
})

test('an order goes with the aggregate that the app replaces, and what the app gives stays', async () => {
  const { store, state, chips } = await mountTable({
    records: films(),
    groupBy: ['genre'],
    aggregates: [SUM],
    limit: 2,
  })
  store.setSummary({ ...store.summary, groupSort: [HIGHEST] })
  state.aggregates = [{ function: 'min', field: 'gross' }]
  state.groupBy = ['tags']
  await flushPromises()
  expect(chips()).toEqual(['By tags', 'Minimum of gross', 'First 2'])
})

test("a group's rows take the app's slots and events, and its values the column's format", async () => {
  const clicked = []
  const { wrapper, groups, titles } = await mountTable(
    {
      records: films(),
      groupBy: ['genre'],
      aggregates: [SUM, { function: 'count', field: 'gross' }],
      fieldRenderFunctions: { gross: (_id, _field, { gross }) => `$${gross}` },
      'onClick:row': (_event, { id }) => clicked.push(id),
    },
    { 'item.title': ({ item }) => item.title.toUpperCase() },
  )
  await click(wrapper, 'Drama')
  expect(groups()[1]).toBe('Drama|2|$60|2')
  expect(titles()).toEqual(['IKIRU', 'AMADEUS'])
  await wrapper.findAll('.frxt-row')[1].trigger('click')
  expect(clicked).toEqual([4])
})

test('under items, select-all keeps to a limit', async () => {
  const { wrapper, state } = await mountTable({
    items: films(),
    sortSpecification: byGross,
    limit: 2,
    showSelect: true,
    selectStrategy: 'all',
    modelValue: [],
  })
  await wrapper.get('thead input').trigger('click')
  await eventually(() => state.modelValue).toEqual([3, 2])
})

test('a source that passes over the groups gets a message, and no rows', async () => {
  const engine = createEngine(films())
  const source = { ...engine.sliced, query: async ({ filter, display }) => engine.query({ filter, display }) }
  const { titles, texts } = await mountTable({ source, groupBy: ['genre'] })
  expect(titles()).toEqual([])
  expect(texts('.frxt-notices .frxt-problem')).toEqual([expect.stringContaining('groupBy')])
})

test('a group that fails to load says so, and can be tried again', async () => {
  const engine = createEngine(films())
  let isDown = false
  const query = async (asked) => (isDown ? Promise.reject(new Error('Offline.')) : engine.query(asked))
  const { wrapper, titles, texts } = await mountTable({ source: { ...engine.sliced, query }, groupBy: ['genre'] })
  isDown = true
  await click(wrapper, 'Western')
  expect(texts('tbody [role=alert]')).toEqual([expect.stringContaining('Offline.')])
  isDown = false
  await wrapper.get('tbody [role=alert] button').trigger('click')
  await eventually(titles).toEqual(['Unforgiven'])
})

test('controls without summary leave out the chips and the menu entries, but not the answer', async () => {
  const { wrapper, chips, texts } = await mountTable({ records: films(), aggregates: [SUM], controls: ['columns'] })
  await click(wrapper, 'Menu of gross')
  expect(() => button(page(), 'Sum')).toThrow()
  expect([chips(), texts('.frxt-totals__value')]).toEqual([[], ['316']])
})

test.each([
  { groupBy: ['nothing', 'genre'], limit: 3 },
  { groupBy: ['nothing', 'genre'] },
  { groupBy: [{ field: 'genre', by: 'year' }] },
  { groupBy: ['genre'], groupSort: [{ aggregate: 4, isAscending: true }] },
  { groupBy: ['genre'], aggregates: [{ function: 'mode', field: 'gross' }, SUM] },
  { having: [{ aggregate: 'count', conditional: 'gt', input: 1 }] },
  { limit: 'many' },
])('a faulty summary gets a message: %j', async (parts) => {
  const { texts } = await mountTable({ records: films(), ...parts })
  expect(texts('.frxt-notices .frxt-problem')).toHaveLength(1)
})

test('a faulty second key is reported', async () => {
  const { wrapper, texts, titles } = await mountTable({ records: films(), groupBy: ['genre', 'nothing'] })
  await click(wrapper, 'Drama')
  expect(texts('tbody [role=alert]')).toEqual([expect.stringContaining('nothing')])
  expect(titles()).toEqual([])
})

test('a group opens under a filter that is partly at fault', async () => {
  const { wrapper, titles } = await mountTable({
    records: films(),
    groupBy: ['genre'],
    filter: 'gross > 20 and nothing > 1',
  })
  await click(wrapper, 'Drama')
  expect(titles()).toEqual(['Amadeus'])
})

test('groups wait for records that come later, and follow an edit', async () => {
  const { state, groups, texts } = await mountTable({ records: [], groupBy: ['genre'], aggregates: [SUM] })
  expect(texts('.frxt-problem')).toEqual([])
  state.records = films()
  await eventually(() => groups()[0]).toBe('Comedy|2|95')
  state.records[1].gross = 5
  await eventually(() => groups()[0]).toBe('Comedy|2|20')
})

test("an app's own strategy is offered only the rows of the groups that are kept", async () => {
  const valuesOf = (items) => items.map(({ value }) => value)
  const selectAll = ({ filteredItems, currentPage }) =>
    new Set([valuesOf(filteredItems).join(), valuesOf(currentPage).join()])
  const selectStrategy = { showSelectAll: true, allSelected: () => [], select: ({ selected }) => selected, selectAll }
  const { wrapper, state } = await mountTable({
    records: films(),
    groupBy: ['genre'],
    limit: 2,
    itemsPerPage: 1,
    showSelect: true,
    selectStrategy,
    modelValue: [],
  })
  await wrapper.get('thead input').setValue(true)
  expect(state.modelValue).toEqual(['2,5,1,4', '2,5'])
})

test('a filter view on its own shows the chips', async () => {
  let store
  const wrapper = render({
    setup() {
      store = useRecordsStore('alone')
      store.setRecords(films())
      store.setSummary({ groupBy: ['genre'] })
      return () => h(VFilterView, { storeId: 'alone' })
    },
  })
  expect(store.result.groupCount).toBe(4)
  await click(wrapper, 'Remove By genre')
  expect(store.result.items).toHaveLength(6)
})
