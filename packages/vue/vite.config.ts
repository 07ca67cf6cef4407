import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [
    vue(),
    // Otherwise the source map would carry all 7,000 icons.
    {
      name: 'unmapped-icons',
      transform: (code, id) => (id.includes('@mdi/js') ? { code, map: { mappings: '' } } : null),
    },
  ],
  build: {
    lib: { entry: { index: 'src/index.ts', node: 'src/node.ts' }, formats: ['es'], cssFileName: 'style' },
    target: 'es2022',
    sourcemap: true,
    minify: false,
    rolldownOptions: {
      external: ['vue', 'pinia', /^vuetify/, /^@frxt\/core/],
      // One file per module lets an app's bundler leave the menus and the chart for later.
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: ({ name }) => `${name.replace(/.*node_modules\//, 'vendor/')}.js`,
      },
    },
  },
})
