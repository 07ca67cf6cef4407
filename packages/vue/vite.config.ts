import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue()],
  build: {
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index', cssFileName: 'style' },
    target: 'es2022',
    sourcemap: true,
    minify: false,
    rolldownOptions: { external: ['vue', 'pinia', /^vuetify/, /^@frxt\/core/] },
  },
})
