import { ref } from 'vue'
import { useRtl } from 'vuetify'
import { useStore, type RecordsStore } from '../store/index.js'

/** The column that is being dragged in each table. A drag's own data can't be read until the drop. */
const dragged = new WeakMap<RecordsStore, string>()

/** Moving and resizing a column with a pointer. The column menu does both by keyboard. */
export function useColumnDragging(field: () => string) {
  const store = useStore()
  const { isRtl } = useRtl()
  const isTarget = ref(false)
  let grip: { x: number; width: number } | undefined

  const moving = {
    dragstart(event: DragEvent) {
      dragged.set(store, field())
      event.dataTransfer?.setData('text/plain', store.titleOf(field()))
    },
    dragover(event: DragEvent) {
      isTarget.value = dragged.has(store) && dragged.get(store) !== field()
      if (isTarget.value) event.preventDefault()
    },
    dragleave: () => (isTarget.value = false),
    dragend: () => dragged.delete(store),
    drop(event: DragEvent) {
      event.preventDefault()
      isTarget.value = false
      if (dragged.has(store)) store.changeColumn(dragged.get(store)!, { placeOf: field() })
    },
  }

  const resizing = {
    pointerdown(event: PointerEvent) {
      const handle = event.currentTarget as HTMLElement
      handle.setPointerCapture(event.pointerId)
      grip = { x: event.clientX, width: handle.closest('th')!.offsetWidth }
    },
    pointermove({ clientX }: PointerEvent) {
      if (grip)
        store.changeColumn(field(), { width: Math.max(1, grip.width + (clientX - grip.x) * (isRtl.value ? -1 : 1)) })
    },
    lostpointercapture: () => (grip = undefined),
    dblclick: () => store.changeColumn(field(), { width: null }),
  }

  return { moving, resizing, isTarget }
}
