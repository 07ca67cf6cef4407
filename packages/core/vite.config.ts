import { defineConfig } from 'vite'

export default defineConfig({
  build: {
    lib: {
      entry: {
        index: 'src/index.ts',
        internal: 'src/internal.ts',
        'sql/index': 'src/sql/index.ts',
        'question/index': 'src/question/index.ts',
        'http/index': 'src/http/index.ts',
      },
      formats: ['es'],
    },
    target: 'es2022',
    sourcemap: true,
    minify: false,
    rolldownOptions: {
      external: ['re2js'],
      // One file per module lets an app's bundler drop the parser when it only sorts.
      output: { preserveModules: true, preserveModulesRoot: 'src' },
    },
  },
})
