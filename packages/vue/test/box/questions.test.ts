import { createEngine } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { defineComponent, h } from 'vue'
import { useRecordsStore, VRecordsTable } from '@frxt/vue'
import { cells, click, render, typeFilter } from '../fixtures/helpers.js'

const films = () => [
  { title: 'Tide', genre: 'Drama', year: 1994, home_gross: 1, world_gross: 9 },
  { title: 'Drama Club', genre: 'Comedy', year: 1999, home_gross: 5, world_gross: 6 },
  { title: 'Ebb', genre: 'Drama', year: 2004, home_gross: 2, world_gross: 3 },
  { title: 'Gale', genre: 'Western', year: 1961, home_gross: 3, world_gross: 4 },
]

function mount(given = {}) {
  let store
  const Host = defineComponent({
    inheritAttrs: false,
    setup(_, { attrs }) {
      store = useRecordsStore('films')
      const rows = given.source || given.items ? {} : { records: films() }
      return () => h(VRecordsTable, { storeId: 'films', ...rows, ...attrs })
    },
  })
  const wrapper = render(Host, { props: given })
  const box = () => wrapper.get('.frxt-filter input')
  const titles = () => cells(wrapper, 'title')
  const shows = (wanted) => vi.waitFor(() => expect([titles(), store.isBusy]).toEqual([wanted, false]), 20_000)
  const ask = async (text, wanted) => (await typeFilter(wrapper, text), shows(wanted))
  return { wrapper, store, box, titles, shows, ask }
}

const ALL = ['Tide', 'Drama Club', 'Ebb', 'Gale']
const byTitle = [{ field: 'title', isAscending: true }]

describe('the box', () => {
  test('keeps the words, and gives their meaning as a strict filter', async () => {
    const { store, box, ask } = mount()
    await ask('90s dramas', ['Tide'])
    expect([box().element.value, store.question]).toEqual(['90s dramas', '90s dramas'])
    expect(createEngine(films()).query({ filter: store.filter })).toMatchObject({ ids: [0], errors: [], warnings: [] })
  })

  test('a filter stays a filter, also when it grows out of a question', async () => {
    const { store, ask } = mount()
    await ask('westerns', ['Gale'])
    await ask('year > 2000', ['Ebb'])
    expect([store.question, store.filter]).toEqual(['', 'year > 2000'])
  })

  test('a misspelt value in a filter is read as a question', async () => {
    const { store, ask } = mount()
    await ask('genre is westrn', ['Gale'])
    expect(store.question).toBe('genre is westrn')
  })

  test('emptying it puts back the order, unless the person has changed that since', async () => {
    const { store, ask, shows } = mount()
    store.sortSpecification = byTitle
    await ask('2 newest', ['Ebb', 'Drama Club'])
    await ask('', ['Drama Club', 'Ebb', 'Gale', 'Tide'])
    await ask('2 oldest', ['Gale', 'Tide'])
    store.sortSpecification = [{ field: 'home_gross', isAscending: true }]
    await shows(['Tide', 'Gale'])
    await ask('', ['Tide', 'Ebb', 'Gale', 'Drama Club'])
  })

  test('one order can choose the rows, and another show them', async () => {
    const { ask } = mount()
    await ask('top 2 by world gross, sorted by title', ['Drama Club', 'Tide'])
    await ask('top 2 by world gross, sorted by year', ['Tide', 'Drama Club'])
  })

  test('removing a chip ends the question, and keeps its other effects', async () => {
    const { wrapper, store, box, ask, shows } = mount()
    await ask('dramas before 2000, newest first', ['Tide'])
    await click(wrapper, 'Remove genre is Drama')
    await shows(['Drama Club', 'Tide', 'Gale'])
    expect([store.question, box().element.value]).toEqual(['', 'year < 2000'])
  })

  test('words that are not understood are named, the rest applies, and export waits', async () => {
    const { wrapper, store, ask } = mount()
    await ask('dramas with subtitles', ['Tide', 'Ebb'])
    expect(wrapper.text()).toContain("Not understood, and left out: 'subtitles'.")
    expect(wrapper.get('[data-level=warning]').attributes('data-text')).toBe('subtitles')
    expect(store.isPartial).toBe(true)
    await ask('dramas', ['Tide', 'Ebb'])
    expect(store.isPartial).toBe(false)
  })

  test('a guess is switched with one click, and stays as the person types on', async () => {
    const { wrapper, ask, shows } = mount()
    await ask('top 1 by gross', ['Drama Club'])
    await click(wrapper, '“gross” as world_gross')
    await shows(['Tide'])
    await ask('top 2 by gross', ['Tide', 'Drama Club'])
    expect(wrapper.find('.frxt-problem').exists()).toBe(false)
  })

  test('a value is one click from being looked for anywhere', async () => {
    const { wrapper, ask, shows } = mount()
    await ask('drama', ['Tide', 'Ebb'])
    await click(wrapper, '“drama” as text in any field')
    await shows(['Tide', 'Drama Club', 'Ebb'])
  })

  test('a hidden column that the question names is shown meanwhile', async () => {
    const { store, ask } = mount({ columns: { hidden: ['genre', 'year'] } })
    await ask('westerns', ['Gale'])
    expect(store.columns.hidden).toEqual(['year'])
    await ask('', ALL)
    expect(store.columns.hidden).toEqual(['genre', 'year'])
  })

  test('its placeholder is made from the rows', () => {
    expect(mount().box().attributes('placeholder')).toContain('average home gross by genre')
  })
})

describe('models', () => {
  test('question wins over filter, and an outside filter ends it', async () => {
    const { wrapper, store, shows } = mount({ filter: 'year < 1970', question: 'the newest drama' })
    await shows(['Ebb'])
    await wrapper.setProps({ filter: 'year < 2000' })
    await shows(['Drama Club'])
    expect([store.question, store.limit]).toEqual(['', 1])
  })

  test('a late echo of an emitted filter does not end it', async () => {
    const emitted = []
    const { wrapper, store, ask, shows } = mount({ filter: '', 'onUpdate:filter': (text) => emitted.push(text) })
    await ask('dramas', ['Tide', 'Ebb'])
    await ask('westerns', ['Gale'])
    expect(emitted.length).toBeGreaterThan(1)
    for (const filter of [...emitted]) {
      await wrapper.setProps({ filter })
      await shows(['Gale'])
    }
    expect(store.question).toBe('westerns')
  })

  test('filter itself stays strict', async () => {
    const { store, shows } = mount({ filter: 'drama' })
    await flushPromises()
    await shows(['Tide', 'Drama Club', 'Ebb'])
    expect(store.question).toBe('')
  })

  test('a view keeps the effects, and shows the words without reading them', async () => {
    const first = mount()
    await first.ask('the oldest film with world gross above average', ['Tide'])
    const { view } = first.store
    expect(view).toMatchObject({ filter: '"world_gross" > mean("world_gross")', limit: 1 })
    first.wrapper.unmount()

    const questions = vi.fn()
    const { store, box, shows, ask } = mount({ questions })
    store.openView(JSON.stringify(view))
    await shows(['Tide'])
    expect(box().element.value).toBe(view.question)
    await ask('', ALL)
    expect(questions).not.toHaveBeenCalled()
  })
})

describe('readers', () => {
  test.each([
    ['questions is false', { questions: false }],
    [
      'the source cannot read',
      { source: (({ fields, query, suggest }) => ({ fields, query, suggest }))(createEngine(films())) },
    ],
  ])('the box stays strict where %s', async (_, props) => {
    const { store, ask } = mount(props)
    await ask('drama', ['Tide', 'Drama Club', 'Ebb'])
    expect([store.takesQuestions, store.question]).toEqual([false, ''])
  })

  test("an app's reader is used, and its query is checked", async () => {
    const filter = [
      { field: 'year', conditional: 'lt', input: 1995 },
      { field: 'mood', conditional: 'eq', input: 'sad' },
    ]
    const { wrapper, store, ask } = mount({
      questions: async () => ({ query: { filter, sortSpecification: byTitle } }),
    })
    await ask('sad old ones', ['Gale', 'Tide'])
    expect(wrapper.text()).toContain("No field 'mood'.")
    expect(store.isPartial).toBe(true)
  })

  test('a reader that fails is reported, and can be tried again', async () => {
    const questions = vi
      .fn()
      .mockRejectedValueOnce(new Error('No credit.'))
      .mockResolvedValue({ query: { limit: 1 } })
    const { wrapper, store, shows } = mount({ questions, question: 'just one' })
    await vi.waitFor(
      () => expect(wrapper.text()).toContain('could not be read, so the rows do not answer it. No credit.'),
      20_000,
    )
    expect(store.isPartial).toBe(true)
    await click(wrapper, 'Retry')
    await shows(['Tide'])
  })

  test('over HTTP a question takes one more request than a filter', async () => {
    const handler = createHandler(createEngine(films()))
    const calls = []
    const fetch = (url, init) => (calls.push(JSON.parse(init.body).call), handler(new Request(url, init)))
    const { ask, shows } = mount({ source: createHttpSource('http://app.test/', { fetch }) })
    const callsFor = async (text, wanted) => {
      calls.length = 0
      await ask(text, wanted)
      return calls.filter((call) => call !== 'suggest')
    }
    await shows(ALL)
    expect(await callsFor('year > 2000', ['Ebb'])).toEqual(['query'])
    expect(await callsFor('westerns', ['Gale'])).toEqual(['question', 'query'])
  })
})
