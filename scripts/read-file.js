// Prints what the playground's reader makes of a file: `node scripts/read-file.js FILE`.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'

const [name] = process.argv.slice(2)
// The server stays open during the reading, since the reader of workbooks is imported on demand.
const server = await createServer({
  root: fileURLToPath(new URL('../playground', import.meta.url)),
  configFile: false,
  logLevel: 'error',
  resolve: { alias: { '@frxt/core': fileURLToPath(new URL('../packages/core/src/index.ts', import.meta.url)) } },
  // With the default folder, the dev server would find its cache out of date.
  cacheDir: 'node_modules/.read-file',
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
})
try {
  const { openFile } = await server.ssrLoadModule('/src/files/open-file.ts')
  const { records, questions, notes } = await openFile(readFileSync(name), { name })
  for (const record of records) console.log(JSON.stringify(record))
  for (const remark of [...questions.map(({ text }) => text), ...notes]) console.error(remark)
} catch (thrown) {
  console.error(thrown.message)
  process.exitCode = 1
} finally {
  await server.close()
}
