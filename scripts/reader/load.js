import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'vite'

/** The reader's inner parts, straight from their source. */
export async function loadReader() {
  const outDir = mkdtempSync(join(tmpdir(), 'frxt-reader-'))
  const ssr = fileURLToPath(new URL('inner-parts.js', import.meta.url))
  const rolldownOptions = { output: { entryFileNames: 'reader.mjs', codeSplitting: false } }
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr, outDir, rolldownOptions },
  })
  return import(pathToFileURL(join(outDir, 'reader.mjs'))).finally(() => rmSync(outDir, { recursive: true }))
}
