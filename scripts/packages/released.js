import assert from 'node:assert/strict'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { runnerImport } from 'vite'
import { ROOT, run } from './apps.js'

const RELEASE = '7a30a5e'

async function load(folder) {
  const entry = async (path) => (await runnerImport(join(folder, 'packages/core/src', path))).module
  return { ...(await entry('index.ts')), ...(await entry('http/index.ts')) }
}

/** A client and a server of different releases must work together, or say clearly what they can't do. */
export async function checkAgainstRelease(work) {
  const folder = join(work, 'released')
  mkdirSync(folder)
  run(ROOT, 'git', 'archive', '--output', join(folder, 'core.tar'), RELEASE, 'packages/core/src')
  run(folder, 'tar', '-xf', 'core.tar')
  symlinkSync(join(ROOT, 'packages/core/node_modules'), join(folder, 'packages/core/node_modules'))
  const [old, current] = [await load(folder), await load(ROOT)]

  const records = ['pear', 'fig', 'pear'].map((name, n) => ({ name, n }))
  function connect(client, server) {
    const handler = server.createHandler(server.createEngine(records))
    return client.createHttpSource('http://localhost/', { fetch: (url, init) => handler(new Request(url, init)) })
  }

  const query = { filter: 'n > 0', sortSpecification: [{ field: 'name', isAscending: true }], display: true }
  const unused = { groupBy: [], aggregates: [], having: [], groupSort: [], limit: null }
  const wanted = await connect(old, old).query(query)
  assert.deepEqual(wanted.ids, [1, 2])
  assert.deepEqual(await connect(old, current).query(query), wanted)
  assert.deepEqual(await connect(current, old).query({ ...query, ...unused }), wanted)
  assert.deepEqual(await connect(old, current).suggest('name is p'), await connect(old, old).suggest('name is p'))
  assert.deepEqual(await connect(current, old).facets('name', { limit: 1 }), await connect(old, current).facets('name'))

  for (const part of [{ groupBy: ['name'] }, { aggregates: [{ function: 'count' }] }, { limit: 1 }]) {
    const { errors, ids, total } = await connect(current, old).query({ ...query, ...part })
    assert.deepEqual([errors.map(({ code }) => code), ids, total], [['unsupported-query'], [], 0])
  }

  const state = {
    filter: old.createEngine(records).parse('name is pear').expression,
    page: 2,
    columns: { hidden: ['n'] },
  }
  const view = JSON.stringify(old.createView(state, old.createEngine(records)))
  assert.deepEqual(current.openView(view, current.createEngine(records)), old.openView(view, old.createEngine(records)))
}
