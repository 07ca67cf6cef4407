import { createEngine } from '@frxt/core'
import { useRecordsStore } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { describe, expect, test, vi } from 'vitest'
import { isProxy, reactive } from 'vue'
import { cells, fruit, table } from '../../fixtures/helpers.js'

function ownStore() {
  const pinia = createPinia()
  const mount = (props = {}) => table({ storeId: 'own', ...props }, { plugins: [pinia] })
  return { store: useRecordsStore('own', pinia), mount }
}

describe.each([
  ['an array of reactive records', (a, b) => [reactive(a), reactive(b)], 1],
  ['an array that starts with a reactive record', (a, b) => [reactive(a), b], 1],
  ['an array that ends with a reactive record', (a, b) => [a, reactive(b)], 1],
  ['a reactive array of reactive records', (a, b) => reactive([reactive(a), reactive(b)]), 1],
  ['a map of reactive records', (a, b) => new Map(Object.entries({ a: reactive(a), b: reactive(b) })), 'b'],
  ['a keyed object of reactive records', (a, b) => ({ a: reactive(a), b: reactive(b) }), 'b'],
])('%s', (_, holding, id) => {
  test('refresh(ids) sees a replaced record, and renders only that one again', () => {
    const { store } = ownStore()
    const records = holding({ name: 'fig' }, { name: 'pear' })
    const name = vi.fn((id, field, record) => record.name)
    const shown = () => store.result.display.cells.map(([{ text }]) => text)
    store.setRecords(records, { fieldRenderFunctions: { name } })
    expect(shown()).toEqual(['fig', 'pear'])

    name.mockClear()
    if (records instanceof Map) records.set(id, reactive({ name: 'plum' }))
    else records[id] = reactive({ name: 'plum' })
    store.refresh([id])
    expect(shown()).toEqual(['fig', 'plum'])
    expect(name.mock.calls.map(([rendered]) => rendered)).toEqual([id])
  })

  test('the engine gets no proxy, and slots get each record as the app holds it', () => {
    const { store } = ownStore()
    const records = holding({ name: 'fig' }, { name: 'pear' })
    store.setRecords(records)
    const held = records instanceof Map ? [...records.values()] : Object.values(records)
    expect(store.result.items.map(isProxy)).toEqual([false, false])
    expect(store.result.items.map((item) => held.indexOf(store.asGiven(item)))).toEqual([0, 1])
  })
})

test('a selection by position follows a reactive record among plain ones', () => {
  const { store } = ownStore()
  const records = [{ name: 'fig' }, reactive({ name: 'pear' })]
  store.setRecords(records)
  store.selected = [1]
  records.unshift({ name: 'plum' })
  store.refresh([0])
  expect(store.selected).toEqual([2])
})

describe('mounting a table', () => {
  const options = { fieldOrder: ['name'], caseSensitive: true }

  test('keeps the records and options of its store', () => {
    const { store, mount } = ownStore()
    store.setRecords(fruit(), options)
    const wrapper = mount({ filter: 'name is pear or name is APPLE' })
    expect(wrapper.findAll('td').map((cell) => cell.text())).toEqual(['pear'])
  })

  test('keeps the source of its store', () => {
    const { store, mount } = ownStore()
    store.setSource(createEngine(fruit()))
    expect(cells(mount(), 'name')).toEqual(['banana', 'pear', 'apple'])
  })

  test("lays its props over the store's options for as long as they are given", async () => {
    const { store, mount } = ownStore()
    store.setOptions(options)
    const wrapper = mount({ records: fruit(), fieldOrder: ['grams'] })
    expect([store.fields.map(({ name }) => name), store.language.caseSensitive]).toEqual([['grams'], true])
    await wrapper.setProps({ fieldOrder: undefined, caseSensitive: false })
    expect([store.fields.map(({ name }) => name), store.language.caseSensitive]).toEqual([['name'], false])
  })

  test.each([{ records: fruit() }, { source: createEngine(fruit()) }])(
    "drops what an earlier table's props gave (%#)",
    async (props) => {
      const { store, mount } = ownStore()
      mount({ ...props, caseSensitive: true })
      expect(store.result.total).toBe(3)
      mount()
      await flushPromises()
      expect([store.result.total, !!store.language.caseSensitive]).toEqual([0, false])
    },
  )
})

test.each([{ records: fruit() }, { source: createEngine(fruit()) }])(
  'taking a prop away empties the table (%#)',
  async (props) => {
    const wrapper = table(props)
    await wrapper.setProps({ records: undefined, source: undefined })
    expect(wrapper.get('.frxt-empty').text()).toBe('No data available')
  },
)
