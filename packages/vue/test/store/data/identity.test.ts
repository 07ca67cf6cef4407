import { createEngine } from '@frxt/core'
import { useRecordsStore } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { createPinia, disposePinia } from 'pinia'
import { expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { forAllRecordChanges } from '../../../../core/test/fixtures/record-changes.js'
import { table } from '../../fixtures/helpers.js'

const named = (names, more = () => ({})) => [...names].map((name, at) => ({ name, ...more(at) }))

function mounted(props) {
  const pinia = createPinia()
  const wrapper = table({ storeId: 'rows', showSelect: true, ...props }, { plugins: [pinia] })
  const rows = () => wrapper.findAll('tbody tr').filter((row) => row.find('input').exists())
  const nameIn = (row) =>
    row
      .findAll('td')
      .map((cell) => cell.text())
      .find((text) => /^[a-z]+$/.test(text))
  return {
    wrapper,
    store: useRecordsStore('rows', pinia),
    names: () => rows().map(nameIn).join(' '),
    ticked: async () => (
      await flushPromises(),
      rows()
        .filter((row) => row.get('input').element.checked)
        .map(nameIn)
        .join(' ')
    ),
    tick: (name, event) =>
      rows()
        .find((row) => nameIn(row) === name)
        .get('input')
        .trigger('click', event),
  }
}

/** Lets the developer's warnings through, and gives them. */
function warningsOf() {
  const warn = vi.mocked(console.warn).mockImplementation(() => {})
  return () => warn.mock.calls.splice(0).join()
}

test('a draft moves no tick, and the developer is told that it has no id', async () => {
  const records = reactive(named('abcd', (at) => ({ id: at + 1 })))
  const { wrapper, store, tick, ticked, names } = mounted({ records })
  await tick('b')
  records.push({ name: 'draft' })
  expect([await ticked(), store.selected]).toEqual(['b', [2]])
  expect(wrapper.text()).not.toContain("Records with no 'id'")
  expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("Records with no 'id'"))
  console.warn.mockClear()
  store.removeRecords([2])
  expect([await ticked(), names()]).toEqual(['', 'a c d draft'])
  await tick('draft')
  records[4].id = 5
  expect([await ticked(), store.selected]).toEqual(['draft', [5]])
})

test('a null entry moves no tick', async () => {
  const { store, tick, ticked } = mounted({ records: named('abcd').toSpliced(1, 0, null) })
  await tick('c')
  store.removeRecords([0])
  expect(await ticked()).toBe('c')
})

test('ids are not taken for the positions or the ids of other data, even after an empty list', async () => {
  const { wrapper, tick, ticked } = mounted({ records: named('abc', (at) => ({ id: at, key: 2 - at })) })
  await tick('a')
  await wrapper.setProps({ idField: 'key' })
  expect(await ticked()).not.toContain('c')
  await tick('b')
  await wrapper.setProps({ records: [], idField: undefined })
  await wrapper.setProps({ records: named('xyz') })
  expect(await ticked()).toBe('')
})

test.each(['records', 'items'])('a selection that comes with new %s is about those', async (prop) => {
  const said = warningsOf()
  const { wrapper, ticked } = mounted({ [prop]: named('abc'), modelValue: [0] })
  await wrapper.setProps({ [prop]: named('xyz'), modelValue: [2] })
  expect(await ticked()).toBe('z')
  await wrapper.setProps({ modelValue: [1], [prop]: named('pqr') })
  expect(await ticked()).toBe('q')
  said()
})

test('positions are not taken for the ids of a source', async () => {
  const { store, tick, ticked } = mounted({ records: named('abc') })
  await tick('b')
  store.setSource(createEngine(named('xyz', (id) => ({ id }))))
  expect([await ticked(), store.selected]).toEqual(['', []])
})

test('an item with no value shares none with another', async () => {
  const said = warningsOf()
  const items = reactive([{ name: 'a', sku: 1 }, { name: 'draft' }, { name: 'c', sku: 0 }])
  const { tick, ticked } = mounted({ items, itemValue: 'sku' })
  await tick('draft')
  items.unshift({ name: 'other' })
  expect([await ticked(), said()]).toEqual(['draft', expect.stringContaining('no item-value')])
})

test('items with no values keep their ticks as they move, and when one with a value comes', async () => {
  const said = warningsOf()
  const items = reactive(named('abcd'))
  const { tick, ticked } = mounted({ items, itemValue: 'sku' })
  await tick('b')
  items.unshift({ name: 'z' })
  expect(await ticked()).toBe('b')
  await tick('c', { shiftKey: true })
  expect(await ticked()).toBe('b c')
  items.push({ name: 'e', sku: 2 })
  expect(await ticked()).toBe('b c')
  items.pop()
  expect(await ticked()).not.toMatch(/[zad]/)
  said()
})

test('an item value is not taken for a position', async () => {
  const { store, tick, ticked, names } = mounted({ items: named('abc', (at) => ({ sku: at + 1 })), itemValue: 'sku' })
  await tick('a')
  expect(() => store.removeRecords(store.selected)).toThrow('Set id-field')
  expect([await ticked(), names()]).toEqual(['a', 'a b c'])
})

test("the developer is told when positions stand for records that have an 'id'", () => {
  const said = warningsOf()
  mounted({ records: named('ab', () => ({ id: 9 })) })
  expect(said()).toContain("'id' is not unique")
})

test('whatever happens to the records, the selection and the expansion keep to theirs', () => {
  forAllRecordChanges((first, steps) => {
    const pinia = createPinia()
    const store = useRecordsStore('rows', pinia)
    let [count, lastId] = [0, -1]
    let list = []
    function make(kind, at = 0) {
      const ids = { fresh: () => ++lastId, repeated: () => list[at % list.length]?.id, blank: () => null }
      return kind === 'null' ? null : { n: count++, ...(ids[kind] && { id: ids[kind]() }) }
    }
    for (const [at, kind] of first.entries()) list.push(make(kind, at * 3))
    store.itemsPerPage = -1
    store.setRecords(list)
    let given = list
    const recordOf = (id) => store.result.items[store.result.ids.indexOf(id)]
    const ticked = () => store.selected.flatMap((id) => recordOf(id) ?? [])

    for (const { how, way, at, entry } of steps) {
      const { ids, items } = store.result
      const id = ids[at % ids.length]
      const before = ticked()
      const hadPositions = store.hasPositionIds
      if (how === 'tick') {
        if (id !== undefined) store.selected = store.expanded = [...new Set([...store.selected, id])]
        continue
      }
      if (how === 'remove' && id !== undefined) {
        store.removeRecords([id])
        list = list.filter((record) => record !== items[at % ids.length])
        expect(store.result.items).toEqual(items.toSpliced(at % ids.length, 1))
      } else if (how === 'upsert') {
        list = [...list, make(hadPositions && entry !== 'fresh' ? 'missing' : 'fresh')]
        store.upsertRecords([list.at(-1)])
      } else if (how === 'refresh' || how === 'remove') store.refresh()
      else {
        const place = at % (list.length + 1)
        if (how === 'insert') list.splice(place, 0, make(entry, at))
        else if (how === 'splice') list.splice(place, 1)
        else if (how === 'move') list.unshift(...list.splice(place, 1))
        else if (list[place]) list[place].id ??= ++lastId
        const isFollowed = way !== 'list' && list === given
        if (isFollowed) store.refresh(way === 'ids' && how !== 'save' ? [id ?? 0] : undefined)
        else store.setRecords(list)
        given = list
        // A new list may clear a selection by position.
        if (!isFollowed && hadPositions && !store.selected.length) before.length = 0
      }
      expect(store.result.items).toEqual(list.filter(Boolean))
      expect(new Set(store.result.ids.map(String)).size).toBe(store.result.total)
      expect(ticked()).toEqual(before.filter((record) => list.includes(record)))
      expect(store.expanded).toEqual(store.selected)
    }
    disposePinia(pinia)
  })
})
