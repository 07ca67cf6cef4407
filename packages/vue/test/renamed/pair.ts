import { FrxtPlugin } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { expect } from 'vitest'
import { reactive } from 'vue'
import { version } from 'vuetify'
import * as tables from 'vuetify/components/VDataTable'
import { render } from '../helpers.js'

export const isVuetify3 = version.startsWith('3')

export const boats = () => [
  { id: 11, name: 'Tern', feet: 28, port: { city: 'Oslo' }, crew: ['Ida', 'Bo'], free: true },
  { id: 12, name: 'Auk', feet: 41, port: { city: 'Cork' }, crew: ['Al'], free: false },
  { id: 13, name: 'Skua', feet: 9, port: { city: 'Brest' }, crew: ['Mo', 'Cy', 'Di'], free: true },
  { id: 14, name: 'Gull', feet: 28, port: { city: 'Hull' }, crew: ['Ed'], free: true },
  { id: 15, name: 'Petrel', feet: 35, port: { city: 'Vigo' }, crew: ['Jo', 'Lu'], free: true },
]

export const columns = () => [
  { key: 'name', title: 'Name' },
  { key: 'feet', title: 'Feet' },
]

const MODELS = ['model-value', 'expanded', 'sort-by', 'page', 'items-per-page', 'options', 'group-by']
const LISTENERS = MODELS.map((name) => `@update:${name}="note('${name}', $event)"`).join(' ')
const copy = (value) => JSON.parse(JSON.stringify(value ?? null))

/** Mounts a table in an app whose state is `items`, `headers` and whatever `data` gives. */
export async function mountAs(tag, attributes, { slots = '', data = () => ({}), vuetify = {}, plugins = [] } = {}) {
  const events = {}
  const note = (name, value) => void (events[name] ??= []).push(copy(value))
  const state = reactive({ items: boats(), headers: columns(), note, ...data() })
  const bound = ['items', 'headers'].filter((name) => !attributes.includes(`:${name}=`))
  const given = bound.map((name) => `:${name}="${name}"`).join(' ')
  const template = `<${tag} ${given} ${attributes} ${LISTENERS}>${slots}</${tag}>`
  const wrapper = render(
    { template, components: tables, setup: () => state },
    { plugins: [FrxtPlugin, ...plugins], vuetify },
  )
  await flushPromises()
  return {
    wrapper,
    state,
    events,
    column: (at = 0) => wrapper.findAll('tbody tr.v-data-table__tr').map((row) => row.findAll('td')[at].text()),
    click: (selector, at = 0, event = {}) => wrapper.findAll(selector)[at].trigger('click', event),
  }
}

function describeCell(cell) {
  const inside = (selector) => [...cell.querySelectorAll(selector)].filter((it) => !it.closest('.frxt-header__menu'))
  return {
    text: cell.textContent.trim(),
    classes: [...cell.classList].filter((name) => !name.startsWith('frxt-')).sort(),
    attributes: ['colspan', 'rowspan', 'style', 'title', 'data-x'].map((name) => cell.getAttribute(name) || null),
    boxes: inside('input[type=checkbox]').map(({ checked, disabled }) => ({ checked, disabled })),
    icons: inside('.v-icon').map(({ className }) => className),
  }
}

function shown({ wrapper, events }) {
  const rows = [...wrapper.element.querySelectorAll('tr')].filter((row) => row.textContent.trim())
  return {
    rows: rows.map((row) => ({ classes: row.className, cells: [...row.children].map(describeCell) })),
    classes: wrapper
      .classes()
      .filter((name) => !name.startsWith('frxt-'))
      .sort(),
    footer: wrapper.element.querySelector('.v-data-table-footer')?.textContent,
    events,
  }
}

/** Mounts one template under Vuetify's tag and ours. They must agree at the start and after each `step`. */
export async function pair(attributes, { tag = 'v-data-table', ...options } = {}) {
  const theirs = await mountAs(tag, attributes, options)
  const ours = await mountAs('v-records-table', attributes, options)
  async function step(act) {
    const earlier = theirs.events.options.length
    for (const side of [theirs, ours]) {
      await act(side)
      await flushPromises()
    }
    // On a new search, Vuetify 3 asks for the old page before it asks for the first.
    const { options } = theirs.events
    const isNewSearch = options.at(-1).search !== options[earlier - 1].search
    if (isVuetify3 && isNewSearch) options.splice(earlier, options.length - earlier - 1)
    expect(shown(ours)).toEqual(shown(theirs))
  }
  await step(() => {})
  return {
    ...ours,
    step,
    click: (...target) => step((side) => side.click(...target)),
    set: (changes) => step(({ state }) => Object.assign(state, copy(changes))),
  }
}

export const ROW_BOX = 'tbody input[type=checkbox]'
export const HEADER_BOX = 'thead input[type=checkbox]'
export const NEXT = '.v-pagination__next button'
