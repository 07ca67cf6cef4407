import { createView, openView, type Problem } from '@frxt/core'
import type { SummaryParts } from '@frxt/core/internal'
import { computed, shallowRef, watch } from 'vue'
import { snapshot } from '../support/plain.js'
import type { Question } from './box/question.js'
import type { Results } from './results.js'
import type { State } from './state.js'
import type { Summary } from './summary.js'

export function useViews(
  state: State,
  { writer, hasRecords, areFieldsStale, result, answeredParts, isGroupedByHost, expression }: Results,
  { setSummary }: Summary,
  box: Question,
) {
  const waiting = shallowRef<{ stored: unknown }>()
  const warnings = shallowRef<Problem[]>([])
  const hasOpened = shallowRef(false)

  // A view is read against the fields, so one that comes before the records waits for them.
  watch(
    () => (waiting.value && hasRecords.value && !areFieldsStale.value ? { ...waiting.value } : undefined),
    (view) => {
      const opened = view && openView(view.stored, writer())
      if (!opened) return
      waiting.value = undefined
      box.show()
      for (const name of ['filter', 'search', 'sortSpecification', 'profiles', 'columns', 'itemsPerPage'] as const) {
        Object.assign(state[name], { value: opened.state[name] ?? state[name].value })
      }
      state.formulas.value = opened.state.formulas ?? {}
      setSummary(opened.state as Partial<SummaryParts>)
      state.chart.value = !!opened.state.chart
      state.page.value = opened.state.page
      state.draft.value = null
      box.show(opened.state.question)
      warnings.value = opened.warnings
    },
    { flush: 'sync' },
  )

  return {
    /** What the table shows, as one small value. Undefined while a view waits to be opened. */
    view: computed(() => {
      if (waiting.value || !result.value) return
      const { base, summary } = answeredParts.value!
      const { search, sortSpecification = [], profiles, formulas } = base
      const page = isGroupedByHost.value ? state.page.value : result.value.page
      const shown = {
        // Words that were not all understood would claim more than the view holds.
        question: box.isPartial.value ? undefined : state.question.value,
        search: search ?? '',
        sortSpecification: [...sortSpecification],
        profiles,
        formulas,
        page,
        itemsPerPage: state.itemsPerPage.value,
      }
      const chart = state.chart.value && summary.groupBy.length > 0
      return createView(
        { ...summary, ...shown, chart, filter: expression.value, columns: snapshot(state.columns.value) },
        writer(),
      )
    }),
    hasOpenedView: computed(() => hasOpened.value),
    /** What the last view that was opened left out. */
    viewWarnings: computed(() => warnings.value),
    dismissViewWarnings() {
      warnings.value = []
    },
    /** Opens a view or its JSON. */
    openView(stored: unknown) {
      hasOpened.value = true
      waiting.value = { stored }
    },
  }
}
