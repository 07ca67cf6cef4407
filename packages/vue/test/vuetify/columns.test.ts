import { useRecordsStore } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { expect, test, vi } from 'vitest'
import { boats, columns, isVuetify3, mountAs, NEXT, pair } from '../fixtures/pair.js'

test('each project runs its own Vuetify', ({ task }) => {
  expect(isVuetify3).toBe(task.file.projectName === 'vuetify3')
})

test.each([
  ['a path', { key: 'port.city' }, 'Brest'],
  ['a path as the value', { key: 'city', value: 'port.city' }, 'Brest'],
  ['an index', { key: 'crew[0]' }, 'Al'],
  ['a list of keys', { key: 'city', value: ['port', 'city'] }, 'Brest'],
  ['a function', { key: 'inches', value: (boat) => boat.feet * 12 }, '108'],
  ['a value with no key', { value: 'name', sortable: true }, 'Auk'],
  ['a value that is not sortable', { value: 'name' }, 'Tern'],
  ['sortable: false', { key: 'name', sortable: false }, 'Tern'],
  ['sort', { key: 'name', sort: (a, b) => b.length - a.length }, 'Petrel'],
  ['sortRaw', { key: 'name', sortRaw: (a, b) => b.crew.length - a.crew.length }, 'Skua'],
  ['sortRaw with no data', { key: 'rank', sortRaw: (a, b) => a.feet - b.feet }, ''],
  ['a function with no key', { value: (boat) => boat.name }, ''],
  ['booleans', { key: 'free' }, 'false'],
  ['sizes', { key: 'name', width: 90, minWidth: '5em', maxWidth: 200, nowrap: true, align: 'end' }, 'Auk'],
  ['fixed', { key: 'name', fixed: true, width: 90 }, 'Auk'],
  ['attributes', { key: 'name', headerProps: { class: 'h', title: 'H' }, cellProps: { class: 'c' } }, 'Auk'],
  [
    'cellProps',
    { key: 'name', cellProps: (c) => ({ title: [c.index, c.value, c.item.id, c.internalItem.index] }) },
    'Auk',
  ],
])('a header with %s', async (_, header, first) => {
  const table = await pair('', { data: () => ({ headers: [{ title: 'It', ...header }, columns()[1]] }) })
  await table.click('th')
  expect(table.column()[0]).toBe(first)
  await table.click('th')
  await table.click('th')
})

test('headers with children', async () => {
  const headers = [
    { key: 'id', title: 'Id' },
    { title: 'Boat', align: 'center', children: columns() },
  ]
  const table = await pair('show-select', { data: () => ({ headers }) })
  await table.click('thead tr:last-child th')
  expect(table.column(2)[0]).toBe('Auk')
})

test('with no headers, the first item names the columns', async () => {
  const table = await pair(':headers="undefined"', { data: () => ({ items: undefined }) })
  await table.set({ items: boats() })
  expect(table.column(1)).toHaveLength(5)
})

test('headers and items may change', async () => {
  const table = await pair('')
  await table.set({ headers: [{ key: 'port.city', title: 'Port' }, ...columns().reverse()] })
  await table.step(({ state }) => state.headers.pop())
  await table.step(({ state }) => (state.items[0].port.city = 'Bergen'))
  await table.step(({ state }) => state.items.splice(1, 1))
  await table.click('th')
  expect(table.column()).toEqual(['Bergen', 'Brest', 'Hull', 'Vigo'])
})

test.each([
  '',
  'multi-sort',
  'must-sort',
  'multi-sort must-sort',
  'disable-sort',
  'initial-sort-order="desc"',
  `:multi-sort="{ mode: 'prepend' }"`,
  'sort-asc-icon="$plus" sort-icon="$minus"',
])('sorting with %j', async (attributes) => {
  const table = await pair(`v-model:sort-by="sortBy" items-per-page="3" ${attributes}`, {
    data: () => ({ sortBy: [] }),
  })
  await table.click(NEXT)
  for (const at of [1, 0, 0, 0, 1, 1]) await table.click('th', at)
  await table.set({ sortBy: [{ key: 'name', order: 'desc' }] })
  expect(table.column()[0]).toBe(attributes === 'disable-sort' ? 'Gull' : 'Tern')
})

test.each([
  [[{ key: 'name' }], 'Auk'],
  [[{ key: 'name', order: false }], 'Tern'],
  [[{ key: 'id', order: 'desc' }], 'Petrel'],
  [[{ key: 'port.city', order: 'asc' }], 'Skua'],
])('sort-by %j', async (sortBy, first) => {
  for (const tag of ['v-data-table', 'v-records-table']) {
    const table = await mountAs(tag, ':sort-by="sortBy"', { data: () => ({ sortBy }) })
    expect(table.column()[0]).toBe(first)
    expect(table.events['sort-by']).toBeUndefined()
    expect(table.wrapper.find('.frxt-problem').exists()).toBe(false)
  }
})

test('custom-key-sort', async () => {
  const table = await pair(':custom-key-sort="{ feet: (a, b) => (a % 10) - (b % 10) }"')
  await table.click('th', 1)
  expect(table.column(1)).toEqual(['41', '35', '28', '28', '9'])
})

test('a column with no data is drawn, and not sorted, suggested, faceted or exported', async () => {
  const pinia = createPinia()
  const { wrapper, events, column, click } = await mountAs('v-records-table', 'store-id="boats"', {
    plugins: [pinia],
    data: () => ({ headers: [...columns(), { key: 'actions', title: 'Actions' }] }),
    slots: '<template #item.actions="{ item }">Sell {{ item.name }}</template>',
  })
  const store = useRecordsStore('boats', pinia)
  expect(column(2)[0]).toBe('Sell Tern')
  await click('th', 2)
  expect(events['sort-by']).toBeUndefined()
  expect(wrapper.findAll('th').map((header) => header.find('button').exists())).toEqual([true, true, false])
  expect(await store.pageIds()).toHaveLength(5)
  const suggested = JSON.stringify(await store.suggest('', 0))
  expect(suggested).toMatch(/feet/i)
  expect(suggested).not.toMatch(/actions/i)
  expect(await (await store.exportRows('csv')).text()).toMatch(/Name,Feet\r?\nTern,28\r?\n/)
})

test('inline headers do not rebuild the columns', async () => {
  const read = vi.fn((boat) => boat.n)
  const items = Array.from({ length: 500 }, (_, n) => ({ n }))
  const attributes = `:headers="[{ key: 'k', value: (boat) => read(boat) }]" :sort-by="[{ key: 'k', order: 'desc' }]" :title="tick"`
  const { state, column } = await mountAs('v-records-table', attributes, { data: () => ({ items, read, tick: 0 }) })
  expect(read.mock.calls.length).toBeGreaterThanOrEqual(500)
  read.mockClear()
  state.tick++
  await flushPromises()
  expect(read.mock.calls.length).toBeLessThan(100)
  expect(column()[0]).toBe('499')
})

test('a sort function follows the state that it reads', async () => {
  const attributes = `:headers="[{ key: 'feet', sort: (a, b) => sign * (a - b) }]" :sort-by="[{ key: 'feet', order: 'asc' }]"`
  const table = await pair(attributes, { data: () => ({ sign: 1 }) })
  await table.set({ sign: -1 })
  expect(table.column()[0]).toBe('41')
})
