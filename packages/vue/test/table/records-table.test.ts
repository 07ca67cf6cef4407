import { flushPromises } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { describe, expect, test } from 'vitest'
import { h, reactive, ref, resolveComponent } from 'vue'
import { FrxtPlugin, useRecordsStore, VAlphaToggle, VConfig, VFilterView, VRecordsTable, VTimSort } from '@frxt/vue'
import { button, cells, click, fruit, numbered, render, table, typeFilter } from '../fixtures/helpers.js'

const footer = (wrapper) => wrapper.get('.frxt-footer [role=status]').text()

describe('cells', () => {
  test('lists and dates are readable, blanks are blank, and numbers are marked', () => {
    const records = [{ n: 0, l: ['a', 'b'], d: new Date('2025-06-15T22:30Z'), x: null }]
    const wrapper = table({ records, timeZone: 'Europe/Paris' })
    expect(wrapper.findAll('td').map((cell) => cell.text())).toEqual(['0', 'a, b', '2025-06-16 00:30', ''])
    expect(wrapper.findAll('td.frxt-number').map((cell) => cell.text())).toEqual(['0'])
  })

  test('loading, no data and no match differ, and no match can be cleared', async () => {
    const wrapper = table({ records: [], loading: true })
    expect(wrapper.text()).toContain('Loading items')
    await wrapper.setProps({ loading: false })
    expect(wrapper.text()).toContain('No data available')
    await wrapper.setProps({ records: fruit(), search: 'kiwi' })
    expect(wrapper.text()).toContain('No matching records')
    await click(wrapper, 'Clear filter and search')
    expect(cells(wrapper, 'name')).toHaveLength(3)
  })
})

describe('filter', () => {
  test('chips can be flipped and removed', async () => {
    const wrapper = table({ records: fruit() })
    await typeFilter(wrapper, 'name is pear or name is banana and grams is 180')
    expect(cells(wrapper, 'name')).toEqual(['pear'])
    await click(wrapper, 'and, change to or')
    expect(cells(wrapper, 'name')).toEqual(['banana', 'pear', 'apple'])
    await click(wrapper, 'Remove grams is 180')
    expect(cells(wrapper, 'name')).toEqual(['banana', 'pear'])
  })

  test('an error is explained, the rest applies, and the text stays', async () => {
    const wrapper = table({ records: fruit(), questions: false })
    await typeFilter(wrapper, 'grams > 150 and nmae is pear')
    expect(wrapper.text()).toContain("No field 'nmae'. Did you mean 'name'? The rows shown leave this part out.")
    expect(cells(wrapper, 'name')).toEqual(['pear', 'apple'])
    expect(wrapper.get('input').element.value).toBe('grams > 150 and nmae is pear')
  })

  test('an error shows even while the filter is hidden', async () => {
    const wrapper = table({ records: fruit(), filter: 'nmae is pear' })
    await click(wrapper, 'Filter')
    const shown = wrapper.findAll('.frxt-problem').filter((problem) => problem.isVisible())
    expect(shown).toHaveLength(1)
  })

  test.each(['configCNFLogic', 'config-cnf-logic'])('%s sets the symbols', (name) => {
    const wrapper = table({ records: fruit(), filter: 'grams > 1 and grams < 9', [name]: { and: { display: 'UND' } } })
    expect(button(wrapper, 'and, change to or').text()).toBe('UND')
  })
})

describe('sort', () => {
  test('headers cycle, shift adds a ranked field, and VTimSort edits the same sorts', async () => {
    const wrapper = table({ records: fruit() })
    await click(wrapper, 'grams')
    await click(wrapper, 'grams')
    await click(wrapper, 'name', { shiftKey: true })
    expect(cells(wrapper, 'name')).toEqual(['apple', 'pear', 'banana'])
    expect(wrapper.findAll('.frxt-header__rank').map((rank) => rank.text())).toEqual(['2', '1'])

    await click(wrapper, 'Sort (in use)')
    await click(wrapper, 'Move name earlier')
    expect(cells(wrapper, 'name')).toEqual(['apple', 'banana', 'pear'])
    await click(wrapper, 'name, ascending. Reverse')
    expect(cells(wrapper, 'name')).toEqual(['pear', 'banana', 'apple'])
    await click(wrapper, 'Remove name')
    await click(wrapper, 'grams')
    expect(wrapper.findAll('[aria-sort]')).toEqual([])
  })
})

describe('pages', () => {
  test.each([{ filter: 'n >= 0' }, { search: '\\d' }, { sortSpecification: [{ field: 'n', isAscending: true }] }])(
    '%j goes to page 1',
    async (change) => {
      const wrapper = table({ records: numbered(35), page: 3 })
      expect(footer(wrapper)).toBe('21-30 of 35')
      await wrapper.setProps(change)
      expect(footer(wrapper)).toBe('1-10 of 35')
      expect(wrapper.emitted('update:page')).toEqual([[1]])
    },
  )

  test('refreshed records keep the page, even through an empty moment', async () => {
    const wrapper = table({ records: numbered(35) })
    await click(wrapper, 'Next page')
    await wrapper.setProps({ records: [] })
    await wrapper.setProps({ records: numbered(36) })
    expect(footer(wrapper)).toBe('11-20 of 36')
  })

  test('a filter and a page set together both hold', async () => {
    const wrapper = table({ records: numbered(35), page: 1 })
    await wrapper.setProps({ filter: 'n > 4', page: 2 })
    expect(footer(wrapper)).toBe('11-20 of 30')
  })
})

describe('records', () => {
  test('pushing to and editing a reactive array update the table', async () => {
    const records = reactive(fruit())
    const wrapper = table({ records, filter: 'tags has soft' })
    records.push({ id: 'f', name: 'fig', grams: 50, tags: ['soft'] })
    records[0].name = 'plantain'
    records[2].tags.push('soft')
    await flushPromises()
    expect(cells(wrapper, 'name')).toEqual(['plantain', 'pear', 'apple', 'fig'])
  })

  test('past the watched size, pushes are seen and edits need refresh', async () => {
    const records = ref(numbered(10_001))
    const wrapper = table({ records: records.value, filter: 'n < 0' })
    records.value.push({ n: -1 })
    await flushPromises()
    records.value[0].n = -2
    await flushPromises()
    expect(cells(wrapper, 'n')).toEqual(['-1'])
    wrapper.vm.refresh([0])
    await flushPromises()
    expect(cells(wrapper, 'n')).toEqual(['-2', '-1'])
  })
})

describe('profiles', () => {
  const kilos = { functionName: 'scaled', params: { by: 1000 } }
  const functionLookup = {
    scaled:
      ({ by }) =>
      (_id, field, record) =>
        record[field] / by,
  }

  test('configOptions may arrive after mount', async () => {
    const wrapper = table({ records: fruit(), functionLookup, profiles: { grams: 'kg' } })
    expect(() => button(wrapper, 'Profiles (in use)')).toThrow()
    await wrapper.setProps({ configOptions: { grams: { kg: { renderConfig: kilos } } } })
    expect(cells(wrapper, 'grams')).toEqual(['0.12', '0.18', '0.18'])
    expect(button(wrapper, 'Profiles (in use)').exists()).toBe(true)
  })

  test('an unknown functionName is reported in the drawer, and the table works', async () => {
    const configOptions = { grams: { odd: { renderConfig: { functionName: 'nope' } } } }
    const wrapper = table({ records: fruit(), functionLookup, configOptions, profiles: { grams: 'odd' } })
    await click(wrapper, 'Profiles (in use)')
    expect(wrapper.get('[role=dialog]').text()).toContain("needs the function 'nope'")
    expect(cells(wrapper, 'grams')).toEqual(['120', '180', '180'])
  })
})

describe('stores', () => {
  test('two tables share nothing', async () => {
    const wrapper = render(() =>
      h('div', [h(VRecordsTable, { records: fruit() }), h(VRecordsTable, { records: fruit() })]),
    )
    const [first, second] = wrapper.findAll('.frxt-table')
    await typeFilter(first, 'name is pear')
    expect([cells(first, 'name').length, cells(second, 'name').length]).toEqual([1, 3])
  })

  test("the store is in the app's Pinia without its records, and is freed on unmount", () => {
    const pinia = createPinia()
    const wrapper = table({ records: fruit(), storeId: 'fruit' }, { plugins: [pinia] })
    expect(useRecordsStore('fruit', pinia).result.total).toBe(3)
    expect(Object.keys(pinia.state.value)).toEqual(['frxt:fruit'])
    expect(JSON.stringify(pinia.state.value)).not.toContain('banana')
    wrapper.unmount()
    expect(pinia.state.value).toEqual({})
  })

  test('the four smaller components work with no table', async () => {
    let store
    const wrapper = render({
      setup() {
        store = useRecordsStore('alone')
        store.setRecords(fruit(), { configOptions: { grams: { plain: {} } } })
        store.sortSpecification = [{ field: 'name', isAscending: true }]
        return () =>
          h(
            'div',
            [VAlphaToggle, VFilterView, VTimSort, VConfig].map((part) => h(part, { storeId: 'alone' })),
          )
      },
    })
    await typeFilter(wrapper, 'grams is 180')
    await click(wrapper, 'name, ascending. Reverse')
    await click(wrapper, 'Profiles')
    expect(store.result.ids).toEqual(['p', 'a'])
    expect(wrapper.get('.frxt-config__panel').isVisible()).toBe(true)
  })

  test('the plugin registers the components', () => {
    const wrapper = render(
      { render: () => h(resolveComponent('v-records-table'), { records: fruit() }) },
      { plugins: [FrxtPlugin] },
    )
    expect(cells(wrapper, 'id')).toEqual(['b', 'p', 'a'])
  })
})
