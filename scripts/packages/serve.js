import { chromium, expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { launchOptions } from '../browser.js'

const PORT = '5185'
export const URL = `http://127.0.0.1:${PORT}/`

export const VITE_PREVIEW = [
  'node_modules/vite/bin/vite.js',
  'preview',
  '--host',
  '127.0.0.1',
  '--port',
  PORT,
  '--strictPort',
]

/** Runs `use` with a browser, while an app's server is up. */
export async function withServer(app, serverArguments, use) {
  const server = spawn(process.execPath, serverArguments, {
    cwd: app,
    env: { ...process.env, PORT, HOST: '127.0.0.1' },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const stopped = new Promise((resolve) => server.on('exit', resolve))
  const browser = await chromium.launch(await launchOptions())
  try {
    await expect(() => fetch(URL)).toPass({ timeout: 60_000 })
    return await use(browser)
  } finally {
    await browser.close()
    server.kill()
    await stopped
  }
}
