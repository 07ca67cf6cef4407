import { onScopeDispose } from 'vue'

/** Gives a function that asks for `work`. It runs at once after a lull, and otherwise once when `gapMs` have passed. */
export function usePace(gapMs: number, work: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDue = false
  onScopeDispose(() => clearTimeout(timer))

  function run() {
    timer = undefined
    if (!isDue) return
    isDue = false
    timer = setTimeout(run, gapMs)
    work()
  }

  return () => {
    isDue = true
    if (timer === undefined) run()
  }
}

/** Runs `work` once, some time after it is asked for. */
export function useDelay(work: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined
  function cancel() {
    clearTimeout(timer)
    timer = undefined
  }
  onScopeDispose(cancel)

  return {
    cancel,
    /** A wait that has begun keeps its end. */
    start(delayMs: number) {
      timer ??= setTimeout(() => {
        cancel()
        work()
      }, delayMs)
    },
  }
}
