import { onScopeDispose, watch } from 'vue'
import type { RecordsStore } from '../store/index.js'
import { snapshot } from '../support/plain.js'
import { useUrlParameter } from '../support/url-parameter.js'

/** Browsers limit how often a page may change its history. */
const GESTURE_MS = 200

/** Keeps the table's view in one parameter of the URL. With no parameter, the table is as the app set it up. */
export function useUrlSync(store: RecordsStore, key: string) {
  const { filter, search, sortSpecification, profiles, columns, itemsPerPage, page } = store
  const initial = snapshot({ filter, search, sortSpecification, profiles, columns, itemsPerPage, page })
  let inUrl: string | undefined
  /** The view that the URL stands for, once the table has shown it. It may be less than the URL asks for. */
  let shown: string | undefined
  let plainView: string | undefined
  let lastGesture: string | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let unsaved: string | undefined

  function save(view: string | undefined, isSameStep: boolean) {
    clearTimeout(timer)
    unsaved = undefined
    if (view !== undefined) write((inUrl = view === plainView ? undefined : view), isSameStep)
  }

  const write = useUrlParameter(key, (value) => {
    if (value === inUrl) return
    clearTimeout(timer)
    inUrl = value
    shown = lastGesture = unsaved = undefined
    if (value !== undefined) store.openView(value)
    else Object.assign(store, snapshot(initial)).dismissViewWarnings()
  })

  /** Typing or dragging makes one step of history, however many changes it has. */
  function gestureOf(before: string, now: string): string | undefined {
    const [a, b] = [before, now].map((view) => JSON.parse(view) as NonNullable<RecordsStore['view']>)
    if (a!.filter !== b!.filter) return store.query.draft ? 'filter' : undefined
    if (a!.search !== b!.search) return 'search'
    return JSON.stringify(a!.columns?.widths) === JSON.stringify(b!.columns?.widths) ? undefined : 'widths'
  }

  watch(
    () => ({ view: store.isBusy || store.failure || !store.hasRecords ? undefined : JSON.stringify(store.view) }),
    ({ view }) => {
      if (view === undefined) return
      if (shown === undefined && inUrl === undefined) plainView = view
      const before = shown ?? view
      shown = view
      const gesture =
        view === before
          ? lastGesture === 'filter' && !store.query.draft
            ? undefined
            : lastGesture
          : gestureOf(before, view)
      if (gesture === undefined || gesture !== lastGesture) {
        save(unsaved, true)
        if (view !== before) save(view, false)
      } else if (view !== before) {
        clearTimeout(timer)
        unsaved = view
        timer = setTimeout(() => save(view, true), GESTURE_MS)
      }
      lastGesture = gesture
    },
    { immediate: true },
  )
  onScopeDispose(() => clearTimeout(timer))
}
