import type { FieldLabels } from '@frxt/core'
import { computed, getCurrentInstance, onMounted, shallowRef } from 'vue'
import type { RecordsStore } from '../store/index.js'
import { keptIfSame } from '../support/plain.js'
import type { DataColumns } from './data-columns.js'
import type { learnLabels } from './slot-labels.js'

/** Gives the labels that a table's cell slots draw. They are worked out only when they are asked for. */
export function useSlotLabels(store: RecordsStore, data: DataColumns) {
  const { slots } = getCurrentInstance()!
  const learn = shallowRef<typeof learnLabels>()
  onMounted(() => {
    if (!Object.keys(slots).some((name) => name.startsWith('item.'))) return
    // Without this code the box knows the stored values alone, and says so of a label.
    import('./slot-labels.js').then(
      (loaded) => (learn.value = loaded.learnLabels),
      () => {},
    )
  })
  return computed<FieldLabels | undefined>((before) => {
    if (!learn.value || store.hasSource) return
    void store.countsVersion
    const own = store.fields.map(({ name, title }) => ({ key: name, title, value: name, hasData: true }))
    const labels = learn.value(data.columns.value ?? own, data.items.value, (key) => slots[`item.${key}`])
    return Object.keys(labels).length ? keptIfSame(labels, before) : undefined
  })
}
