import { defineConfig } from 'vitest/config'

// The limits only end a run that is stuck. A busy machine must never reach them.
export default defineConfig({
  test: { testTimeout: 600_000, hookTimeout: 120_000, expect: { poll: { timeout: 60_000, interval: 100 } } },
})
