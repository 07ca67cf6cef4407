// @vitest-environment node
import { createPinia, defineStore, storeToRefs } from 'pinia'
import { expect, test, vi } from 'vitest'
import { watch, watchSyncEffect } from 'vue'
import { useBoxState } from '../../../src/store/box/box-state.js'

function storeWith(saved?) {
  const pinia = createPinia()
  if (saved) pinia.state.value = JSON.parse(saved)
  const box = useBoxState()
  return { pinia, box, store: defineStore('box', () => ({ ...box.texts }))(pinia) }
}
const typed = (text) => ({ type: 'typed', text, canRead: true, isQuestion: false })

test.each([
  ['assigning', (store) => (store.question = 'dramas')],
  ['a ref', (store) => (storeToRefs(store).question.value = 'dramas')],
  ['$patch', (store) => store.$patch({ question: 'dramas' })],
  ['$patch with a function', (store) => store.$patch((state) => (state.question = 'dramas'))],
  ['$state', (store) => (store.$state = { filter: '', question: 'dramas', draft: null })],
])('%s reaches the machine, and subscribers', (_, write) => {
  const { box, store } = storeWith()
  const heard = vi.fn()
  store.$subscribe(heard, { flush: 'sync' })
  write(store)
  expect([box.words.value, store.$state]).toEqual(['dramas', { filter: '', question: 'dramas', draft: null }])
  expect(heard).toHaveBeenCalledTimes(1)
})

test('state from a server comes back whole', () => {
  const texts = { filter: 'genre is Drama', question: 'dramas', draft: 'dramas' }
  const server = storeWith()
  server.store.$patch(texts)
  const { box, store } = storeWith(JSON.stringify(server.pinia.state.value))
  expect([box.mode.value, store.$state]).toEqual(['question', texts])
})

test('those who only write a text, or read another, do not run again', () => {
  const { box, store } = storeWith()
  const heard = vi.fn()
  watchSyncEffect(() => (store.filter = 'given'))
  watchSyncEffect(() => heard(store.question))
  box.send(typed('typed'))
  expect([store.filter, heard.mock.calls]).toEqual(['typed', [['']]])
})

test('an effect runs once, also when a watcher answers the change with another', () => {
  const { box, store } = storeWith()
  const effects = []
  box.onEffect((effect) => effects.push(effect))
  store.question = 'dramas'
  watch(box.texts.question, () => (store.draft = null), { flush: 'sync' })
  box.send(typed(''))
  store.question = ''
  expect([effects, store.draft]).toEqual([['undo'], null])
})
