import { expect, test } from 'vitest'
import { ChangeLog, Live, overSteadyRows } from '../../src/support/live.js'
import { asStage } from '../../src/support/work.js'

function* pausingAt(share) {
  yield share
  return 'built'
}
const patch = (value) => value

test('a pause carries the word of the innermost value through stages and outer values', () => {
  const log = new ChangeLog()
  const fragile = new Live(log, () => pausingAt(0.5))
  const sturdy = new Live(log, () => pausingAt(0.5), patch)
  const outer = new Live(log, () => asStage(0, 0.5, fragile.get()), patch)
  expect([...outer.get()]).toEqual([{ share: 0.25, outlastsChange: false }])
  expect([...asStage(0.5, 1, sturdy.get())]).toEqual([{ share: 0.75, outlastsChange: true }])
})

test('work that changes keep undoing pauses only where it will be carried on', () => {
  const log = new ChangeLog()
  const kept = new Live(log, () => pausingAt(0.5), patch)
  function* work() {
    // Other work that pauses on the way has no say in this pause.
    new Live(log, () => pausingAt(0), patch).get().next()
    yield 0.1
    yield* kept.get()
  }
  const pauses = []
  for (const pause of overSteadyRows(() => ({ log, work: work() }))) {
    if (pauses.push(pause) > 10) break
    log.add([0], 100)
  }
  expect(pauses).toEqual([0.1, 0.1, { share: 0.5, outlastsChange: true }])
})
