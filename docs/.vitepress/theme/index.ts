import DefaultTheme from 'vitepress/theme'
import 'vuetify/styles'
import '@frxt/vue/style.css'
import type { Theme } from 'vitepress'
import { createVuetify } from 'vuetify'
import LiveSample from './LiveSample.vue'

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) =>
    void app.use(createVuetify({ ssr: true, theme: { defaultTheme: 'light' } })).component('LiveSample', LiveSample),
} satisfies Theme
