import { createEngine } from '@frxt/core'
import { useRecordsStore } from '@frxt/vue'
import { flushPromises } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { expect, onTestFinished, test } from 'vitest'

const records = () => Array.from({ length: 240 }, (_, id) => ({ id, side: id % 2 ? 'odd' : 'even' }))

function grouped() {
  const store = useRecordsStore('groups', createPinia())
  onTestFinished(() => store.$dispose())
  store.groupBy = ['side']
  return store
}

/** Answers the table at once, and never an opened group. */
function withStuckGroups(store) {
  const { fields, query } = createEngine(records())
  const signals = []
  store.setSource({
    fields,
    query: (asked, { signal }) => (asked.groupBy ? query(asked) : new Promise(() => signals.push(signal))),
  })
  return signals
}

test('reading the lines asks nothing, and another query of the table aborts what a group asked', async () => {
  const store = grouped()
  const signals = withStuckGroups(store)
  store.toggleGroup(store.groupLines[0])
  expect([store.groupLines[0].contents.isLoading, signals]).toEqual([true, []])
  await flushPromises()
  store.filter = 'id > 10'
  await flushPromises()
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false])
})

test('an open group fetches all of its steps again for a new filter, and follows updates', async () => {
  const store = grouped()
  store.setRecords(records())
  const shown = async () => (await flushPromises(), store.groupLines[0].contents.rows.map(({ id }) => id))
  store.toggleGroup(store.groupLines[0])
  store.showMoreOf(store.groupLines[0])
  expect(await shown()).toHaveLength(100)
  store.filter = 'id >= 100'
  expect(await shown()).toEqual(Array.from({ length: 70 }, (_, at) => 100 + 2 * at))
  store.removeRecords([100])
  expect((await shown())[0]).toBe(102)
})
