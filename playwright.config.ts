import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/browser.js'

const PORT = 5183
const OUT = 'node_modules/.e2e'

export default defineConfig({
  testDir: 'playground/e2e',
  // The limits only end a run that is stuck. A busy machine must never reach them.
  timeout: 120_000,
  expect: { timeout: 40_000 },
  workers: 2,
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
    timeout: 300_000,
    // Only a development build of Vue logs its warnings, and a test fails on any.
    env: { NODE_ENV: 'development' },
  },
})
