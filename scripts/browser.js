import { chromium } from '@playwright/test'
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'

const require = createRequire(import.meta.url)

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const names = ['chromium', 'google-chrome', 'google-chrome-stable']
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file))
}

/** The Chromium that ships inside an npm package, with its own copies of the libraries that a bare Linux lacks. */
async function packaged() {
  const { default: bundle, inflate } = await import('@sparticuz/chromium')
  const executablePath = await bundle.executablePath()
  if (spawnSync(executablePath, ['--version']).status === 0) return { executablePath }
  await inflate(join(dirname(require.resolve('@sparticuz/chromium')), '../../bin/al2023.tar.br'))
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib') } }
}

/** Playwright launch options for `CHROMIUM_PATH`, a Chromium on the PATH, or one that is installed here and now. */
export async function launchOptions() {
  const executablePath = process.env.CHROMIUM_PATH ?? onPath()
  if (executablePath) return { executablePath }
  if (process.platform === 'linux' && process.arch === 'x64') return packaged()
  if (!existsSync(chromium.executablePath())) {
    execFileSync(process.execPath, [require.resolve('@playwright/test/cli'), 'install', 'chromium'], {
      stdio: 'inherit',
    })
  }
  return {}
}
