import { matches } from '../../language/conditionals/tests.js'
import { requiredEnds, requiredTexts, type Needle } from '../../plan/search/required-text.js'
import { inSlices, type Work } from '../../support/work.js'
import { perColumn, type Column } from '../store/column.js'
import { PACKED_SLICE, PackedTexts } from '../store/packed-texts.js'
import type { Rows } from '../store/row-sets.js'
import { keepMarked, markedPlaces } from '../store/rows.js'

const textOfEntry = (column: Column, entry: number) => (column.typed(entry) as string | undefined) ?? ''

/** A text column's entries, folded and packed as the search packs cells. */
const packedEntriesOf = /* @__PURE__ */ perColumn(
  function* (column) {
    const { length } = column.entries
    const packed = new PackedTexts(length, (entry) => textOfEntry(column, entry), { locale: column.context.locale })
    yield* inSlices(length, (from, to) => {
      for (let entry = from; entry < to; entry++) packed.set(entry, textOfEntry(column, entry))
    })
    return { packed, length }
  },
  (column, { packed, length }) => {
    // Plain numbers are changed in place.
    if (column.entries instanceof Float64Array) return
    for (let entry = length; entry < column.entries.length; entry++) packed.set(entry, textOfEntry(column, entry))
    return { packed, length: column.entries.length }
  },
)

/** Marks the entries that match. The regex engine is slow, so it sees only those with the plain text that the pattern requires. */
export function* entriesMatching(source: string, column: Column): Work<Uint8Array | undefined> {
  const { context } = column
  const required = requiredTexts(source, context.locale)
  if (!required) return
  const { packed, length } = yield* packedEntriesOf(column).get()
  function* having(needles: Needle[], among?: Rows): Work<Rows> {
    const hits = new Uint8Array(length)
    for (const needle of needles)
      yield* inSlices(among?.length ?? length, packed.finder(needle, hits, among), PACKED_SLICE)
    return yield* among ? keepMarked(among, hits) : markedPlaces(hits)
  }
  let candidates = yield* having(required.map((text) => ({ text })))
  for (const end of requiredEnds(source, context.locale)) candidates = yield* having([end], candidates)

  const marks = new Uint8Array(length)
  const test = (from: number, to: number) => {
    for (const entry of candidates.subarray(from, to))
      marks[entry] = +matches(textOfEntry(column, entry), source, context)
  }
  yield* inSlices(candidates.length, test, 32)
  return marks
}
