import { defineConfig } from 'vitest/config'
import projects from './vitest.workspace.js'

// Far from UTC, so that code which confuses a calendar date with an instant fails.
process.env.TZ = 'Pacific/Auckland'

export default defineConfig({ test: { projects } })
