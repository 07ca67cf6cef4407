import vue from '@vitejs/plugin-vue'
import type { TestProjectInlineConfiguration } from 'vitest/config'
import { sourceAliases } from './aliases.js'

const resolve = { alias: sourceAliases }

const SOAK_TESTS = 'packages/core/test/**/*.soak.test.ts'

const inNode = {
  // Loading the source anew for each file would take longer than most files' tests.
  isolate: false,
  setupFiles: ['vitest.setup.ts'],
  // The limits only end a run that is stuck. A busy machine must never reach them.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 20_000, interval: 10 } },
}

const inDom = {
  ...inNode,
  environment: 'happy-dom',
  setupFiles: [...inNode.setupFiles, 'packages/vue/test/fixtures/setup.ts'],
  // Vuetify imports CSS, which Node alone can't load.
  server: { deps: { inline: [/vuetify/] } },
}

const projects: TestProjectInlineConfiguration[] = [
  { resolve, test: { ...inNode, name: 'core', include: ['packages/core/test/**/*.test.ts'], exclude: [SOAK_TESTS] } },
  { resolve, test: { ...inNode, name: 'soak', include: [SOAK_TESTS], isolate: true } },
  { resolve, test: { ...inNode, name: 'playground', include: ['playground/test/**/*.test.ts'] } },
  { resolve, plugins: [vue()], test: { ...inDom, name: 'vue', include: ['packages/vue/test/**/*.test.ts'] } },
  {
    resolve: { alias: [...sourceAliases, { find: /^vuetify(?=$|\/)/, replacement: 'vuetify3' }] },
    plugins: [vue()],
    test: { ...inDom, name: 'vuetify3', include: ['packages/vue/test/vuetify/*.test.ts'] },
  },
]

export default projects
