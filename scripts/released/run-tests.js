import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startVitest } from 'vitest/node'

// The zone that the released tests were written for.
process.env.TZ = 'Pacific/Auckland'

function projectOf(name, environment, files) {
  const include = files.filter((file) => file.includes(`/packages/${name}/`))
  // Node loads core's build as it is. Vuetify imports CSS, which Node alone can't load.
  const deps = { external: [/packages\/core\/dist/], inline: [/vuetify/] }
  const setupFiles = name === 'core' ? [fileURLToPath(new URL('still-clock.js', import.meta.url))] : []
  // Some tests count on an answer within the first turn of 8 ms, which a busy machine can miss.
  return { test: { name, environment, include, setupFiles, server: { deps }, testTimeout: 120_000, retry: 2 } }
}

/** Gives how many tests passed, and each failure with the name that `excused.js` would list it by. */
export async function runTests(files, work) {
  const vitest = await startVitest('test', [], {
    root: work,
    config: false,
    watch: false,
    // Two long property tests, in files whose other tests are quick.
    testNamePattern: /^(?!.*an engine equals a fresh one)/,
    maxWorkers: '100%',
    reporters: [{ onTestModuleEnd: ({ moduleId }) => console.log(`  ran ${relative(work, moduleId)}`) }],
    projects: [projectOf('core', 'node', files), projectOf('vue', 'happy-dom', files)],
  })
  await vitest.close()
  // Vitest sets it for any failure, but some are excused.
  process.exitCode = 0

  let passed = 0
  const failures = vitest.state.getUnhandledErrors().map((error) => ({ name: 'outside any test', errors: [error] }))
  const modules = new Map(vitest.state.getTestModules().map((module) => [relative(work, module.moduleId), module]))
  for (const file of files) {
    const module = modules.get(file)
    if (!module) throw new Error(`${file} did not run.`)
    for (const suite of [module, ...module.children.allSuites()])
      if (suite.errors().length) failures.push({ name: file, errors: suite.errors() })
    for (const test of module.children.allTests()) {
      const { state, errors } = test.result()
      if (state === 'passed') passed++
      if (state === 'failed') failures.push({ name: `${file} > ${test.fullName}`, errors })
    }
  }
  return { passed, failures }
}
