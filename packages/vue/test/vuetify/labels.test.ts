import { DOMWrapper } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { h } from 'vue'
import { VChip, VIcon } from 'vuetify/components'
import { learnLabels } from '../../src/vuetify/slot-labels.js'
import { cells, click, table } from '../fixtures/helpers.js'

const STATES = { 13: 'Downloading', 4: 'Paused', 7: 'Seeding' }
const items = Array.from({ length: 40 }, (_, at) => ({
  name: `job ${at}`,
  state: at === 39 ? 7 : at % 10 ? 4 : 13,
  open: at < 2,
}))
const headers = ['name', 'state', 'open'].map((key) => ({ key, title: key }))
const slots = {
  'item.state': ({ item }) => h(VChip, () => [h(VIcon, () => 'mdi-circle'), STATES[item.state]]),
  'item.open': ({ value }) => (value ? 'Active' : 'Resolved'),
}
const eventually = (check) => vi.waitFor(check, 20_000)

async function asking(question, props = {}, options = { slots }) {
  const wrapper = table({ items, headers, ...props }, options)
  await vi.dynamicImportSettled()
  await wrapper.setProps({ question })
  return wrapper
}

test('a label is found though it is not on this page, and its chip shows it, while the filter keeps the value', async () => {
  const wrapper = await asking('seeding')
  await eventually(() => expect(cells(wrapper, 'name')).toEqual(['job 39']))
  expect(wrapper.get('.frxt-chip__value').text()).toBe('Seeding')
  expect(wrapper.emitted('update:filter').at(-1)).toEqual(['state = 7'])
})

test.each([
  ['its slot', {}, { slots }],
  ['fieldLabels', { fieldLabels: { state: STATES } }, {}],
])("a field's groups have the labels of %s", async (_, props, options) => {
  const wrapper = await asking('count by state', props, options)
  await eventually(() => expect(wrapper.get('tbody').text()).toMatch(/Paused35Seeding1Downloading4/))
})

test('the facet of a coded number has a tick box for each label', async () => {
  const wrapper = await asking('')
  await click(wrapper, 'Menu of state')
  const boxes = () => new DOMWrapper(document.body).findAll('.frxt-tick-list .frxt-tick')
  const texts = () => boxes().map((box) => box.text())
  await eventually(() => expect(texts()).toEqual(['Paused35', 'Seeding1', 'Downloading4']))
  await boxes()[2].get('input').trigger('change')
  await eventually(() => expect(cells(wrapper, 'name')).toHaveLength(4))
  await eventually(() => expect(texts()).toEqual(['Paused35', 'Seeding1', 'Downloading4']))
  expect(boxes()[2].get('input').element.checked).toBe(true)
})

const learn = (slot, rows = items) => learnLabels([{ key: 'state', value: 'state', hasData: true }], rows, () => slot)

test.each([
  ['throws', ({ item }) => item.missing.name],
  ['reads another field', ({ item }) => (item.open ? 'Held' : STATES[item.state])],
  ['reads the row’s place', ({ item, index }) => (index ? STATES[item.state] : 'First')],
  ['writes the number in another form', ({ value }) => `${value} items`],
  ['draws the same for all', () => 'Open'],
])('a slot that %s gives no labels', (_, slot) => expect(learn(slot)).toEqual({}))

test('a slot is called a few times for each value, and no component in it is mounted', () => {
  const setup = vi.fn()
  const slot = vi.fn(({ value }) => h({ setup }, () => STATES[value]))
  const many = Array.from({ length: 5000 }, (_, at) => items[at % 40])
  expect(learn(slot, many)).toEqual({ state: STATES })
  expect([slot.mock.calls.length < 30, setup.mock.calls.length]).toEqual([true, 0])
})

test('a blank, and a code that its word contains, have labels too', () => {
  const rows = [{ state: 'designer' }, { state: 'admin' }, {}]
  const words = { designer: 'Form Designer', admin: 'admin' }
  expect(learn(({ item }) => words[item.state] ?? 'Guest', rows)).toEqual({
    state: { designer: 'Form Designer', '': 'Guest' },
  })
})

test('the chips of dates that are held as numbers show dates', async () => {
  const records = [{ added_on: 1797649359 }, { added_on: 1697649359 }]
  const wrapper = table({ records, timeZone: 'UTC', question: 'added_on = 2026' })
  await eventually(() => expect(cells(wrapper, 'added_on')).toEqual(['1797649359']))
  expect(wrapper.findAll('.frxt-chip__value').map((chip) => chip.text())).toEqual(['2026-01-01', '2027-01-01'])
})
