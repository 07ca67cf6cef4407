import type { Answer, RunOptions } from '@frxt/core'
import { computed, onScopeDispose, shallowRef } from 'vue'

interface Outcome<T> {
  value?: T
  failure?: unknown
}

type Ask<T> = (run: Required<RunOptions>) => Answer<T>

/**
 * Follows a question whose answer may come at once or later. Another question aborts the last run, and a late answer to
 * an old one is dropped. It is computed rather than watched, so that it also works in server rendering.
 *
 * When `version` changes, the question is still the same and only the rows differ. A run is then left to finish, or a
 * stream of changes would starve it. The next follows it, and does not count as pending.
 */
export function followAnswer<T>(ask: Ask<T>, version: () => unknown = () => 0) {
  let controller: AbortController | undefined
  let lastValue: T | undefined

  function start(signal: AbortSignal) {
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
    return { outcome, progress, signal }
  }

  const first = computed(() => {
    controller?.abort()
    controller = new AbortController()
    return start(controller.signal)
  })

  let latest: { run: ReturnType<typeof start>; version: unknown; earlier?: Outcome<T> } | undefined
  const outcome = computed(() => {
    const [run, now] = [first.value, version()]
    if (latest?.run.signal !== run.signal) latest = { run, version: now }
    const earlier = latest.run.outcome.value
    if (earlier && latest.version !== now) latest = { run: start(run.signal), version: now, earlier }
    return latest.run.outcome.value ?? latest.earlier
  })

  return {
    /** The newest answer, which stays while the next is on its way. */
    value: computed(() => outcome.value?.value ?? lastValue),
    isPending: computed(() => !outcome.value),
    progress: computed(() => (outcome.value ? 1 : first.value.progress.value)),
    failure: computed(() => outcome.value?.failure),
    stop: () => controller?.abort(),
  }
}

/** As `followAnswer`, until the component or store ends. */
export function useAnswer<T>(ask: Ask<T>, version?: () => unknown) {
  const answer = followAnswer(ask, version)
  onScopeDispose(answer.stop)
  return answer
}

/** Maps an answer, at once if it is there already. */
export function withAnswer<T, U>(answer: Answer<T>, map: (value: T) => U): Answer<U> {
  return answer instanceof Promise ? answer.then(map) : map(answer)
}
