import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of each package's source. Each may import only from itself and from those before it. */
const LAYERS = {
  core: [
    ...['support', 'model', 'values', 'language', 'syntax', 'plan', 'question'],
    ...['memory', 'sql', 'http', 'views', 'export', 'legacy'],
  ],
  vue: [
    ...['support', 'locale', 'store', 'ui'],
    ...['sort', 'profiles', 'summary', 'box', 'chart', 'views', 'menus'],
    ...['vuetify', 'grid', 'table'],
  ],
}
/** These run a plan in three places, and share nothing but the plan. */
const BACK_ENDS = ['memory', 'sql', 'http']

const layerRules = Object.entries(LAYERS).flatMap(([name, layers]) =>
  layers.map((layer, at) => {
    const others = BACK_ENDS.includes(layer) ? BACK_ENDS.filter((other) => other !== layer) : []
    const barred = [...layers.slice(at + 1), ...others].map((folder) => `${folder}/`)
    const pattern = {
      regex: `^(\\.\\./)+(${[...barred, 'index.js', 'internal.js'].join('|')})`,
      message: `${layer} may import only from the layers before it. See docs/architecture.md.`,
    }
    return {
      files: [`packages/${name}/src/${layer}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
    }
  }),
)

export default [
  { ignores: ['**/dist', '**/cache', 'test-results'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  ...vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/require-default-prop': 'off', 'vue/no-v-html': 'error' },
  },
  ...layerRules,
  { files: ['docs/samples/nuxt/**'], rules: { 'no-undef': 'off' } },
  { rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'smart'] } },
]
