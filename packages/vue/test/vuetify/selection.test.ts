import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { boats, HEADER_BOX, isVuetify3, mountAs, NEXT, pair, ROW_BOX } from '../fixtures/pair.js'

const data = () => ({ chosen: [], search: '' })
const SELECT = 'show-select v-model="chosen"'

test.each([
  ['', 12],
  ['item-value="name"', 'Auk'],
  ['item-value="port.city"', 'Cork'],
  [':item-value="(boat) => boat.name + boat.feet"', 'Auk41'],
  [':item-value="(boat) => boat"', boats()[1]],
  ['return-object', boats()[1]],
])('the selection under %j', async (attributes, value) => {
  const table = await pair(`${SELECT} ${attributes}`, { data })
  await table.click(ROW_BOX, 1)
  expect(table.state.chosen).toEqual([value])
  await table.click('th', 1)
  await table.click(HEADER_BOX)
  await table.click(ROW_BOX, 0)
  await table.set({ chosen: [value], items: boats() })
  await table.click(ROW_BOX, 0)
  expect(table.state.chosen).toEqual([])
})

test('return-object gives the very items', async () => {
  const table = await pair(`${SELECT} return-object`, { data })
  await table.click(ROW_BOX, 2)
  expect(table.state.chosen[0]).toBe(table.state.items[2])
})

test.each([
  ['page', [14, 15]],
  ['all', [11, 13, 14, 15]],
])('select-strategy %s with item-selectable', async (strategy, chosen) => {
  const table = await pair(`${SELECT} select-strategy="${strategy}" items-per-page="3" item-selectable="free"`, {
    data,
  })
  await table.click(NEXT)
  await table.click(HEADER_BOX)
  expect(table.state.chosen).toEqual(chosen)
  await table.click(HEADER_BOX)
})

test.skipIf(isVuetify3)('select-strategy filtered', async () => {
  const table = await pair(`${SELECT} select-strategy="filtered" items-per-page="1" :search="search"`, { data })
  await table.set({ search: '28' })
  await table.click(HEADER_BOX)
  expect(table.state.chosen).toEqual([11, 14])
})

test('select-strategy single', async () => {
  const table = await pair(`${SELECT} select-strategy="single"`, { data })
  await table.click(ROW_BOX, 0)
  await table.click(ROW_BOX, 3, { shiftKey: true })
  expect(table.state.chosen).toEqual([14])
})

test("the app's own select-strategy", async () => {
  const strategy = {
    showSelectAll: true,
    allSelected: ({ currentPage }) => currentPage.slice(0, 2),
    select: ({ items, selected }) => selected.add(items[0].value),
    selectAll: ({ allItems, value }) => new Set(value ? allItems.slice(0, 2).map((item) => item.value) : []),
  }
  const table = await pair(`${SELECT} :select-strategy="strategy"`, { data: () => ({ chosen: [], strategy }) })
  await table.click(HEADER_BOX)
  await table.click(ROW_BOX, 4)
  expect(table.state.chosen).toEqual([11, 12, 15])
})

test('Shift-click takes a range, past rows that cannot be selected', async () => {
  const table = await pair(`${SELECT} :item-selectable="(boat) => boat.free"`, { data })
  await table.click(ROW_BOX, 0)
  await table.click(ROW_BOX, 3, { shiftKey: true })
  expect(table.state.chosen).toEqual([11, 13, 14])
  await table.click(ROW_BOX, 2, { shiftKey: true })
  expect(table.state.chosen).toEqual([14])
})

test('an app may refuse a selection', async () => {
  const table = await mountAs('v-records-table', 'show-select :model-value="[11]"')
  await table.click(ROW_BOX, 1)
  await flushPromises()
  expect(table.events['model-value']).toEqual([[11, 12]])
  expect(table.wrapper.findAll(ROW_BOX).filter((box) => box.element.checked)).toHaveLength(1)
})

test('value-comparator', async () => {
  const table = await pair(`${SELECT} :value-comparator="(a, b) => a == b"`, { data: () => ({ chosen: ['12'] }) })
  await table.click(ROW_BOX, 1)
  expect(table.state.chosen).toEqual([])
})

test.each(['', 'return-object', 'item-value="name"', 'expand-on-click', 'expand-icon="$plus"'])(
  'expansion with %j',
  async (attributes) => {
    const table = await pair(`show-expand v-model:expanded="chosen" ${attributes}`, {
      data,
      slots: `<template #expanded-row="{ item, columns, index }"><tr><td :colspan="columns.length">{{ index }} from {{ item.port.city }}</td></tr></template>`,
    })
    await table.click('tbody button', 1)
    await table.click('tbody td', 0)
    await table.click('th')
    expect(table.wrapper.text()).toContain('0 from Cork')
    await table.click('tbody button', 0)
    expect(table.wrapper.text()).not.toContain('Cork')
  },
)

test.each([
  ['feet', 'share an item-value'],
  ['serial', 'no item-value'],
])('item-value="%s" draws every row and warns once', async (key, words) => {
  const warn = vi.mocked(console.warn).mockImplementation(() => {})
  const table = await mountAs('v-records-table', `show-select item-value="${key}"`)
  table.state.items = boats().reverse()
  await table.click('th', 1)
  expect(table.column(1)).toEqual(['Auk', 'Gull', 'Petrel', 'Skua', 'Tern'])
  expect(warn.mock.calls).toEqual([[expect.stringContaining(words)]])
  warn.mockClear()
})
