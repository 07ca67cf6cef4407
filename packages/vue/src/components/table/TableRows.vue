<script setup lang="ts">
import { createHighlighter } from '@frxt/core'
import { computed } from 'vue'
import { toggled, type Selection } from '../../composables/use-selection.js'
import { SELECT, type DrawnColumn } from '../../composables/use-table-columns.js'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'
import { icons } from '../../support/icons.js'
import IconButton from '../parts/IconButton.vue'
import TickBox from '../parts/TickBox.vue'
import type { GridProps, RecordsTableSlots, RowScope } from '../table-api.js'
import { CellText, shortened } from './cell-text.js'

export interface RowOptions extends GridProps<object> {
  /** Set only while the app listens for clicks on rows. */
  clickRow?(event: Event, row: RowScope<object>): void
}

const props = defineProps<{
  options: RowOptions
  columns: DrawnColumn[]
  drawn: { loadedFrom: number; from: number; to: number; above: number; below: number }
  selection: Selection
}>()
const slots = defineSlots<RecordsTableSlots<object>>()
const store = useStore()
const { text } = useText()

const highlight = computed(() => createHighlighter(store.answered?.search ?? '', store.expression))
const rows = computed(() => {
  const { ids, items, display } = store.result!
  const { loadedFrom, from, to } = props.drawn
  const columns = props.columns.map(({ column }) => column)
  const nameAt = props.columns.find(({ field }) => field)?.at ?? 0
  return ids.slice(from - loadedFrom, to - loadedFrom).map((id, at) => {
    const loaded = from - loadedFrom + at
    const cells = display!.cells[loaded]!
    const name = cells[nameAt]?.text.slice(0, 60) || String(id)
    return { cells, name, scope: { id, item: store.asGiven(items[loaded]!), index: from + at, columns } }
  })
})

function attributesOf(row: RowScope<object>) {
  const { rowProps } = props.options
  return typeof rowProps === 'function' ? rowProps(row) : rowProps
}

/** Text that may be cut off is also in a tooltip. */
const tooltipOf = (shown: string, { field }: DrawnColumn) =>
  shown.length > 40 || field!.width ? shortened(shown) : undefined
</script>

<template>
  <tbody>
    <tr v-if="drawn.above" aria-hidden="true" :style="{ height: `${drawn.above}px` }" />
    <template v-for="{ cells, name, scope } in rows" :key="scope.id">
      <tr
        class="frxt-row"
        :class="{ 'frxt-row--selected': options.showSelect && selection.isSelected(scope.id) }"
        :tabindex="options.clickRow && 0"
        :aria-rowindex="drawn.above || drawn.below ? scope.index + 2 : undefined"
        v-bind="attributesOf(scope)"
        @click="options.clickRow?.($event, scope)"
        @keydown.enter.self="options.clickRow?.($event, scope)"
      >
        <template v-for="drawnColumn in columns" :key="drawnColumn.column.key">
          <td v-if="drawnColumn.field && slots[`item.${drawnColumn.column.key}`]" v-bind="drawnColumn.attributes">
            <slot
              :name="`item.${drawnColumn.column.key}`"
              v-bind="{ ...scope, ...cells[drawnColumn.at]!, column: drawnColumn.column }"
            />
          </td>
          <td
            v-else-if="drawnColumn.field"
            v-bind="drawnColumn.attributes"
            class="frxt-text"
            :title="tooltipOf(cells[drawnColumn.at]!.text, drawnColumn)"
          >
            <CellText :text="cells[drawnColumn.at]!.text" :highlight="highlight" />
          </td>
          <td v-else v-bind="drawnColumn.attributes">
            <TickBox
              v-if="drawnColumn.column.key === SELECT"
              :checked="selection.isSelected(scope.id)"
              :label="text('selectRow', name)"
              @toggle="selection.toggle(scope.id)"
            />
            <IconButton
              v-else
              :icon="store.expanded.includes(scope.id) ? icons.collapse : icons.expand"
              :label="text('expandRow', name)"
              :aria-expanded="store.expanded.includes(scope.id)"
              @click.stop="store.expanded = toggled(store.expanded, scope.id)"
            />
          </td>
        </template>
      </tr>
      <slot v-if="store.expanded.includes(scope.id)" name="expanded-row" v-bind="scope" />
    </template>
    <tr v-if="drawn.below" aria-hidden="true" :style="{ height: `${drawn.below}px` }" />
  </tbody>
</template>

<style>
.frxt-row > :is(.frxt-text, .frxt-sized) {
  max-width: 22rem;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.frxt-row mark {
  border-radius: 2px;
  background: rgba(var(--v-theme-warning), 0.35);
  color: inherit;
}
.frxt-row--selected > td {
  background-image: linear-gradient(rgba(var(--v-theme-primary), 0.08) 0 0);
}
.frxt-row[tabindex] {
  cursor: pointer;
}
.frxt-row:focus-visible {
  outline: 2px solid rgb(var(--v-theme-primary));
  outline-offset: -2px;
}
</style>
