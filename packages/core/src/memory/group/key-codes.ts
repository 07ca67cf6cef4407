import { CYCLES, DATE_PARTS, isCycle } from '../../language/date-parts.js'
import type { Binning } from '../../model/summary.js'
import { BLANK, UNREADABLE, type FoundKey } from '../../plan/group-keys.js'
import { memoize, perObject, RecentMap } from '../../support/collections.js'
import { Live } from '../../support/live.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { equalBins } from '../../values/equal-bins.js'
import { periodOfDay } from '../../values/periods.js'
import { isBeyondExact } from '../../values/whole-numbers.js'
import { DAY, toWallTime } from '../../values/zones.js'
import type { Column } from '../store/column.js'
import { distinctOf } from '../store/distinct.js'
import type { Rows } from '../store/row-sets.js'

/** A column's values numbered so that equal ones share a code. Code 0 is for blanks and for what can't be read. */
interface KeyCodes {
  /** One for each row. */
  codes: Uint32Array
  /** By code. For text it is the first spelling that was met. */
  keys: FoundKey[]
  /** Whether some text is spelled in more ways than one. */
  hasVariants?: boolean
}

const HOUR = DAY / 24

const keptCodes = /* @__PURE__ */ perObject<Column, RecentMap<unknown, Live<KeyCodes>>>(() => new RecentMap(3))

export function keyCodesOf(column: Column, binning: Binning = {}): Work<KeyCodes> {
  const build = () => (column.isNumeric ? numberCodes(column, binning) : textCodes(column))
  return keptCodes(column)
    .remember(`${binning.by} ${binning.firstDay}`, () => new Live(column.values.rowLog, build))
    .get()
}

function* textCodes(column: Column): Work<KeyCodes> {
  const { values, members } = yield* distinctOf(column).get()
  const codes = new Uint32Array(column.size)
  let hasVariants = false
  yield* inSlices(members.length, (from, to) => {
    for (let entry = from; entry < to && !hasVariants; entry++) {
      hasVariants = members[entry]! > 0 && column.typed(entry) !== values.labels[members[entry]! - 1]
    }
  })
  const spread = (from: number, to: number) => {
    for (let row = from; row < to; row++) codes[row] = members[column.entryOf(row)]!
  }
  yield* inSlices(codes.length, spread, WIDE_SLICE)
  return { codes, keys: [BLANK, ...values.labels], hasVariants }
}

/** What a row's number is grouped under, or NaN. */
function placeFinder({ context }: Column, { by, firstDay }: Binning): (value: number) => number {
  if (by === undefined) return (value) => (Number.isFinite(value) ? value + 0 : NaN)
  if (typeof by === 'number') return equalBins(by).indexOf
  if (isCycle(by)) {
    const { read } = DATE_PARTS[CYCLES[by]]
    const placeOf = memoize(
      (hour: number) => (Number.isNaN(periodOfDay(Math.floor(hour / 24), 'day')) ? NaN : read(new Date(hour * HOUR))),
      100_000,
    )
    return (ms) => (Number.isNaN(ms) ? NaN : placeOf(Math.floor(toWallTime(ms, context.timeZone) / HOUR)))
  }
  const periodOf = memoize((day: number) => periodOfDay(day, by, firstDay), 100_000)
  return (ms) => (Number.isNaN(ms) ? NaN : periodOf(Math.floor(toWallTime(ms, context.timeZone) / DAY)))
}

function* numberCodes(column: Column, binning: Binning): Work<KeyCodes> {
  const numbers = yield* column.numbers.get()
  const placeOf = placeFinder(column, binning)
  const codes = new Uint32Array(numbers.length)
  const keys: FoundKey[] = [BLANK]
  const known = new Map<FoundKey, number>()
  yield* inSlices(numbers.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const place = placeOf(numbers[row]!)
      if (Number.isNaN(place)) {
        if (!column.isEmpty(column.entryOf(row))) keys[0] = UNREADABLE
        continue
      }
      const key =
        binning.by === undefined && isBeyondExact(place) ? (column.typed(column.entryOf(row)) as FoundKey) : place
      if (!known.has(key)) known.set(key, keys.push(key) - 1)
      codes[row] = known.get(key)!
    }
  })
  return { codes, keys }
}

/** The keys, with each text in the spelling that is commonest among `rows`. */
export function* spelledKeys(column: Column, { codes, keys, hasVariants }: KeyCodes, rows: Rows): Work<FoundKey[]> {
  if (!hasVariants) return keys
  const counts = new Map<string, { code: number; count: number }>()
  yield* inSlices(rows.length, (from, to) => {
    for (const row of rows.subarray(from, to)) {
      if (!codes[row]) continue
      const spelling = column.typed(column.entryOf(row)) as string
      const known = counts.get(spelling)
      if (known) known.count++
      else counts.set(spelling, { code: codes[row]!, count: 1 })
    }
  })
  const spelled = [...keys]
  const best = new Uint32Array(keys.length)
  for (const [spelling, { code, count }] of counts) {
    // Of two that are equally common, a database can agree only on the one with the lower characters.
    if (count < best[code]! || (count === best[code] && spelling > String(spelled[code]))) continue
    best[code] = count
    spelled[code] = spelling
  }
  return spelled
}
