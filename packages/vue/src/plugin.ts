import type { Plugin } from 'vue'
import VAlphaToggle from './table/VAlphaToggle.vue'
import VConfig from './profiles/VConfig.vue'
import VFilterView from './box/VFilterView.vue'
import VRecordsTable from './table/VRecordsTable.vue'
import VTimSort from './sort/VTimSort.vue'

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
