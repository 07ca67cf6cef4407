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
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index', cssFileName: 'style' },
    target: 'es2022',
    sourcemap: true,
    minify: false,
    rolldownOptions: { external: ['vue', 'pinia', /^vuetify/, /^@frxt\/core/] },
  },
})
