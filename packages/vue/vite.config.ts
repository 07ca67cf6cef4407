import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue()],
  build: {
    lib: { entry: { index: 'src/index.ts', node: 'src/node.ts' }, formats: ['es'], cssFileName: 'style' },
    target: 'es2022',
    sourcemap: true,
    minify: false,
    rolldownOptions: {
      external: ['vue', 'pinia', /^vuetify/, /^@frxt\/core/],
      // An icon then stands in the file that uses it, and loads with that.
      optimization: { inlineConst: { mode: 'all' } },
      // One file per module lets an app's bundler leave the menus and the chart for later.
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: '[name].js',
      },
    },
  },
})
