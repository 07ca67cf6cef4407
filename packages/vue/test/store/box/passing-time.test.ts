import { useRecordsStore } from '@frxt/vue'
import { createPinia } from 'pinia'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { table, typeFilter } from '../../fixtures/helpers.js'

// 22 June 2025 is a Sunday.
const at = (time) => new Date(`2025-06-22T${time}Z`)
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], now: at('12:00') }))
afterEach(() => void vi.useRealTimers())

function mounted(props) {
  const pinia = createPinia()
  const wrapper = table({ storeId: 'log', timeZone: 'UTC', ...props }, { plugins: [pinia] })
  const store = useRecordsStore('log', pinia)
  const shows = (ids) => vi.waitFor(() => expect([store.result?.ids, store.isBusy]).toEqual([ids, false]), 10_000)
  return { wrapper, store, shows }
}

test.each(['in the last hour', 'seen in last hour'])('rows enter and leave "%s"', async (text) => {
  const records = ['09:00', '11:20', '11:50'].map((id) => ({ id, seen: at(id) }))
  const { wrapper, store, shows } = mounted({ records })
  await typeFilter(wrapper, text)
  await shows(['11:20', '11:50'])
  await vi.advanceTimersByTimeAsync(5 * 60_000)
  store.upsertRecords([{ id: 'new', seen: new Date() }])
  await shows(['11:20', '11:50', 'new'])
  await vi.advanceTimersByTimeAsync(20 * 60_000)
  expect(store.result.ids).toEqual(['11:50', 'new'])
})

test.each([
  ['seen is today', [22], [23]],
  ['since monday', [16, 22, 23], [23]],
])('"%s" moves on at midnight', async (text, before, after) => {
  const records = [10, 16, 22, 23].map((id) => ({ id, seen: `2025-06-${id}` }))
  const { wrapper, shows } = mounted({ records })
  await typeFilter(wrapper, text)
  await shows(before)
  await vi.advanceTimersByTimeAsync(12 * 3_600_000)
  await shows(after)
})

const orders = () => ['paid', 'refunded', 'paid', 'refunded'].map((status, id) => ({ id, status, total: id * 10 }))

test.each([
  ['no rows', []],
  ['rows that lack its words', [{ id: 9, status: 'open', total: 1 }]],
])('a question over %s is read again when rows come', async (_, first) => {
  for (const way of ['upsert', 'push']) {
    const records = reactive([...first])
    const { wrapper, store, shows } = mounted({ records, fieldOrder: ['id', 'status', 'total'] })
    await typeFilter(wrapper, 'refunded over 15')
    await vi.advanceTimersByTimeAsync(1000)
    await vi.waitFor(() => expect(store.isBusy).toBe(false), 10_000)
    if (way === 'push') records.push(...orders())
    else store.upsertRecords(orders())
    await shows([3])
    expect(store.isPartial).toBe(false)
  }
})

test('a question that was understood is left alone as rows change', async () => {
  const { wrapper, store, shows } = mounted({ records: orders() })
  await typeFilter(wrapper, 'refunded over 15')
  await shows([3])
  const { reading } = store
  store.upsertRecords([{ id: 7, status: 'refunded', total: 99 }])
  await vi.advanceTimersByTimeAsync(1000)
  await shows([3, 7])
  expect(store.reading).toBe(reading)
})
