export default defineNuxtConfig({
  css: ['vuetify/styles', '@frxt/vue/style.css'],
  build: { transpile: ['vuetify', '@frxt/vue'] },
})
