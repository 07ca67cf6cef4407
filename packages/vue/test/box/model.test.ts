import { createEngine } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { useRecordsStore, VRecordsTable } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { defineComponent, h } from 'vue'
import { cells, click, render } from '../fixtures/helpers.js'

const films = () => [
  { title: 'Tide', genre: 'Drama', year: 1994 },
  { title: 'Ebb', genre: 'Drama', year: 2004 },
  { title: 'Gale', genre: 'Western', year: 1961 },
]
const OLD = { canAnswer: true, filter: '"year" < 2000' }

/** The model is a stand-in, which answers when the test says so. */
function mount(propsWith = (askModel) => ({ records: films(), askModel })) {
  const calls = []
  const askModel = ({ signal }) => new Promise((resolve, reject) => calls.push({ signal, resolve, reject }))
  let store
  const Host = defineComponent({
    inheritAttrs: false,
    setup(_, { attrs }) {
      store = useRecordsStore('films')
      return () => h(VRecordsTable, { storeId: 'films', ...attrs })
    },
  })
  const wrapper = render(Host, { props: propsWith(askModel) })
  const shows = (titles, state) =>
    vi.waitFor(() => expect([cells(wrapper, 'title').join(), store.modelState]).toEqual([titles, state]), 20_000)
  async function ask(text) {
    const { length } = calls
    store.question = text
    await vi.waitFor(() => expect(calls.length).toBe(length + 1), 20_000)
    return calls.at(-1)
  }
  return { wrapper, store, calls, shows, ask }
}

const onServer = (askModel) => {
  const handler = createHandler(createEngine(films()), { askModel })
  return { source: createHttpSource('http://app.test/', { fetch: (url, init) => handler(new Request(url, init)) }) }
}

test.each([
  ['in the page', undefined],
  ['on a server', onServer],
])("%s, the reader's reading shows until the model's comes, and one click goes back", async (_, propsWith) => {
  const { wrapper, store, calls, shows, ask } = mount(propsWith)
  const call = await ask('zorp dramas')
  await shows('Tide,Ebb', 'working')
  call.resolve(OLD)
  await shows('Tide,Gale', 'answered')
  expect([store.filter, store.isPartial, store.boxProblems.warnings]).toEqual(['year < 2000', false, []])
  await click(wrapper, 'Go back to the table’s own')
  await shows('Tide,Ebb', 'ready')
  await click(wrapper, 'Ask the language model')
  await shows('Tide,Gale', 'answered')
  expect(calls).toHaveLength(1)
})

test('a draft is never sent, and typing on drops a late answer', async () => {
  const { store, calls, shows, ask } = mount()
  const call = await ask('zorp dramas')
  store.typeInBox('zorp westerns ')
  await shows('Gale', undefined)
  call.resolve(OLD)
  await flushPromises()
  await shows('Gale', undefined)
  expect([call.signal.aborted, calls.length]).toEqual([true, 1])
})

test('an answer waits for a click if the person has sorted meanwhile', async () => {
  const { wrapper, store, shows, ask } = mount()
  const call = await ask('zorp dramas')
  store.sortSpecification = [{ field: 'title', isAscending: true }]
  call.resolve({ ...OLD, sortSpecification: [{ field: 'year', isAscending: false }] })
  await shows('Ebb,Tide', 'ready')
  await click(wrapper, 'Ask the language model')
  await shows('Tide,Gale', 'answered')
})

test('it can be cancelled, and tried again after a failure', async () => {
  const { wrapper, calls, shows, ask } = mount()
  const call = await ask('zorp dramas')
  await click(wrapper, 'Cancel')
  await shows('Tide,Ebb', 'ready')
  expect(call.signal.aborted).toBe(true)
  for (const [at, button] of ['Ask the language model', 'Retry'].entries()) {
    await click(wrapper, button)
    await vi.waitFor(() => calls[at + 1].reject(new Error('busy')))
    await shows('Tide,Ebb', 'failed')
  }
})

test('new rows do not ask again', async () => {
  const { wrapper, calls, shows, ask } = mount()
  const call = await ask('zorp dramas')
  await wrapper.setProps({ records: [...films(), { title: 'Fog', genre: 'Drama', year: 1980 }] })
  await shows('Tide,Ebb,Fog', 'working')
  call.resolve(OLD)
  await shows('Tide,Gale,Fog', 'answered')
  expect(calls).toHaveLength(1)
})

test('text that looks like a faulty filter goes to the model too', async () => {
  const { shows, ask } = mount()
  ;(await ask('Jahr < 2000')).resolve(OLD)
  await shows('Tide,Gale', 'answered')
})

test('"cannot answer" is shown, and nothing is exported as if it were an answer', async () => {
  const { wrapper, store, ask } = mount()
  ;(await ask('zorp dramas')).resolve({ canAnswer: false })
  await vi.waitFor(() => expect(wrapper.get('.frxt-problem').text()).toContain("This table can't answer that."))
  expect(store.isPartial).toBe(true)
})
