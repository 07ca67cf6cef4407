import { ref } from 'vue'
import { useRtl } from 'vuetify'
import type { RecordsStore } from '../store/index.js'

/** Moving and resizing columns with a pointer. The column menu does both by keyboard. */
export function useColumnDragging(store: RecordsStore) {
  const { isRtl } = useRtl()
  /** A drag's own data can't be read until the drop. */
  let dragged: string | undefined
  const target = ref<string>()
  let grip: { x: number; width: number } | undefined

  const moving = (field: string) => ({
    draggable: true,
    class: { 'frxt-header--target': target.value === field },
    onDragstart(event: DragEvent) {
      dragged = field
      event.dataTransfer?.setData('text/plain', store.titleOf(field))
    },
    onDragover(event: DragEvent) {
      target.value = dragged !== undefined && dragged !== field ? field : undefined
      if (target.value !== undefined) event.preventDefault()
    },
    onDragleave: () => (target.value = undefined),
    onDragend: () => (dragged = undefined),
    onDrop(event: DragEvent) {
      event.preventDefault()
      target.value = undefined
      if (dragged !== undefined) store.changeColumn(dragged, { placeOf: field })
    },
  })

  const resizing = (field: string) => ({
    onPointerdown(event: PointerEvent) {
      const handle = event.currentTarget as HTMLElement
      handle.setPointerCapture(event.pointerId)
      grip = { x: event.clientX, width: handle.closest('th')!.offsetWidth }
    },
    onPointermove({ clientX }: PointerEvent) {
      if (!grip) return
      store.changeColumn(field, { width: Math.max(1, grip.width + (clientX - grip.x) * (isRtl.value ? -1 : 1)) })
    },
    onLostpointercapture: () => (grip = undefined),
    onDblclick: () => store.changeColumn(field, { width: null }),
    // Neither may start a drag of the header, or sort by it.
    onMousedown: (event: Event) => event.preventDefault(),
    onClick: (event: Event) => event.stopPropagation(),
  })

  return { moving, resizing }
}

export type ColumnDragging = ReturnType<typeof useColumnDragging>
