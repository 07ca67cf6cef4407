import { VRecordsTable } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { VDataTable, VDataTableServer, VDataTableVirtual } from 'vuetify/components/VDataTable'
import { boats, HEADER_BOX, mountAs, NEXT, pair, ROW_BOX } from '../fixtures/pair.js'

test.each([
  'hide-default-footer',
  'hide-default-header',
  'density="compact" hover striped="odd"',
  'fixed-header height="200"',
  'loading color="red" show-select',
  ':header-props="{ class: \'h\' }"',
  'items-per-page-text="Boats" page-text="{0} to {1}" show-current-page :items-per-page-options="[10, 2]"',
  'mobile',
  ':mobile="null" :mobile-breakpoint="5000"',
  ':mobile="null" mobile-breakpoint="xs"',
  ':mobile-breakpoint="5000"',
])('%s', async (attributes) => {
  const table = await pair(attributes)
  expect(table.wrapper.findAll('tbody tr')).toHaveLength(5)
})

test('selection in a stacked table', async () => {
  const table = await pair('mobile show-select', { slots: '<template #item.name="{ value }">{{ value }}!</template>' })
  await table.click(ROW_BOX, 1)
  expect(table.events['model-value']).toEqual([[12]])
  expect(table.column(1)[0]).toBe('NameTern!')
})

test('the page and its size', async () => {
  const table = await pair('v-model:page="page" v-model:items-per-page="size"', { data: () => ({ page: 2, size: 2 }) })
  await table.click(NEXT)
  await table.set({ items: boats().slice(0, 4) })
  expect(table.state.page).toBe(2)
  await table.set({ size: 3 })
  await table.set({ size: -1 })
  expect(table.column()).toHaveLength(4)
})

test.each([
  {
    VDataTable: {
      density: 'compact',
      itemsPerPage: 2,
      showSelect: true,
      itemValue: 'name',
      pageText: '{2} boats',
      sortAscIcon: '$plus',
    },
  },
  {
    VDataTable: {
      itemsPerPage: 2,
      showSelect: true,
      itemValue: 'name',
      class: 'mine',
      VCheckboxBtn: { falseIcon: '$plus' },
    },
  },
  { global: { density: 'compact', hover: true, itemsPerPage: 2 }, VDataTable: { showSelect: true, itemValue: 'name' } },
])('defaults %j', async (defaults) => {
  const table = await pair('', { vuetify: { defaults } })
  await table.click(HEADER_BOX)
  expect(table.events['model-value']).toEqual([['Tern', 'Auk']])
})

test("defaults.VDataTableFooter apply, though Vuetify's own table passes over them", async () => {
  const table = await mountAs('v-records-table', '', {
    vuetify: { defaults: { VDataTableFooter: { itemsPerPageText: 'Boats' } } },
  })
  expect(table.wrapper.get('.v-data-table-footer').text()).toContain('Boats')
})

test('a prop comes before a default', async () => {
  const defaults = { VDataTable: { hover: true, hideDefaultHeader: true, itemsPerPage: 2 } }
  const table = await pair(':hover="false" :hide-default-header="false" items-per-page="3"', { vuetify: { defaults } })
  expect(table.column()).toHaveLength(3)
})

test('v-data-table-virtual', async () => {
  const items = Array.from({ length: 14 }, (_, id) => ({ id, name: `Boat ${id}`, feet: 40 - id }))
  const sides = []
  for (const tag of ['v-data-table-virtual', 'v-records-table']) {
    const side = await mountAs(tag, 'height="2000" item-height="20" show-select', { data: () => ({ items }) })
    await side.click('th', 2)
    await side.click(HEADER_BOX)
    await flushPromises()
    // With no layout, the two draw different numbers of rows.
    sides.push([
      side.column(1).slice(0, 1),
      side.events['model-value'][0].toSorted(),
      side.events['sort-by'],
      side.wrapper.find(NEXT).exists(),
    ])
  }
  expect(sides[1]).toEqual(sides[0])
  expect(sides[1][0]).toEqual(['Boat 13'])
})

test('an item slot that uses itemRef was in a v-data-table-virtual', async () => {
  const { wrapper } = await mountAs('v-records-table', 'height="400"', {
    data: () => ({ items: Array.from({ length: 14 }, (_, id) => ({ id })) }),
    slots: '<template #item="{ item, itemRef }"><tr :ref="itemRef"><td>{{ item.id }}</td></tr></template>',
    vuetify: { defaults: { VDataTableVirtual: { hover: true } } },
  })
  expect(wrapper.findAll('td')).toHaveLength(14)
  expect(wrapper.find(NEXT).exists()).toBe(false)
  expect(wrapper.classes()).toContain('v-table--hover')
})

test("the tick boxes take the app's labels", async () => {
  const { wrapper } = await mountAs('v-records-table', 'show-select select-all-label="All" select-row-label="One"')
  expect([HEADER_BOX, ROW_BOX].map((box) => wrapper.get(box).attributes('aria-label'))).toEqual(['All', 'One'])
})

test("each prop of Vuetify's tables is read here, handed on, or warned of", async () => {
  const warn = vi.mocked(console.warn).mockImplementation(() => {})
  const names = Object.keys({ ...VDataTable.props, ...VDataTableVirtual.props })
  const others = names.filter((name) => !(name in VRecordsTable.props || name in VDataTableServer.props))
  await mountAs('v-records-table', others.map((name) => `${name}="x"`).join(' '))
  expect(warn.mock.calls.map(([message]) => /'(.*?)'/.exec(message)[1]).sort()).toEqual(others.sort())
  warn.mockClear()
})

test('a prop that is not supported warns once, by name', async () => {
  const warn = vi.mocked(console.warn).mockImplementation(() => {})
  const { state } = await mountAs('v-records-table', ':ignore-accents="mode"', { data: () => ({ mode: true }) })
  state.mode = 'query'
  await flushPromises()
  expect(warn.mock.calls).toEqual([[expect.stringContaining("'ignoreAccents'")]])
  warn.mockClear()
})

test.each([
  ['', [true, true, true]],
  [':controls="false"', [false, false, false]],
  [':controls="[]"', [false, false, false]],
  [`:controls="['filter']"`, [true, true, false]],
  [`:controls="['menu', 'columns']"`, [true, false, true]],
])('controls %j', async (attributes, shown) => {
  const { wrapper } = await mountAs('v-records-table', attributes)
  const parts = ['.frxt-controls', '.frxt-filter input', '.frxt-header__menu']
  expect(parts.map((part) => wrapper.find(part).exists())).toEqual(shown)
})

test('conditions are joined by words alone', async () => {
  const { wrapper } = await mountAs('v-records-table', 'filter="feet > 9 and feet < 40 or name is Auk"')
  expect(
    wrapper
      .findAll('.frxt-joiner')
      .map((joiner) => joiner.text())
      .sort(),
  ).toEqual(['and', 'or'])
})
