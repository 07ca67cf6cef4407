// Prints what the playground's reader makes of a file: `node scripts/read-file.js FILE`.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const [name] = process.argv.slice(2)
const { module } = await runnerImport(fileURLToPath(new URL('../playground/src/files/read-file.ts', import.meta.url)))
try {
  const { records, questions, notes } = module.readFile(readFileSync(name), { name })
  for (const record of records) console.log(JSON.stringify(record))
  for (const remark of [...questions.map(({ text }) => text), ...notes]) console.error(remark)
} catch (thrown) {
  console.error(thrown.message)
  process.exitCode = 1
}
