import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/browser.js'

const PORT = 5183
const OUT = 'node_modules/.e2e'

export default defineConfig({
  testDir: 'playground/e2e',
  timeout: 60_000,
  expect: { timeout: 20_000 },
  workers: 2,
  // A test that passes only at the second try is listed as flaky.
  retries: 1,
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1280, height: 900 },
    launchOptions: await launchOptions(),
  },
  webServer: {
    command: `npx vite build playground --mode e2e --outDir ${OUT} && npx vite preview playground --outDir ${OUT} --host 127.0.0.1 --port ${PORT} --strictPort`,
    port: PORT,
    // Only a development build of Vue logs its warnings, and a test fails on any.
    env: { NODE_ENV: 'development' },
  },
})
