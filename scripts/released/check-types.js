import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from '../packages/apps.js'

// Nuxt imports these for a server route.
const NUXT_GLOBALS = `
declare const createError: typeof import('h3').createError
declare const defineEventHandler: typeof import('h3').defineEventHandler
`

/** Type-checks the releases' samples, and the typed programs that their tarballs were tried with. */
export function checkTypes(releases, work) {
  writeFileSync(join(work, releases[0], 'docs/samples/nuxt-globals.d.ts'), NUXT_GLOBALS)
  const config = {
    extends: `./${releases[0]}/tsconfig.base.json`,
    compilerOptions: { lib: ['ES2023', 'DOM'], types: ['vite/client', 'node'], noEmit: true },
    include: ['*/docs/samples', '*/scripts/packages/consumer'],
    // These need Nuxt itself, and call nothing of frxt's.
    exclude: ['*/docs/samples/nuxt/app', '*/docs/samples/nuxt/nuxt.config.ts'],
  }
  writeFileSync(join(work, 'tsconfig.json'), JSON.stringify(config))
  run(work, join(ROOT, 'node_modules/.bin/vue-tsc'), '-p', 'tsconfig.json')
}
