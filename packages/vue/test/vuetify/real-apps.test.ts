import { createEngine, problemMessages } from '@frxt/core'
import { messageForUsers } from '@frxt/core/internal'
import { flushPromises } from '@vue/test-utils'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cells, click, table } from '../fixtures/helpers.js'

const BOX = '.frxt-filter-input input'
async function shown(props, options = {}) {
  const wrapper = table(props, options)
  await flushPromises()
  return wrapper
}
const warnings = () => vi.mocked(console.warn).mock.calls.map(([message]) => message)
afterEach(() => void vi.mocked(console.warn).mockClear())

describe('columns with no data', () => {
  const pods = () => [{ metadata: { name: 'web' } }, { metadata: { name: 'db' } }]
  const name = { key: 'name', title: 'Name' }

  test('give no box and one warning, until a header has a value', async () => {
    const wrapper = await shown({ items: pods(), headers: [name, { key: 'age', title: 'Age' }] })
    expect(wrapper.find(BOX).exists()).toBe(false)
    await wrapper.setProps({ items: [] })
    expect(wrapper.find(BOX).exists()).toBe(false)
    await wrapper.setProps({ items: pods() })
    expect(warnings()).toEqual([expect.stringContaining("'name' (perhaps value: 'metadata.name'), 'age'")])
    await wrapper.setProps({ headers: [{ ...name, value: 'metadata.name' }] })
    expect(wrapper.find(BOX).exists()).toBe(true)
  })

  test('beside one with data, are named only if the item has their key', async () => {
    const items = pods().map((pod) => ({ ...pod, kind: 'Pod' }))
    const wrapper = await shown({ items, headers: [name, { key: 'kind' }, { key: 'actions' }] })
    expect(wrapper.find(BOX).exists()).toBe(true)
    expect(warnings()).toEqual([expect.stringContaining(": 'name' (perhaps value: 'metadata.name'). ")])
  })

  test.each([{ key: 'id' }, { key: 'actions', value: 'id' }, { key: 'actions', value: () => null }])(
    'Actions as %j is in no example',
    async (header) => {
      const items = ['Tools', 'Tools', 'Toys'].map((category, id) => ({ id, category }))
      const wrapper = await shown({ items, headers: [{ key: 'category' }, { ...header, title: 'Actions' }] })
      expect(wrapper.get(BOX).attributes('placeholder')).toBe('Ask in your own words: count by category · not Tools')
      await click(wrapper, 'Help')
      await vi.waitFor(() => expect(document.querySelector('.frxt-examples').textContent).toContain('category'))
      expect(document.querySelector('.frxt-examples').textContent).not.toMatch(/actions/i)
    },
  )
})

describe('messages for the developer', () => {
  test('users learn what was assumed, and the console has the advice', async () => {
    const wrapper = await shown({ records: [{ due: '01/02/2024' }, { due: '03/04/2024' }], filter: 'due > 2020-01-01' })
    expect(wrapper.get('.frxt-problem').text()).toMatch(/were read with the month first\.$/)
    expect(warnings()).toEqual([expect.stringContaining("declare the field as 'date:dmy'")])
  })

  test('faults of the records go to the console alone', async () => {
    const wrapper = await shown({ records: [{ a: 'x' }], fieldTypes: { a: 'date' } })
    expect(wrapper.find('.frxt-problem').exists()).toBe(false)
    expect(warnings()).toEqual([expect.stringContaining('Correct fieldTypes')])
  })

  test('production shows no fault of the set-up, and logs none', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    const stray = await shown({ source: createEngine([{ a: 1 }]), fieldRenderFunctions: { a: () => 2 } })
    expect(stray.find('.v-alert').exists()).toBe(false)
    const wrapper = await shown({ records: [{ a: 1 }], profiles: { a: 'kg' } })
    expect(wrapper.get('.frxt-problem').text()).toBe("a has no profile 'kg'.")
    expect(warnings()).toEqual([])
  })

  test('no message for users names an option', () => {
    const told = Object.entries(problemMessages).map(
      ([messageKey, message]) => messageForUsers({ messageKey, messageValues: [] }) ?? message,
    )
    const forDeveloper = /declare|locale|field[A-Z]|config[A-Z]|functionLookup|params|SQL|parse\(|bigint/
    expect(told.filter((message) => forDeveloper.test(message))).toEqual([])
  })
})

describe('literalSearch', () => {
  const hosts = () => ['10.1.0.7', '10.118.0.14', 'a（b）.c', 'C:\\x [1]'].map((ip) => ({ ip }))
  const givens = {
    records: () => ({ records: hosts() }),
    source: () => ({ source: createEngine(hosts()) }),
    'own filters': () => ({ items: hosts(), headers: [{ key: 'ip', title: 'ip' }], filterMode: 'every' }),
  }

  test.each(Object.keys(givens))('holds for %s', async (kind) => {
    const wrapper = await shown({ ...givens[kind](), search: '10.1.' })
    await vi.waitFor(() => expect(cells(wrapper, 'ip')).toHaveLength(2))
    await wrapper.setProps({ literalSearch: true })
    await vi.waitFor(() => expect(cells(wrapper, 'ip')).toEqual(['10.1.0.7']))
    await wrapper.setProps({ search: '0.' })
    await vi.waitFor(() => expect(wrapper.findAll('mark').map((mark) => mark.text())).toEqual(Array(4).fill('0.')))
    await wrapper.setProps({ search: '1.' })
    await vi.waitFor(() => expect(wrapper.findAll('mark').map((mark) => mark.text())).toEqual(['1.']))
    for (const search of ['a（b）.c', 'C:\\x [1]']) {
      await wrapper.setProps({ search })
      await vi.waitFor(() => expect(cells(wrapper, 'ip')).toEqual([search]))
    }
  })
})

test('the focus goes to the nearest group when its own is removed', async () => {
  const records = ['a', 'b', 'c'].map((kind, id) => ({ id, kind }))
  const wrapper = await shown({ records, groupBy: ['kind'] })
  await vi.waitFor(() => wrapper.findAll('.frxt-group-row__opener')[1].element.focus())
  await wrapper.setProps({ records: [records[0], records[2]] })
  await vi.waitFor(() => expect(document.activeElement.textContent).toBe('c'))
  await wrapper.setProps({ records: [records[0]] })
  await vi.waitFor(() => expect(document.activeElement.textContent).toBe('a'))
})

test('a facet with no values says so in a live region', async () => {
  const wrapper = await shown({ records: Array.from({ length: 30 }, (_, n) => ({ name: `row ${n}` })) })
  await click(wrapper, 'Menu of name')
  const status = await vi.waitUntil(() => document.querySelector('.frxt-tick-list [role=status]'))
  expect(status.textContent).toBe('')
  const input = document.querySelector('.frxt-panel .v-text-field input')
  input.value = 'zzz'
  input.dispatchEvent(new Event('input'))
  await vi.waitFor(() => expect(status.textContent).toBe('No values'))
})
