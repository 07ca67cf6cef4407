import { examplesFromPage } from '@frxt/core/internal'
import { computed } from 'vue'
import { useStore } from '../store/index.js'
import { useText } from '../locale/use-text.js'

/** What the empty box shows: questions that this very table can answer. */
export function usePlaceholder() {
  const store = useStore()
  const { text } = useText()
  let sampled: string | undefined
  /** Made from the first rows that the table showed, so that it does not change with every page. */
  const examples = computed<string[]>((earlier) => {
    const { display } = store.result ?? {}
    const isSameTable = earlier?.length && sampled === JSON.stringify(display?.fields)
    if (isSameTable || !display?.cells.length) return earlier ?? []
    sampled = JSON.stringify(display.fields)
    return examplesFromPage(display).slice(0, 2)
  })
  return computed(() => {
    if (!store.takesQuestions) return text('filterPlaceholder')
    return examples.value.length ? text('questionExamples', examples.value.join(' · ')) : text('questionPlaceholder')
  })
}
