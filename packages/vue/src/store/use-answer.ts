import type { Answer, RunOptions } from '@frxt/core'
import { computed, onScopeDispose, shallowRef } from 'vue'

interface Outcome<T> {
  value?: T
  failure?: unknown
}

/**
 * Follows a question whose answer may come at once or later. Asking again aborts the last run, and a late answer to an
 * old question is dropped. It is computed rather than watched, so that it also works in server rendering.
 */
export function useAnswer<T>(ask: (run: Required<RunOptions>) => Answer<T>) {
  let controller: AbortController | undefined
  let lastValue: T | undefined

  function start() {
    controller?.abort()
    controller = new AbortController()
    const { signal } = controller
    const outcome = shallowRef<Outcome<T>>()
    const progress = shallowRef(0)
    const settle = (result: Outcome<T>) => {
      if (signal.aborted) return
      if ('value' in result) lastValue = result.value
      outcome.value = result
    }
    try {
      const answer = ask({ signal, onProgress: (share) => (progress.value = share) })
      if (answer instanceof Promise)
        answer.then(
          (value) => settle({ value }),
          (failure) => settle({ failure }),
        )
      else settle({ value: answer })
    } catch (failure) {
      settle({ failure })
    }
    return { outcome, progress }
  }

  const run = computed(start)
  onScopeDispose(() => controller?.abort())

  return {
    /** The newest answer, which stays while the next is on its way. */
    value: computed(() => run.value.outcome.value?.value ?? lastValue),
    isPending: computed(() => !run.value.outcome.value),
    progress: computed(() => run.value.progress.value),
    failure: computed(() => run.value.outcome.value?.failure),
  }
}

/** Maps an answer, at once if it is there already. */
export function withAnswer<T, U>(answer: Answer<T>, map: (value: T) => U): Answer<U> {
  return answer instanceof Promise ? answer.then(map) : map(answer)
}
