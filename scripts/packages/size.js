import vue from '@vitejs/plugin-vue'
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const MOST_FIRST_LOAD_KILOBYTES = 150
const MOST_READER_KILOBYTES = 105
const PEERS = ['vue', 'pinia', /^vuetify/]

const kilobytesOf = (files) => files.reduce((sum, file) => sum + gzipSync(file.code ?? file.source).length, 0) / 1000

/** A file with the scripts and styles that must load before it runs. */
function withImports(file, files) {
  const needed = new Set([file])
  for (const { imports = [], viteMetadata } of needed) {
    const names = [...imports, ...(viteMetadata?.importedCss ?? [])]
    for (const other of files) if (names.includes(other.fileName)) needed.add(other)
  }
  return [...needed]
}

/** Bundles `source` for production, in an app that has the packages installed. */
async function bundle(app, source, external) {
  const input = join(app, 'size-entry.js')
  writeFileSync(input, source)
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external, preserveEntrySignatures: source.startsWith('export') && 'strict' },
    },
  })
  const first = withImports(
    output.find(({ isEntry }) => isEntry),
    output,
  )
  return {
    kilobytes: kilobytesOf(first),
    modules: first.flatMap((file) => file.moduleIds ?? []).join('\n'),
    later: output.filter((file) => !first.includes(file)),
  }
}

async function checkFirstLoad(app) {
  const page = await bundle(app, "import './src/main.ts'", PEERS)
  const withStore = await bundle(
    app,
    "import './src/main.ts'; import { useRecordsStore } from '@frxt/vue'; useRecordsStore('a')",
    PEERS,
  )
  console.log(`A page loads ${page.kilobytes} kB first, or ${withStore.kilobytes} kB if it uses the store. Later:`)
  for (const file of page.later) console.log(`  ${file.name}: ${kilobytesOf([file])} kB`)
  assert.ok(page.kilobytes <= MOST_FIRST_LOAD_KILOBYTES, 'What a page loads before its table is usable has grown.')
  assert.match(page.modules, /VRecordsTable/)
  assert.doesNotMatch(
    page.modules,
    /re2js|dist\/question\/|SummaryChart|ClauseEditor|TablePanel|ColumnPanel|PartEditor|export-rows/,
  )
}

export async function checkSizes(app) {
  await checkFirstLoad(app)
  const core = await bundle(app, "export * from '@frxt/core'", ['re2js'])
  const sort = await bundle(app, "export { timsort } from '@frxt/core'", [])
  const both = await bundle(app, "export * from '@frxt/core'; export * from '@frxt/core/question'", ['re2js'])
  const added = (both.kilobytes - core.kilobytes).toFixed(1)
  console.log(`Core is ${core.kilobytes} kB without re2js, and the reader adds ${added}. timsort is ${sort.kilobytes}.`)
  assert.ok(added <= MOST_READER_KILOBYTES, 'The reader of questions has grown.')
  assert.match(core.modules, /syntax/)
  assert.doesNotMatch(core.modules, /dist\/(sql|http|question)\//)
  assert.doesNotMatch(sort.modules, /syntax|re2js/)
}
