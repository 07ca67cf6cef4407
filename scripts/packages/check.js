// Tries the packed packages as their users get them, in fresh apps outside the workspace.
import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { install, makeApp, PNPM, ROOT, run } from './apps.js'
import { checkRoute, ROUTE_FILES } from './nuxt-route.js'
import { checkParts } from './parts.js'
import { checkAgainstRelease } from './released.js'
import { checkSizes } from './size.js'
import { VITE_PREVIEW } from './serve.js'
import { useTable } from './use-table.js'

const work = mkdtempSync(join(tmpdir(), 'frxt-packages-'))
const tool = (name) => join(ROOT, 'node_modules/.bin', name)
const CONSUMER = 'scripts/packages/consumer'
const VIEW = `?view=${encodeURIComponent('{"v":1,"filter":"name matches \\"7{2}$\\""}')}`
const TYPE_TOOLS = ['typescript@6.0.3', 'vue-tsc@3.4.1']

run(ROOT, 'npx', ...PNPM, '--filter', './packages/*', '--workspace-concurrency=1', 'pack', '--pack-destination', work)
const tarballs = readdirSync(work).map((name) => join(work, name))
const coreTarball = tarballs.find((tarball) => tarball.includes('frxt-core'))

async function viteApp(name, peers) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'ES2022',
    module: 'Preserve',
    skipLibCheck: true,
    types: ['vite/client'],
  }
  const app = makeApp(
    join(work, name),
    {
      'index.html': '<!doctype html><div id="app"></div><script type="module" src="/src/main.ts"></script>',
      'vite.config.js':
        "import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()], define: { 'process.env.NODE_ENV': '\"development\"' } }",
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src', 'consumer'] }),
    },
    { src: 'docs/samples/vite', consumer: CONSUMER },
  )
  install(app, [...tarballs, ...peers, 'vue@latest', 'vite@8', '@vitejs/plugin-vue@6', ...TYPE_TOOLS])
  run(app, 'npx', 'vue-tsc')
  run(app, 'npx', 'vite', 'build')
  await useTable(app, VITE_PREVIEW)
  return app
}

const checks = {
  'the tarballs are clean'() {
    assert.equal(tarballs.length, 2)
    for (const tarball of tarballs) {
      const files = run(work, 'tar', '-tzf', tarball).trim().split('\n')
      const expected = /^package\/(package\.json|README\.md|LICENSE|dist\/.*\.(js|js\.map|d\.ts|css))$/
      assert.deepEqual(
        files.filter((file) => !expected.test(file)),
        [],
      )
      run(ROOT, tool('publint'), 'run', tarball, '--strict')
      run(ROOT, tool('attw'), tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'style.css')
    }
  },

  'old and new clients and servers work together': () => checkAgainstRelease(work),

  'core runs in plain Node'() {
    const app = makeApp(join(work, 'node'), {}, { consumer: CONSUMER })
    install(app, [coreTarball])
    run(app, 'node', 'consumer/plain-node.js')
  },

  'the handler fits the types of h3 1 and of the newest h3'() {
    const app = makeApp(join(work, 'h3'), {}, { consumer: 'scripts/packages/h3' })
    install(app, [coreTarball, 'h3@latest', 'h3-1@npm:h3@1', '@types/node@20', TYPE_TOOLS[0]])
    run(app, 'npx', 'tsc', '--strict', '--noEmit', '--skipLibCheck', '--types', 'node', 'consumer/routes.ts')
  },

  async 'Vite on the newest peers, with types, sizes and parts that load later'() {
    const app = await viteApp('newest', ['vuetify@latest', 'pinia@latest'])
    await checkSizes(app)
    await checkParts(app)
  },

  'Vite on Vuetify 3 and Pinia 3': () => viteApp('older', ['vuetify@3', 'pinia@3']),

  async 'Nuxt renders on the server, hydrates and serves a source'() {
    const app = makeApp(
      join(work, 'nuxt'),
      {
        ...ROUTE_FILES,
        'tsconfig.json': '{ "extends": "./.nuxt/tsconfig.json" }',
        // Vue keeps quiet about most mismatches in production, unless it is built with this.
        'layers/strict/nuxt.config.ts':
          "export default { vite: { define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true' } } }",
      },
      {
        '.': 'docs/samples/nuxt',
        'app/components/SmallTable.vue': 'docs/samples/vite/App.vue',
        'app/app.vue': 'scripts/packages/NuxtApp.vue',
      },
    )
    install(app, [...tarballs, 'nuxt@4.4.5', 'vuetify@latest', 'pinia@latest', '@types/node@20', ...TYPE_TOOLS])
    run(app, 'npx', 'nuxt', 'build')
    run(app, 'npx', 'nuxt', 'prepare')
    run(app, 'npx', 'vue-tsc', '--noEmit')
    const html = await useTable(app, ['.output/server/index.mjs'], ['?filter', '?pattern', '?total', VIEW], checkRoute)
    assert.match(html, /<td[^>]*>.*Unforgiven.*1-3 of 3/s)
  },

  'both install from a git URL'() {
    const repository = join(work, 'frxt.git')
    run(work, 'git', 'clone', '--bare', '--quiet', ROOT, repository)
    const url = `git+${pathToFileURL(repository)}`
    const allowed = ['core', 'vue'].map((name) => `  "@frxt/${name}@${url}": true\n`).join('')
    const app = makeApp(
      join(work, 'git'),
      { 'pnpm-workspace.yaml': `allowBuilds:\n${allowed}` },
      { consumer: CONSUMER },
    )
    run(app, 'npx', ...PNPM, 'add', `${url}#path:packages/core`, `${url}#path:packages/vue`)
    run(app, 'node', 'consumer/plain-node.js')
    assert(readdirSync(join(app, 'node_modules/@frxt/vue/dist')).includes('index.d.ts'))
  },
}

const [only = ''] = process.argv.slice(2)
for (const [title, check] of Object.entries(checks).filter(([name]) => name.includes(only))) {
  await check()
  console.log(`✓ ${title}`)
}
// After a failure the apps stay, to be looked at.
rmSync(work, { recursive: true })
