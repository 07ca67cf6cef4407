import { isListType } from '../defaults/traits.js'
import { inSlices, type Work } from '../support/work.js'
import { plainText } from '../values/cells.js'
import { perColumn, type Column } from './column.js'
import { entryCounts } from './encode.js'
import { ValueList } from './value-list.js'

export interface Distinct {
  values: ValueList
  /** The values of entry `e` are `members[starts[e]]` up to `members[starts[e + 1]]`, as indexes into `values`. */
  starts: Uint32Array
  members: Uint32Array
}

/** A text column's values, a list column's elements, or the misfits among numbers, dates and booleans. */
export const distinctOf = /* @__PURE__ */ perColumn(function* (column: Column): Work<Distinct> {
  const { type, context } = column
  const hasOnlyNumbers = column.isNumeric && column.entries instanceof Float64Array
  const size = hasOnlyNumbers ? 0 : column.entries.length
  const texts = type === 'string' ? yield* column.comparableTexts.get() : undefined
  const values = new ValueList(context.caseSensitive, texts?.length)
  const counts = size ? entryCounts(column) : []
  const starts = new Uint32Array(size + 1)
  const members: number[] = []

  yield* inSlices(size, (from, to) => {
    for (let entry = from; entry < to; entry++) {
      const value = column.typed(entry)
      if (typeof value === 'string') members.push(values.add(value, counts[entry]!, texts?.[entry]!.trim()))
      else if (value !== undefined && isListType(type)) {
        const elements = (value as unknown[]).filter((element) => element !== undefined)
        // A row counts once for a value, however often its list repeats it.
        for (const index of new Set(elements.map((element) => values.add(plainText(element, context.timeZone), 0)))) {
          values.counts[index]! += counts[entry]!
          members.push(index)
        }
      }
      starts[entry + 1] = members.length
    }
  })
  return { values, starts, members: Uint32Array.from(members) }
})
