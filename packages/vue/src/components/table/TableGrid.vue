<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { VTable } from 'vuetify/components/VTable'
import { usePinOffsets } from '../../composables/use-pin-offsets.js'
import { useSelection } from '../../composables/use-selection.js'
import { SELECT, useTableColumns } from '../../composables/use-table-columns.js'
import { useText } from '../../composables/use-text.js'
import { useVirtualRows } from '../../composables/use-virtual-rows.js'
import { useStore } from '../../store/index.js'
import TickBox from '../parts/TickBox.vue'
import type { RecordsTableSlots } from '../table-api.js'
import EmptyState from './EmptyState.vue'
import HeaderCell from './HeaderCell.vue'
import TableProgress from './TableProgress.vue'
import TableRows, { type RowOptions } from './TableRows.vue'

const props = defineProps<{ options: RowOptions }>()
const slots = defineSlots<RecordsTableSlots<object>>()
const store = useStore()
const { text, vuetifyText } = useText()

const scroller = useTemplateRef<HTMLElement>('scroller')
const columns = useTableColumns(() => props.options)
const selection = useSelection(() => props.options.selectStrategy)
const { isVirtual, drawn, onScroll } = useVirtualRows(scroller)
usePinOffsets(scroller)

const height = computed(() => {
  const { height = isVirtual.value ? '70vh' : undefined } = props.options
  return Number(height) ? `${height}px` : height
})
const isLoading = computed(() => props.options.loading || (store.isBusy && !store.result?.total))
const showsRows = () => !!store.result?.total && !(props.options.loading && slots.loading)
</script>

<template>
  <div class="frxt-grid">
    <TableProgress :loading="options.loading" />
    <VTable :density="options.density" :hover="options.hover" :fixed-header="options.fixedHeader || isVirtual">
      <template #wrapper>
        <div ref="scroller" class="v-table__wrapper" :style="{ height }" @scroll.passive="onScroll">
          <table
            v-if="store.fields.length"
            :aria-rowcount="isVirtual ? store.pageRange.to - store.pageRange.from + 1 : undefined"
          >
            <thead>
              <tr>
                <template v-for="{ column, field, attributes } in columns" :key="column.key">
                  <HeaderCell v-if="field" :field="field" v-bind="attributes">
                    <slot :name="`header.${column.key}`" :column="column">{{ column.title }}</slot>
                  </HeaderCell>
                  <th v-else scope="col" v-bind="attributes">
                    <span class="frxt-spoken">{{ text(column.key === SELECT ? 'selection' : 'details') }}</span>
                    <TickBox
                      v-if="column.key === SELECT && options.selectStrategy !== 'single'"
                      v-bind="selection.header.value"
                      :label="text('selectAll')"
                      @toggle="selection.toggleAll"
                    />
                  </th>
                </template>
              </tr>
            </thead>
            <TableRows v-if="showsRows()" :options="options" :columns="columns" :drawn="drawn" :selection="selection">
              <template v-for="(_, name) in slots" #[name]="scope"
                ><slot :name="name as 'top'" v-bind="scope as {}"
              /></template>
            </TableRows>
          </table>
          <div v-if="!showsRows() && !store.failure" class="frxt-empty">
            <slot v-if="isLoading" name="loading">
              <span class="frxt-muted">{{ vuetifyText('dataIterator.loadingText') }}</span>
            </slot>
            <slot v-else name="no-data"><EmptyState /></slot>
          </div>
        </div>
      </template>
    </VTable>
    <div v-if="selection.failure.value" class="frxt-problem" role="alert">{{ selection.failure.value }}</div>
  </div>
</template>

<style>
.frxt-grid {
  position: relative;
  border-block: thin solid rgba(var(--v-border-color), var(--v-border-opacity));
}
.frxt-grid .v-table__wrapper {
  position: relative;
  overflow-anchor: none;
}
.frxt-grid .v-table .v-table__wrapper > table tr > .frxt-number {
  font-variant-numeric: tabular-nums;
  text-align: end;
}
.frxt-grid .v-table .v-table__wrapper > table tr > .frxt-control {
  width: 40px;
  padding-inline: 12px 0;
}
.frxt-grid .v-table .v-table__wrapper > table tr > .frxt-pinned {
  position: sticky;
  z-index: 2;
  background-color: rgb(var(--v-theme-surface));
}
.frxt-grid .v-table.v-table--fixed-header .v-table__wrapper > table > thead {
  z-index: 3;
}
.frxt-pinned--last {
  border-inline-end: thin solid rgba(var(--v-border-color), 0.3);
}
.frxt-empty {
  position: sticky;
  inset-inline-start: 0;
  display: grid;
  gap: 12px;
  justify-items: center;
  padding: 40px 16px;
}
</style>
