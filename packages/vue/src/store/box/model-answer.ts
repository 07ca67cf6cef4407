import type { Answer, RunOptions } from '@frxt/core'
import { isUnsure } from '@frxt/core/internal'
import type { QuestionReading } from '@frxt/core/question'
import { computed, shallowRef, watch, type Ref } from 'vue'
import { useAnswer } from '../../support/use-answer.js'

type Read = QuestionReading & { text: string; isDraft: boolean }

interface Asking<R> {
  /** The reader's own reading of the words in the box, if it has one. */
  own: Readonly<Ref<R | undefined>>
  hasModel(): boolean
  /** All that an answer rests on beside the words, as text. It is absent while the table's fields are not known. */
  basis(): string | undefined
  /** The sort and the summary, as text. */
  arrangement(): string
  ask(text: string, run: RunOptions): Answer<R>
}

/** Asks the app's model about finished words, while the reader's own reading stays on show. */
export function useModelAnswer<R extends Read>({ own, hasModel, basis, arrangement, ask }: Asking<R>) {
  const wish = shallowRef<{ text: string; isWanted: boolean }>()
  const known = computed<string | undefined>((before) => basis() ?? before)
  // A word that was just taught may make the reader sure.
  watch(known, () => (wish.value = undefined), { flush: 'sync' })
  const canAsk = computed(() => !!own.value && !own.value.isDraft && (hasModel() || !!own.value.canAskModel))
  const wanted = computed(() => {
    if (!canAsk.value) return
    const { text } = own.value!
    return (wish.value?.text === text ? wish.value.isWanted : isUnsure(own.value!)) ? text : undefined
  })

  /** Going back and forth between the two readings costs nothing. */
  let kept: { text: string; basis?: string; wish: unknown; read?: R } | undefined
  const answer = useAnswer(async ({ signal }) => {
    const asked = { text: wanted.value!, basis: known.value, wish: wish.value }
    const { text } = asked
    // After a failure, only a new wish is a try again.
    const isKept = kept?.text === text && kept.basis === asked.basis && (kept.read || kept.wish === asked.wish)
    if (text === undefined || isKept) return kept?.read
    // What is read after this is not tracked, so new rows don't pay for another answer.
    await Promise.resolve()
    const before = arrangement()
    const read = await ask(text, { signal })
    signal.throwIfAborted()
    kept = { ...asked, read: read.isFromModel ? read : undefined }
    // The person has sorted or grouped meanwhile, so the answer waits for a click.
    if (read.isFromModel && arrangement() !== before) wish.value = { text, isWanted: false }
    return read
  })

  const isWorking = computed(() => wanted.value !== undefined && answer.isPending.value)
  const reading = computed(() => {
    const read = answer.value.value
    return !isWorking.value && !answer.failure.value && read?.text === wanted.value ? read : undefined
  })
  return {
    reading: computed(() => (reading.value?.isFromModel ? reading.value : undefined)),
    state: computed(() => {
      if (wanted.value === undefined) return canAsk.value ? 'ready' : undefined
      return isWorking.value ? 'working' : reading.value?.isFromModel ? 'answered' : 'failed'
    }),
    want: (isWanted: boolean) => void (wish.value = own.value && { text: own.value.text, isWanted }),
  }
}
