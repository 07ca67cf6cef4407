import type { CountedValue } from '../types/assist.js'
import { equalityKey } from '../values/fold.js'

/** The distinct text values of a field, where values that `is` finds equal are one. */
export class ValueList {
  /** Each value as it was first met. */
  readonly labels: string[] = []
  readonly keys: string[] = []
  readonly counts: number[] = []
  longest = 0
  // Open addressing over indexes: at a million values a Map takes five times the memory, and stalls as it grows.
  private slots: Int32Array

  constructor(
    private readonly caseSensitive: boolean,
    expectedSize = 0,
  ) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(expectedSize * 1.5 + 16)))
  }

  keyOf(text: string): string {
    return equalityKey(text, this.caseSensitive)
  }

  /** Gives the value's index. */
  add(label: string, count: number, key = this.keyOf(label)): number {
    const slot = this.slotOf(key)
    const index = this.slots[slot]! - 1
    if (index >= 0) {
      this.counts[index]! += count
      return index
    }
    this.labels.push(label)
    this.counts.push(count)
    this.slots[slot] = this.keys.push(key)
    this.longest = Math.max(this.longest, label.length, key.length)
    if (this.keys.length > this.slots.length * 0.7) {
      this.slots = new Int32Array(this.slots.length * 4)
      this.keys.forEach((known, at) => (this.slots[this.slotOf(known)] = at + 1))
    }
    return this.keys.length - 1
  }

  /** The index of a value, or -1. */
  indexOf(text: string): number {
    return this.slots[this.slotOf(this.keyOf(text))]! - 1
  }

  has(text: string): boolean {
    return this.indexOf(text) >= 0
  }

  private slotOf(key: string): number {
    let hash = 0x811c9dc5
    for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193)
    const mask = this.slots.length - 1
    let slot = (hash ^ (hash >>> 15)) & mask
    while (this.slots[slot] && this.keys[this.slots[slot]! - 1] !== key) slot = (slot + 1) & mask
    return slot
  }

  /** The values that contain `fragment`: those that start with it first, then the commonest by `counts`. */
  matching(fragment: string, limit: number, counts: ArrayLike<number> = this.counts): CountedValue[] {
    const part = this.keyOf(fragment)
    const scoreOf = (index: number) => {
      const count = counts[index]!
      if (!part || !count) return count
      const key = this.keys[index]!
      const at = key.indexOf(part)
      return at < 0 ? 0 : count + (at > 0 ? 0 : key.length === part.length ? 2 ** 41 : 2 ** 40)
    }
    return highest(this.keys.length, scoreOf, limit).map((index) => ({
      value: this.labels[index]!,
      count: counts[index]!,
    }))
  }
}

/** The `limit` indexes with the highest scores above zero, best first. */
function highest(count: number, scoreOf: (index: number) => number, limit: number): number[] {
  const best: { index: number; score: number }[] = []
  let toBeat = 0
  for (let index = 0; index < count; index++) {
    const score = scoreOf(index)
    if (score <= toBeat) continue
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { index, score })
    if (best.length > limit) best.pop()
    if (best.length === limit) toBeat = best.at(-1)!.score
  }
  return best.map(({ index }) => index)
}
