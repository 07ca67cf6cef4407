import { arePatternsLoaded, provideEngineParts } from '@frxt/core/internal'
import { createPinia } from 'pinia'
import { afterEach, expect, test, vi } from 'vitest'
import { setPatternEngine } from '../../../core/src/values/patterns.js'
import { useNamedStore } from '../../src/store/index.js'

const films = [
  { title: 'Ikiru', year: 1952 },
  { title: 'Airplane!', year: 1980 },
]

/** A store as a table in a production bundle has it, without re2js. */
function leanStore() {
  setPatternEngine(undefined)
  const store = useNamedStore('films', createPinia())
  store.setRecords(films, { configTKNConditionalMap: { 'looks like': 'matches' } })
  return { store, titles: () => store.result?.items.map(({ title }) => title) }
}

afterEach(provideEngineParts)

test('plain filters, searches and groups need no regex engine', async () => {
  const { store } = leanStore()
  store.$patch({ filter: 'year > 1960', search: 'air', groupBy: ['year'] })
  await vi.waitFor(() => expect(store.result.groups).toMatchObject([{ keys: [1980] }]), 20_000)
  expect(arePatternsLoaded()).toBe(false)
})

test.each([{ search: '^i.*u$' }, { filter: 'title MATCHES "^i.*u$"' }, { filter: 'title looks like "^i.*u$"' }])(
  '%j loads it first, and is then answered',
  async (state) => {
    const { store, titles } = leanStore()
    store.$patch(state)
    await vi.waitFor(() => expect(titles()).toEqual(['Ikiru']), 20_000)
    expect([arePatternsLoaded(), store.failure]).toEqual([true, undefined])
  },
)
