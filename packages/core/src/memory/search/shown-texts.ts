import type { Needle } from '../../plan/search/required-text.js'
import { lengthened } from '../../support/collections.js'
import { Live } from '../../support/live.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { searchedText } from '../../values/nested.js'
import type { Reading } from '../store/columns.js'
import { PACKED_SLICE, PackedTexts } from '../store/packed-texts.js'
import type { Rows } from '../store/row-sets.js'
import { GONE } from '../store/table.js'

/** A row's state. From `SHARED` up, it also says which of the shared texts the row shows. */
const [UNREAD, NUMBER, BLANK, OWN, SHARED] = [0, 1, 2, 3, 4]
/** Up to this many distinct values, each is packed and searched only once. */
const SHARED_VALUES = 4096

/** One field's cells as they are shown. A row is rendered and packed when a search first reaches it. */
export class ShownTexts {
  private states: Uint16Array
  /** How many texts in `own` are those of rows that have changed since. */
  private leftOver = 0
  private unread: number
  private unspelled = 0
  /** No later row has a shared text. */
  private lastSharing = 0
  private own?: PackedTexts
  private readonly sharedTexts: string[] = []
  private readonly shared: PackedTexts
  private sharedStates: Map<unknown, number> | undefined = new Map()

  private constructor(private readonly reading: Reading) {
    this.shared = this.packedTexts(0, (index) => this.sharedTexts[index]!)
    this.states = new Uint16Array((this.unread = reading.table.size))
    if (reading.column().peek()?.entries instanceof Float64Array) {
      this.states.fill(NUMBER)
      this.unspelled = this.unread
      this.unread = 0
    }
  }

  static of(reading: Reading): Work<ShownTexts> {
    function* build() {
      yield 0
      return new ShownTexts(reading)
    }
    return reading.keep(ShownTexts, () => new Live(reading.table.log, build, (texts, rows) => texts.forget(rows))).get()
  }

  /** Marks some rows to be read again. Undefined once most of what it holds is left over. */
  private forget(rows: Rows): ShownTexts | undefined {
    const { table } = this.reading
    this.unread += table.size - this.states.length
    const states = (this.states = lengthened(this.states, table.size))
    for (const row of rows) {
      const state = table.records[row] === GONE ? BLANK : UNREAD
      if (states[row] === NUMBER) this.unspelled--
      if (states[row] === OWN) this.leftOver++
      this.unread += Number(state === UNREAD) - Number(states[row] === UNREAD)
      states[row] = state
      this.own?.clear(row)
    }
    return this.leftOver > table.count + 1000 ? undefined : this
  }

  /** The search ignores case and accents even where the filter does not. */
  private packedTexts(size: number, textAt: (index: number) => string): PackedTexts {
    return new PackedTexts(size, textAt, { locale: this.reading.context.locale })
  }

  textAt(row: number): string {
    return searchedText(this.reading.cells.at(row), this.reading.context)
  }

  /** Spelling out numbers is slow and no word is in one, so that waits until `withNumbers`. */
  *read(rows: Rows, withNumbers: boolean): Work<void> {
    if (!this.unread && !(withNumbers && this.unspelled)) return
    yield* inSlices(rows.length, (from, to) => this.readSlice(rows, from, to, withNumbers))
  }

  private readSlice(rows: Rows, from: number, to: number, withNumbers: boolean): void {
    const { states } = this
    const { cells } = this.reading
    for (let i = from; i < to; i++) {
      const row = rows[i]!
      if (states[row] === UNREAD) this.unread--
      else if (states[row] === NUMBER && withNumbers) this.unspelled--
      else continue
      const value = cells.at(row)
      if (typeof value === 'number' && !withNumbers) {
        states[row] = NUMBER
        this.unspelled++
      } else states[row] = value == null ? BLANK : (this.sharedStates?.get(value) ?? this.pack(row, value))
      if (states[row]! >= SHARED && row > this.lastSharing) this.lastSharing = row
    }
  }

  private pack(row: number, value: unknown): number {
    const text = searchedText(value, this.reading.context)
    if (this.sharedTexts.length === SHARED_VALUES) this.sharedStates = undefined
    if (!this.sharedStates) {
      this.own ??= this.packedTexts(this.states.length, (at) => this.textAt(at))
      this.own.set(row, text)
      return OWN
    }
    const index = this.sharedTexts.push(text) - 1
    this.shared.set(index, text)
    // An object may be changed in place.
    if (typeof value !== 'object') this.sharedStates.set(value, SHARED + index)
    return SHARED + index
  }

  /** Sets `hits` to 1 for each of `rows` that shows the needle. They must have been read. */
  *find(needle: Needle, rows: Rows, hits: Uint8Array): Work<void> {
    const { states, own } = this
    if (own)
      yield* inSlices(
        rows.length,
        own.finder(needle, hits, rows.length < states.length ? rows : undefined),
        PACKED_SLICE,
      )

    const stateHits = new Uint8Array(SHARED + this.sharedTexts.length)
    yield* inSlices(this.sharedTexts.length, this.shared.finder(needle, stateHits.subarray(SHARED)))
    if (!stateHits.includes(1)) return
    const end = rows.at(-1)! <= this.lastSharing ? rows.length : rows.findIndex((row) => row > this.lastSharing)
    yield* inSlices(end, (from, to) => spread(stateHits, states, rows, from, to, hits), WIDE_SLICE)
  }
}

function spread(stateHits: Uint8Array, states: Uint16Array, rows: Rows, from: number, to: number, hits: Uint8Array) {
  for (let i = from; i < to; i++) hits[rows[i]!]! |= stateHits[states[rows[i]!]!]!
}
