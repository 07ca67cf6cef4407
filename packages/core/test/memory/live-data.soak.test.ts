import { createEngine } from '@frxt/core'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { up } from '../fixtures/helpers.js'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

async function megabytes() {
  for (let pass = 0; pass < 3; pass++) {
    collectGarbage()
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}

test('memory stays flat over a million updates', async () => {
  const SIZE = 20_000
  const recordOf = (id, n) => ({
    id,
    name: `name ${n.toString(36)}`,
    kind: `kind ${n % 9}`,
    size: n % 1000,
    seen: new Date(n * 1e6),
  })
  const engine = createEngine(Array.from({ length: SIZE }, (_, id) => recordOf(id, id)))
  const query = {
    filter: 'size > 5 and name contains a',
    search: 'e',
    sortSpecification: [up('name')],
    itemsPerPage: 25,
    display: true,
  }
  const readings = []
  // Each round edits 100 records, adds 50 and removes the 50 oldest.
  for (let round = 0; round < 5000; round++) {
    const [oldest, made] = [round * 50, SIZE + round * 150]
    const ids = (from, count, step = 1) => Array.from({ length: count }, (_, at) => from + at * step)
    engine.upsertRecords(
      [...ids(oldest + 50, 100, 199), ...ids(oldest + SIZE, 50)].map((id, at) => recordOf(id, made + at)),
    )
    engine.removeRecords(ids(oldest, 50))
    engine.query(query)
    if (round % 97 === 0) readings.push(await megabytes())
  }
  expect(engine.size).toBe(SIZE)
  // What is left over is dropped now and then, so it is the peaks that must not grow.
  const [early, late] = [readings.slice(0, 17), readings.slice(-17)].map((some) => Math.max(...some))
  expect(late - early).toBeLessThan(4)
}, 600_000)
