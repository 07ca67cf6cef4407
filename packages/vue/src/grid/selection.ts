import type { RecordId, RowGroup } from '@frxt/core'
import { isFlat } from '@frxt/core/internal'
import { computed, toRaw } from 'vue'
import type { InternalItem } from '../vuetify/vuetify-api.js'
import { useTask } from '../support/use-task.js'
import { rowsShownIn } from '../store/group-lines.js'
import { useAnswer, withAnswer } from '../support/use-answer.js'
import type { Table } from './table.js'

type Item = InternalItem<object>
type Selectable = Pick<Item, 'value'>

/**
 * The selection, also of rows that are not loaded. The header's tick box adds or takes away only rows that match, and
 * leaves the others as they are.
 */
export function useSelection({ store, settings, values, rowGroups }: Table) {
  const { props, hasItems, isAppPaged } = settings
  const task = useTask()
  const selected = (): readonly unknown[] => store.selected
  const setSelected = (next: Iterable<unknown>) => (store.selected = [...next] as RecordId[])
  const placeOf = computed(() => values.finderIn(selected()))
  const has = ({ value }: Selectable) => placeOf.value(value) >= 0
  const ownStrategy = () => (typeof props.selectStrategy === 'object' ? props.selectStrategy : undefined)
  const takesAllPages = () =>
    (props.selectStrategy === 'all' || props.selectStrategy === 'filtered') && !isAppPaged.value

  const itemsOf = (rows: Iterable<[RecordId, object]>) =>
    Array.from(rows, ([id, item]) => values.internalItemOf(store.asGiven(item), id))
  const itemsIn = ({ ids, items }: { ids: RecordId[]; items: object[] } = { ids: [], items: [] }) =>
    itemsOf(ids.map((id, at) => [id, items[at]!]))
  /** Only the store knows the ids that stand for items with no values. */
  const givenItems = () =>
    values.hasItemValues.value || props.returnObject
      ? (props.items ?? []).filter(Boolean).map(values.internalItemOf)
      : itemsIn(store.queryNow({ filter: '', search: '', limit: undefined, sortSpecification: [] }))
  const hasGroups = computed(() => !!store.result?.groups)
  const isGrouped = () => hasGroups.value

  /** Of a source on a server, only the loaded ones. Of the engine's groups, only those that are shown. */
  function pageItems(): Item[] {
    if (isGrouped()) return itemsOf(rowsShownIn(store.groupLines).map(({ id, item }) => [id, item]))
    const places = rowGroups.pagePlaces()
    if (places) return itemsOf(places.map((at) => [store.result!.ids[at]!, store.result!.items[at]!]))
    return itemsIn(store.queryNow({ page: store.page, itemsPerPage: store.itemsPerPage }) ?? store.result)
  }
  const selectable = (items: Item[]) => items.filter((item) => item.selectable)

  /** Vuetify's `all` looks past the search. It never looks past a filter or a limit, which show no sign of doing so. */
  const takesEveryItem = () =>
    hasItems.value && props.selectStrategy === 'all' && !store.filter.trim() && !isFlat(store.summary)
  /** How many rows the header's tick box stands for. Groups may share rows, so for a page of them it is the least. */
  const size = computed(() => {
    if (takesAllPages()) return store.result?.total ?? 0
    const largest = store.result?.groups?.reduce((most, { count }) => Math.max(most, count), 0)
    return largest ?? rowGroups.pagePlaces()?.length ?? store.pageRange.to - store.pageRange.from
  })
  const isLoaded = computed(() => store.result?.ids.length === size.value && !takesEveryItem())

  /** The rows that the header's tick box stands for. */
  function candidates(signal: AbortSignal): Item[] | Promise<Item[]> {
    if (takesEveryItem()) return selectable(givenItems())
    // While an answer is on its way, the loaded rows and their total are those of the query before.
    if (isLoaded.value && !store.isBusy) return selectable(itemsIn(store.result))
    if (hasItems.value && !isGrouped()) return selectable(takesAllPages() ? itemsIn(store.queryNow({})) : pageItems())
    const rows = takesAllPages() ? store.matchingRows({ signal }) : store.pageRows({ signal })
    return rows.then((found) => selectable(itemsOf(found)))
  }

  function itemsOfGroups(groups: readonly RowGroup[] = []): Item[] {
    const results = groups.map((group) => store.queryNow(store.queryOfGroup(group))!)
    return itemsOf(new Map(results.flatMap(({ ids, items }) => ids.map((id, at) => [id, items[at]!] as const))))
  }

  /** For an app's own strategy, which can't wait for rows. */
  function choice() {
    const knowsGroups = isGrouped() && !store.hasSource
    const matching = () => (store.hasSource ? pageItems() : itemsIn(store.queryNow({})))
    const dropsGroups = knowsGroups && isFlat(store.summary)
    const filteredItems = selectable(dropsGroups ? itemsOfGroups(store.queryNow(store.summary)!.groups) : matching())
    const allItems = hasItems.value ? selectable(givenItems()) : filteredItems
    return {
      allItems,
      filteredItems,
      currentPage: selectable(knowsGroups ? itemsOfGroups(store.result!.groups) : pageItems()),
    }
  }

  // Rows are fetched only when so many are selected that these might be all of them.
  const mayBeAll = computed(() => {
    const least = props.itemSelectable || ownStrategy() ? 1 : Math.max(1, size.value)
    return selected().length >= least && !store.isPartial
  })
  const compared = useAnswer(
    ({ signal }): Selectable[] | Promise<Selectable[]> => {
      if (!mayBeAll.value) return []
      if (isLoaded.value && !ownStrategy()) return selectable(itemsIn(store.result))
      return ownStrategy()?.allSelected(choice()) ?? candidates(signal)
    },
    () => store.countsVersion,
  )
  const isAll = computed(() => !!compared.value.value?.length && compared.value.value.every(has))
  const isSome = computed(() =>
    isLoaded.value && !hasItems.value ? itemsIn(store.result).some(has) : selected().length > 0,
  )

  function change(items: readonly Selectable[], isOn: boolean) {
    if (isOn)
      return setSelected([...selected(), ...new Set(items.filter((item) => !has(item)).map(({ value }) => value))])
    const places = new Set(items.map(({ value }) => placeOf.value(value)))
    setSelected(selected().filter((_, at) => !places.has(at)))
  }

  function select(items: readonly Selectable[], isOn: boolean) {
    const own = ownStrategy()
    if (own) setSelected(own.select({ items: items as Item[], value: isOn, selected: new Set(selected()) }))
    else if (props.selectStrategy === 'single') setSelected(isOn ? items.slice(0, 1).map(({ value }) => value) : [])
    else change(items, isOn)
  }

  /** With no `isOn`, it takes the rows away if all of them are there, and otherwise adds them. */
  function selectAll(isOn?: boolean | null) {
    const own = ownStrategy()
    if (props.selectStrategy === 'single' || store.isPartial) return
    store.flushChanges()
    if (own) {
      compared.askIfDue()
      setSelected(own.selectAll({ ...choice(), value: isOn ?? !isAll.value, selected: new Set(selected()) }))
      return
    }
    void task.run(async ({ signal }) =>
      withAnswer(candidates(signal), (items) => {
        if (signal.aborted) return
        const isAdding = isOn ?? !items.every(has)
        if (takesEveryItem()) setSelected(isAdding ? items.map(({ value }) => value) : [])
        else change(items, isAdding)
      }),
    )
  }

  /** The row that was last clicked without Shift. */
  let anchor: (Selectable & Partial<Item>) | undefined

  function toggle(item: Selectable, _index?: number, event?: { shiftKey?: boolean }) {
    const page = event?.shiftKey && anchor && props.selectStrategy !== 'single' ? pageItems() : []
    const findEnd = values.finderIn(page.map(({ value }) => value))
    // Its position may have passed to another record since.
    const isByPosition = store.hasPositionIds && !values.hasItemValues.value && anchor?.raw
    const findAnchor = () =>
      isByPosition ? page.findIndex(({ raw }) => toRaw(raw) === toRaw(anchor!.raw)) : findEnd(anchor!.value)
    const ends = page.length ? [findAnchor(), findEnd(item.value)] : [-1]
    const isRange = !ends.includes(-1)
    if (!isRange) anchor = item
    select(isRange ? selectable(page.slice(Math.min(...ends), Math.max(...ends) + 1)) : [item], !has(item))
  }

  return {
    has,
    pageItems,
    /** As Vuetify's slots name them. */
    actions: {
      isSelected: (items: Selectable | Selectable[]) => [items].flat().every(has),
      toggleSelect: toggle,
      select,
      selectAll,
    },
    /** The part of a header's or the table's scope that is about the selection. */
    scope: () => ({ selectAll, allSelected: isAll.value, someSelected: selected().length > 0 }),
    isAll,
    isSome,
    offersAll: () => ownStrategy()?.showSelectAll ?? props.selectStrategy !== 'single',
    isAllDisabled: computed(() => store.isPartial || !size.value || task.isRunning.value),
    failure: task.failure,
  }
}

export type Selection = ReturnType<typeof useSelection>
