import { fileURLToPath } from 'node:url'
import { launch, type Page } from 'puppeteer-core'
import { preview } from 'vite'
import { onTestFinished } from 'vitest'
import { findFirefox } from './find-firefox.js'

const PATIENCE_MS = 120_000

/**
 * Serves the built playground and opens it in Firefox, until the test ends.
 * Puppeteer drives it, because Playwright's BiDi channel needs commands that Firefox ESR lacks.
 */
export async function openPlayground(): Promise<{ page: Page; complaints: string[] }> {
  const root = fileURLToPath(new URL('..', import.meta.url))
  const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())

  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 1280, height: 900 },
    timeout: PATIENCE_MS,
  })
  onTestFinished(() => browser.close())

  const page = await browser.newPage()
  page.setDefaultTimeout(PATIENCE_MS)
  const complaints: string[] = []
  page.on('pageerror', (error) => complaints.push(String(error)))
  page.on('console', (message) => {
    if (['error', 'warn'].includes(message.type())) complaints.push(message.text())
  })
  await page.goto(server.resolvedUrls!.local[0]!)
  return { page, complaints }
}
