import { defineConfig } from 'vitest/config'
import projects from './vitest.workspace.js'

// Far from UTC, so that code which confuses a calendar date with an instant fails.
process.env.TZ = 'Pacific/Auckland'

// Vitest would leave one core idle, which on a small machine is half of them.
export default defineConfig({ test: { projects, maxWorkers: '100%' } })
