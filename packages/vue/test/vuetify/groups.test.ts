import { useRecordsStore } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { click, typeFilter } from '../fixtures/helpers.js'
import { boats, HEADER_BOX, isVuetify3, mountAs, NEXT, pair, ROW_BOX } from '../fixtures/pair.js'

const OPENER = '.v-data-table-group-header-row .v-btn'
const groupsOf = ({ wrapper }) => wrapper.findAll('.v-data-table-group-header-row').map((row) => row.text())
const grouped = (groupBy, more = {}) => ({ data: () => ({ groupBy, ...more }) })

test('groups open, sort and page as rows do', async () => {
  const table = await pair(':group-by="groupBy" items-per-page="3"', grouped([{ key: 'feet', order: 'desc' }]))
  expect(groupsOf(table)).toEqual(['41(1)', '35(1)', '28(2)'])
  await table.click(OPENER, 2)
  await table.click(NEXT)
  expect(table.column(1)).toEqual(['Tern', 'Gull'])
  await table.click('th', 1)
  await table.click(NEXT)
  expect(table.column(1)).toEqual(['Gull', 'Tern'])
  await table.click('th', 2)
  await table.set({ groupBy: [] })
  expect(table.column()).toEqual(['Skua', 'Tern', 'Gull'])
})

test('a key with no order leaves its groups as they come, and it needs no column', async () => {
  const table = await pair(':group-by="groupBy"', grouped([{ key: 'port.city' }]))
  expect(groupsOf(table)).toEqual(['Oslo(1)', 'Cork(1)', 'Brest(1)', 'Hull(1)', 'Vigo(1)'])
  await table.set({ groupBy: [{ key: 'port.city', order: 'asc' }] })
  expect(groupsOf(table)[0]).toBe('Brest(1)')
  await table.set({
    groupBy: [
      { key: 'free', order: 'desc' },
      { key: 'feet', order: 'asc' },
    ],
  })
  await table.click(OPENER, 0)
  await table.click(OPENER, 2)
  expect(table.column(1)).toEqual(['Tern', 'Gull'])
  expect(table.wrapper.find('.frxt-problem').exists()).toBe(false)
})

test('groups keep their order under disable-sort, and follow the search', async () => {
  const table = await pair(
    ':group-by="groupBy" :search="search" disable-sort',
    grouped([{ key: 'feet', order: 'asc' }], { search: '' }),
  )
  await table.set({ search: 'u' })
  expect(groupsOf(table)).toEqual(['9(1)', '28(1)', '41(1)'])
})

test('closing a group turns back from a page that is gone', async () => {
  const slots = `<template #top="{ toggleGroup }"><button id="toggle" @click="toggleGroup({ id: 'root_free_true' })" /></template>`
  const table = await pair(':group-by="groupBy" items-per-page="3"', { ...grouped([{ key: 'free' }]), slots })
  await table.click('#toggle')
  await table.click(NEXT)
  await table.click('#toggle')
  expect(table.events.page).toEqual([2, 1])
})

test('the tick boxes of a group, a row and the page', async () => {
  const table = await pair(
    ':group-by="groupBy" show-select items-per-page="3"',
    grouped([{ key: 'feet', order: 'asc' }]),
  )
  await table.click(ROW_BOX, 1)
  expect(table.events['model-value']).toEqual([[11, 14]])
  await table.click(OPENER, 1)
  await table.click(ROW_BOX, 2)
  await table.click(HEADER_BOX)
  expect(table.events['model-value'].at(-1).toSorted()).toEqual([11, 13, 14])
})

test.each([
  `<template #group-header="{ item, columns, index, toggleGroup, isGroupOpen }"><tr><td :colspan="columns.length">
    <button id="open" @click="toggleGroup(item)">{{ index }} {{ item.key }} {{ item.value }} {{ item.items.length }} {{ isGroupOpen(item) }}</button></td></tr></template>
   <template #group-summary="{ item }"><tr key="sum"><td>{{ item.items.reduce((sum, { raw }) => sum + raw.feet, 0) }}</td></tr></template>
   <template #item.name="{ item, index }">{{ index }} {{ item.name }}</template>`,
  `<template #data-table-group="{ item, count, props }"><td><button id="open" @click="props.onClick">{{ item.value }} {{ count }}</button></td></template>
   <template #header.data-table-group>Kind</template>`,
  `<template #body="{ groupedItems, items, toggleGroup }"><tr v-for="entry in groupedItems">
    <td id="open" @click="toggleGroup(entry)">{{ entry.type }} {{ entry.raw?.name ?? entry.value }} {{ items.length }}</td></tr></template>`,
])('slots: %#', async (slots) => {
  const table = await pair(':group-by="groupBy" items-per-page="4"', { ...grouped([{ key: 'free' }]), slots })
  await table.click('#open')
  expect(table.wrapper.text()).toContain('Skua')
  await table.click(NEXT)
  expect(table.wrapper.text()).toContain('Petrel')
})

test.skipIf(isVuetify3)('opened and open-all', async () => {
  const table = await pair(
    ':group-by="groupBy" v-model:opened="opened" :open-all="all"',
    grouped([{ key: 'free' }], { opened: ['root_free_false'], all: false }),
  )
  expect(table.column(1)).toEqual(['Auk'])
  await table.set({ all: true })
  expect(table.column(1)).toHaveLength(5)
})

test("on the app's server, the page is grouped and the options carry the keys", async () => {
  const groupBy = [{ key: 'feet', order: 'asc' }]
  const table = await pair(':group-by="groupBy" items-length="40" items-per-page="5"', {
    ...grouped(groupBy),
    tag: 'v-data-table-server',
  })
  await table.click(OPENER, 0)
  await table.click(NEXT)
  expect(groupsOf(table)).toEqual(['28(2)', '41(1)', '9(1)', '35(1)'])
  expect(table.events.options.at(-1)).toMatchObject({ page: 2, groupBy })
})

test("the model keeps Vuetify's shape, and an aggregate brings the table of groups", async () => {
  const table = await mountAs(
    'v-records-table',
    'v-model:group-by="groupBy" :aggregates="aggregates"',
    grouped(
      [
        { key: 'free', order: 'desc' },
        { key: 'feet', order: 'asc' },
      ],
      { aggregates: [] },
    ),
  )
  await click(table.wrapper, 'Remove By free')
  expect(table.state.groupBy).toEqual([{ key: 'feet', order: 'asc' }])
  await typeFilter(table.wrapper, 'feet > 30')
  expect(groupsOf(table)).toEqual(['35(1)', '41(1)'])
  table.state.aggregates = [{ function: 'max', field: 'name' }]
  await flushPromises()
  const rows = table.wrapper.findAll('.frxt-group-row').map((row) => row.findAll('td').map((cell) => cell.text()))
  expect(rows).toEqual([
    ['35', '1', 'Petrel'],
    ['41', '1', 'Auk'],
  ])
})

test('the store gives the rows of the page, and all rows in the order of their groups', async () => {
  let store
  const data = () => ({ groupBy: [{ key: 'feet', order: 'desc' }] })
  const plugins = [(app) => app.mixin({ created: () => void (store ??= useRecordsStore('boats')) })]
  await mountAs('v-records-table', ':group-by="groupBy" store-id="boats" items-per-page="2"', { data, plugins })
  const names = (rows) => [...rows.values()].map(({ name }) => name)
  expect(names(await store.pageRows())).toEqual(['Auk', 'Petrel'])
  expect(names(await store.matchingRows())).toEqual(
    boats()
      .toSorted((a, b) => b.feet - a.feet)
      .map(({ name }) => name),
  )
})
