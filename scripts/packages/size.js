import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const MOST_READER_KILOBYTES = 53
const PEERS = ['vue', 'pinia', /^vuetify/]

/** Bundles `source` in an app that has the packages installed. */
async function bundle(app, source, external) {
  const input = join(app, 'size-entry.js')
  writeFileSync(input, source)
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external, preserveEntrySignatures: 'strict' },
    },
  })
  return {
    kilobytes: output.reduce((total, file) => total + gzipSync(file.code ?? file.source).length, 0) / 1000,
    modules: output.flatMap((file) => file.moduleIds ?? []).join('\n'),
  }
}

export async function checkSizes(app) {
  const core = await bundle(app, "export * from '@frxt/core'", ['re2js'])
  const vue = await bundle(app, "export * from '@frxt/vue'; import '@frxt/vue/style.css'", [...PEERS, /^@frxt\/core/])
  const sort = await bundle(app, "export { timsort } from '@frxt/core'", [])
  const both = await bundle(app, "export * from '@frxt/core'; export * from '@frxt/core/question'", ['re2js'])
  const alone = await bundle(app, "export * from '@frxt/core/question'", ['re2js'])
  const added = (both.kilobytes - core.kilobytes).toFixed(1)
  console.log(`The reader of questions adds ${added} kB to core, and is ${alone.kilobytes} kB alone`)
  assert.ok(added <= MOST_READER_KILOBYTES, 'The reader of questions has grown.')
  console.log(`Minified and gzipped: core ${core.kilobytes} kB, vue ${vue.kilobytes} kB, timsort ${sort.kilobytes} kB`)
  assert.match(core.modules, /syntax|freetext/)
  assert.doesNotMatch(core.modules, /dist\/(sql|http|question)\//)
  assert.doesNotMatch(sort.modules, /syntax|freetext|re2js/)
}
