import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { typeFilter } from '../fixtures/helpers.js'
import { boats, HEADER_BOX, mountAs, NEXT, pair } from '../fixtures/pair.js'

const tag = 'v-data-table-server'

test('the app pages, sorts and searches', async () => {
  const table = await pair(':items-length="total" items-per-page="5" :search="search" show-select', {
    tag,
    data: () => ({ items: [], total: 0, search: '' }),
  })
  await table.set({ items: boats(), total: 23 })
  await table.click(NEXT)
  await table.click(HEADER_BOX)
  await table.click('th', 1)
  await table.click(NEXT)
  await table.set({ search: 'zzz' })
  expect(table.column(1)).toEqual(boats().map(({ name }) => name))
  expect(table.events.options.map(({ page }) => page)).toEqual([1, 2, 1, 2, 1])
})

test('a page is shown whole, and one past the end turns back', async () => {
  const table = await pair(':items-length="total" items-per-page="2" v-model:page="page"', {
    tag,
    data: () => ({ total: 20, page: 7 }),
  })
  expect(table.column()).toHaveLength(5)
  await table.set({ total: 6 })
  expect(table.state.page).toBe(3)
})

test("the app's own sort keeps the page, and the server may sort by any column", async () => {
  const table = await pair('items-length="50" v-model:sort-by="sortBy"', {
    tag,
    data: () => ({ sortBy: [], headers: [{ key: 'rank', title: 'Rank' }] }),
  })
  await table.click(NEXT)
  await table.set({ sortBy: [{ key: 'age', order: 'desc' }] })
  await table.click('th')
  expect(table.state.sortBy).toEqual([{ key: 'rank', order: 'asc' }])
})

test('defaults.VDataTableServer', async () => {
  const defaults = { VDataTableServer: { itemsPerPage: 25, hover: true } }
  const table = await pair('items-length="50"', { tag, vuetify: { defaults } })
  expect(table.events.options[0].itemsPerPage).toBe(25)
})

test('no control is offered that would do nothing', async () => {
  const { wrapper } = await mountAs('v-records-table', 'items-length="50" search="u"')
  expect(wrapper.findAll('.frxt-controls, .frxt-header__menu')).toEqual([])
})

test('a bound filter brings the box, and the options carry its tree', async () => {
  const { wrapper, events, state, column, click } = await mountAs(
    'v-records-table',
    'items-length="50" v-model:filter="filter"',
    { data: () => ({ filter: '' }) },
  )
  await click(NEXT)
  await typeFilter(wrapper, 'feet > 30')
  await flushPromises()
  expect(column()).toHaveLength(5)
  state.items = []
  await flushPromises()
  expect(events.options.map(({ page, filter }) => [page, filter])).toEqual([
    [1, null],
    [2, null],
    [1, expect.objectContaining({ field: 'feet' })],
  ])
})
