<script setup lang="ts" generic="R extends object, const Extra extends string = never">
import type { RecordId } from '@frxt/core'
import { computed, getCurrentInstance, onMounted, useId, watch } from 'vue'
import { useDefaults } from 'vuetify'
import { VSheet } from 'vuetify/components/VSheet'
import { useModels } from '../composables/use-models.js'
import { useRecords } from '../composables/use-records.js'
import { useUrlSync } from '../composables/use-url-sync.js'
import type { StoreOptions } from '../store/data.js'
import { provideStore } from '../store/index.js'
import { engineOptionsOf } from './engine-options.js'
import TableMenu from './menu/TableMenu.vue'
import SearchInput from './parts/SearchInput.vue'
import type { GridProps, RecordsTableEmits, RecordsTableProps, RecordsTableSlots, RowScope } from './table-api.js'
import RowCount from './table/RowCount.vue'
import TableFooter from './table/TableFooter.vue'
import TableGrid from './table/TableGrid.vue'
import TableNotices from './table/TableNotices.vue'
import VAlphaToggle from './VAlphaToggle.vue'
import VConfig from './VConfig.vue'
import VFilterView from './VFilterView.vue'
import VTimSort from './VTimSort.vue'

// Vue would make an absent boolean false, which would then override the option that the store was given.
const givenProps = withDefaults(defineProps<RecordsTableProps<R, Extra>>(), { caseSensitive: undefined })
const props: RecordsTableProps<R, Extra> = useDefaults(givenProps, 'VRecordsTable')
const emit = defineEmits<RecordsTableEmits<R>>()
const slots = defineSlots<RecordsTableSlots<R>>()
const instance = getCurrentInstance()!

const store = provideStore(props.storeId ?? useId())
// Only a component that is being hydrated has an element already.
store.setHydrating(!!instance.vnode.el)
onMounted(() => store.setHydrating(false))
useRecords(
  store,
  () => props.records,
  () => engineOptionsOf(props as StoreOptions),
)
watch(() => props.source, store.setPropSource, { immediate: true })
useModels(store, props, (name, value) => emit(`update:${name}` as 'update:page', value as number))
if (props.urlKey) useUrlSync(store, props.urlKey)

// A page past the end shows the last one. An empty table keeps its page, for the records that are still to come.
watch(
  () => (store.isBusy || store.failure || props.loading || !store.result?.total ? undefined : store.result),
  (result) => {
    if (result) store.page = result.page
  },
  { immediate: true },
)

const grid = computed(() => {
  const { loading, density, hover, height, fixedHeader, showSelect, selectStrategy, showExpand, rowProps } = props
  const clickRow = (event: Event, row: RowScope<object>) => emit('click:row', event, row as RowScope<R>)
  return {
    ...({
      loading,
      density,
      hover,
      height,
      fixedHeader,
      showSelect,
      selectStrategy,
      showExpand,
      rowProps,
    } as GridProps<object>),
    clickRow: instance.vnode.props?.['onClick:row'] ? clickRow : undefined,
  }
})

defineExpose({
  /** Reads the records again after they were changed in place. With ids, overrides run again only for those. */
  refresh: (ids?: readonly RecordId[]) => store.refresh(ids),
})
</script>

<template>
  <VSheet class="frxt-table">
    <slot name="top" />
    <VConfig>
      <div class="frxt-table__controls">
        <div class="frxt-table__bar">
          <VAlphaToggle />
          <TableMenu :views-key="props.viewsKey" :export-name="props.exportName" />
        </div>
        <VFilterView v-show="store.panels.filter" />
        <SearchInput v-if="store.panels.search" />
        <VTimSort v-if="store.panels.sort" />
        <TableNotices />
      </div>
      <TableGrid :options="grid">
        <template v-for="(_, name) in slots" #[name]="scope"
          ><slot :name="name as 'top'" v-bind="scope as {}"
        /></template>
      </TableGrid>
      <slot name="bottom"><TableFooter :options="props.itemsPerPageOptions" /></slot>
      <RowCount v-if="slots.bottom" class="frxt-spoken" />
    </VConfig>
  </VSheet>
</template>

<style>
.frxt-table {
  min-width: 0;
  max-width: 100%;
}
.frxt-table__bar {
  display: flex;
  align-items: start;
  justify-content: space-between;
}
.frxt-table__controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: 12px 16px;
}
</style>
