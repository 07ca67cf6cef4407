// A bare page on which a test mounts its own app.
import 'vuetify/styles'
import * as core from '@frxt/core'
import * as frxt from '@frxt/vue'
import * as vue from 'vue'
import * as router from 'vue-router'
import { createVuetify } from 'vuetify'

function mount(render, ...plugins) {
  const app = vue.createApp({ render }).use(createVuetify())
  for (const plugin of plugins) app.use(plugin)
  app.mount('#app')
  return app
}

const table = (props, slots) => vue.h(frxt.VRecordsTable, props, slots)
const numbered = (length) => Array.from({ length }, (_, n) => ({ n, name: `row ${n}` }))

Object.assign(window, { kit: { core, frxt, vue, router, mount, table, numbered } })
