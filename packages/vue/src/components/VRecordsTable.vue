<script setup lang="ts" generic="R extends object, const Extra extends string = never">
import type { RecordId } from '@frxt/core'
import { useId, watch } from 'vue'
import { useDefaults } from 'vuetify'
import { VSheet } from 'vuetify/components/VSheet'
import { useModels } from '../composables/use-models.js'
import { useRecords } from '../composables/use-records.js'
import type { StoreOptions } from '../store/data.js'
import { provideStore } from '../store/index.js'
import SearchInput from './parts/SearchInput.vue'
import { engineOptionsOf, type RecordsTableEmits, type RecordsTableProps } from './table-api.js'
import TableFooter from './table/TableFooter.vue'
import TableGrid from './table/TableGrid.vue'
import TableNotices from './table/TableNotices.vue'
import VAlphaToggle from './VAlphaToggle.vue'
import VConfig from './VConfig.vue'
import VFilterView from './VFilterView.vue'
import VTimSort from './VTimSort.vue'

const givenProps = defineProps<RecordsTableProps<R, Extra>>()
const props: RecordsTableProps<R, Extra> = useDefaults(givenProps, 'VRecordsTable')
const emit = defineEmits<RecordsTableEmits>()

const store = provideStore(props.storeId ?? useId())
useRecords(
  store,
  () => props.records,
  () => engineOptionsOf(props as StoreOptions),
)
useModels(store, props, (name, value) => emit(`update:${name}` as 'update:page', value as number))

// A page past the end shows the last one. An empty table keeps its page, for the records that are still to come.
watch(
  () => (store.isBusy || props.loading || !store.result?.total ? undefined : store.result),
  (result) => result && (store.page = result.page),
  { immediate: true },
)

defineExpose({
  /** Reads the records again after they were changed in place. With ids, overrides run again only for those. */
  refresh: (ids?: readonly RecordId[]) => store.refresh(ids),
})
</script>

<template>
  <VSheet class="frxt-table">
    <VConfig>
      <div class="frxt-table__controls">
        <VAlphaToggle />
        <VFilterView v-show="store.panels.filter" />
        <SearchInput v-if="store.panels.search" />
        <VTimSort v-if="store.panels.sort" />
        <TableNotices />
      </div>
      <TableGrid :density="props.density" :hover="props.hover" :loading="props.loading" />
      <TableFooter :options="props.itemsPerPageOptions" />
    </VConfig>
  </VSheet>
</template>

<style>
.frxt-table {
  min-width: 0;
  max-width: 100%;
}
.frxt-table__controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: 12px 16px;
}
</style>
