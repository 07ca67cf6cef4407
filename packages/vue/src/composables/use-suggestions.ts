import type { Suggestion } from '@frxt/core'
import { computed, nextTick, ref, watch, type Ref } from 'vue'
import { useStore } from '../store/index.js'
import { useAnswer, withAnswer } from '../store/use-answer.js'

/** The filter input's completion menu: what it offers, which option is active, and its keys. */
export function useSuggestions(input: Ref<HTMLInputElement | null | undefined>) {
  const store = useStore()
  const isWanted = ref(false)
  const caret = ref(0)
  const active = ref(-1)

  const answer = useAnswer((run) => {
    const text = store.filter
    if (!isWanted.value) return { text, offered: [] }
    return withAnswer(store.suggest(text, caret.value, run), (offered) => ({ text, offered }))
  })
  const items = computed(() => {
    const { text = '', offered = [] } = answer.value.value ?? {}
    const isThere = ({ start, end, insert }: Suggestion) =>
      text.slice(start, end).toLowerCase() === insert.toLowerCase()
    // A lone suggestion that changes nothing would only cover the rows.
    return !isWanted.value || (offered.length === 1 && isThere(offered[0]!) && offered[0]!.kind === 'value')
      ? []
      : offered
  })
  watch([items, () => store.filter], () => (active.value = -1))

  function open() {
    caret.value = input.value?.selectionStart ?? store.filter.length
    isWanted.value = true
  }
  const close = () => (isWanted.value = false)

  async function accept({ start, end, insert }: Suggestion) {
    // Offsets into an older text would cut this one in the wrong place.
    if (answer.value.value?.text !== store.filter) return
    const after = store.filter.slice(end)
    const head = store.filter.slice(0, start) + insert + (after || insert.endsWith(' ') ? '' : ' ')
    store.typeFilter(head + after)
    caret.value = head.length
    await nextTick()
    const element = input.value
    element?.setSelectionRange(head.length, head.length)
    if (element && !after) element.scrollLeft = element.scrollWidth
  }

  function onKeydown(event: KeyboardEvent) {
    // Safari ends a composition before the key that confirms it, and marks that key only by its code.
    if (event.isComposing || event.keyCode === 229) return
    const { length } = items.value
    const chosen = items.value[active.value]
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const step = event.key === 'ArrowDown' ? 1 : -1
      if (length) active.value = active.value < 0 && step < 0 ? length - 1 : (active.value + step + length) % length
      else open()
    } else if (chosen && (event.key === 'Enter' || (event.key === 'Tab' && !event.shiftKey))) void accept(chosen)
    else if (event.key === 'Enter') {
      close()
      store.commitFilter()
    } else if (event.key === 'Escape' && length) {
      close()
      event.stopPropagation()
    } else {
      if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key)) close()
      return
    }
    event.preventDefault()
  }

  return { items, active, open, close, accept, onKeydown }
}
