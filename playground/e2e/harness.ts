// A bare page on which a test mounts its own app.
import 'vuetify/styles'
import * as core from '@frxt/core'
import * as frxt from '@frxt/vue'
import * as vue from 'vue'
import * as router from 'vue-router'
import { createVuetify } from 'vuetify'
import { VDialog } from 'vuetify/components/VDialog'
import { de, en, pt } from 'vuetify/locale'

function mountWith(vuetifyOptions, render, ...plugins) {
  const app = vue.createApp({ render }).use(createVuetify(vuetifyOptions))
  for (const plugin of plugins) app.use(plugin)
  app.mount('#app')
  return app
}
const mount = (render, ...plugins) => mountWith({}, render, ...plugins)

const table = (props, slots) => vue.h(frxt.VRecordsTable, props, slots)
const numbered = (length) => Array.from({ length }, (_, n) => ({ n, name: `row ${n}` }))
/** Numbered rows with that many further columns, from `c0` on. */
const wide = (length, columns) =>
  numbered(length).map((row) => ({
    ...row,
    id: row.n,
    ...Object.fromEntries(Array.from({ length: columns }, (_, at) => [`c${at}`, `cell_${row.n}_${at}`])),
  }))

const vuetify = { VDialog, vuetifyLocales: { de, en, pt } }
Object.assign(window, { kit: { core, frxt, vue, router, ...vuetify, mount, mountWith, table, numbered, wide } })
