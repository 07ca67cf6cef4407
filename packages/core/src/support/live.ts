import type { Work } from './work.js'

/** What keeping one change costs beside its rows, counted in rows. */
const OVERHEAD = 8

/** The rows that changed lately, so that what was built before can catch up. */
export class ChangeLog {
  version = 0
  private readonly changes: (readonly number[])[] = []
  private weight = 0

  /** `size` is the number of rows in all. Past a share of them, building afresh is quicker, and nothing more is kept. */
  add(rows: readonly number[], size: number): void {
    this.version++
    this.changes.push(rows)
    this.weight += rows.length + OVERHEAD
    while (this.weight > Math.min(size / 4, 65_536) + 256) this.weight -= this.changes.shift()!.length + OVERHEAD
  }

  /** Says that anything may have changed. */
  addUnknown(): void {
    this.version++
    this.weight = this.changes.length = 0
  }

  /** The rows that changed after a version, in ascending order. Undefined if that is too long ago. */
  since(version: number): Uint32Array | undefined {
    const count = this.version - version
    if (count > this.changes.length) return
    const rows = Uint32Array.from(this.changes.slice(this.changes.length - count).flat()).sort()
    return rows.filter((row, at) => row !== rows[at - 1])
  }
}

/**
 * Brings a value up to date with some changed rows, and gives it back, or undefined if it must be built afresh. It must
 * work each row out anew, since the value may have been built while that row changed.
 */
export type Patch<T> = (value: T, rows: Uint32Array) => Work<T | undefined> | T | undefined

/** How often work starts again before it stops pausing where a change would undo it. */
const PATIENT_ATTEMPTS = 2

const isWork = <T>(result: Work<T> | T): result is Work<T> =>
  (result as Work<T> | undefined)?.[Symbol.toStringTag as never] === 'Generator'

/** Like `Lazy`, for a value that is made from rows which can change. It catches up with them when it is next asked for. */
export class Live<T> {
  private result?: { value: T }
  private work?: Work<{ value: T } | undefined>
  /** The version that `result` holds for, or will once `work` has ended. */
  private version = 0
  /** How many times in a row it has had to be built afresh. */
  private builds = 0
  private isPatching = false

  constructor(
    private readonly log: ChangeLog,
    private readonly build: () => Work<T>,
    private readonly patch?: Patch<T>,
    /** `isFragile` says that a build which a change has overtaken can't be patched, and must start again. */
    private readonly options = { isFragile: !patch },
  ) {}

  private get isCurrent(): boolean {
    return !!this.result && this.version === this.log.version
  }

  private *update(earlier: { value: T } | undefined, rows: Uint32Array | undefined): Work<{ value: T } | undefined> {
    if (!earlier || !rows) {
      this.isPatching = false
      this.builds++
      return { value: yield* this.build() }
    }
    this.isPatching = true
    const patching = this.patch!(earlier.value, rows)
    const value = isWork(patching) ? yield* patching : patching
    if (value === undefined) return
    this.builds = 0
    return { value }
  }

  *get(): Work<T> {
    while (!this.isCurrent) {
      if (this.options.isFragile && this.version !== this.log.version) this.work = undefined
      let { work } = this
      if (!work) {
        work = this.update(this.result, this.patch && this.result && this.log.since(this.version))
        this.version = this.log.version
      }
      // Taken out while it runs, so that work which throws starts afresh next time.
      this.work = this.result = undefined
      const step = work.next()
      if (step.done) this.result = step.value
      else {
        this.work = work
        // A pause in each patch would let in a further change, and so a further patch.
        const outlastsChange = !this.options.isFragile && !this.isPatching && this.builds <= PATIENT_ATTEMPTS
        // Where one `Live` is built from another, the inner one has the say.
        yield typeof step.value === 'number' ? { share: step.value, outlastsChange } : step.value
      }
    }
    return this.result!.value
  }

  /** The value, if it happens to be built and up to date. */
  peek(): T | undefined {
    return this.isCurrent ? this.result!.value : undefined
  }

  /** Whether it has been built, if perhaps for earlier rows. */
  get isBuilt(): boolean {
    return !!this.result
  }
}

/** Gives a function that keeps what `make` gives until the rows change. */
export function perVersion<T>(log: ChangeLog, make: () => T): () => T {
  let kept: { version: number; value: T } | undefined
  return () => (kept = kept?.version === log.version ? kept : { version: log.version, value: make() }).value
}

/**
 * Runs work that must see one state of the rows. If they change during a pause, it starts again, which is cheap because
 * each `Live` keeps what it has done. Under a steady stream of changes that could go on for ever, so later attempts pause
 * only inside work that will be carried on.
 */
export function* overSteadyRows<T>(start: () => { log: ChangeLog; work: Work<T> }): Work<T> {
  for (let attempt = 0; ; attempt++) {
    const { log, work } = start()
    for (const { version } = log; version === log.version;) {
      const step = work.next()
      if (step.done) return step.value
      const pause = step.value
      if (attempt < PATIENT_ATTEMPTS || (typeof pause !== 'number' && pause.outlastsChange)) yield pause
    }
  }
}
