import { keepMarked } from '../jsonsql/rows.js'
import type { Reading } from '../jsonsql/columns.js'
import type { Rows } from '../jsonsql/table.js'
import { asStage, inSlices, type Work } from '../support/work.js'
import { cellText } from '../values/cells.js'
import { fold } from '../values/fold.js'
import type { Matcher } from './matcher.js'

/** Those of `rows` that show a match in any of the fields. No other row is read. */
export function* search(rows: Rows, shown: readonly Reading[], { literal, pattern }: Matcher): Work<Rows> {
  const hits = new Uint8Array(shown[0]?.table.size ?? 0)
  for (const [index, { cells, context }] of shown.entries()) {
    const scan = inSlices(rows.length, (from, to) => {
      for (const row of rows.subarray(from, to)) {
        if (hits[row]) continue
        const text = cellText(cells.at(row), context.timeZone)
        const folded = fold(text)
        if (folded.includes(literal) || pattern?.test(text, folded)) hits[row] = 1
      }
    })
    yield* asStage(index / shown.length, (index + 1) / shown.length, scan)
  }
  return yield* keepMarked(rows, hits)
}
