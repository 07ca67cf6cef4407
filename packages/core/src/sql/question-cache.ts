import type { Expression } from '../model/expression.js'
import type { Formulas } from '../model/formula.js'
import type { Profiles } from '../model/query.js'

/** What all of one source's entries may weigh, in bytes. */
const MOST_BYTES = 100_000_000
/** Learning that has taken longer is no longer waited for by new questions. */
const LONGEST_LEARNING_MS = 60_000

interface Entry<Facts> {
  learning: Promise<Facts>
  facts?: Facts
  expires: number
  bytes: number
}

/** Undefined where JSON would not tell two scopes apart, as with an extractor's own objects. Nothing is kept for those. */
export function cacheKey(scopes: readonly Expression[], profiles: Profiles, formulas?: Formulas): string | undefined {
  let isPlain = true
  const isPlainInput = (input: unknown) =>
    ['string', 'boolean', 'undefined'].includes(typeof input) || Number.isFinite(input)
  const key = JSON.stringify([scopes, Object.entries(profiles).sort(), formulas ?? {}], (name, value: unknown) => {
    if (name !== 'input' || [value].flat().every(isPlainInput)) return value
    isPlain = false
  })
  return isPlain ? key : undefined
}

/** Keeps what was learnt about each scope for some seconds. When it is full, the least recently used goes first. */
export class QuestionCache<Facts> {
  private readonly entries = new Map<string, Entry<Facts>>()
  private bytes = 0

  constructor(
    private readonly seconds: number,
    private readonly weigh: (facts: Facts) => number,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  /** What has been learnt, or is being learnt. */
  find(key: string): Pick<Entry<Facts>, 'facts' | 'learning'> | undefined {
    const entry = this.entries.get(key)
    if (!entry) return
    if (Date.now() >= entry.expires) return void this.forget(key)
    this.entries.delete(key)
    this.entries.set(key, entry)
    return entry
  }

  /** Calls `learn` unless another question already has. A failure may pass, so it is not kept. */
  remember(key: string, learn: () => Promise<Facts>): Promise<Facts> {
    const found = this.find(key)
    if (found) return found.learning
    const entry: Entry<Facts> = { learning: learn(), expires: Date.now() + LONGEST_LEARNING_MS, bytes: 0 }
    this.entries.set(key, entry)
    entry.learning.then(
      (facts) => {
        Object.assign(entry, { facts, expires: Date.now() + this.seconds * 1000 })
        this.reweigh(key)
        for (const [other, { expires }] of this.entries) if (Date.now() >= expires) this.forget(other)
      },
      () => this.entries.get(key) === entry && this.forget(key),
    )
    return entry.learning
  }

  /** Facts grow as questions look values up. */
  reweigh(key: string): void {
    const entry = this.entries.get(key)
    if (!entry?.facts) return
    const bytes = key.length * 2 + this.weigh(entry.facts)
    this.bytes += bytes - entry.bytes
    entry.bytes = bytes
    // One that could never fit must not push the others out first.
    if (bytes > this.mostBytes) this.forget(key)
    for (const [oldest, { facts }] of this.entries) {
      if (this.bytes <= this.mostBytes) break
      if (facts) this.forget(oldest)
    }
  }

  private forget(key: string): void {
    this.bytes -= this.entries.get(key)!.bytes
    this.entries.delete(key)
  }
}
