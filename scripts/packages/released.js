import assert from 'node:assert/strict'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { runnerImport } from 'vite'
import { ROOT, run } from './apps.js'

async function load(folder) {
  const entry = async (path) => (await runnerImport(join(folder, 'packages/core/src', path))).module
  return { ...(await entry('index.ts')), ...(await entry('http/index.ts')) }
}

/** Takes a release's core out of git, and loads it. */
function loadRelease(work, release) {
  const folder = join(work, `released-${release}`)
  mkdirSync(folder)
  run(ROOT, 'git', 'archive', '--output', join(folder, 'core.tar'), release, 'packages/core/src')
  run(folder, 'tar', '-xf', 'core.tar')
  symlinkSync(join(ROOT, 'packages/core/node_modules'), join(folder, 'packages/core/node_modules'))
  return load(folder)
}

const records = ['pear', 'fig', 'pear'].map((name, n) => ({ name, n, day: `2025-0${n + 1}-06` }))

function connect(client, server) {
  const handler = server.createHandler(server.createEngine(records))
  return client.createHttpSource('http://localhost/', { fetch: (url, init) => handler(new Request(url, init)) })
}

/** A client and a server of different releases must work together, or say clearly what they can't do. */
export async function checkAgainstRelease(work) {
  const current = await load(ROOT)
  const [withoutGroups, withGroups] = [await loadRelease(work, '7a30a5e'), await loadRelease(work, '07e0521')]
  for (const old of [withoutGroups, withGroups]) {
    await checkSharedParts(old, current)
    await checkCalculationsAreRefused(old, current)
  }

  for (const part of [{ groupBy: ['name'] }, { aggregates: [{ function: 'count' }] }, { limit: 1 }]) {
    assertRefused(await connect(current, withoutGroups).query(part), Object.keys(part)[0])
    assert.deepEqual(await connect(current, withGroups).query(part), await connect(withGroups, current).query(part))
  }
  const reading = await connect(current, withGroups).readQuestion('double over 2', { formulas })
  assertUnsupported(reading.errors, 'formulas')
}

async function checkSharedParts(old, current) {
  const query = { filter: 'n > 0', sortSpecification: [{ field: 'name', isAscending: true }], display: true }
  const unused = { groupBy: [], aggregates: [], having: [], groupSort: [], limit: null, limitPer: [], formulas: {} }
  const wanted = await connect(old, old).query(query)
  assert.deepEqual(wanted.ids, [1, 2])
  assert.deepEqual(await connect(old, current).query(query), wanted)
  assert.deepEqual(await connect(current, old).query({ ...query, ...unused }), wanted)
  assert.deepEqual(await connect(old, current).suggest('name is p'), await connect(old, old).suggest('name is p'))
  assert.deepEqual(await connect(current, old).suggest('n', 1, { formulas: {} }), await connect(old, old).suggest('n'))
  assert.deepEqual(
    await connect(current, old).facets('name', { limit: 1, formulas: {} }),
    await connect(old, current).facets('name'),
  )

  const state = {
    filter: old.createEngine(records).parse('name is pear').expression,
    page: 2,
    columns: { hidden: ['n'] },
  }
  const view = JSON.stringify(old.createView(state, old.createEngine(records)))
  assert.deepEqual(current.openView(view, current.createEngine(records)), old.openView(view, old.createEngine(records)))
}

const formulas = { double: 'n * 2' }
const sum = { function: 'sum', field: 'n' }
const above = (input) => ({ type: 'clause', function: 'identity', field: 'n', conditional: 'gt', input })

/** A query for each kind of calculation. */
const CALCULATIONS = [
  { formulas, filter: 'double > 2' },
  { aggregates: [{ ...sum, where: 'name is fig' }] },
  { aggregates: [{ function: 'share', where: 'name is fig' }] },
  { aggregates: [{ function: 'percentile', field: 'n', percent: 90 }] },
  { aggregates: [sum, { function: 'count' }, { function: 'ratio', of: 0, to: 1 }] },
  ...['share', 'running', 'change', 'growth'].map((as) => ({ groupBy: ['day'], aggregates: [{ ...sum, as }] })),
  { limit: 1, limitPer: ['name'] },
  { groupBy: ['name', 'day'], limit: 1, limitPer: ['name'] },
  ...['weekday', 'hour', 'monthOfYear'].map((by) => ({ groupBy: [{ field: 'day', by }] })),
  { filter: above({ field: 'n', aggregate: 'percentile', percent: 50 }) },
  { filter: above({ field: 'n', aggregate: 'mean', per: ['name'] }) },
]

/** `name` is a part that the message must name, if it is known which the server meets first. */
function assertUnsupported(errors, name = '') {
  assert.deepEqual(
    errors.map(({ code }) => code),
    ['unsupported-query'],
  )
  assert.match(errors[0].message, new RegExp(`cannot apply .*${name}`))
}

function assertRefused({ errors, ids, total, groups, totals }, name) {
  assertUnsupported(errors, name)
  assert.deepEqual([ids, total, groups, totals], [[], 0, undefined, undefined])
}

async function checkCalculationsAreRefused(old, current) {
  const [source, newer] = [connect(current, old), connect(current, current)]
  for (const query of CALCULATIONS) {
    assert.deepEqual((await newer.query(query)).errors, [])
    // The table's queries are lenient, and want cells.
    for (const manner of [{}, { lenient: true, display: true }])
      assertRefused(await source.query({ ...query, ...manner }))
  }

  // Only the server reads a filter's text, so there its own error marks what it could not read.
  for (const filter of ['n > percentile(n, 50)', 'n > average(n per name)', 'n is max(n per name, day by month)']) {
    assert.deepEqual((await newer.query({ filter })).errors, [])
    const { errors, total } = await source.query({ filter })
    assert.deepEqual([errors[0]?.source, errors[0]?.end > errors[0]?.start, total], ['filter', true, 0], filter)
    assert.notDeepEqual((await source.query({ filter, lenient: true })).errors, [])
  }

  await assert.rejects(source.suggest('dou', 3, { formulas }), /cannot apply formulas/)
  const { errors, values } = await source.facets('name', { formulas, filter: 'double > 2' })
  assertUnsupported(errors, 'formulas')
  assert.deepEqual(values, [])
  // A server that reads no questions leaves the text to the query.
  const { query } = await source.readQuestion('double over 2', { formulas })
  assertRefused(await source.query({ ...query, formulas }), 'formulas')
}
