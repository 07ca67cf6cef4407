import { overSteadyRows } from '../support/live.js'
import { finishInTurns, TURN_MS, type Answer, type RunOptions, type Work } from '../support/work.js'
import type { Dataset } from './dataset.js'

/** The work that someone is waiting for. All engines count together, as they share one thread. */
let awaited = 0

/** Runs work in slices, over one state of the rows. */
export function inTurns<T>(current: () => Dataset, work: (dataset: Dataset) => Work<T>, run?: RunOptions): Answer<T> {
  const answer = finishInTurns(
    overSteadyRows(() => ({ log: current().table.log, work: work(current()) })),
    run,
  )
  if (!(answer instanceof Promise)) return answer
  awaited++
  return answer.finally(() => awaited--)
}

export type Runner = <T>(work: () => Work<T>) => Promise<T>

interface Scheduler {
  postTask(task: () => void, options: { priority: 'background' }): unknown
}

// Not `requestIdleCallback`, which Safari lacks, and whose periods of up to 50 ms are too long to fill.
function idleTask(): Promise<void> {
  const { scheduler } = globalThis as { scheduler?: Partial<Scheduler> }
  return new Promise((resolve) => {
    if (scheduler?.postTask) scheduler.postTask(resolve, { priority: 'background' })
    else setTimeout(resolve)
  })
}

/** Work that changes to the rows have undone this often would only be undone again. */
const MOST_ATTEMPTS = 5

/** Runs work that nobody waits for, in the gaps between all else. It throws once that is stopped or has no more use. */
export function idleRunner(current: () => Dataset, signal: AbortSignal): Runner {
  const dataset = current()
  const { log } = dataset.table
  let turnEnd = 0

  async function nextTurn() {
    do await idleTask()
    while (awaited && !signal.aborted)
    turnEnd = performance.now() + TURN_MS
  }

  return async (start) => {
    let work = start()
    for (let { version } = log, attempts = 1; ;) {
      if (awaited || performance.now() > turnEnd) await nextTurn()
      signal.throwIfAborted()
      if (version !== log.version) {
        version = log.version
        work = start()
        attempts++
      }
      if (current() !== dataset || attempts > MOST_ATTEMPTS) throw new Error('[frxt] The rows have changed.')
      const step = work.next()
      if (step.done) return step.value
    }
  }
}
