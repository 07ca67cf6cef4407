import type { Expression } from '@frxt/core'
import { computed, shallowRef } from 'vue'
import type { Question } from './question.js'
import type { Results } from '../results.js'
import type { State } from '../state.js'

/** The text and the chips as two views of one filter, also while the answer that links them is still on its way. */
export function useFilterText({ filter, draft }: State, results: Results, { question }: Question) {
  const written = shallowRef<{ text: string; expression: Expression | null }>()
  const isWritten = () => written.value?.text === filter.value
  const isAnswered = () =>
    results.answered.value?.filter === filter.value && results.answered.value.draft === results.query.value.draft

  return {
    /** The filter as chips show it. What `setExpression` wrote counts at once, so that quick edits build on each other. */
    expression: computed(() => (isWritten() && !isAnswered() ? written.value!.expression : results.expression.value)),
    /** Whether `expression` is that of older text, so that writing it back would lose what was typed since. */
    isExpressionStale: computed(() => {
      const isWhole = results.answered.value?.filter === filter.value && !results.result.value?.pending
      return question.isReading.value || (!isWritten() && !isAnswered() && !isWhole)
    }),

    /** Sets the filter text as typing does: a half-typed last clause is held back. */
    typeFilter(text: string) {
      filter.value = draft.value = text
    },
    commitFilter() {
      draft.value = null
    },
    /** Writes a tree into the filter text. */
    setExpression(expression: Expression | null) {
      question.endQuestion()
      filter.value = results.writer().format(expression, { titles: true, formulas: results.activeFormulas.value })
      written.value = { text: filter.value, expression }
      draft.value = null
    },
  }
}
