import { flushPromises } from '@vue/test-utils'
import { describe, expect, onTestFinished, test } from 'vitest'
import { computed, createSSRApp, effectScope, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useAnswer, useAnswerOnRead } from '../../src/support/use-answer.js'

/** Follows a question that is answered only when the test says so, or else by `atOnce`. */
function follow(use, atOnce) {
  const [text, version] = [ref('a'), ref(0)]
  const trimmed = computed(() => text.value.trim())
  const runs = []
  const ask = (run) => {
    const asked = { ...run, text: trimmed.value }
    runs.push(asked)
    return atOnce ? atOnce(asked.text) : new Promise((resolve, reject) => Object.assign(asked, { resolve, reject }))
  }
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const answer = scope.run(() => use(ask, () => version.value))
  const read = () => ({ value: answer.value.value, isPending: answer.isPending.value, failure: answer.failure.value })
  const settled = async () => (await flushPromises(), read())
  read()
  return { text, version, runs, scope, answer, read, settled }
}

describe.each([
  ['useAnswer', useAnswer],
  ['useAnswerOnRead', useAnswerOnRead],
])('%s', (_name, use) => {
  test('asks once for several changes in a tick, and not for a change that comes to nothing', async () => {
    const { text, version, runs, settled } = follow(use, (asked) => asked)
    text.value = 'b'
    version.value++
    text.value = 'c'
    expect(await settled()).toEqual({ value: 'c', isPending: false })
    text.value = 'c '
    expect(await settled()).toEqual({ value: 'c', isPending: false })
    expect(runs.map((run) => run.text)).toEqual(['a', 'c'])
  })

  test('is pending as soon as the question changes, and keeps the last answer meanwhile', async () => {
    const { text, runs, answer, read, settled } = follow(use)
    runs[0].resolve('A')
    await settled()
    text.value = 'b'
    expect(read()).toEqual({ value: 'A', isPending: true })
    await settled()
    runs[1].onProgress(0.5)
    expect(answer.progress.value).toBe(0.5)
    runs[1].reject('offline')
    expect(await settled()).toEqual({ value: 'A', isPending: false, failure: 'offline' })
    text.value = 'c'
    expect(read()).toEqual({ value: 'A', isPending: true })
  })

  test('aborts the run of an old question, and drops its late answer', async () => {
    const { text, runs, settled } = follow(use)
    text.value = 'b'
    await settled()
    expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false])
    runs[0].resolve('A')
    expect(await settled()).toEqual({ isPending: true })
    runs[1].resolve('B')
    expect(await settled()).toEqual({ value: 'B', isPending: false })
  })

  test('lets each run finish under a stream of changes to the rows, and ends on the last', async () => {
    const { version, runs, settled } = follow(use)
    for (let at = 0; at < 3; at++) {
      for (let change = 0; change < 3; change++) {
        version.value++
        await settled()
      }
      expect(runs).toHaveLength(at + 1)
      runs[at].resolve(at)
      expect(await settled()).toEqual({ value: at, isPending: false })
    }
    runs[3].resolve('last')
    expect(await settled()).toEqual({ value: 'last', isPending: false })
    expect(runs.map(({ signal }) => signal.aborted)).toEqual([false, false, false, false])
  })

  test('reports what the question throws', () => {
    const failure = new Error('refused')
    const { read } = follow(use, () => {
      throw failure
    })
    expect(read()).toEqual({ isPending: false, failure })
  })

  test('aborts when its scope ends', () => {
    const { runs, scope } = follow(use)
    scope.stop()
    expect(runs[0].signal.aborted).toBe(true)
  })

  test('answers in server rendering', async () => {
    function setup() {
      const answer = use(
        () => 'rows',
        () => 0,
      )
      return () => h('p', answer.value.value)
    }
    expect(await renderToString(createSSRApp({ setup }))).toBe('<p>rows</p>')
  })
})

test('useAnswer asks by itself, and never because it is read', async () => {
  const { text, runs, read } = follow(useAnswer)
  for (const next of ['b', 'c']) {
    text.value = next
    read()
  }
  expect(runs).toHaveLength(1)
  await nextTick()
  text.value = 'd'
  await nextTick()
  expect(runs.map((run) => run.text)).toEqual(['a', 'c', 'd'])
})

test('useAnswer lets go of shared state once a server has rendered', async () => {
  const shared = ref(0)
  let reads = 0
  const question = computed(() => (reads++, shared.value))
  let answer
  const setup = () => ((answer = useAnswer(() => question.value)), () => h('p'))
  await renderToString(createSSRApp({ setup }))
  shared.value++
  expect([answer.isPending.value, reads]).toEqual([false, 1])
})

test('useAnswerOnRead answers in the tick of the change', () => {
  const { text, version, runs, read } = follow(useAnswerOnRead, (asked) => asked)
  text.value = 'b'
  expect(read()).toEqual({ value: 'b', isPending: false })
  version.value++
  read()
  expect(runs.map((run) => run.text)).toEqual(['a', 'b', 'b'])
})
