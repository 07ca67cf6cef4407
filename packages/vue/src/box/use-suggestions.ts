import type { Suggestion } from '@frxt/core'
import type { Ref } from 'vue'
import { useStore } from '../store/index.js'
import { useSuggestionMenu } from '../ui/use-suggestion-menu.js'

const ORDER_AND_SUMMARY = ['sort', 'limit', 'group', 'aggregate']

/** The box's completion menu, which offers what suits a filter or a question. */
export function useSuggestions(input: Ref<HTMLInputElement | null | undefined>) {
  const store = useStore()

  function offer(strict: Suggestion[], text: string, caret: number): Suggestion[] {
    const { parts = [], suggestions = [] } = store.reading ?? {}
    // Inside a sentence, the next word of a filter is no help, but the rest of a field's name is.
    const isSentence = parts.some(({ role }) => role !== 'column')
    const fitting = isSentence ? strict.filter(({ kind, start, end }) => kind === 'field' && end > start + 1) : strict
    // After `top 10` or `by gross`, a title that starts alike would only cover the chips.
    const isSettled = parts.some(({ role, end }) => end === text.length && ORDER_AND_SUMMARY.includes(role))
    const values = store.reading?.text === text && caret === text.length && !isSettled ? suggestions : []
    return [...fitting, ...values.filter(({ label }) => !fitting.some((other) => other.label === label))]
  }

  return useSuggestionMenu(input, {
    text: () => store.boxText,
    type: store.typeInBox,
    suggest: store.suggest,
    commit: store.commitFilter,
    offer,
    isWaiting: () => store.isReading,
    spacer: ' ',
  })
}
