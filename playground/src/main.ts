import 'vuetify/styles'
import '@fontsource-variable/roboto/index.css'
import '@frxt/vue/style.css'
import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import { ar, en } from 'vuetify/locale'
import App from './App.vue'

const vuetify = createVuetify({
  icons: { defaultSet: 'mdi', aliases, sets: { mdi } },
  locale: { messages: { en, ar } },
  theme: { defaultTheme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light' },
})

createApp(App).use(vuetify).mount('#app')
