import { createEngine } from '@frxt/core'
import { createHandler, createHttpSource } from '@frxt/core/http'
import { VRecordsTable } from '@frxt/vue'
import { expect, test, vi } from 'vitest'
import { cells, render, typeFilter } from '../fixtures/helpers.js'

test("a table over a wrapped source reads questions with the wrapper's calls alone", async () => {
  const engine = createEngine([
    { tenant: 'a', city: 'Oslo', total: 10 },
    { tenant: 'a', city: 'Lima', total: 30 },
    { tenant: 'b', city: 'Boston', total: 900 },
  ])
  const handler = createHandler(engine)
  const calls = []
  const fetch = (url, init) => (calls.push(JSON.parse(init.body).call), handler(new Request(url, init)))
  const { query, suggest, facets } = engine.within({ tenant: 'a' })
  const source = { ...createHttpSource('http://app.test/', { fetch }), query, suggest, facets }
  const wrapper = render(VRecordsTable, { props: { source } })
  const shows = (cities) => vi.waitFor(() => expect(cells(wrapper, 'city')).toEqual(cities), 20_000)

  await shows(['Oslo', 'Lima'])
  await typeFilter(wrapper, 'top 1 by total')
  await shows(['Lima'])
  expect(calls).not.toContain('question')
})
