import { createView, openView, type Problem } from '@frxt/core'
import { computed, shallowRef, watch } from 'vue'
import { snapshot } from '../support/plain.js'
import type { Results } from './results.js'
import type { State } from './state.js'

export function useViews(state: State, { writer, hasRecords, areFieldsStale, result, answered, expression }: Results) {
  const waiting = shallowRef<{ stored: unknown }>()
  const warnings = shallowRef<Problem[]>([])

  // A view is read against the fields, so one that comes before the records waits for them.
  watch(
    () => (waiting.value && hasRecords.value && !areFieldsStale.value ? waiting.value : undefined),
    (view) => {
      if (!view) return
      waiting.value = undefined
      const opened = openView(view.stored, writer())
      for (const name of [
        'filter',
        'search',
        'sortSpecification',
        'profiles',
        'columns',
        'itemsPerPage',
        'page',
      ] as const) {
        Object.assign(state[name], { value: opened.state[name] ?? state[name].value })
      }
      state.draft.value = null
      warnings.value = opened.warnings
    },
    { flush: 'sync' },
  )

  return {
    /** What the table shows, as one small value. Undefined while a view waits to be opened. */
    view: computed(() => {
      if (waiting.value || !result.value) return
      const { search, sortSpecification = [], ...asked } = answered.value!
      const shown = { search: search ?? '', sortSpecification: [...sortSpecification], page: result.value.page }
      return createView(
        { ...asked, ...shown, filter: expression.value, columns: snapshot(state.columns.value) },
        writer(),
      )
    }),
    /** What the last view that was opened left out. */
    viewWarnings: computed(() => warnings.value),
    dismissViewWarnings() {
      warnings.value = []
    },
    /** Opens a view or its JSON. */
    openView(stored: unknown) {
      waiting.value = { stored }
    },
  }
}
