// Holds today's build to the samples and tests of each release. An argument picks the test files whose paths contain it.
import assert from 'node:assert/strict'
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT } from '../packages/apps.js'
import { checkTypes } from './check-types.js'
import { chooseTests } from './choose-tests.js'
import { EXCUSED } from './excused.js'
import { runTests } from './run-tests.js'
import { unpack } from './unpack.js'

/** The newest comes first. */
const RELEASES = ['07e0521', '7a30a5e']

const [only = ''] = process.argv.slice(2)
const work = realpathSync(mkdtempSync(join(tmpdir(), 'frxt-released-')))
symlinkSync(join(ROOT, 'node_modules'), join(work, 'node_modules'))
for (const release of RELEASES) unpack(release, work)

if (!only) {
  checkTypes(RELEASES, work)
  console.log('✓ the released samples compile')
}

const files = chooseTests(RELEASES, work).filter((file) => file.includes(only))
assert(files.length, `No released test file has '${only}' in its path.`)
const { passed, failures } = await runTests(files, work)

const breaks = failures.filter(({ name }) => !Object.hasOwn(EXCUSED, name))
for (const { name, errors } of breaks) {
  console.error(`✗ ${name}`)
  // Each retry adds an error, and a property test keeps the difference in its cause.
  for (let error = errors.at(-1); error; error = error.cause) console.error(error.stack, error.diff ?? '', '\n')
}
const stale = Object.keys(EXCUSED).filter(
  (name) => name.split(' > ')[0].includes(only) && !failures.some((failure) => failure.name === name),
)
for (const name of stale)
  console.error(`✗ ${name}\nThis no longer fails. Take it out of scripts/released/excused.js.\n`)

if (breaks.length || stale.length || !passed) {
  console.error(`${breaks.length} broke, and ${passed} passed. The releases stay in ${work}, to be looked at.`)
  process.exit(1)
}
console.log(`✓ ${passed} released tests pass in ${files.length} files, and ${failures.length} are excused`)
rmSync(work, { recursive: true })
