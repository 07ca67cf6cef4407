import type { Answer, RunOptions, Suggestion } from '@frxt/core'
import { computed, nextTick, ref, watch, type Ref } from 'vue'
import { useStore } from '../store/index.js'
import { useAnswer, withAnswer } from '../support/use-answer.js'

/** An input that takes suggestions. */
interface Suggesting {
  text(): string
  type(text: string): void
  suggest(text: string, caret: number, run: RunOptions): Answer<Suggestion[]>
  /** Enter was pressed with no suggestion chosen. */
  commit(): void
  /** What to offer, given what was suggested for some text. */
  offer?(suggested: Suggestion[], text: string, caret: number): Suggestion[]
  /** Whether `offer` may soon have more. */
  isWaiting?(): boolean
  /** What follows a suggestion that is taken at the end of the text. */
  spacer: string
}

/** An input's completion menu: what it offers, which option is active, and its keys. */
export function useSuggestionMenu(input: Ref<HTMLInputElement | null | undefined>, own: Suggesting) {
  const store = useStore()
  const isWanted = ref(false)
  const caret = ref(0)
  const active = ref(-1)

  const answer = useAnswer(
    (run) => {
      const text = own.text()
      if (!isWanted.value) return { text, offered: [] }
      return withAnswer(own.suggest(text, caret.value, run), (offered) => ({ text, offered }))
    },
    () => store.countsVersion,
  )
  const items = computed(() => {
    const { text = '', offered: suggested = [] } = answer.value.value ?? {}
    const offered = own.offer?.(suggested, text, caret.value) ?? suggested
    const isThere = ({ start, end, insert }: Suggestion) =>
      text.slice(start, end).toLowerCase() === insert.toLowerCase()
    // A lone suggestion that changes nothing would only cover the rows.
    return !isWanted.value || (offered.length === 1 && isThere(offered[0]!) && offered[0]!.kind === 'value')
      ? []
      : offered
  })
  const idOf = (item?: Suggestion) => item && JSON.stringify([item.kind, item.start, item.insert])
  /** An arrow that was pressed while the menu was being worked out. */
  let waitingStep = 0
  // The list is made again when a reading or a changed record arrives, and that must not undo a person's choice.
  watch([items, own.text], ([now, text], [before, textBefore]) => {
    if (text !== textBefore) waitingStep = 0
    const chosen = text === textBefore ? idOf(before[active.value]) : undefined
    active.value = now.findIndex((item) => idOf(item) === chosen)
    if (waitingStep && now.length) move(waitingStep)
  })

  function move(step: number) {
    const { length } = items.value
    const isLate = isWanted.value && (answer.value.value?.text !== own.text() || (!length && !!own.isWaiting?.()))
    waitingStep = isLate ? step : 0
    if (isLate) return
    if (length) active.value = active.value < 0 && step < 0 ? length - 1 : (active.value + step + length) % length
    else open()
  }

  function open() {
    caret.value = input.value?.selectionStart ?? own.text().length
    isWanted.value = true
  }
  const close = () => (isWanted.value = false)

  async function accept({ start, end, insert }: Suggestion) {
    // Offsets into an older text would cut this one in the wrong place.
    if (answer.value.value?.text !== own.text()) return
    const after = own.text().slice(end)
    const head = own.text().slice(0, start) + insert + (after || insert.endsWith(' ') ? '' : own.spacer)
    own.type(head + after)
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
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') move(event.key === 'ArrowDown' ? 1 : -1)
    else if (chosen && (event.key === 'Enter' || (event.key === 'Tab' && !event.shiftKey))) void accept(chosen)
    else if (event.key === 'Enter') {
      close()
      own.commit()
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
