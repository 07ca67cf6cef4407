import { isListType } from '../../language/types/field-types.js'
import { lengthened, perObject, unique } from '../../support/collections.js'
import { Live } from '../../support/live.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { plainText } from '../../values/cells.js'
import type { Column } from './column.js'
import { entryCounts } from './encode.js'
import type { Rows } from './row-sets.js'
import { ValueList } from './value-list.js'

/** A text column's values, a list column's elements, or the misfits among numbers, dates and booleans. */
class Distinct {
  readonly values: ValueList
  /** A value's index plus one, or 0 for none. Without `starts` there is one for each entry. */
  members: Uint32Array
  /** For lists: entry `e` has the members from `starts[e]` up to `starts[e + 1]`. */
  starts?: Uint32Array
  private entryCount = 0
  /** How many rows each entry is counted for in `values`. Without it, one each. */
  private counted?: Uint32Array

  private constructor(private readonly column: Column) {
    const isList = isListType(column.type)
    this.values = new ValueList(column.context, isList || column.isNumeric ? 0 : column.entries.length)
    this.members = new Uint32Array(0)
    if (isList) this.starts = new Uint32Array(1)
    const { table } = column.values.source
    if (table) this.values.history = { log: table.log, firstMet: () => this.firstMet(table.sequence) }
  }

  static *build(column: Column): Work<Distinct> {
    const distinct = new Distinct(column)
    const hasOnlyNumbers = column.isNumeric && column.entries instanceof Float64Array
    if (hasOnlyNumbers) return distinct
    const size = column.entries.length
    if (column.codes) distinct.counted = entryCounts(column)
    if (!distinct.starts) distinct.members = new Uint32Array(size)
    yield* inSlices(size, (_, to) => distinct.readUpTo(to), distinct.starts ? 512 : undefined)
    return distinct
  }

  private textsOf(entry: number): string[] {
    const typed = this.column.typed(entry)
    if (!this.starts) return typeof typed === 'string' ? [typed] : []
    const elements = ((typed ?? []) as unknown[]).filter((element) => element !== undefined)
    return elements.map((element) => plainText(element, this.column.context))
  }

  private readUpTo(end: number): void {
    const { column, values, counted } = this
    if (this.starts) this.starts = lengthened(this.starts, end + 1)
    else this.members = lengthened(this.members, end)
    const { starts, members } = this
    for (let entry = this.entryCount; entry < end; entry++) {
      const count = counted?.[entry] ?? 1
      if (!starts) {
        const value = column.typed(entry)
        if (typeof value === 'string') members[entry] = values.add(value, count) + 1
        continue
      }
      // A row counts once for a value, however often its list repeats it.
      const indexes = unique(this.textsOf(entry).map((text) => values.add(text, 0)))
      starts[entry + 1] = starts[entry]! + indexes.length
      this.members = lengthened(this.members, starts[entry + 1]!)
      indexes.forEach((index, at) => {
        values.counts[index]! += count
        this.members[starts[entry]! + at] = index + 1
      })
    }
    this.entryCount = end
  }

  private membersOf(entry: number): Uint32Array {
    const { members, starts } = this
    return starts ? members.subarray(starts[entry], starts[entry + 1]) : members.subarray(entry, entry + 1)
  }

  /** Takes in the entries that are new, and those that more or fewer rows have. */
  patch(entries: Uint32Array): Distinct {
    const { values } = this.column
    const counted = (this.counted = lengthened(
      this.counted ?? new Uint32Array(this.entryCount).fill(1),
      values.entries.length,
    ))
    this.readUpTo(values.entries.length)
    for (const entry of entries) {
      const more = values.countOf(entry) - counted[entry]!
      counted[entry] = values.countOf(entry)
      for (const member of this.membersOf(entry)) if (member) this.values.counts[member - 1]! += more
    }
    return this
  }

  /** As they would be in a fresh list: the values in the order in which rows have them, and each one's first spelling. */
  private firstMet(sequence: Rows) {
    const { members, starts, values } = this
    const { codes } = this.column
    const places = new Uint32Array(values.size + 1)
    const firstEntries = new Uint32Array(values.size + 1)
    let met = 0
    for (let place = 0; place < sequence.length && members.length; place++) {
      const entry = codes ? codes[sequence[place]!]! : sequence[place]!
      for (let at = starts ? starts[entry]! : entry; at < (starts ? starts[entry + 1]! : entry + 1); at++) {
        const member = members[at]!
        if (places[member]) continue
        places[member] = ++met
        firstEntries[member] = entry
      }
    }
    const labelOf = (index: number) =>
      this.textsOf(firstEntries[index + 1]!).find((text) => values.indexOf(text) === index)
    return { places: places.subarray(1), labelOf }
  }
}

export const distinctOf = /* @__PURE__ */ perObject((column: Column) => {
  const { entryLog, rowLog, entries } = column.values
  const build = () => Distinct.build(column)
  // Plain numbers have no entries that last, which matters only where they are read as text.
  if (entries instanceof Float64Array && !column.isNumeric) return new Live(rowLog, build)
  return new Live(entryLog, build, (distinct, changed) => distinct.patch(changed))
})

/** Marks the entries that have any of the marked values. `memberMarks` is by member, so a value's mark is one place on. */
export function* entriesWith({ members, starts }: Distinct, memberMarks: Uint8Array): Work<Uint8Array> {
  const marks = new Uint8Array(starts ? starts.length - 1 : members.length)
  const spread = (from: number, to: number) => {
    if (!starts) for (let entry = from; entry < to; entry++) marks[entry] = memberMarks[members[entry]!]!
    else {
      for (let entry = from; entry < to; entry++) {
        for (let at = starts[entry]!; at < starts[entry + 1]!; at++) marks[entry]! |= memberMarks[members[at]!]!
      }
    }
  }
  yield* inSlices(marks.length, spread, WIDE_SLICE)
  return marks
}

/** How many rows have each value, and how many have none, given how many have each entry. */
export function valueCounts({ values, members, starts }: Distinct, counts: Uint32Array) {
  const totals = new Uint32Array(values.size + 1)
  if (!starts) for (let entry = 0; entry < counts.length; entry++) totals[members[entry]!]! += counts[entry]!
  else {
    for (let entry = 0; entry < counts.length; entry++) {
      if (starts[entry] === starts[entry + 1]) totals[0]! += counts[entry]!
      for (let at = starts[entry]!; at < starts[entry + 1]!; at++) totals[members[at]!]! += counts[entry]!
    }
  }
  return { totals: totals.subarray(1), blanks: totals[0]! }
}
