import { createVuetify } from 'vuetify'

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(createVuetify({ ssr: true }))
})
