import { defineConfig, postcssIsolateStyles } from 'vitepress'
import { sourceAliases } from '../../aliases.js'
import { markers } from './markers.js'

const pages = (titles: Record<string, string>) =>
  Object.entries(titles).map(([name, text]) => ({ text, link: `/${name}` }))

export default defineConfig({
  title: 'frxt',
  description: 'A Vuetify table that people question in plain words.',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    search: { provider: 'local' },
    sidebar: [
      {
        text: 'Guide',
        items: pages({
          '': 'Getting started',
          questions: 'Questions',
          'unknown-words': 'When the reader doesn’t know',
          language: 'The filter language',
          fields: 'Fields and overrides',
          values: 'Values as apps hold them',
          profiles: 'Profiles',
          groups: 'Groups, totals and limits',
          calculations: 'Calculations',
          components: 'Components and the store',
          views: 'Views and export',
          live: 'Live data',
          core: 'Core alone',
          server: 'Data on a server',
          mounting: 'Nuxt, Express and Hono',
          'own-source': 'A source of your own',
        }),
      },
      {
        text: 'Switching',
        items: pages({ 'from-v-data-table': 'From v-data-table', 'from-frxt-1': 'From frxt 1.x or valpha' }),
      },
      {
        text: 'Reference',
        items: pages({ limits: 'Limits', performance: 'Performance', architecture: 'Architecture' }),
      },
    ],
  },
  vite: {
    resolve: { alias: sourceAliases, dedupe: ['vue', 'vuetify', 'pinia'] },
    ssr: { noExternal: ['vuetify'] },
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
    css: { postcss: { plugins: [postcssIsolateStyles({ includeFiles: [/vp-doc\.css/] })] } },
    plugins: [
      markers,
      {
        // Vuetify's styles are in layers, so the theme's resets would beat them unless they are in a lower one.
        name: 'layered-resets',
        enforce: 'pre',
        transform: (css, id) => (id.endsWith('theme-default/styles/base.css') ? `@layer vitepress {${css}}` : null),
      },
    ],
  },
})
