import { expect, test } from 'vitest'
import { columns, NEXT, pair } from '../fixtures/pair.js'

const data = () => ({ search: '' })

test.each([
  ['', 'u', ['Auk', 'Skua', 'Gull']],
  ['', 'oslo', []],
  ['filter-keys="feet"', 'u', []],
  [`:filter-keys="['name']"`, '28', []],
  [`:filter-keys="['name']"`, 'gu', ['Gull']],
  ['no-filter', 'u', ['Tern', 'Auk', 'Skua', 'Gull', 'Petrel']],
  [':custom-filter="(value, query) => String(value).endsWith(query)"', 'l', ['Gull', 'Petrel']],
  [':custom-filter="(value, query) => String(value).indexOf(query)"', 'T', ['Tern']],
  [':custom-filter="(_, query, item) => item.raw.port.city === query"', 'Cork', ['Auk']],
  [':custom-filter="(_, query, item) => item.columns.feet > query"', '40', ['Auk']],
  [':custom-filter="(value) => value > 30" filter-keys="name"', 'x', []],
])('%j searching for %j', async (attributes, search, names) => {
  const table = await pair(`:search="search" ${attributes}`, { data })
  await table.set({ search })
  expect(table.column()).toEqual(names)
  expect(table.wrapper.findAll('.frxt-controls input')).toHaveLength(1)
  await table.set({ search: null })
  expect(table.column()).toHaveLength(5)
})

test.each([
  ['some', ['Auk', 'Skua', 'Gull', 'Petrel']],
  ['union', ['Auk', 'Skua', 'Gull', 'Petrel']],
  ['every', ['Auk']],
  ['intersection', ['Auk']],
])('filter-mode %s', async (mode, names) => {
  const table = await pair(
    `:search="search" filter-mode="${mode}" :custom-key-filter="{ feet: (feet) => feet > 30 }"`,
    { data },
  )
  await table.set({ search: 'u' })
  expect(table.column()).toEqual(names)
})

test("a header's filter runs with no search, and follows the app's state", async () => {
  const table = await pair(':headers="[name, { ...feet, filter: (value) => value > least }]"', {
    data: () => ({ name: columns()[0], feet: columns()[1], least: 30 }),
  })
  await table.set({ least: 40 })
  expect(table.column()).toEqual(['Auk'])
})

test('a search goes back to the first page', async () => {
  const table = await pair(':search="search" items-per-page="2"', { data })
  await table.click(NEXT)
  await table.set({ search: 'u' })
  expect(table.column()).toEqual(['Auk', 'Skua'])
})
