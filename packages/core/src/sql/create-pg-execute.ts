import type { RunOptions } from '../support/work.js'

/** The parts of a `pg` client and pool that are used, so that core needs no driver. */
interface Connection {
  query(text: string, values: string[]): Promise<{ rows: object[] }>
  on(event: 'error', listener: (error: Error) => void): unknown
}
interface PooledClient extends Connection {
  off(event: 'error', listener: (error: Error) => void): unknown
  release(isBroken: boolean): void
}
interface Pool extends Connection {
  options: { max?: number; connectionTimeoutMillis?: number }
  connect(): Promise<PooledClient>
}

interface PgOptions {
  /** Runs the statements. */
  pool: Pool
  /** A second pool, to the same database as the same user. A cancel can't wait for a connection of a full `pool`. */
  cancelPool: Pool
  /** Gets the errors that belong to no request: a dropped idle connection, or a failed cancel. `console.error` by default. */
  onError?(thrown: unknown): void
}

// A statement is found by its own mark. A process id may by now be running another request's statement.
const CANCEL = "SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE state = 'active' AND starts_with(query, $1)"
const QUERY_CANCELED = '57014'
const FIRST_PAUSE_MS = 50
const LONGEST_PAUSE_MS = 1000

const ignore = () => {}

/** Makes statements wait here for a connection, since nothing can be taken back out of the pool's own queue. */
function createQueue({ max = 10, connectionTimeoutMillis }: Pool['options']) {
  const waiting = new Set<() => void>()
  let free = max

  const wait = (signal?: AbortSignal) =>
    new Promise<void>((resolve, reject) => {
      function leave(settle: () => void) {
        waiting.delete(start)
        signal?.removeEventListener('abort', abort)
        clearTimeout(timer)
        settle()
      }
      const start = () => leave(resolve)
      const abort = () => leave(() => reject(signal?.reason))
      const giveUp = () => leave(() => reject(new Error('[frxt] No connection came free in connectionTimeoutMillis.')))
      const timer = connectionTimeoutMillis ? setTimeout(giveUp, connectionTimeoutMillis) : undefined
      waiting.add(start)
      signal?.addEventListener('abort', abort)
    })

  return async <T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> => {
    signal?.throwIfAborted()
    if (free > 0) free--
    else await wait(signal)
    try {
      return await work()
    } finally {
      const [next] = waiting
      if (next) next()
      else free++
    }
  }
}

/** Settles as `work` does, or with nothing as soon as the signal is aborted. */
function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T | void> {
  return new Promise((resolve, reject) => {
    const stop = () => resolve()
    signal?.addEventListener('abort', stop)
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop))
  })
}

/** Makes an `execute` for the `pg` driver. It cancels an aborted statement in the database, and survives dropped connections. */
export function createPgExecute({
  pool,
  cancelPool,
  onError = (thrown) => console.error(thrown),
}: PgOptions): (text: string, values: string[], options?: Pick<RunOptions, 'signal'>) => Promise<object[]> {
  if (!pool || !cancelPool || pool === cancelPool)
    throw new TypeError('[frxt] createPgExecute needs a pool, and a separate cancelPool such as new Pool({ max: 1 }).')
  // An 'error' event that nothing listens to ends the process.
  for (const each of [pool, cancelPool]) each.on('error', (error) => onError(error))
  const inTurn = createQueue(pool.options)

  /** It tries until the statement ends, since a cancel that overtakes its statement does nothing. */
  async function cancel(mark: string, running: Promise<unknown>): Promise<void> {
    let [hasEnded, hasFailed] = [false, false]
    const ending = running.catch(ignore).then(() => (hasEnded = true))
    for (let pause = FIRST_PAUSE_MS; !hasEnded; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      await cancelPool.query(CANCEL, [mark]).catch((thrown) => {
        if (!hasFailed) onError(thrown)
        hasFailed = true
      })
      await Promise.race([ending, new Promise((resolve) => setTimeout(resolve, pause))])
    }
  }

  async function run(text: string, values: string[], signal?: AbortSignal): Promise<object[]> {
    const client = await pool.connect()
    // The pool does not listen to a client that is checked out. The statement rejects with the same error.
    client.on('error', ignore)
    let isBroken = false
    try {
      if (signal?.aborted) return []
      const mark = `/* frxt ${crypto.randomUUID()} */`
      const running = client.query(`${mark} ${text}`, values)
      await untilAborted(running, signal).catch(ignore)
      // The client is held until no cancel is on its way, so none can hit the next statement on it.
      if (signal?.aborted) await cancel(mark, running)
      return (await running).rows
    } catch (thrown) {
      isBroken = (thrown as { code?: string }).code !== QUERY_CANCELED
      throw thrown
    } finally {
      client.release(isBroken)
      client.off('error', ignore)
    }
  }

  return async (text, values, { signal } = {}) => {
    const work = inTurn(() => run(text, values, signal), signal)
    const rows = await untilAborted(work, signal)
    signal?.throwIfAborted()
    return rows as object[]
  }
}
