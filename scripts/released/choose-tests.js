import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Soak tests and long property tests. Today's own suite runs their successors. */
const SLOW = /\/(.*\.soak|real-values|fast-paths|fuzz|properties)\.test\.ts$/
const PRIVATE_IMPORT = /from '[^']*(\/src\/|\/internal'|\/describe-api)/

/** The test files to run, as paths within `work`. One that several releases hold unchanged is taken from the first. */
export function chooseTests(releases, work) {
  const seen = new Set()
  return releases
    .flatMap((release) => [`${release}/packages/core/test`, `${release}/packages/vue/test`])
    .flatMap((folder) => readdirSync(join(work, folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith('.test.ts') && !SLOW.test(file))
    .filter((file) => {
      const text = readFileSync(join(work, file), 'utf8')
      return !PRIVATE_IMPORT.test(text) && !seen.has(text) && seen.add(text)
    })
}
