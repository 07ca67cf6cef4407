import { createEngine } from '@frxt/core'
import { VRecordsTable } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { h, reactive, ref } from 'vue'
import { VForm } from 'vuetify/components/VForm'
import { VTextField } from 'vuetify/components/VTextField'
import { de } from 'vuetify/locale'
import { button, cells, click, fruit, render, table, typeFilter } from '../fixtures/helpers.js'

const tick = (wrapper, name) => wrapper.get(`input[aria-label="${name}"]`).trigger('change')
const selected = (wrapper) => wrapper.emitted('update:modelValue').at(-1)[0]

test("v-data-table's slots", async () => {
  const slots = {
    top: () => 'TOP',
    bottom: () => 'BOTTOM',
    'no-data': () => 'NONE',
    loading: () => 'WAIT',
    'header.grams': ({ column }) => `${column.title}!`,
    'item.name': ({ item, value, index }) => h('b', `${index} ${value} ${item.grams}`),
    'expanded-row': ({ item, columns }) => h('tr', h('td', { colspan: columns.length }, `about ${item.name}`)),
  }
  const wrapper = table({ records: fruit(), showExpand: true }, { slots })
  expect(wrapper.text()).toMatch(/^TOP.*grams!.*0 banana 120.*BOTTOM1-3 of 3$/s)
  await click(wrapper, 'Details of p')
  expect([wrapper.get('[colspan="5"]').text(), wrapper.emitted('update:expanded')]).toEqual(['about pear', [[['p']]]])
  await wrapper.setProps({ loading: true })
  expect(wrapper.get('.frxt-empty').text()).toBe('WAIT')
  await wrapper.setProps({ loading: false, records: [] })
  expect(wrapper.get('.frxt-empty').text()).toBe('NONE')
})

test('rowProps, and click:row by mouse and by Enter', async () => {
  const clicked = []
  const wrapper = table({
    records: fruit(),
    rowProps: ({ item }) => ({ class: item.name }),
    'onClick:row': (event, { item }) => clicked.push([event.type, item.name]),
  })
  await wrapper.get('tr.pear').trigger('click')
  await wrapper.get('tr.apple[tabindex="0"]').trigger('keydown', { key: 'Enter' })
  expect(clicked).toEqual([
    ['click', 'pear'],
    ['keydown', 'apple'],
  ])
})

describe('selection', () => {
  test('survives sorting and new records, and select-all takes the page', async () => {
    const wrapper = table({ records: fruit(), showSelect: true, itemsPerPage: 1 })
    await tick(wrapper, 'Select b')
    await wrapper.setProps({ records: fruit(), sortSpecification: [{ field: 'name', isAscending: true }] })
    await tick(wrapper, 'Select all')
    expect(selected(wrapper)).toEqual(['b', 'a'])
  })

  test('single keeps one row', async () => {
    const wrapper = table({ records: fruit(), showSelect: true, selectStrategy: 'single' })
    await tick(wrapper, 'Select b')
    await tick(wrapper, 'Select p')
    expect(selected(wrapper)).toEqual(['p'])
  })

  test('positions follow their records in place, and are dropped with new ones', async () => {
    const records = reactive([{ name: 'x' }, { name: 'y' }])
    const wrapper = table({ records, showSelect: true })
    await tick(wrapper, 'Select y')
    records.unshift({ name: 'w' })
    await flushPromises()
    expect(selected(wrapper)).toEqual([2])
    await wrapper.setProps({ records: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] })
    expect(selected(wrapper)).toEqual([])
  })
})

test("Vuetify's defaults and locale apply", async () => {
  const frxt = { search: 'Suche', problems: { 'unknown-field_near': 'Kein Feld {0}. {1}?' } }
  const vuetify = {
    defaults: { VRecordsTable: { density: 'compact' } },
    locale: { locale: 'de', messages: { de: { ...de, frxt } } },
  }
  const wrapper = table({ records: fruit(), questions: false }, { vuetify })
  await typeFilter(wrapper, 'nmae is x')
  expect(button(wrapper, 'Suche').exists() && wrapper.find('.v-table--density-compact').exists()).toBe(true)
  expect(wrapper.text()).toMatch(/Kein Feld nmae\. name\?.*1-3 von 3/s)
})

test('markup in names, values and typed text stays text', async () => {
  const markup = '<img src=x onerror=alert(1)>'
  const wrapper = table({
    records: [{ [markup]: markup, b: 1 }],
    fieldRenderFunctions: { b: () => markup },
    search: '<img',
  })
  await typeFilter(wrapper, `"${markup}" is "${markup}" and b > "${markup}"`)
  expect([cells(wrapper, markup), cells(wrapper, 'b'), wrapper.find('img').exists()]).toEqual([
    [markup],
    [markup],
    false,
  ])
})

test('a table with a source names the options that it cannot apply', () => {
  const wrapper = table({ source: createEngine(fruit()), fieldRenderFunctions: { name: () => 'x' } })
  expect(wrapper.get('.v-alert').text()).toContain('cannot apply fieldRenderFunctions')
  expect(cells(wrapper, 'name')).toEqual(['banana', 'pear', 'apple'])
})

test('an override follows the reactive state that it reads, and may count its own calls', async () => {
  const state = reactive({ rate: 1, calls: 0 })
  const functions = { grams: (id, field, record) => (state.calls++, record.grams * state.rate) }
  const wrapper = table({
    records: fruit(),
    fieldRenderFunctions: functions,
    fieldFilterFunctions: functions,
    filter: 'grams > 150',
  })
  await flushPromises()
  expect([cells(wrapper, 'grams'), state.calls]).toEqual([['180', '180'], 3])
  for (const rate of [2, 3]) {
    state.rate = rate
    await flushPromises()
    expect(cells(wrapper, 'grams')).toEqual([120, 180, 180].map((grams) => String(grams * rate)))
  }
})

test("an app's form resets the inputs in its slots, and none of the table's own", async () => {
  const note = ref('typed')
  const slots = {
    'item.name': () => h(VTextField, { modelValue: note.value, 'onUpdate:modelValue': (next) => (note.value = next) }),
  }
  const props = { records: fruit(), filter: 'grams > 150', search: 'pear' }
  const wrapper = render(VForm, { slots: { default: () => h(VRecordsTable, props, slots) } })
  wrapper.vm.reset()
  await flushPromises()
  expect([note.value, wrapper.findComponent(VRecordsTable).emitted()]).toEqual([null, {}])
})

test('a selection by position outlasts a copy of the same list', async () => {
  const records = [{ name: 'x' }, { name: 'y' }]
  const wrapper = table({ records, showSelect: true })
  await tick(wrapper, 'Select y')
  await wrapper.setProps({ records: [...records] })
  expect(selected(wrapper)).toEqual([1])
})

test('a filter that comes before the records is no error', () => {
  expect(table({ records: [], filter: 'grams > 5' }).find('.frxt-problem').exists()).toBe(false)
})
