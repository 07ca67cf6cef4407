import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { sourceAliases } from '../aliases.js'
import { dataFiles } from './data-files.js'

export default defineConfig({
  base: './',
  plugins: [vue(), dataFiles()],
  resolve: { alias: sourceAliases, dedupe: ['vue', 'vuetify', 'pinia'] },
  build: { chunkSizeWarningLimit: 1000 },
})
