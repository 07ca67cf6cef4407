import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { sourceAliases } from '../aliases.js'
import { dataFiles } from './data-files.js'

export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [vue(), dataFiles()],
  resolve: { alias: sourceAliases, dedupe: ['vue', 'vuetify', 'pinia'] },
  build: {
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { input: ['index.html', ...(mode === 'e2e' ? ['e2e/harness.html'] : [])] },
  },
  // Found late, these would make the dev server reload the page.
  optimizeDeps: { entries: ['index.html', 'src/**/*.worker.ts'], exclude: ['@electric-sql/pglite'] },
  // PGlite's loader uses eval, but only in the worker of the PostgreSQL tab.
  worker: { format: 'es', rolldownOptions: { checks: { eval: false } } },
}))
