<script
  setup
  lang="ts"
  generic="R extends object, const Extra extends string = never, Value = RecordId, Expanded = RecordId, Rendered extends Renderable<R, Extra> = never, const Grouping extends AnyGroupKey = AnyGroupKey"
>
import type { RecordId, Records } from '@frxt/core'
import { getCurrentInstance, useId, useTemplateRef, watch } from 'vue'
import { useModels } from './use-models.js'
import { useUrlSync } from '../views/use-url-sync.js'
import { useGrid } from './hydrated-grid.js'
import { useTable } from '../grid/table.js'
import { provideStore } from '../store/index.js'
import { useOptionsEvent } from '../vuetify/options-event.js'
import { useSettings, type Settings } from '../vuetify/settings.js'
import type {
  AnyGroupKey,
  RecordsTableEmits,
  RecordsTableProps,
  RecordsTableSlots,
  Renderable,
  RenderedFields,
  RowScope,
} from '../vuetify/table-api.js'
import type { InternalItem } from '../vuetify/vuetify-api.js'

// Vue would make an absent boolean false, which would then override the app's defaults and the store's options.
const given = withDefaults(
  defineProps<RecordsTableProps<R, Extra, Value, Expanded, Grouping> & /* @vue-ignore */ RenderedFields<Rendered>>(),
  {
    caseSensitive: undefined,
    controls: undefined,
    disableSort: undefined,
    fixedHeader: undefined,
    hideDefaultFooter: undefined,
    hideNoData: undefined,
    hover: undefined,
    itemSelectable: undefined,
    itemValue: undefined,
    literalSearch: undefined,
    loading: undefined,
    mobile: undefined,
    multiSort: undefined,
    mustSort: undefined,
    noFilter: undefined,
    questions: undefined,
    returnObject: undefined,
    sendValues: undefined,
    showExpand: undefined,
    showSelect: undefined,
    virtual: undefined,
  },
)
const emit = defineEmits<RecordsTableEmits<R, Value, Expanded, Grouping>>()
const slots = defineSlots<RecordsTableSlots<R, Rendered>>()
const settings = useSettings(given as Settings['props'])
const { props, isBound } = settings

const store = provideStore(props.storeId ?? useId())
// Only a component that is being hydrated has an element already.
const isHydrating = !!getCurrentInstance()!.vnode.el
store.setHydrating(isHydrating)
useModels(store, settings, (name, value) => emit(`update:${name}` as 'update:page', value as number))
const table = useTable(store, settings)
if (props.urlKey) useUrlSync(store, props.urlKey)
if (isBound('onUpdate:options')) useOptionsEvent(store, settings, (options) => emit('update:options', options))
const DataGrid = useGrid(store, isHydrating)

// A page past the end shows the last one. An empty table keeps its page, for the records that are still to come.
watch(
  () => (store.isBusy || store.failure || props.loading || !store.result?.total ? undefined : store.result),
  (result) => {
    if (result && !store.answeredParts?.hasAllRows) store.page = result.page
  },
  // Vuetify reports the page that was asked for before it goes back to the last one.
  { immediate: true, flush: settings.followsVuetify.value ? 'post' : 'pre' },
)

const clickRow = (event: Event, row: RowScope<object>) => emit('click:row', event, row as RowScope<R>)
const showItems = (items: InternalItem<object>[]) => emit('update:currentItems', items as InternalItem<R>[])
const grid = useTemplateRef<{ scrollToIndex(index: number): void; calculateVisibleItems(): void }>('grid')

defineExpose({
  /** Reads the records again after they were changed in place. With ids, overrides run again only for those. */
  refresh: (ids?: readonly RecordId[]) => store.refresh(ids),
  /** Puts each record in the place of the one with its id, or else adds it at the end. The app's list is left as it is. */
  upsertRecords: (records: Records<R>) => store.upsertRecords(records),
  /** Removes the records with these ids, also from the selection. The app's list is left as it is. */
  removeRecords: (ids: readonly RecordId[]) => store.removeRecords(ids),
  /** Scrolls to the row at this place on the page. */
  scrollToIndex: (index: number) => grid.value?.scrollToIndex(index),
  /** Measures the rows of a long page again. The table also does so by itself. */
  calculateVisibleItems: () => grid.value?.calculateVisibleItems(),
})
</script>

<template>
  <DataGrid
    ref="grid"
    :table="table"
    :click-row="isBound('onClick:row') ? clickRow : undefined"
    :show-items="isBound('onUpdate:currentItems') ? showItems : undefined"
  >
    <template v-for="(_, name) in slots" #[name]="scope"
      ><slot :name="name as 'caption'" v-bind="scope as {}"
    /></template>
  </DataGrid>
</template>
