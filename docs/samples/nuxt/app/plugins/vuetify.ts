import { createVuetify } from 'vuetify'

export default defineNuxtPlugin(({ vueApp }) => {
  // A server can't know the system's theme, so name one.
  vueApp.use(createVuetify({ ssr: true, theme: { defaultTheme: 'light' } }))
})
