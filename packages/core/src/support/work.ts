export interface RunOptions {
  signal?: AbortSignal
  /** Called between slices with a share from 0 to 1 that never falls. */
  onProgress?: (share: number) => void
}

/**
 * How far the current loop has come, from 0 to 1. A `Live` adds whether the work that paused inside it will be carried on
 * if the rows change meanwhile.
 */
export type Pause = number | { share: number; outlastsChange: boolean }

/** A computation that can pause. */
export type Work<T> = Generator<Pause, T, void>

/** Rows between pauses, for loops that touch records or text. */
const SLICE = 2048
/** Rows between pauses, for loops over typed arrays. */
export const WIDE_SLICE = 65536
/** Half a frame, which leaves the other half for input and paint. */
export const TURN_MS = 8

export function* inSlices(
  count: number,
  step: (from: number, to: number) => void,
  size = SLICE,
): Generator<number, void, void> {
  for (let from = 0; from < count; from += size) {
    step(from, Math.min(count, from + size))
    yield Math.min(1, (from + size) / count)
  }
}

const shareOf = (pause: Pause) => (typeof pause === 'number' ? pause : pause.share)

/** Reports the progress of `work` as the stretch `from`..`to` of a larger job. */
export function* asStage<T>(from: number, to: number, work: Work<T>): Work<T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value
    const share = from + (to - from) * shareOf(step.value)
    yield typeof step.value === 'number' ? share : { share, outlastsChange: step.value.outlastsChange }
  }
}

export function finish<T>(work: Work<T>): T {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value
}

/** Answers at once if `work` fits in one turn; otherwise goes on between the host's other tasks. */
export function finishInTurns<T>(work: Work<T>, { signal, onProgress }: RunOptions = {}): T | Promise<T> {
  let share = 0
  const turn = () => {
    signal?.throwIfAborted()
    const deadline = performance.now() + TURN_MS
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step
      share = Math.max(share, shareOf(step.value))
      if (performance.now() > deadline) break
    }
    onProgress?.(share)
  }
  const later = async () => {
    for (;;) {
      await nextTask()
      const last = turn()
      if (last) return last.value
    }
  }
  const first = turn()
  return first ? first.value : later()
}

// A message, because browsers hold nested timeouts back by 4 ms.
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

/** A value built once, on demand. A cancelled query leaves it half built, and the next one carries on. */
export class Lazy<T> {
  private work?: Work<T>
  private result?: { value: T }

  constructor(private readonly build: () => Work<T>) {}

  *get(): Work<T> {
    while (!this.result) {
      // Taken out while it runs, so that a build which throws starts afresh next time.
      const work = this.work ?? this.build()
      this.work = undefined
      const step = work.next()
      if (step.done) this.result = step
      else {
        this.work = work
        yield step.value
      }
    }
    return this.result.value
  }
}

/** What a source gives: at once where it can. */
export type Answer<T> = T | Promise<T>

/** Stops waiting when the signal is aborted, and lets the work go on. */
export function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal!.reason)
    if (signal?.aborted) abort()
    signal?.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort))
  })
}
