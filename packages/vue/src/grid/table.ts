import { getCurrentInstance, onScopeDispose, ref, watch, watchEffect } from 'vue'
import { engineOptionsOf } from './engine-options.js'
import { useRecords } from '../store/use-records.js'
import type { StoreOptions } from '../store/data.js'
import { ROWS_AT_ONCE, type Host } from '../store/host.js'
import type { RecordsStore } from '../store/index.js'
import { warnOnce } from '../support/warn.js'
import { useCustomSearch } from '../vuetify/custom-search.js'
import { useDataColumns, useHeaders } from '../vuetify/data-columns.js'
import { useHeaderOptions } from '../vuetify/header-options.js'
import { isSortable, keyOf, leavesOf } from '../vuetify/headers.js'
import { useItemValues } from '../vuetify/item-values.js'
import { missingValuesMessage } from '../vuetify/missing-values.js'
import { useRowGroups } from '../vuetify/row-groups.js'
import type { Settings } from '../vuetify/settings.js'
import { useSlotLabels } from '../vuetify/use-slot-labels.js'
import { MOST_PRINTED } from './printing.js'

declare const process: { env: { NODE_ENV?: string } }

/** With no height to scroll in, v-data-table draws every row. Up to here, so does a table that follows it. */
const ROWS_WITHOUT_HEIGHT = 1000

/** Feeds a table's props to its store, and gives what drawing it needs. */
export function useTable(store: RecordsStore, settings: Settings) {
  const { props, followsVuetify, isAppPaged } = settings
  const instance = getCurrentInstance()!
  const hasSlot = (name: string) => !!instance.slots[name]
  const headers = useHeaders(settings)
  const data = useDataColumns(settings, headers)
  const values = useItemValues(settings, headers)
  const search = useCustomSearch(store, settings, headers, values)
  const withHeaders = useHeaderOptions(settings, data, (key) => Object.hasOwn(store.formulas, key))
  const rowGroups = useRowGroups(store, settings, data)
  const slotLabels = useSlotLabels(store, data)
  const isPrinting = ref(false)

  function rowsAtOnce(): number {
    if (store.hasSource) return ROWS_AT_ONCE
    if (rowGroups.isWanted.value) return Number.MAX_SAFE_INTEGER
    // These slots draw the rows themselves, so they need them all.
    if ((hasSlot('body') || hasSlot('default')) && (isAppPaged.value || !store.groupBy.length))
      return Number.MAX_SAFE_INTEGER
    if (isPrinting.value) return MOST_PRINTED
    return followsVuetify.value && !props.height ? ROWS_WITHOUT_HEIGHT : ROWS_AT_ONCE
  }

  store.setHost(() => ({
    rowsAtOnce: rowsAtOnce(),
    questions: props.questions as Host['questions'],
    askModel: props.askModel,
    sendValues: props.sendValues,
    slotLabels: () => slotLabels.value,
    isPrinting: isPrinting.value && !store.hasSource,
    isAppPaged: isAppPaged.value,
    isSearchApplied: search.isSearchApplied(),
    isSearchLiteral: props.literalSearch,
    isSortIgnored: props.disableSort,
    unsearched: search.unsearched(),
    unsortable: leavesOf(headers.value ?? []).flatMap((header) => (isSortable(header) ? [] : (keyOf(header) ?? []))),
    selectsValues: values.hasItemValues.value || props.returnObject,
    selectionValueOf: values.valueOf,
    ...rowGroups.host(),
  }))
  onScopeDispose(() => store.setHost(() => ({})))
  useRecords(
    store,
    () => search.records.value,
    // Words that a person can change go with each question, since other options would make the engine start afresh.
    () => withHeaders(engineOptionsOf(props as StoreOptions, !settings.isBound('onUpdate:questionWords'))),
  )
  watch(() => props.source, store.setPropSource, { immediate: true })

  /** The fields that the headers give, once there are items to tell by. */
  const listedFields = () =>
    props.source || !data.items.value.length
      ? undefined
      : withHeaders(engineOptionsOf(props as StoreOptions, false)).fieldOrder
  watchEffect(() => {
    // The box stays away while a search of the app's own leaves no items.
    const listed = listedFields()
    if (listed || props.source) settings.lacksData.value = listed?.length === 0
  })

  // Spelled out, so that a production build drops these with their texts.
  if (process.env.NODE_ENV !== 'production') {
    let hasTold = false
    watchEffect(() => {
      const wantsBox = props.controls !== false && (!isAppPaged.value || settings.hasFilter.value)
      const listed = !hasTold && wantsBox && listedFields()
      if (!listed) return
      const unread = data.columns.value?.filter(({ key, hasData }) => !hasData && !listed.includes(key)) ?? []
      const message = missingValuesMessage(unread, data.items.value[0]!, !listed.length)
      if (message) warnOnce(instance, message)
      hasTold = !!message
    })
    watchEffect(() => {
      const isUsed = (props.showSelect || props.showExpand) && !settings.hasItems.value && !props.returnObject
      if (isUsed && store.hasPositionIds && store.fields.some(({ name }) => name === 'id'))
        warnOnce(
          instance,
          "The field 'id' is not unique, so positions stand for the records. Set id-field to a unique key.",
        )
    })
  }

  return { store, settings, headers, data, values, rowGroups, isPrinting, hasSlot, unsearched: search.unsearched }
}

export type Table = ReturnType<typeof useTable>
