import { createEngine } from '@frxt/core'
import { useRecordsStore } from '@frxt/vue'
import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { describe, expect, test } from 'vitest'
import { button, click, numbered, table } from '../fixtures/helpers.js'

const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at)
const page = () => new DOMWrapper(document.body)

/** A source that answers only when told to, and lists the ids that it has given. */
function heldSource(records) {
  const engine = createEngine(records)
  const waiting = []
  const given = []
  const source = {
    fields: engine.fields,
    suggest: engine.suggest,
    facets: engine.facets,
    async query(query) {
      await new Promise((resolve, reject) => waiting.push({ resolve, reject }))
      const result = engine.query(query)
      given.push(...result.ids)
      return result
    },
  }
  async function answer(failure) {
    await flushPromises()
    while (waiting.length) {
      for (const { resolve, reject } of waiting.splice(0)) {
        if (failure) reject(failure)
        else resolve()
      }
      await new Promise((resolve) => setTimeout(resolve, 10))
    }
  }
  return { source, given, answer, engine }
}

async function loaded(records, props = {}) {
  const held = heldSource(records)
  const pinia = createPinia()
  const wrapper = table({ source: held.source, storeId: 'held', showSelect: true, ...props }, { plugins: [pinia] })
  await held.answer()
  const selectAll = () => wrapper.get('input[aria-label="Select all"]').trigger('change')
  return { ...held, wrapper, selectAll, store: useRecordsStore('held', pinia) }
}

describe('select-all', () => {
  test.each([10, 50])('takes the rows of the filter that is loading, at %i a page', async (itemsPerPage) => {
    const props = { selectStrategy: 'all', filter: 'n < 40', itemsPerPage }
    const { wrapper, store, selectAll, answer } = await loaded(numbered(500), props)
    await wrapper.setProps({ filter: '' })
    await selectAll()
    await answer()
    expect(store.selected).toEqual(range(0, 500))
  })

  test('takes the page that is loading, though the one on screen is all selected', async () => {
    const { wrapper, store, selectAll, answer } = await loaded(numbered(500))
    await selectAll()
    await click(wrapper, 'Next page')
    await selectAll()
    await answer()
    expect(store.selected).toEqual(range(0, 20))
  })

  test.each([
    [2, 1200, 2400],
    [4, 3600, 4000],
  ])('fetches only the rows of long page %i, and a second click gives them up', async (page, from, to) => {
    const { store, selectAll, answer, given } = await loaded(numbered(4000), { itemsPerPage: 1200, page })
    await selectAll()
    await answer()
    expect(store.selected).toEqual(range(from, to))
    expect([...new Set(given)]).toEqual(range(from, to))
    await selectAll()
    await answer()
    expect(store.selected).toEqual([])
  })

  test('takes nothing from a page whose rows change while it is read', async () => {
    const { wrapper, store, selectAll, answer, source, engine } = await loaded(numbered(4000), { itemsPerPage: 1200 })
    const { query } = source
    source.query = (asked) => {
      if (asked.window.from > 0) engine.setRecords(numbered(3999))
      return query(asked)
    }
    await selectAll()
    await answer()
    expect(store.selected).toEqual([])
    expect(wrapper.text()).toContain('The rows changed while they were being read')
  })
})

test('the last page, export and saving a view wait for the rows of a new filter', async () => {
  const { wrapper, answer } = await loaded(numbered(500), { filter: 'n < 40', viewsKey: 'held' })
  await wrapper.get('.frxt-table-menu button').trigger('click')
  const disabled = () => ['Last page', 'Export as CSV', 'Save'].map((name) => button(page(), name).element.disabled)
  await wrapper.setProps({ filter: '' })
  expect(disabled()).toEqual([true, true, true])
  await answer()
  expect(disabled()).toEqual([false, false, false])
})

test('a failed query does not bring back the page of the one before', async () => {
  const { wrapper, store, answer } = await loaded(numbered(500), { page: 3 })
  await wrapper.setProps({ filter: 'n > 5' })
  await answer(new Error('Offline'))
  expect([store.failure.message, store.page]).toEqual(['Offline', 1])
})

test('an open chip editor does not overwrite a newer filter', async () => {
  const { wrapper, store } = await loaded(numbered(500), { filter: 'n < 40' })
  await wrapper.get('button.frxt-chip__body').trigger('click')
  await wrapper.setProps({ filter: 'n > 100' })
  await page().get('.frxt-editor').trigger('submit')
  expect(store.filter).toBe('n > 100')
})

test('a view is read against the fields of the source that is loading', async () => {
  const sortSpecification = [{ field: 'name', isAscending: false }]
  const { store: author } = await loaded([{ name: 'fig' }], { sortSpecification })
  const { wrapper, store } = await loaded(numbered(5))
  const next = heldSource([{ name: 'fig' }, { name: 'pear' }])
  await wrapper.setProps({ source: next.source })
  store.openView(author.view)
  await next.answer()
  expect([store.viewWarnings, store.result.items]).toEqual([[], [{ name: 'pear' }, { name: 'fig' }]])
})
