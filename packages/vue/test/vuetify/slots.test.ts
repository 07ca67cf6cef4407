import { expect, test } from 'vitest'
import { isVuetify3, mountAs, NEXT, pair, ROW_BOX } from '../fixtures/pair.js'

const ROW_SLOTS = ['item', 'item.name', 'item.data-table-select', 'item.data-table-expand', 'expanded-row']
const TABLE_SLOTS = [
  'top',
  'bottom',
  'default',
  'colgroup',
  'thead',
  'body',
  'body.prepend',
  'body.append',
  'tbody',
  'tfoot',
]

/** A scope's data. Of a column only what an app reads is kept, as ours has more attributes. */
function dataOf(part, name) {
  if (typeof part === 'function') return 'function'
  if (name === 'props') return Object.fromEntries(Object.keys(part).map((key) => [key, true]))
  if (Array.isArray(part)) return part.map((member) => dataOf(member))
  if (typeof part !== 'object' || !part) return part
  if ('sortable' in part) return [part.key, part.title, part.sortable, part.width]
  return Object.fromEntries(Object.entries(part).map(([key, member]) => [key, dataOf(member, key)]))
}

test.each([...ROW_SLOTS, ...TABLE_SLOTS, 'headers', 'header.name', 'header.data-table-select'])(
  "the slot %s has all of Vuetify's scope",
  async (name) => {
    const attributes = `show-select show-expand :model-value="[12, 14]" :expanded="[12, 14]" :page="2" items-per-page="2" :sort-by="[{ key: 'name', order: 'desc' }]"`
    const scopes = []
    for (const tag of ['v-data-table', 'v-records-table']) {
      let last
      const keep = (scope) => void (last = scope)
      const slots = `<template #${name}="scope">{{ keep(scope) }}</template>`
      await mountAs(tag, attributes, { slots, data: () => ({ keep }) })
      scopes.push(dataOf(last))
    }
    expect(Object.keys(scopes[0]).length).toBeGreaterThan(3)
    expect(scopes[1]).toMatchObject(scopes[0])
  },
)

test('an item slot with its own row', async () => {
  const table = await pair('show-select', {
    slots: `<template #item="{ item, internalItem, isSelected, toggleSelect }"><tr @click="toggleSelect(internalItem)"><td>{{ item.name }} {{ isSelected(internalItem) }}</td></tr></template>`,
  })
  await table.click('tbody tr', 1)
  expect(table.wrapper.text()).toContain('Auk true')
})

test('an item slot with a v-data-table-row', async () => {
  const table = await pair('show-select', {
    slots: '<template #item="{ props }"><v-data-table-row v-bind="props" /></template>',
  })
  await table.click(ROW_BOX, 1)
  await table.click(ROW_BOX, 3, { shiftKey: true })
  expect(table.events['model-value'].at(-1)).toEqual([12, 13, 14])
})

test("a slot's functions act on the table", async () => {
  const table = await pair('v-model:items-per-page="size"', {
    data: () => ({ size: 2 }),
    slots: `<template #top="s"><b @click="s.toggleSort(s.columns[0])" /><b @click="s.setItemsPerPage(3)" /><b @click="s.selectAll(true)" /></template>`,
  })
  for (const at of [0, 1, 2]) await table.click('b', at)
  expect(table.events['model-value']).toEqual([[12, 14, 15]])
})

test('a slot may come and go', async () => {
  const table = await pair('', {
    data: () => ({ isOn: false }),
    slots: '<template v-if="isOn" #item.name="{ value }">{{ value }}!</template>',
  })
  await table.set({ isOn: true })
  expect(table.column()[0]).toBe('Tern!')
  await table.set({ isOn: false })
})

test('row events, row-props and cell-props', async () => {
  const listeners = ['click', 'dblclick', 'contextmenu'].map(
    (name) => `@${name}:row="(event, row) => note('row', [event.type, row.item, row.index, row.internalItem])"`,
  )
  const table = await pair(
    `${listeners.join(' ')} items-per-page="3" :row-props="({ item }) => ({ class: item.name })" :cell-props="({ column, value }) => ({ title: column.key + value })"`,
  )
  await table.click(NEXT)
  for (const name of ['click', 'dblclick', 'contextmenu'])
    await table.step(({ wrapper }) => wrapper.get('tbody tr').trigger(name))
  expect(table.events.row.map(([, item]) => item.name)).toEqual(['Gull', 'Gull', 'Gull'])
})

test('update:current-items', async () => {
  const table = await pair(`items-per-page="3" @update:current-items="note('shown', $event)"`)
  await table.click(NEXT)
  expect(table.events.shown.at(-1).map(({ value }) => value)).toEqual([14, 15])
})

test.each([
  ['no-data-text="None"', '', 'None'],
  ['loading loading-text="Wait"', '', 'Wait'],
  ['hide-no-data', '', ''],
  ['', '<template #no-data>Empty</template>', 'Empty'],
  ['loading', '<template #loading>Soon</template>', 'Soon'],
])('no rows with %j %j', async (attributes, slots, text) => {
  const table = await pair(attributes, { slots, data: () => ({ items: [] }) })
  expect(table.wrapper.get('tbody').text()).toBe(text)
})

test.skipIf(isVuetify3)('the expanded slot, one row at a time', async () => {
  const table = await pair('show-expand expand-strategy="single" :expand-transition="false"', {
    slots: '<template #expanded="{ item }">{{ item.port.city }}</template>',
  })
  await table.click('tbody button', 0)
  await table.click('tbody button', 1)
  expect(
    table.wrapper
      .findAll('.v-data-table__tr--expanded')
      .map((row) => row.text())
      .join(''),
  ).toBe('Cork')
})
