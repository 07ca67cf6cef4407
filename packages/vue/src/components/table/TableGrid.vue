<script setup lang="ts">
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { VTable } from 'vuetify/components/VTable'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'
import type { RecordsTableProps } from '../table-api.js'
import EmptyState from './EmptyState.vue'
import HeaderCell from './HeaderCell.vue'

defineProps<{ density?: RecordsTableProps<object>['density']; hover?: boolean; loading?: boolean }>()
const store = useStore()
const { vuetifyText } = useText()
</script>

<template>
  <div class="frxt-grid">
    <VProgressLinear
      v-if="loading || store.isBusy"
      :indeterminate="loading"
      :model-value="store.progress * 100"
      :aria-label="vuetifyText('loading')"
      color="primary"
      height="2"
      absolute
    />
    <VTable :density="density" :hover="hover">
      <thead>
        <tr>
          <HeaderCell v-for="field in store.fields" :key="field.name" :field="field" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, row) in store.result?.display?.cells" :key="store.result!.ids[row]">
          <td v-for="(cell, at) in cells" :key="at" :class="{ 'frxt-number': store.fields[at]!.type === 'number' }">
            {{ cell.text }}
          </td>
        </tr>
      </tbody>
    </VTable>
    <EmptyState v-if="!store.result?.total && !store.failure" :loading="loading || store.isBusy" />
  </div>
</template>

<style>
.frxt-grid {
  position: relative;
  border-block: thin solid rgba(var(--v-border-color), var(--v-border-opacity));
}
.frxt-grid td {
  max-width: 22rem;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.frxt-grid .v-table .v-table__wrapper > table tr > .frxt-number {
  font-variant-numeric: tabular-nums;
  text-align: end;
}
</style>
