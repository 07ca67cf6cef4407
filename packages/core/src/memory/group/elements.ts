import { isListType, valueTypeIdOf } from '../../language/types/field-types.js'
import { inSlices, type Work } from '../../support/work.js'
import { plainText } from '../../values/cells.js'
import { Column, perColumn } from '../store/column.js'
import type { Rows } from '../store/row-sets.js'

/** A list column's elements, laid end to end as a column of their own. Row `r` has those from `starts[r]` up to `starts[r + 1]`. */
export const elementsOf = /* @__PURE__ */ perColumn(function* (column): Work<{ column: Column; starts: Uint32Array }> {
  const elements: unknown[] = []
  const starts = new Uint32Array(column.size + 1)
  const read = (from: number, to: number) => {
    for (let row = from; row < to; row++) {
      const list = (column.typed(column.entryOf(row)) ?? []) as unknown[]
      for (const element of list) elements.push(Array.isArray(element) ? plainText(element, column.context) : element)
      starts[row + 1] = elements.length
    }
  }
  yield* inSlices(column.size, read, 512)
  const type = valueTypeIdOf(column.type) ?? 'string'
  return {
    column: yield* Column.build(elements.length, { at: (place) => elements[place] }, column.context, {
      declared: type,
    }),
    starts,
  }
})

/** Rows, each with the group that it is in. A row that is in several groups comes once for each. */
export interface Members {
  rows: Rows
  slots: Slots
}

/** A column of single values, and its members: a list's elements stand in for their row. */
export function* singleValues(column: Column, members: Members): Work<{ column: Column; members: Members }> {
  if (!isListType(column.type)) return { column, members }
  const { column: elements, starts } = yield* elementsOf(column).get()
  const [rows, slots]: [number[], number[]] = [[], []]
  yield* inSlices(members.rows.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const row = members.rows[at]!
      for (let element = starts[row]!; element < starts[row + 1]!; element++) {
        rows.push(element)
        slots.push(members.slots[at]!)
      }
    }
  })
  return { column: elements, members: { rows: Uint32Array.from(rows), slots: Uint32Array.from(slots) } }
}

export type Slots = Uint8Array | Uint16Array | Uint32Array
