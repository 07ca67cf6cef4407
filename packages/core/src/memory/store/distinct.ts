import { isListType } from '../../language/types/field-types.js'
import { inSlices, WIDE_SLICE, type Work } from '../../support/work.js'
import { plainText } from '../../values/cells.js'
import { perColumn, type Column } from './column.js'
import { entryCounts } from './encode.js'
import { ValueList } from './value-list.js'

interface Distinct {
  values: ValueList
  /** Indexes into `values`. Without `starts` there is one for each entry, past the last value where it has none. */
  members: Uint32Array
  /** For lists: entry `e` has the members from `starts[e]` up to `starts[e + 1]`. */
  starts?: Uint32Array
}

/** A text column's values, a list column's elements, or the misfits among numbers, dates and booleans. */
export const distinctOf = /* @__PURE__ */ perColumn((column) =>
  isListType(column.type) ? distinctElements(column) : distinctTexts(column),
)

function* distinctTexts(column: Column): Work<Distinct> {
  const hasOnlyNumbers = column.isNumeric && column.entries instanceof Float64Array
  const size = hasOnlyNumbers ? 0 : column.entries.length
  const values = new ValueList(column.context, column.isNumeric ? 0 : size)
  const counts = size && column.codes ? entryCounts(column) : undefined
  const members = new Uint32Array(size)
  yield* inSlices(size, (from, to) => {
    for (let entry = from; entry < to; entry++) {
      const value = column.typed(entry)
      members[entry] = typeof value === 'string' ? values.add(value, counts?.[entry] ?? 1) : size
    }
  })
  return { values, members }
}

function* distinctElements(column: Column): Work<Distinct> {
  const { context, entries } = column
  const values = new ValueList(context)
  const counts = entryCounts(column)
  const starts = new Uint32Array(entries.length + 1)
  const members: number[] = []
  const read = (from: number, to: number) => {
    for (let entry = from; entry < to; entry++) {
      const elements = ((column.typed(entry) ?? []) as unknown[]).filter((element) => element !== undefined)
      // A row counts once for a value, however often its list repeats it.
      for (const index of new Set(elements.map((element) => values.add(plainText(element, context), 0)))) {
        values.counts[index]! += counts[entry]!
        members.push(index)
      }
      starts[entry + 1] = members.length
    }
  }
  yield* inSlices(entries.length, read, 512)
  return { values, starts, members: Uint32Array.from(members) }
}

/** Marks the entries that have any of the marked values. */
export function* entriesWith({ members, starts }: Distinct, valueMarks: Uint8Array): Work<Uint8Array> {
  const marks = new Uint8Array(starts ? starts.length - 1 : members.length)
  const spread = (from: number, to: number) => {
    if (!starts) for (let entry = from; entry < to; entry++) marks[entry] = valueMarks[members[entry]!]!
    else {
      for (let entry = from; entry < to; entry++) {
        for (let at = starts[entry]!; at < starts[entry + 1]!; at++) marks[entry]! |= valueMarks[members[at]!]!
      }
    }
  }
  yield* inSlices(marks.length, spread, WIDE_SLICE)
  return marks
}

/** How many rows have each value, and how many have none, given how many have each entry. */
export function valueCounts({ values, members, starts }: Distinct, counts: Uint32Array) {
  const totals = new Uint32Array(Math.max(values.size, counts.length) + 1)
  const none = totals.length - 1
  if (!starts) for (let entry = 0; entry < counts.length; entry++) totals[members[entry]!]! += counts[entry]!
  else {
    for (let entry = 0; entry < counts.length; entry++) {
      if (starts[entry] === starts[entry + 1]) totals[none]! += counts[entry]!
      for (let at = starts[entry]!; at < starts[entry + 1]!; at++) totals[members[at]!]! += counts[entry]!
    }
  }
  return { totals, blanks: totals[none]! }
}
