import { chromium } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { launchOptions } from '../../../../scripts/browser.js'
import { median, ms, printTable } from '../measure.js'
import { makeRows } from '../rows.js'
import { builtFile, labelled, versions } from '../versions.js'

const PAGE_LOADS = Number(process.env.BENCH_LOADS ?? 3)
/** About what a person needs between a click and the first key. */
const REACH_MS = 1000

const root = fileURLToPath(new URL('.', import.meta.url))
const shared = { root, logLevel: 'error' }
const rowsJson = JSON.stringify(makeRows(1))
for (const version of Object.keys(versions)) {
  const alias = {
    '@frxt/vue/style.css': builtFile(version, 'vue', 'style.css'),
    '@frxt/vue': builtFile(version, 'vue', 'index.js'),
    '@frxt/core/internal': builtFile(version, 'core', 'internal.js'),
    '@frxt/core/question': builtFile(version, 'core', 'question/index.js'),
    '@frxt/core': builtFile(version, 'core', 'index.js'),
  }
  const outDir = join(root, 'dist', version)
  await build({ ...shared, base: './', resolve: { alias, dedupe: ['vue', 'vuetify', 'pinia'] }, build: { outDir } })
  writeFileSync(join(outDir, 'rows.json'), rowsJson)
}
const server = await preview({ ...shared, preview: { host: '127.0.0.1', port: 5184 } })
const browser = await chromium.launch(await launchOptions())

/** Calls one of page.js's functions on a fresh page. */
async function inPage(version, name, ...values) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
  await page.goto(`${server.resolvedUrls.local[0]}${version}/`)
  await page.waitForFunction((name) => name in window, name)
  const result = await page.evaluate(([name, values]) => window[name](...values), [name, values])
  await page.close()
  return result
}

/** Prints a line for each case. They take turns, so that a busy spell of the machine falls on all alike. */
async function printCases(head, cases, measure, figures, loads = PAGE_LOADS) {
  const results = cases.map(() => [])
  for (let load = 0; load < loads; load++) for (const [at, one] of cases.entries()) results[at].push(await measure(one))
  printTable(
    head,
    cases.map(({ name, version }, at) => [labelled(name, version), ...figures(results[at]).map(ms)]),
  )
}

const inEachVersion = (name) => Object.keys(versions).map((version) => ({ name, version }))
const tables = (...others) =>
  [...inEachVersion('VRecordsTable'), ...others.map((name) => ({ name, version: 'frxt' }))].filter(
    ({ name }) => process.env.BENCH_ONLY?.includes(name) ?? true,
  )
const first = (loads) => median(loads.map((times) => times[0]))
const later = (loads) => median(loads.flatMap((times) => times.slice(1)))

try {
  console.log(`Chromium ${browser.version()}\n`)
  await printCases(
    ['Input to paint, ms', 'Mount', 'First search', 'Later searches', 'First sort by name', 'Later sorts'],
    tables('VRecordsTable, plain ref', 'v-data-table', 'AG Grid'),
    ({ name, version }) => inPage(version, 'measure', name),
    (loads) => {
      const [mounts, searches, sorts] = ['mount', 'searches', 'sorts'].map((step) => loads.map((load) => load[step]))
      return [first(mounts), first(searches), later(searches), first(sorts), later(sorts)]
    },
  )
  await printCases(
    ['Input to paint, ms', 'First, a second after focus', 'First, cold', 'Later'],
    ['search', 'question', 'sort'].flatMap(inEachVersion),
    async ({ name, version }) => ({
      warm: await inPage(version, 'measureReach', name, REACH_MS),
      cold: await inPage(version, 'measureReach', name, 0),
    }),
    (loads) => {
      const [warm, cold] = ['warm', 'cold'].map((start) => loads.map((load) => load[start]))
      return [first(warm), first(cold), later([...warm, ...cold])]
    },
  )
  await printCases(
    ['100 changed rows to paint, ms', 'First', 'Later median', 'Later worst'],
    tables('AG Grid'),
    ({ name, version }) => inPage(version, 'measureUpdates', name),
    (loads) => [first(loads), later(loads), Math.max(...loads[0].slice(1))],
    1,
  )
} finally {
  await browser.close()
  await server.close()
}
