import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { asList, isBlank } from '../../values/cells.js'
import { isKeyed } from '../../values/nested.js'
import type { Table } from './table.js'

/** A field's values, stored so that work is done once per distinct value where values repeat. */
export interface Encoded {
  /** A `Float64Array` with NaN for blanks if every value is a number; else an array with `undefined` for blanks. */
  entries: Float64Array | unknown[]
  /** Each row's index into `entries`. Absent when every row has an entry of its own. */
  codes?: Uint32Array
  hasLists: boolean
  /** Whether some value, or some element of a list, is an object with keys. */
  hasKeys: boolean
}

export interface ValueSource {
  at(index: number): unknown
  /** The table whose rows these are, where they can change. */
  table?: Table
}

/** Past this many distinct values, a dictionary that barely shrinks the data costs more than it saves. */
const DICTIONARY_TRIAL = 8192

export function* encode(size: number, source: ValueSource): Work<Encoded> {
  const numbers = yield* readNumbers(size, source)
  if (numbers) return { entries: numbers, hasLists: false, hasKeys: false }

  let entries: unknown[] = [undefined]
  let codes: Uint32Array | undefined = new Uint32Array(size)
  const reader = new ValueNormaliser(source)
  const dictionary = new Map<unknown, number>()

  yield* inSlices(size, (from, to) => {
    if (codes && entries.length > DICTIONARY_TRIAL && entries.length > from / 2) {
      const perRow = new Array<unknown>(size)
      for (let row = 0; row < from; row++) perRow[row] = entries[codes[row]!]
      entries = perRow
      codes = undefined
    }
    if (codes) reader.intoDictionary(from, to, entries, codes, dictionary)
    else reader.intoRows(from, to, entries)
  })
  return { entries, codes, hasLists: reader.hasLists, hasKeys: reader.hasKeys }
}

/** Reads values with `undefined` for every kind of blank, and an array for every kind of list. */
export class ValueNormaliser {
  hasLists = false
  hasKeys = false

  constructor(private readonly source: ValueSource) {}

  at(row: number): unknown {
    const value = this.source.at(row)
    if (typeof value === 'string') return value || undefined
    const list = asList(value)
    if (list?.length) this.hasLists = true
    this.hasKeys ||= list ? list.some(isKeyed) : isKeyed(value)
    return isBlank(list ?? value) ? undefined : (list ?? value)
  }

  intoRows(from: number, to: number, entries: unknown[]): void {
    for (let row = from; row < to; row++) entries[row] = this.at(row)
  }

  intoDictionary(
    from: number,
    to: number,
    entries: unknown[],
    codes: Uint32Array,
    dictionary: Map<unknown, number>,
  ): void {
    for (let row = from; row < to; row++) {
      const value = this.at(row)
      if (value === undefined) continue
      let code = dictionary.get(value)
      if (code === undefined) dictionary.set(value, (code = entries.push(value) - 1))
      codes[row] = code
    }
  }
}

/** Gives up at the first value that is neither a number nor blank. */
function* readNumbers(size: number, source: ValueSource): Work<Float64Array | undefined> {
  // Most columns of text say so at once, before megabytes are set aside.
  if (size > 0 && typeof source.at(0) === 'string' && source.at(0) !== '') return
  const numbers = new Float64Array(size)
  let isNumeric = true
  for (const share of inSlices(size, (from, to) => (isNumeric = copyNumbers(source, from, to, numbers)))) {
    if (!isNumeric) return
    yield share
  }
  return numbers
}

function copyNumbers(source: ValueSource, from: number, to: number, numbers: Float64Array): boolean {
  for (let row = from; row < to; row++) {
    const value = source.at(row)
    if (typeof value === 'number') numbers[row] = value
    else if (isBlank(value)) numbers[row] = NaN
    else return false
  }
  return true
}

/** Spreads one number per entry into one per row. */
export function* perRow({ codes }: Pick<Encoded, 'codes'>, perEntry: Float64Array): Work<Float64Array> {
  if (!codes) return perEntry
  const values = new Float64Array(codes.length)
  const spread = (from: number, to: number) => {
    for (let row = from; row < to; row++) values[row] = perEntry[codes[row]!]!
  }
  yield* inSlices(codes.length, spread, WIDE_SLICE)
  return values
}

/** How many of `rows`, or of all rows, have each entry. */
export function entryCounts({ entries, codes }: Encoded, rows?: Uint32Array): Uint32Array {
  const counts = new Uint32Array(entries.length)
  if (rows) for (let i = 0; i < rows.length; i++) counts[codes ? codes[rows[i]!]! : rows[i]!]!++
  else if (codes) for (let row = 0; row < codes.length; row++) counts[codes[row]!]!++
  else counts.fill(1)
  return counts
}
