import type { Plugin } from 'vue'
import VAlphaToggle from './components/VAlphaToggle.vue'
import VConfig from './components/VConfig.vue'
import VFilterView from './components/VFilterView.vue'
import VRecordsTable from './components/VRecordsTable.vue'
import VTimSort from './components/VTimSort.vue'

const components = { VAlphaToggle, VConfig, VFilterView, VRecordsTable, VTimSort }

/** Registers the five components: `app.use(FrxtPlugin)`. */
export const FrxtPlugin: Plugin<[]> = {
  install(app) {
    for (const [name, component] of Object.entries(components)) app.component(name, component)
  },
}

declare module 'vue' {
  interface GlobalComponents {
    VAlphaToggle: typeof VAlphaToggle
    VConfig: typeof VConfig
    VFilterView: typeof VFilterView
    VRecordsTable: typeof VRecordsTable
    VTimSort: typeof VTimSort
  }
}
