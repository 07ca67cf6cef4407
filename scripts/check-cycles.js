// Fails if some files of a package import each other in a circle, even for types alone.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const root = fileURLToPath(new URL('../packages', import.meta.url))

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(join(root, file), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))

const checked = new Set()
function visit(file, path) {
  if (path.includes(file)) {
    console.error(`Import cycle: ${[...path.slice(path.indexOf(file)), file].join(' -> ')}`)
    process.exitCode = 1
  } else if (!checked.has(file)) {
    for (const imported of importsOf(file)) visit(imported, [...path, file])
    checked.add(file)
  }
}

for (const source of ['core/src', 'vue/src']) {
  for (const file of readdirSync(join(root, source), { recursive: true }))
    if (/\.(ts|vue)$/.test(file)) visit(join(source, file), [])
}
