import type { Live } from './live.js'
import type { Work } from './work.js'

class NotReady {
  constructor(readonly work: Work<unknown>) {}
}

/** What ordinary code inside `whenReady` gets values through. */
export interface Supply {
  /** Gives a value, or stops the attempt until that is built. */
  demand<V>(value: Live<V>): V
  /** Keeps what was found under a key until the last attempt has ended. */
  hold<V>(key: string, find: () => V): V
}

/**
 * Lets ordinary code, such as the parser, use values that are built in slices. When `attempt` demands one that is not
 * built yet, it is stopped, that value is built, and `attempt` starts again. On a large table, reading `a > 1 and b > 2`
 * thus takes three attempts: one stops at column `a`, one at column `b`, and the third ends.
 *
 * With hundreds of small columns, starting again would cost more than building. So an attempt builds on the spot for as
 * long as the one before took to read.
 *
 * Each attempt must get further than the last, so it may not look a value up in a cache that could have dropped it
 * meanwhile. That is what `hold` is for.
 */
export function* whenReady<T>(attempt: (supply: Supply) => T): Work<T> {
  const held = new Map<string, unknown>()
  let allowance = 0
  let building = 0

  function hold<V>(key: string, find: () => V): V {
    if (!held.has(key)) held.set(key, find())
    return held.get(key) as V
  }

  function demand<V>(value: Live<V>): V {
    const built = value.peek()
    if (built !== undefined) return built
    const work = value.get()
    while (building < allowance) {
      const start = performance.now()
      const step = work.next()
      building += performance.now() - start
      if (step.done) return step.value
    }
    throw new NotReady(work)
  }

  for (;;) {
    const start = performance.now()
    building = 0
    try {
      return attempt({ demand, hold })
    } catch (thrown) {
      if (!(thrown instanceof NotReady)) throw thrown
      allowance = performance.now() - start - building
      yield* thrown.work
    }
  }
}
