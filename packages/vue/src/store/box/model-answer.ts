import type { Answer, RunOptions } from '@frxt/core'
import { isUnsure } from '@frxt/core/internal'
import type { QuestionReading } from '@frxt/core/question'
import { computed, shallowRef, type Ref } from 'vue'
import { useAnswer } from '../../support/use-answer.js'

type Read = QuestionReading & { text: string; isDraft: boolean }

interface Asking<R> {
  /** The reader's own reading of the words in the box, if it has one. */
  own: Readonly<Ref<R | undefined>>
  hasModel(): boolean
  /** Is another object when the table has other fields. */
  table(): unknown
  /** The sort and the summary, as text. */
  arrangement(): string
  ask(text: string, run: RunOptions): Answer<R>
}

/** Asks the app's model about finished words, while the reader's own reading stays on show. */
export function useModelAnswer<R extends Read>({ own, hasModel, table, arrangement, ask }: Asking<R>) {
  const wish = shallowRef<{ text: string; isWanted: boolean }>()
  const canAsk = computed(() => !!own.value && !own.value.isDraft && (hasModel() || !!own.value.canAskModel))
  const wanted = computed(() => {
    if (!canAsk.value) return
    const { text } = own.value!
    return (wish.value?.text === text ? wish.value.isWanted : isUnsure(own.value!)) ? text : undefined
  })

  /** Going back and forth between the two readings costs nothing. */
  let kept: { read: R; table: unknown } | undefined
  const answer = useAnswer(async ({ signal }) => {
    // A new wish for the same text is a try again.
    const [text, asked] = [wanted.value, table(), wish.value]
    if (text === undefined || (kept?.read.text === text && kept.table === asked)) return kept?.read
    // What is read after this is not tracked, so new rows don't pay for another answer.
    await Promise.resolve()
    const before = arrangement()
    const read = await ask(text, { signal })
    signal.throwIfAborted()
    if (read.isFromModel) kept = { read, table: asked }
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
