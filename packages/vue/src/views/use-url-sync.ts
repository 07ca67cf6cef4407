import type { View } from '@frxt/core'
import { onScopeDispose, watch } from 'vue'
import type { RecordsStore } from '../store/index.js'
import { isSame, snapshot } from '../support/plain.js'
import { useUrlParameter } from './url-parameter.js'

/** Browsers limit how often a page may change its history. */
const GESTURE_MS = 200

/** A run of changes that makes one step of history: typing a filter or a search, or dragging a column's edge. */
type Gesture = 'filter' | 'search' | 'widths'

/**
 * Keeps the table's view in one parameter of the URL. With no parameter, the table is as the app set it up.
 *
 * It works both ways. A parameter that changes, as by a link or the Back button, is opened as a view. A view that
 * changes is written once its rows are there, as a new step of history unless it carries on a gesture:
 *
 *     load the page          no parameter, and this view is remembered as the plain one
 *     type `year > 19`       pushes a step
 *     type on to `1990`      replaces that step, after a pause
 *     press Enter, sort      pushes a step
 *     Back, Back             opens `year > 1990`, then the plain view
 */
export function useUrlSync(store: RecordsStore, key: string) {
  const { question, filter, search, sortSpecification, profiles, columns, itemsPerPage, page, summary, chart } = store
  const initial = snapshot({
    formulas: store.formulas,
    filter,
    search,
    sortSpecification,
    profiles,
    columns,
    itemsPerPage,
    chart,
  })
  let inUrl: string | undefined
  /** The view that the URL stands for, once the table has shown it. It may be less than the URL asks for. */
  let shown: string | undefined
  /** The view that needs no parameter. */
  let plainView: string | undefined
  let lastGesture: Gesture | undefined
  /** The newest view of a gesture, while it waits for the timer. */
  let unsaved: string | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const write = useUrlParameter(key, onParameter)

  function dropUnsaved() {
    clearTimeout(timer)
    unsaved = undefined
  }

  function save(view: string, step: 'push' | 'replace') {
    dropUnsaved()
    inUrl = view === plainView ? undefined : view
    write(inUrl, step === 'replace')
  }

  function saveAfterPause(view: string) {
    dropUnsaved()
    unsaved = view
    timer = setTimeout(() => save(view, 'replace'), GESTURE_MS)
  }

  function onParameter(value: string | undefined) {
    if (value === inUrl) return
    dropUnsaved()
    inUrl = value
    shown = undefined
    lastGesture = undefined
    if (value === undefined) {
      store.endQuestion()
      Object.assign(store, snapshot(initial))
      store.setSummary(summary)
      store.question = question
      store.page = page
      store.dismissViewWarnings()
    } else {
      store.openView(value)
    }
  }

  function gestureOf(before: string, now: string): Gesture | undefined {
    if (now === before) {
      // Enter or blur ends the typing, and changes no view.
      const hasEnded = lastGesture === 'filter' && !store.isTyping
      return hasEnded ? undefined : lastGesture
    }
    const earlier = JSON.parse(before) as View
    const later = JSON.parse(now) as View
    if (earlier.filter !== later.filter || earlier.question !== later.question)
      return store.isTyping ? 'filter' : undefined
    if (earlier.search !== later.search) return 'search'
    return isSame(earlier.columns?.widths, later.columns?.widths) ? undefined : 'widths'
  }

  function onView(view: string) {
    if (shown === undefined && inUrl === undefined) plainView = view
    const before = shown ?? view
    shown = view
    const gesture = gestureOf(before, view)
    const isSameGesture = gesture !== undefined && gesture === lastGesture
    if (isSameGesture) {
      if (view !== before) saveAfterPause(view)
    } else {
      if (unsaved !== undefined) save(unsaved, 'replace')
      if (view !== before) save(view, 'push')
    }
    lastGesture = gesture
  }

  watch(
    () => {
      const isSettled = !store.isBusy && !store.failure && store.hasRecords
      // In a new object, so that the watcher also runs when a gesture ends on the same view.
      return { view: isSettled ? JSON.stringify(store.view) : undefined }
    },
    ({ view }) => {
      if (view !== undefined) onView(view)
    },
    { immediate: true },
  )
  onScopeDispose(dropUnsaved)
}
