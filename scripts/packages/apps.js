import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const PNPM = ['-y', 'pnpm@12.29.0']

// An app must not inherit the settings, or the tools, of the workspace whose script this is.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(p?npm_(package|lifecycle)_|NODE_PATH)/.test(name)),
)
env.PATH = env.PATH.split(':')
  .filter((folder) => !folder.startsWith(ROOT))
  .join(':')
env.NUXT_TELEMETRY_DISABLED = '1'

/** Gives the command's output, which is shown only if it fails. */
export function run(cwd, command, ...values) {
  try {
    return execFileSync(command, values, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 })
  } catch (cause) {
    console.error(cause.stdout, cause.stderr)
    throw new Error(`'${command} ${values.join(' ')}' failed in ${cwd}`, { cause })
  }
}

/** Makes a folder from `{ name: text }` and `{ name: pathInThisRepository }`. */
export function makeApp(folder, written, copied = {}) {
  for (const [name, source] of Object.entries(copied))
    cpSync(join(ROOT, source), join(folder, name), { recursive: true })
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true, "type": "module" }', ...written })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

export function install(app, packages) {
  const npmInstall = (...flags) => run(app, 'npm', 'install', '--no-audit', '--no-fund', ...flags, ...packages)
  try {
    npmInstall()
  } catch {
    // Just after a release, npm's cache may know a package's new version but not yet those of its dependencies.
    npmInstall('--prefer-online')
  }
}
