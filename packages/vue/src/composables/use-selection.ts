import type { RecordId } from '@frxt/core'
import { computed } from 'vue'
import type { GridProps } from '../components/table-api.js'
import { useStore } from '../store/index.js'
import { useAnswer } from '../store/use-answer.js'
import { useTask } from './use-task.js'

export const toggled = (ids: readonly RecordId[], id: RecordId) =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]

/** Selection by id. The header's tick box adds or takes away only rows that match, and leaves the others as they are. */
export function useSelection(strategy: () => GridProps<object>['selectStrategy']) {
  const store = useStore()
  const task = useTask()
  const selected = computed(() => new Set(store.selected))

  const size = computed(() => {
    if (strategy() === 'all') return store.result?.total ?? 0
    return store.pageRange.to - store.pageRange.from
  })
  const isLoaded = computed(() => store.result?.ids.length === size.value)
  const fetchIds = (signal: AbortSignal) =>
    strategy() === 'all' ? store.matchingIds({ signal }) : store.pageIds({ signal })

  // All the ids are fetched only when so many rows are selected that these might be all of them.
  const mayBeAll = computed(() => size.value > 0 && selected.value.size >= size.value && !store.isPartial)
  const candidates = useAnswer(({ signal }) => {
    if (!mayBeAll.value) return []
    return isLoaded.value ? store.result!.ids : fetchIds(signal)
  })
  const isAll = computed(() => {
    const ids = candidates.value.value
    return !!ids?.length && ids.every((id) => selected.value.has(id))
  })
  const isSome = computed(() =>
    isLoaded.value ? store.result!.ids.some((id) => selected.value.has(id)) : selected.value.size > 0,
  )

  function toggleIds(ids: RecordId[]) {
    const inScope = new Set(ids)
    const others = store.selected.filter((id) => !inScope.has(id))
    const isRemoving = ids.every((id) => selected.value.has(id))
    store.selected = isRemoving ? others : [...others, ...ids]
  }

  async function toggleAll() {
    // While an answer is on its way, the loaded rows and their total are those of the query before.
    if (isLoaded.value && !store.isBusy) return toggleIds(store.result!.ids)
    await task.run(async ({ signal }) => {
      const ids = await fetchIds(signal)
      if (!signal.aborted) toggleIds(ids)
    })
  }

  return {
    isSelected: (id: RecordId) => selected.value.has(id),
    toggle(id: RecordId) {
      store.selected = strategy() === 'single' && !selected.value.has(id) ? [id] : toggled(store.selected, id)
    },
    header: computed(() => ({
      checked: isAll.value,
      mixed: !isAll.value && isSome.value,
      disabled: store.isPartial || !size.value || task.isRunning.value,
    })),
    toggleAll,
    failure: task.failure,
  }
}

export type Selection = ReturnType<typeof useSelection>
