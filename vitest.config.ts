import { readFileSync } from 'node:fs'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import projects from './vitest.workspace.js'

// Far from UTC, so that code which confuses a calendar date with an instant fails.
process.env.TZ = 'Pacific/Auckland'

/** A file that names its own environment ends a worker, and the next must load everything again. So these come last. */
class ByEnvironment extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const sorted = await super.sort(files)
    const apart = sorted.filter(({ moduleId }) => readFileSync(moduleId, 'utf8').includes('@vitest-environment'))
    return [...sorted.filter((file) => !apart.includes(file)), ...apart]
  }
}

export default defineConfig({
  // Vitest would leave one core idle, which on a small machine is half of them.
  test: { projects, maxWorkers: '100%', sequence: { sequencer: ByEnvironment } },
})
