// What a table does not need to show its rows. It is loaded when a person first reaches for any of it.

export { exportRows } from '@frxt/core'
export { default as ClauseEditor } from '../components/filter/ClauseEditor.vue'
export { default as HelpPanel } from '../components/filter/HelpPanel.vue'
export { default as ColumnPanel } from '../components/menu/ColumnPanel.vue'
export { default as TablePanel } from '../components/menu/TablePanel.vue'
export { default as ColumnTotals } from '../components/summary/ColumnTotals.vue'
export { default as GroupTable } from '../components/summary/GroupTable.vue'
export { default as SummaryChips } from '../components/summary/SummaryChips.vue'
export { default as TotalsPanel } from '../components/summary/TotalsPanel.vue'
export { GroupGrid } from '../grid/GroupGrid.js'
export { frozenSource } from '../store/frozen.js'
