import './styles/index.css'
import { supplyEverything } from './supply-everything.js'

declare const process: { env: { NODE_ENV?: string } }

// Outside production nothing waits to be loaded, so that an app's tests find each menu and result at once.
if (process.env.NODE_ENV !== 'production') supplyEverything()

export { default as VAlphaToggle } from './table/VAlphaToggle.vue'
export { default as VConfig } from './profiles/VConfig.vue'
export { default as VFilterView } from './box/VFilterView.vue'
export { default as VRecordsTable } from './table/VRecordsTable.vue'
export { default as VTimSort } from './sort/VTimSort.vue'
export { en } from './locale/en.js'
export type { Messages } from './locale/messages.js'
export { FrxtPlugin, FrxtPlugin as default } from './plugin.js'
export type { RecordsStore } from './store/index.js'
export { useRecordsStore } from './use-records-store.js'

export type {
  CellScope,
  RecordsTableEmits,
  RecordsTableProps,
  RecordsTableSlots,
  RowScope,
} from './vuetify/table-api.js'
export type { QuestionReader } from './store/box/question-reader.js'
export type { TableColumn, TableHeader, TableOptions } from './vuetify/vuetify-api.js'
