import { flushPromises } from '@vue/test-utils'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createEngine } from '@frxt/core'
import { readQuestion } from '@frxt/core/question'
import { click, fruit, table } from '../fixtures/helpers.js'

vi.mock('@frxt/core/question', { spy: true })

// The test says when the page is idle.
const idleTasks = []
beforeEach(() => {
  vi.clearAllMocks()
  globalThis.scheduler = { postTask: (task) => idleTasks.push(task) }
})
afterEach(() => {
  delete globalThis.scheduler
  idleTasks.length = 0
})

async function idle() {
  await flushPromises()
  await vi.dynamicImportSettled()
  while (idleTasks.length) {
    idleTasks.shift()()
    await flushPromises()
  }
}

const SIZE = 100
const named = () => Array.from({ length: SIZE }, (_, id) => ({ id, name: `name ${id}` }))
const BOX = '.frxt-filter-input input'
const SEARCH = '.frxt-controls input:not([role=combobox])'
const HEADER = 'th[data-field=name] .frxt-header__sort'

/** A table, and a function that says what it has done since it was drawn. */
async function watchedTable(props = {}) {
  const [render, sortBy] = [vi.fn((id, field, record) => record[field]), vi.fn((id, field, record) => record[field])]
  const overrides = { fieldRenderFunctions: { name: render }, fieldSortByFunctions: { name: sortBy } }
  const wrapper = table({ records: named(), itemsPerPage: 5, ...overrides, ...props })
  await click(wrapper, 'Search')
  async function prepared() {
    await idle()
    const done = {
      reader: readQuestion.mock.calls.length > 0,
      texts: render.mock.calls.length >= SIZE,
      keys: sortBy.mock.calls.length >= SIZE,
    }
    return Object.keys(done).filter((name) => done[name])
  }
  return { wrapper, prepared }
}

test('a table that nobody touches prepares nothing, nor do its rows', async () => {
  const { wrapper, prepared } = await watchedTable()
  await wrapper.get('tbody td').trigger('pointerover')
  expect(idleTasks).toEqual([])
  expect(await prepared()).toEqual([])
})

describe.each([
  ['pointerover', 'pointerout'],
  ['focusin', 'focusout'],
])('%s', (comes, goes) => {
  test.each([
    [BOX, ['reader', 'texts']],
    [SEARCH, ['texts']],
    [HEADER, ['keys']],
  ])('on %s prepares %j', async (selector, expected) => {
    const { wrapper, prepared } = await watchedTable()
    await wrapper.get(selector).trigger(comes)
    expect(await prepared()).toEqual(expected)
  })

  test.each([SEARCH, HEADER])(`and then ${goes} on %s stops`, async (selector) => {
    const { wrapper, prepared } = await watchedTable()
    await wrapper.get(selector).trigger(comes)
    await vi.dynamicImportSettled()
    expect(idleTasks).toHaveLength(1)
    await wrapper.get(selector).trigger(goes)
    expect(await prepared()).toEqual([])
  })
})

test('the focus keeps it going when the pointer leaves', async () => {
  const { wrapper, prepared } = await watchedTable()
  for (const event of ['pointerover', 'focusin', 'pointerout']) await wrapper.get(SEARCH).trigger(event)
  expect(await prepared()).toEqual(['texts'])
})

test('unmounting stops it', async () => {
  const { wrapper, prepared } = await watchedTable()
  await wrapper.get(HEADER).trigger('pointerover')
  wrapper.unmount()
  expect(await prepared()).toEqual([])
})

test('records that come while the focus is there are prepared', async () => {
  const { wrapper, prepared } = await watchedTable({ records: [] })
  await wrapper.get(SEARCH).trigger('focusin')
  expect(await prepared()).toEqual([])
  await wrapper.setProps({ records: named() })
  expect(await prepared()).toEqual(['texts'])
})

test('a box that takes no questions leaves the reader alone', async () => {
  const { wrapper, prepared } = await watchedTable({ questions: false })
  await wrapper.get(BOX).trigger('focusin')
  expect(await prepared()).toEqual(['texts'])
})

test('a table on a source prepares nothing', async () => {
  const wrapper = table({ source: createEngine(fruit()) })
  await vi.waitFor(() => wrapper.get(HEADER))
  for (const selector of [BOX, HEADER]) await wrapper.get(selector).trigger('pointerover')
  expect(idleTasks).toEqual([])
  await idle()
  expect(readQuestion).not.toHaveBeenCalled()
})
