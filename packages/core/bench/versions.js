// `BENCH_BESIDE=07e0521` measures that commit beside today's build, in the engine, questions and browser tables.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))
const run = (cwd, command, ...values) => execFileSync(command, values, { cwd, stdio: 'inherit' })

/** Builds a commit's packages with today's tools, in a folder that goes when this process ends. */
function buildCommit(commit) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'frxt-bench-')))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  run(ROOT, 'git', 'archive', '--output', join(folder, 'source.tar'), commit, 'tsconfig.base.json', 'packages')
  run(folder, 'tar', '-xf', 'source.tar')
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  for (const project of ['packages/core', 'packages/vue']) {
    symlinkSync(join(ROOT, project, 'node_modules'), join(folder, project, 'node_modules'))
    const vite = join(ROOT, 'node_modules/vite/bin/vite.js')
    run(join(folder, project), process.execPath, vite, 'build', '--logLevel', 'error')
  }
  return folder
}

/** The root folder of each version of frxt that is measured. */
export const versions = { frxt: ROOT }

const commit = process.env.BENCH_BESIDE
// The jobs' own processes inherit the folder.
if (commit) versions[commit] = process.env.BENCH_BESIDE_FOLDER ??= buildCommit(commit)

export const builtFile = (version, name, file) => join(versions[version], 'packages', name, 'dist', file)
export const importCore = (version, file = 'index.js') => import(pathToFileURL(builtFile(version, 'core', file)))
export const labelled = (title, version) => (version === 'frxt' ? title : `${title}, at ${version}`)
