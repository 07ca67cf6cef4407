import { useRecordsStore } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { nextTick, reactive, shallowReactive, toRaw } from 'vue'
import { cells, fruit, table } from '../../fixtures/helpers.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const rows = (length) => Array.from({ length }, (_, id) => ({ id, n: id }))
const byN = [{ field: 'n', isAscending: false }]
const ownStore = () => useRecordsStore('live', createPinia())

function mounted(props) {
  const pinia = createPinia()
  const wrapper = table({ storeId: 'live', ...props }, { plugins: [pinia] })
  return { wrapper, store: useRecordsStore('live', pinia) }
}

/** Lets sliced work go on until `isDone`, while the clock stands still. */
async function until(isDone, step = () => {}) {
  while (!isDone()) {
    step()
    await flushPromises()
  }
}

describe('upsertRecords and removeRecords', () => {
  test("change the table and the selection, but not the app's list", async () => {
    const records = fruit()
    const { wrapper, store } = mounted({ records })
    store.selected = ['b', 'p']
    wrapper.vm.upsertRecords([reactive({ id: 'p', name: 'plum' }), { id: 'f', name: 'fig' }])
    wrapper.vm.removeRecords(['b', 'unknown'])
    await nextTick()
    expect([cells(wrapper, 'name'), store.selected, records]).toEqual([['plum', 'apple', 'fig'], ['p'], fruit()])
  })

  test('a selection by position follows its records', () => {
    const store = ownStore()
    store.setRecords([...'abcde'].map((name) => ({ name })))
    Object.assign(store, { selected: [4, 1, 2], expanded: [3] })
    store.removeRecords([1, 0, 99])
    expect([store.selected.map((id) => store.result.items[id].name), store.expanded]).toEqual([['e', 'c'], [1]])
    store.removeRecords(store.selected)
    expect([store.selected, store.result.items]).toEqual([[], [{ name: 'd' }]])
  })

  test.each([{ itemValue: 'name' }, { returnObject: true }])('removed items leave the selection (%o)', (props) => {
    const items = fruit()
    const { store } = mounted({ items, ...props })
    const values = items.map((item) => (props.returnObject ? item : item.name))
    store.selected = values
    store.removeRecords(['p'])
    expect(store.selected).toEqual([values[0], values[2]])
  })

  test('their changes outlast a refresh, and give way to a changed list', async () => {
    const records = reactive(fruit())
    const { wrapper, store } = mounted({ records })
    store.removeRecords(['p'])
    store.refresh()
    records[0].name = 'fig'
    await nextTick()
    expect(cells(wrapper, 'name')).toEqual(['fig', 'apple'])
    records.pop()
    await nextTick()
    expect(cells(wrapper, 'name')).toEqual(['fig', 'pear'])
  })

  test('an empty table takes records, and a refused one changes nothing', () => {
    const store = ownStore()
    expect(store.hasRecords).toBe(false)
    store.upsertRecords(fruit())
    expect(() => store.upsertRecords([{ name: 'no id' }])).toThrow('needs an id')
    expect([store.hasRecords, store.result.total, store.failure]).toEqual([true, 3, undefined])
  })
})

describe.each(['records', 'items'])('reactive %s', (prop) => {
  function counted(list) {
    const n = vi.fn((id, field, record) => record.n)
    const given = mounted({ [prop]: list, fieldSortByFunctions: { n }, sortSpecification: byN, itemsPerPage: 2 })
    n.mockClear()
    return { ...given, ranFor: () => n.mock.results.map(({ value }) => value) }
  }

  test.each([
    ['ids', () => rows(200)],
    ['positions', () => rows(200).map(({ n }) => ({ n }))],
  ])('with %s, an override runs only for what was edited or pushed', async (_, make) => {
    const list = reactive(make())
    const { wrapper, ranFor } = counted(list)
    list[50].n = 500
    await nextTick()
    list.push({ ...list[0], ...('id' in list[0] && { id: 200 }), n: 600 })
    await nextTick()
    list.at(-1).n = 400
    await nextTick()
    expect([cells(wrapper, prop === 'items' ? 'N' : 'n'), ranFor()]).toEqual([
      ['500', '400'],
      [500, 600, 400],
    ])
  })

  test('a splice is no rebuild, and the record that went is no longer watched', async () => {
    const list = reactive(rows(200))
    const { store, ranFor } = counted(list)
    const [gone] = list.splice(100, 1)
    await nextTick()
    const { result } = store
    gone.n = 900
    await nextTick()
    expect([result.total, store.result === result, ranFor()]).toEqual([199, true, [199]])
  })

  test('an edit reads no other record', async () => {
    const read = new Set()
    const list = reactive(
      rows(200).map(({ id }) => ({
        id,
        value: id,
        get n() {
          read.add(id)
          return this.value
        },
      })),
    )
    const { store } = counted(list)
    read.clear()
    list[50].value = 500
    await nextTick()
    expect([store.result.ids, read]).toEqual([[50, 199], new Set([50, 199])])
  })

  test('an edited id, a nested value and a new key are noticed', async () => {
    const list = reactive(fruit())
    const { store } = mounted({ [prop]: list, fieldOrder: ['tags', 'colour'], search: 'ripe' })
    list[0].tags.push('ripe')
    await nextTick()
    list[2].colour = 'ripe red'
    await nextTick()
    list[0].id = 'z'
    await nextTick()
    expect(store.result.ids).toEqual(['z', 'a'])
  })

  test.each([
    ['through its proxy, at once', (list) => list, 0],
    ['unseen by Vue, a moment later', toRaw, 250],
  ])('an override that reads another record follows it: %s', async (_, view, delayMs) => {
    const list = reactive(rows(200))
    const n = (id) => view(list)[id + 1]?.n ?? 0
    const { store } = mounted({ [prop]: list, fieldSortByFunctions: { n }, sortSpecification: byN })
    list[100].n = 900
    await nextTick()
    vi.advanceTimersByTime(delayMs)
    expect(store.result.ids[0]).toBe(99)
  })
})

test.each([
  ['a map', () => reactive(new Map(fruit().map((one) => [one.name, one]))), (map) => map.get('pear')],
  ['a keyed object', () => reactive(Object.fromEntries(fruit().map((one) => [one.name, one]))), ({ pear }) => pear],
  ['a shallow list of proxies', () => shallowReactive(fruit().map(reactive)), (list) => list[1]],
])('an edit in %s renders only that record again', async (_, make, pearIn) => {
  const records = make()
  const grams = vi.fn((id, field, record) => record.grams)
  const { wrapper } = mounted({ records, fieldRenderFunctions: { grams } })
  grams.mockClear()
  pearIn(records).grams = 1
  await nextTick()
  expect([cells(wrapper, 'grams'), grams.mock.calls.length]).toEqual([['120', '1', '180'], 1])
})

describe('a large table', () => {
  async function large(options) {
    const [store, records] = [ownStore(), rows(60_000)]
    store.setRecords(records, options)
    await until(() => !store.isBusy)
    return { store, records }
  }

  test('shows a burst of changes together, and is never busy or stale for them', async () => {
    const { store, records } = await large()
    const [states, results] = [new Set(), new Set()]
    const look = () => {
      states.add(store.isBusy || store.isTotalStale)
      results.add(store.result)
    }
    for (let n = 1; n <= 50; n++) {
      records[0].n = -n
      store.refresh([0])
      look()
    }
    await until(
      () => store.result.display.cells[0][1].value === -50,
      () => {
        vi.advanceTimersByTime(100)
        look()
      },
    )
    expect([...states]).toEqual([false])
    expect(results.size).toBeLessThanOrEqual(3)
  })

  test('keeps the order of upserts and removals that wait, and refuses a bad record at once', async () => {
    const { store } = await large()
    store.upsertRecords([{ id: 0, n: -1 }])
    store.removeRecords([1])
    store.upsertRecords([
      { id: 1, n: -2 },
      { id: 2, n: -3 },
      { id: 'new', n: -4 },
    ])
    store.removeRecords(['2', 'new'])
    store.filter = 'n < 0'
    expect(await store.matchingIds()).toEqual([0, 1])
    expect(() => store.upsertRecords([{ n: -5 }])).toThrow('needs an id')
  })

  test('does not read a question again for changes', async () => {
    const { store } = await large()
    const questions = vi.fn(() => ({ query: { filter: 'n < 0' } }))
    store.setHost(() => ({ questions }))
    store.question = 'the negative ones'
    await until(() => !store.isBusy && store.result.total === 0)
    store.upsertRecords([{ id: 7, n: -1 }])
    vi.advanceTimersByTime(2000)
    await until(() => store.result.total === 1)
    expect(questions).toHaveBeenCalledTimes(1)
  })

  test('gives the ids that matched when they were asked for', async () => {
    const { store } = await large()
    Object.assign(store, { filter: 'n >= 10', sortSpecification: byN })
    await until(() => !store.isBusy)
    const asked = store.matchingIds()
    store.upsertRecords([
      { id: 10, n: 0 },
      { id: 0, n: 10 },
    ])
    const ids = await asked
    expect([ids.length, ids[0], ids.includes(10), ids.includes(0)]).toEqual([59_990, 59_999, true, false])
  })
})

describe('an export', () => {
  test('has the rows as they were, whatever is done to them next', async () => {
    const [store, records] = [ownStore(), rows(4500).map((row) => ({ ...row, inner: { tags: ['old'] } }))]
    const expected = structuredClone(records).reverse()
    store.setRecords(records)
    store.sortSpecification = byN
    const file = store.exportRows('json')
    records[0].n = 9000
    records[1].inner.tags.push('new')
    store.refresh([0, 1])
    store.removeRecords([2])
    expect(JSON.parse(await (await file).text())).toEqual(expected)
  })

  test('reads private fields, and overrides that know a record by identity', async () => {
    class Stock {
      #count = 1
      get count() {
        return this.#count
      }
      add() {
        this.#count++
      }
    }
    const [store, records] = [ownStore(), [new Stock(), new Stock()]]
    const label = (id, field, record) => new Map(records.map((one, at) => [one, 'ab'[at]])).get(record)
    store.setRecords(records, { fieldOrder: ['count', 'label'], fieldRenderFunctions: { label } })
    const file = store.exportRows('csv')
    records[1].add()
    expect((await (await file).text()).trim().split('\r\n')).toEqual(['count,label', '1,a', '1,b'])
  })
})
