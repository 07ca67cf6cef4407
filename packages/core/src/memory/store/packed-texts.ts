import type { Needle } from '../../plan/search/required-text.js'
import { comparable, type TextRules } from '../../values/fold.js'
import { pairBits, roomFor, writeComparable, writeExact } from './text-bytes.js'

/** Longer texts are not copied, which bounds the memory; they are read again for each query. */
const LONGEST_PACKED = 160
/** The `starts` of a text that was too long. At 0 and here the bytes spell an empty text. */
const UNPACKED = 1

/** Texts between pauses. Fewer than other typed arrays get, as some texts may be unpacked. */
export const PACKED_SLICE = 8192

function grown<T extends Uint8Array | Uint32Array | Int32Array>(array: T, least: number): T {
  const larger = new (array.constructor as new (size: number) => T)(Math.max(least, Math.ceil(array.length * 1.125)))
  larger.set(array)
  return larger
}

/**
 * Numbered texts in their comparable form, laid end to end with a zero between them. A search rules most of them out by
 * their pair bits and reads the rest in order, several times faster than visiting a million strings.
 */
export class PackedTexts {
  private bytes = new Uint8Array(256)
  private starts: Uint32Array
  private pairs: Int32Array
  /** Where the last text's closing zero is, which also opens the next. */
  private end = UNPACKED + 1
  private count = 0

  constructor(
    expectedSize: number,
    private readonly textAt: (index: number) => string,
    private readonly rules: TextRules,
  ) {
    this.starts = new Uint32Array(expectedSize)
    this.pairs = new Int32Array(expectedSize)
  }

  /** Makes a text empty. Its bytes stay where they are. */
  clear(index: number): void {
    if (index >= this.starts.length) {
      this.starts = grown(this.starts, index + 16)
      this.pairs = grown(this.pairs, index + 16)
    }
    this.starts[index] = this.pairs[index] = 0
  }

  set(index: number, text: string): void {
    this.clear(index)
    if (text.length > LONGEST_PACKED) {
      this.starts[index] = UNPACKED
      this.pairs[index] = -1
      return
    }
    const room = this.end + roomFor(text)
    // Grown towards the size that the texts so far point to, since doubling would waste megabytes.
    const projected = Math.min(room * 4, ((this.end * this.starts.length) / ++this.count) * 1.05)
    if (room > this.bytes.length) this.bytes = grown(this.bytes, Math.ceil(Math.max(room, projected)))
    const { bytes, end: start } = this
    this.end = writeComparable(text, this.rules, bytes, start + 1)
    bytes[this.end] = 0
    this.starts[index] = start
    this.pairs[index] = pairBits(bytes, start, this.end)
  }

  /** A function that sets `hits` to 1 for each text with the needle, from place `from` up to `to` of `indexes` or of all. */
  finder({ text, atStart, atEnd }: Needle, hits: Uint8Array, indexes?: Uint32Array) {
    const spelled = new Uint8Array(text.length * 3 + 2)
    const length = writeExact(text, spelled, Number(!!atStart))
    const wanted = spelled.subarray(0, length + Number(!!atEnd))
    const bits = pairBits(spelled, 0, length)
    const isInUnpacked = (index: number) => {
      const whole = comparable(this.textAt(index), this.rules)
      if (atStart) return atEnd ? whole === text : whole.startsWith(text)
      return atEnd ? whole.endsWith(text) : whole.includes(text)
    }
    const candidates = new Uint32Array(Math.min(PACKED_SLICE, this.starts.length) + 1)
    return (from: number, to: number) => {
      const { bytes, starts, pairs } = this
      for (let first = from; first < to; first += PACKED_SLICE) {
        const count = withBits(pairs, bits, indexes, first, Math.min(to, first + PACKED_SLICE), candidates)
        for (let i = 0; i < count; i++) {
          const index = candidates[i]!
          const start = starts[index]!
          if (start === UNPACKED ? !hits[index] && isInUnpacked(index) : includes(bytes, start, wanted)) hits[index] = 1
        }
      }
    }
  }
}

function withBits(
  pairs: Int32Array,
  bits: number,
  indexes: Uint32Array | undefined,
  from: number,
  to: number,
  found: Uint32Array,
) {
  let count = 0
  if (indexes) for (let i = from; i < to; i++) count += +((pairs[(found[count] = indexes[i]!)]! & bits) === bits)
  else for (let i = from; i < to; i++) count += +((pairs[(found[count] = i)]! & bits) === bits)
  return count
}

function includes(bytes: Uint8Array, at: number, wanted: Uint8Array): boolean {
  const first = wanted[0]
  do {
    if (bytes[at] !== first) continue
    let matched = 1
    while (matched < wanted.length && bytes[at + matched] === wanted[matched]) matched++
    if (matched === wanted.length) return true
  } while (first !== 0 && bytes[++at] !== 0)
  return false
}
