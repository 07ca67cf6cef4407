import { chromium } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { launchOptions } from '../../../../scripts/browser.js'
import { median, ms, printTable } from '../measure.js'
import { makeRows } from '../rows.js'

const NAMES = ['VRecordsTable', 'VRecordsTable, plain ref', 'v-data-table', 'AG Grid']
const WORDS = ['wood', 'creek', 'beach', 'church', 'mouth', 'valley']
const PAGE_LOADS = 3

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const config = {
  root: path('.'),
  logLevel: 'error',
  resolve: {
    alias: {
      '@frxt/vue/style.css': path('../../../vue/dist/style.css'),
      '@frxt/vue': path('../../../vue/dist/index.js'),
      '@frxt/core/internal': path('../../dist/internal.js'),
      '@frxt/core/question': path('../../dist/question/index.js'),
      '@frxt/core': path('../../dist/index.js'),
    },
    dedupe: ['vue', 'vuetify', 'pinia'],
  },
  preview: { host: '127.0.0.1', port: 5184 },
}
await build(config)
writeFileSync(join(config.root, 'dist/rows.json'), JSON.stringify(makeRows(1)))
const server = await preview(config)
const browser = await chromium.launch(await launchOptions())

try {
  const rows = []
  for (const name of NAMES.filter((known) => process.env.BENCH_ONLY?.includes(known) ?? true)) {
    const loads = []
    for (let load = 0; load < PAGE_LOADS; load++) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
      await page.goto(server.resolvedUrls.local[0])
      await page.waitForFunction(() => window.measure)
      loads.push(await page.evaluate(([name, words]) => window.measure(name, words), [name, WORDS]))
      await page.close()
    }
    const first = (step) => ms(median(loads.map((load) => load[step][0])))
    const later = (step) => ms(median(loads.flatMap((load) => load[step].slice(1))))
    rows.push([name, first('mount'), first('searches'), later('searches'), first('sorts'), later('sorts')])
  }
  console.log(`Chromium ${browser.version()}\n`)
  printTable(
    ['Input to paint, ms', 'Mount', 'First search', 'Later searches', 'First sort by name', 'Later sorts'],
    rows,
  )

  const updates = []
  for (const name of ['VRecordsTable', 'AG Grid']) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
    await page.goto(server.resolvedUrls.local[0])
    await page.waitForFunction(() => window.measureUpdates)
    const [first, ...later] = await page.evaluate((name) => window.measureUpdates(name), name)
    updates.push([name, ...[first, median(later), Math.max(...later)].map(ms)])
    await page.close()
  }
  printTable(['100 changed rows to paint, ms', 'First', 'Later median', 'Later worst'], updates)
} finally {
  await browser.close()
  await server.close()
}
