import type { Answer, RunOptions } from '@frxt/core'
import { computed, onScopeDispose, ReactiveEffect, shallowRef, triggerRef, watch, watchSyncEffect, type Ref } from 'vue'

type Outcome<T> = {
  value?: T
  failure?: unknown
}

interface Run<T> {
  outcome: Ref<Outcome<T> | undefined>
  progress: Ref<number>
  /** What the same question gave for earlier rows. It stands in meanwhile, so this run does not count as pending. */
  earlier?: Outcome<T>
  version: unknown
}

/** The reactive state that it reads makes up the question. */
type Ask<T> = (run: Required<RunOptions>) => Answer<T>

/**
 * The runs of a question whose answer may come at once or later. Another question aborts the last run, and a late answer
 * to an old one is dropped.
 *
 * When `version` changes, the question is still the same and only the rows differ. A run is then left to finish, or a
 * stream of changes would starve it. The next follows it.
 */
function createRuns<T>(ask: Ask<T>, version: () => unknown) {
  let controller = new AbortController()
  let lastValue: T | undefined

  return {
    stop: () => controller.abort(),

    /** With no `earlier` outcome, this is another question. */
    start(now: unknown, earlier?: Outcome<T>): Run<T> {
      if (!earlier) {
        controller.abort()
        controller = new AbortController()
      }
      const { signal } = controller
      const run: Run<T> = { outcome: shallowRef(), progress: shallowRef(0), earlier, version: now }
      const settle = (outcome: Outcome<T>) => {
        if (signal.aborted) return
        if ('value' in outcome) lastValue = outcome.value
        run.outcome.value = outcome
      }
      try {
        const answer = ask({ signal, onProgress: (share) => (run.progress.value = share) })
        if (answer instanceof Promise)
          answer.then(
            (value) => settle({ value }),
            (failure) => settle({ failure }),
          )
        else settle({ value: answer })
      } catch (failure) {
        settle({ failure })
      }
      return run
    },

    /** A run's outcome, if it has ended and the rows have changed since it began. */
    outdated: (run: Run<T>) => (run.version === version() ? undefined : run.outcome.value),

    /** What is read from the run for the present question, which is undefined until it has started. */
    readings(run: Readonly<Ref<Run<T> | undefined>>) {
      const outcome = computed(() => run.value?.outcome.value ?? run.value?.earlier)
      return {
        /** The newest answer, which stays while the next is on its way. */
        value: computed(() => outcome.value?.value ?? lastValue),
        isPending: computed(() => !outcome.value),
        progress: computed(() => (outcome.value ? 1 : (run.value?.progress.value ?? 0))),
        failure: computed(() => outcome.value?.failure),
      }
    },
  }
}

/** Asks a question now, and again only when `askIfDue` is called. Reading starts nothing. */
export function followAnswer<T>(ask: Ask<T>, version: () => unknown = () => 0) {
  const runs = createRuns(ask, version)
  let next: { version: unknown; earlier?: Outcome<T> } = { version: version() }
  let isStopped = false
  const asking = new ReactiveEffect(() => runs.start(next.version, next.earlier))
  const last = shallowRef(asking.run())
  asking.scheduler = () => triggerRef(last)

  // A computed value that the question read may have come out the same, which only `dirty` can tell.
  const current = computed(() => {
    const run = last.value
    return asking.dirty ? undefined : run
  })
  /** Set while a run is called for, and a new object for each. */
  const due = computed(() => {
    // `current` may be undefined both before a run and after it.
    void last.value
    const earlier = current.value && runs.outdated(current.value)
    return current.value && !earlier ? undefined : { earlier }
  })

  return {
    ...runs.readings(current),
    due,
    askIfDue() {
      if (!due.value || isStopped) return
      next = { version: version(), earlier: due.value.earlier }
      last.value = asking.run()
    },
    stop() {
      isStopped = true
      asking.stop()
      runs.stop()
    },
  }
}

/** Asks a question now, and again in each tick in which it has changed, until the component or store ends. */
export function useAnswer<T>(ask: Ask<T>, version?: () => unknown) {
  const answer = followAnswer(ask, version)
  watch(answer.due, answer.askIfDue)
  // A server disposes of no scope, but it stops sync watchers once it has rendered.
  watchSyncEffect((onStop) => onStop(answer.stop))
  return answer
}

/**
 * As `useAnswer`, but asks when the answer is read. It is only for the table's own query, where an app may set `filter`
 * and `search` and read `result` on the next line. An effect would either come too late for that, or ask twice.
 */
export function useAnswerOnRead<T>(ask: Ask<T>, version: () => unknown) {
  const runs = createRuns(ask, version)
  onScopeDispose(runs.stop)
  const first = computed(() => runs.start(undefined))
  let latest: { first: Run<T>; run: Run<T> } | undefined

  return runs.readings(
    computed(() => {
      const [run, now] = [first.value, version()]
      if (latest?.first !== run) latest = { first: run, run: { ...run, version: now } }
      const earlier = runs.outdated(latest.run)
      if (earlier) latest.run = runs.start(now, earlier)
      return latest.run
    }),
  )
}

/** Maps an answer, at once if it is there already. */
export function withAnswer<T, U>(answer: Answer<T>, map: (value: T) => U): Answer<U> {
  return answer instanceof Promise ? answer.then(map) : map(answer)
}
