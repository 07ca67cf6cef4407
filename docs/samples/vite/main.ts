import 'vuetify/styles'
import '@frxt/vue/style.css'
import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import App from './App.vue'

createApp(App).use(createVuetify()).mount('#app')
