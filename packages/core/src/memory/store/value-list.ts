import type { CountedValue } from '../../model/assist.js'
import type { KnownValues } from '../../model/schema.js'
import type { Needle } from '../../plan/search/required-text.js'
import type { ChangeLog } from '../../support/live.js'
import { equalityKey, type TextRules } from '../../values/fold.js'
import { PackedTexts } from './packed-texts.js'
import { hashOf } from './text-bytes.js'

/** Among more values than this, only those that begin alike are worth a keystroke's time. */
const FEW_ENOUGH = 4000

const slotCount = (size: number) => 2 ** Math.ceil(Math.log2(size * 1.4 + 16))

interface FirstMet {
  /** By index, a number that is lower for a value which an earlier row has. */
  places: Uint32Array
  labelOf(index: number): string | undefined
}

/** The distinct text values of a field, where values that `is` finds equal are one. */
export class ValueList implements KnownValues {
  /** Each value as it was first met. */
  readonly labels: string[] = []
  counts: Uint32Array
  longest = 0
  /** Whether some value has been met in more spellings than one. */
  private hasVariants = false
  readonly texts: PackedTexts
  /** Where rows can change. Values are never taken out, so their indexes then say nothing about the rows' order. */
  history?: { log: ChangeLog; firstMet(): FirstMet }
  private met?: FirstMet & { version: number }
  // Open addressing over indexes: at a million values a Map takes five times the memory, and stalls as it grows.
  private slots: Int32Array
  private hashes: Int32Array

  constructor(
    private readonly rules: TextRules,
    expectedSize = 0,
  ) {
    this.slots = new Int32Array(slotCount(expectedSize))
    this.hashes = new Int32Array(expectedSize)
    this.counts = new Uint32Array(expectedSize)
    this.texts = new PackedTexts(expectedSize, (index) => this.labels[index]!.trim(), rules)
  }

  get size(): number {
    return this.labels.length
  }

  private keyOf(text: string): string {
    return equalityKey(text, this.rules)
  }

  /** Gives the value's index. */
  add(label: string, count: number): number {
    if (this.size === this.counts.length) this.grow()
    const trimmed = label.trim()
    const hash = hashOf(trimmed, this.rules)
    const slot = this.slotOf(hash, label)
    if (!this.slots[slot]) {
      this.hashes[this.size] = hash
      this.texts.set(this.size, trimmed)
      this.slots[slot] = this.labels.push(label)
      this.longest = Math.max(this.longest, label.length)
    }
    const index = this.slots[slot]! - 1
    this.counts[index]! += count
    this.hasVariants ||= this.labels[index] !== label
    return index
  }

  private grow(): void {
    const { counts, hashes, size } = this
    const room = size * 2 + 16
    this.counts = new Uint32Array(room)
    this.counts.set(counts)
    this.hashes = new Int32Array(room)
    this.hashes.set(hashes)
    this.slots = new Int32Array(slotCount(room))
    for (let index = 0; index < size; index++) this.slots[this.slotOf(hashes[index]!)] = index + 1
  }

  /** The index of a value, or -1. */
  indexOf(text: string): number {
    return this.slots[this.slotOf(hashOf(text.trim(), this.rules), text)]! - 1
  }

  has(text: string): boolean {
    return this.counts[this.indexOf(text)]! > 0
  }

  /** The slot that holds the value, else the free one where it belongs. */
  private slotOf(hash: number, label?: string): number {
    const mask = this.slots.length - 1
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const index = this.slots[slot]! - 1
      if (index < 0) return slot
      if (this.hashes[index] !== hash || label === undefined) continue
      if (this.labels[index] === label || this.keyOf(this.labels[index]!) === this.keyOf(label)) return slot
    }
  }

  /** A 1 for each value that has the needle. */
  private find(needle: Needle): Uint8Array {
    const hits = new Uint8Array(this.size)
    this.texts.finder(needle, hits)(0, this.size)
    return hits
  }

  spelledLike(typed: string): readonly string[] {
    const key = this.keyOf(typed)
    let labels = this.labels
    for (let letters = this.size > FEW_ENOUGH * 50 ? 2 : 1; labels.length > FEW_ENOUGH; letters++) {
      if (letters > Math.min(key.length, 4)) return []
      const hits = this.find({ text: key.slice(0, letters), atStart: true })
      labels = []
      for (let index = hits.indexOf(1); index >= 0; index = hits.indexOf(1, index + 1)) {
        if (Math.abs(this.labels[index]!.length - key.length) <= 2) labels.push(this.labels[index]!)
      }
    }
    return this.history?.log.version ? labels.filter((label) => this.has(label)) : labels
  }

  private get firstMet(): FirstMet | undefined {
    const version = this.history?.log.version
    if (version && this.met?.version !== version) this.met = { ...this.history!.firstMet(), version }
    return this.met
  }

  matching(fragment: string, limit: number, counts: Uint32Array = this.counts): CountedValue[] {
    const text = this.keyOf(fragment)
    const equal = text ? this.indexOf(fragment) : -1
    const found = new Set(counts[equal] ? [equal] : [])
    const { places, labelOf } = this.firstMet ?? {}
    for (const atStart of text ? [true, false] : [false]) {
      if (found.size >= limit) break
      const hits = text ? this.find({ text, atStart }) : undefined
      for (const index of commonest(counts.subarray(0, this.size), hits, limit + found.size, places)) found.add(index)
    }
    return [...found]
      .slice(0, limit)
      .map((index) => ({ value: (this.hasVariants && labelOf?.(index)) || this.labels[index]!, count: counts[index]! }))
  }
}

/** The `limit` indexes with the highest counts above zero, among the hits if those are given. Ties go by `places`, or by index. */
function commonest(counts: Uint32Array, hits: Uint8Array | undefined, limit: number, places?: Uint32Array): number[] {
  const scoreOf = (index: number) => counts[index]! - (places ? places[index]! : index) / 2 ** 26
  const trimmed = (indexes: number[]) => indexes.sort((a, b) => scoreOf(b) - scoreOf(a)).slice(0, limit)
  const after = (index: number) => (hits ? hits.indexOf(1, index + 1) : index + 1)
  let best: number[] = []
  let toBeat = 0
  for (let index = after(-1); index >= 0 && index < counts.length && limit > 0; index = after(index)) {
    if (counts[index]! <= toBeat || scoreOf(index) <= toBeat) continue
    if (best.push(index) < limit * 2) continue
    best = trimmed(best)
    toBeat = scoreOf(best.at(-1)!)
  }
  return trimmed(best)
}
