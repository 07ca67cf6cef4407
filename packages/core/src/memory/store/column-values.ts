import { lengthened } from '../../support/collections.js'
import { ChangeLog } from '../../support/live.js'
import { entryCounts, ValueNormaliser, type Encoded, type ValueSource } from './encode.js'
import type { Rows } from './row-sets.js'

/** Past this many entries, looking for an equal one costs more than a further entry does. */
const MOST_LOOKED_UP = 65_536

/**
 * A column's values, as rows change. Plain numbers are overwritten. Any other entry is never changed: a row is pointed at
 * a new one, so that whatever was worked out for each entry only has to grow.
 */
export class ColumnValues implements Encoded {
  entries: Encoded['entries']
  codes?: Uint32Array
  hasLists: boolean
  hasKeys: boolean
  readonly rowLog = new ChangeLog()
  /** The entries that more or fewer rows have than before. */
  readonly entryLog = new ChangeLog()
  private readonly firstEntryCount: number
  /** What only a changed column needs. */
  private kept?: { counts: Uint32Array; dictionary: Map<unknown, number>; listRows: number }

  constructor(
    encoded: Encoded,
    readonly source: ValueSource,
  ) {
    this.entries = encoded.entries
    this.codes = encoded.codes
    this.hasLists = encoded.hasLists
    this.hasKeys = encoded.hasKeys
    this.firstEntryCount = encoded.entries.length
  }

  get size(): number {
    return (this.codes ?? this.entries).length
  }

  /** How many rows have an entry. Only for an entry that `entryLog` names. */
  countOf(entry: number): number {
    return this.kept!.counts[entry]!
  }

  /** Whether so many entries are left over that building afresh would free much memory. */
  get isCluttered(): boolean {
    return !!this.codes && this.entries.length > this.firstEntryCount + this.size / 2 + 1000
  }

  /** The rows whose value is not the one that was read. Undefined if that can't be told, as of an object. */
  staleRows(rows: Rows): number[] | undefined {
    const { entries, codes } = this
    const reader = new ValueNormaliser(this.source)
    const blank = entries instanceof Float64Array ? NaN : undefined
    const stale: number[] = []
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!
      const value = reader.at(row) ?? blank
      if (typeof value === 'object') return
      if (!Object.is(value, entries[codes ? codes[row]! : row])) stale.push(row)
    }
    return stale
  }

  /** Reads some rows again, and tells `onChange` of each other value. False if they no longer fit the way it is stored. */
  update(rows: Rows, onChange: (before: unknown, now: unknown) => void): boolean {
    const reader = new ValueNormaliser(this.source)
    const values = Array.from(rows, (row) => reader.at(row))
    const size = Math.max(this.size, (rows.at(-1) ?? -1) + 1)
    let changed: number[]
    if (this.entries instanceof Float64Array) {
      if (!values.every((value) => value === undefined || typeof value === 'number')) return false
      changed = this.writeNumbers(rows, values, size, onChange)
    } else changed = this.writeCodes(rows, values, size, onChange)
    this.hasKeys ||= reader.hasKeys
    if (changed.length) this.rowLog.add(changed, size)
    return true
  }

  private writeNumbers(rows: Rows, values: unknown[], size: number, onChange: (before: unknown, now: unknown) => void) {
    const oldSize = this.size
    const numbers = (this.entries = lengthened(this.entries as Float64Array, size))
    return Array.from(rows).filter((row, at) => {
      const before = row < oldSize && !Number.isNaN(numbers[row]) ? numbers[row] : undefined
      if (row < oldSize && Object.is(before, values[at])) return false
      onChange(before, values[at])
      numbers[row] = (values[at] as number | undefined) ?? NaN
      return true
    })
  }

  private writeCodes(rows: Rows, values: unknown[], size: number, onChange: (before: unknown, now: unknown) => void) {
    const entries = this.entries as unknown[]
    const kept = (this.kept ??= this.prepare())
    const oldSize = this.size
    const codes = (this.codes = lengthened(this.codes!, size))
    const touched: number[] = []
    const changed = Array.from(rows).filter((row, at) => {
      const [before, value] = [row < oldSize ? entries[codes[row]!] : undefined, values[at]]
      // An object may have been changed in place.
      const isPlain = typeof value !== 'object'
      if (row < oldSize && isPlain && before === value) return false
      onChange(before, value)
      const code = (isPlain ? kept.dictionary.get(value) : undefined) ?? entries.push(value) - 1
      if (isPlain && kept.dictionary.size < MOST_LOOKED_UP) kept.dictionary.set(value, code)
      kept.counts = lengthened(kept.counts, entries.length)
      kept.listRows += Number(Array.isArray(value)) - Number(Array.isArray(before))
      if (row < oldSize) kept.counts[codes[row]!]!--
      kept.counts[code]!++
      touched.push(code, row < oldSize ? codes[row]! : code)
      codes[row] = code
      return true
    })
    this.hasLists = kept.listRows > 0
    if (touched.length) this.entryLog.add(touched, size * 2)
    return changed
  }

  private prepare() {
    const entries = this.entries as unknown[]
    const counts = entryCounts(this)
    const isSmall = entries.length <= MOST_LOOKED_UP
    const dictionary = new Map(isSmall ? entries.map((value, entry) => [value, entry]) : [])
    const listRows = this.hasLists
      ? counts.reduce((sum, count, entry) => sum + (Array.isArray(entries[entry]) ? count : 0), 0)
      : 0
    if (!this.codes) {
      const codes = (this.codes = new Uint32Array(entries.length))
      for (let row = 0; row < codes.length; row++) codes[row] = row
    }
    return { counts, dictionary, listRows }
  }
}
