import type { Records } from '@frxt/core'
import { computed, toDisplayString, type ComputedRef } from 'vue'
import type { CellFilter } from './vuetify-api.js'
import type { RecordsStore } from '../store/index.js'
import { useHighlighter } from '../store/patterns.js'
import { cellValue, isControl, keyOf, leavesOf, type Header } from './headers.js'
import type { ItemValues } from './item-values.js'
import type { Settings } from './settings.js'

/** Whether a row stays, given the results of the columns that have a filter of their own and of the others. */
const FILTER_MODES = {
  some: (own: boolean[], others: boolean[]) => [...own, ...others].includes(true),
  every: (own: boolean[], others: boolean[]) => ![...own, ...others].includes(false),
  union: (own: boolean[], others: boolean[]) => others.includes(true) || (own.length > 0 && !own.includes(false)),
  intersection: (own: boolean[], others: boolean[]) =>
    !own.includes(false) && (!others.length || others.includes(true)),
}

/** An app's own search functions see whole items and any state of the app, so they run before the engine gets the rows. */
export function useCustomSearch(
  store: RecordsStore,
  { props, isAppPaged, hasItems }: Settings,
  headers: ComputedRef<readonly Header[] | undefined>,
  { internalItemOf }: ItemValues,
) {
  const columns = computed(() => {
    const given = headers.value ? leavesOf(headers.value) : store.fields.map(({ name }): Header => ({ key: name }))
    return given.filter((header) => keyOf(header) !== undefined && !isControl(keyOf(header)))
  })
  const isSearched = (header: Header) => !props.filterKeys || [props.filterKeys].flat().includes(keyOf(header)!)
  const ownFilterOf = (header: Header) => header.filter ?? props.customKeyFilter?.[keyOf(header)!]

  const highlighter = useHighlighter(() => ({
    search: props.customFilter ? '' : store.search,
    isLiteral: props.literalSearch,
    language: store.language,
  }))

  // Until a pattern can be run, the search is left to the engine, which waits for that.
  const isCustom = computed(() => {
    if (!headers.value || props.source || isAppPaged.value || props.noFilter) return false
    return (
      (!!props.customFilter || props.filterMode === 'every' || columns.value.some(ownFilterOf)) && !!highlighter.value
    )
  })

  function searched(items: readonly object[]): readonly object[] {
    const query = store.search
    const tested = columns.value.filter(isSearched)
    const [withOwn, others] = [tested.filter(ownFilterOf), tested.filter((header) => !ownFilterOf(header))]
    if (!query && !withOwn.length) return items

    const highlight = highlighter.value!
    const builtIn: CellFilter<object> = (value) =>
      !query.trim() || highlight(toDisplayString(value)).some(({ isMatch }) => isMatch)
    const keeps = FILTER_MODES[props.filterMode ?? 'intersection']
    return items.filter((item, at) => {
      const internalItem = internalItemOf(item, at)
      const passes = (header: Header) => {
        const match = (ownFilterOf(header) ?? props.customFilter ?? builtIn)(
          cellValue(item, header),
          query,
          internalItem,
        )
        return match !== false && match !== -1
      }
      return keeps(withOwn.map(passes), others.map(passes))
    })
  }

  const records = computed<Records<object> | null | undefined>((before) => {
    const given = hasItems.value ? (props.items ?? []) : props.records
    if (!isCustom.value || !Array.isArray(given)) return given
    const now = searched(given)
    const isUnchanged =
      Array.isArray(before) &&
      before !== given &&
      now.length === before.length &&
      now.every((item, at) => item === before[at])
    return isUnchanged ? before : now
  })

  return {
    records,
    isSearchApplied: () => !!props.noFilter || (isCustom.value && Array.isArray(records.value)),
    unsearched() {
      if (!props.filterKeys) return []
      const keys = headers.value ? columns.value.map((header) => keyOf(header)!) : (props.fieldOrder ?? [])
      return keys.filter((key) => !isSearched({ key }))
    },
  }
}
