import vue from '@vitejs/plugin-vue'
import type { TestProjectInlineConfiguration } from 'vitest/config'
import { sourceAliases } from './aliases.js'

const resolve = { alias: sourceAliases }

const SOAK_TESTS = 'packages/core/test/**/*.soak.test.ts'

const inDom = {
  environment: 'happy-dom',
  testTimeout: 60_000,
  // Vuetify imports CSS, which Node alone can't load.
  server: { deps: { inline: [/vuetify/] } },
}

const projects: TestProjectInlineConfiguration[] = [
  {
    resolve,
    test: { name: 'core', include: ['packages/core/test/**/*.test.ts'], exclude: [SOAK_TESTS], testTimeout: 120_000 },
  },
  { resolve, test: { name: 'soak', include: [SOAK_TESTS], testTimeout: 120_000 } },
  { resolve, test: { name: 'playground', include: ['playground/test/**/*.test.ts'] } },
  { resolve, plugins: [vue()], test: { ...inDom, name: 'vue', include: ['packages/vue/test/**/*.test.ts'] } },
  {
    resolve: { alias: [...sourceAliases, { find: /^vuetify(?=$|\/)/, replacement: 'vuetify3' }] },
    plugins: [vue()],
    test: { ...inDom, name: 'vuetify3', include: ['packages/vue/test/vuetify/*.test.ts'] },
  },
]

export default projects
