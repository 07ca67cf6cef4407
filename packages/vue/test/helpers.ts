import { enableAutoUnmount, flushPromises, mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { createVuetify } from 'vuetify'
import { VRecordsTable } from '@frxt/vue'

enableAutoUnmount(afterEach)
// Vuetify's menus need it, and happy-dom has none.
vi.stubGlobal('visualViewport', new EventTarget())

let warn
beforeEach(() => void (warn = vi.spyOn(console, 'warn')))
afterEach(() => {
  const { calls } = warn.mock
  warn.mockRestore()
  expect(calls).toEqual([])
})

export const fruit = () => [
  { id: 'b', name: 'banana', grams: 120, tags: ['soft', 'long'] },
  { id: 'p', name: 'pear', grams: 180, tags: ['soft'] },
  { id: 'a', name: 'apple', grams: 180, tags: [] },
]

export const numbered = (count) => Array.from({ length: count }, (_, n) => ({ n }))

export function render(component, { plugins = [], vuetify = {}, ...options } = {}) {
  return mount(component, {
    attachTo: document.body,
    global: { plugins: [createVuetify(vuetify), ...plugins] },
    ...options,
  })
}

export const table = (props, options = {}) => render(VRecordsTable, { props, ...options })

/** The text of one column's cells. */
export function cells(wrapper, title) {
  const at = wrapper
    .findAll('th')
    .findIndex(
      (header) => header.find('.frxt-header__title').exists() && header.get('.frxt-header__title').text() === title,
    )
  return wrapper.findAll('tbody tr').map((row) => row.findAll('td')[at].text())
}

export function button(wrapper, name) {
  const found = wrapper.findAll('button').find((it) => (it.attributes('aria-label') ?? it.text()) === name)
  if (!found)
    throw new Error(
      `No button '${name}' among ${wrapper.findAll('button').map((it) => it.attributes('aria-label') ?? it.text())}`,
    )
  return found
}

export async function click(wrapper, name, event = {}) {
  await button(wrapper, name).trigger('click', event)
  await flushPromises()
}

export async function typeFilter(wrapper, text) {
  const input = wrapper.get('.frxt-filter input')
  await input.setValue(text)
  await input.trigger('keydown', { key: 'Enter' })
}
