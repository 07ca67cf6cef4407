import type { Problem } from '../../model/query.js'
import { listPairsFault, multiplyingLists } from '../../plan/list-pairs.js'
import type { SummaryPlan } from '../../plan/summary.js'
import { inSlices, type Work } from '../../support/work.js'
import type { Lens } from '../lens.js'
import type { Rows } from '../store/row-sets.js'
import { elementsOf } from './elements.js'

/** Counts what a grouping's lists would multiply to, before any of that is built. */
export function* checkListPairs(lens: Lens, rows: Rows, plan: SummaryPlan): Work<Problem | undefined> {
  const lists = multiplyingLists(plan)
  if (!lists) return
  function* startsOf(fields: string[]) {
    const found: Uint32Array[] = []
    for (const field of fields) found.push((yield* elementsOf(yield* lens.column('filter', field).get()).get()).starts)
    return found
  }
  const [keys, values] = [yield* startsOf(lists.keys), yield* startsOf(lists.values)]
  let pairs = 0
  yield* inSlices(rows.length, (from, to) => {
    for (const row of rows.subarray(from, to)) {
      const length = (starts: Uint32Array) => starts[row + 1]! - starts[row]!
      const groups = keys.reduce((product, starts) => product * (length(starts) || 1), 1)
      pairs += groups * (values.reduce((sum, starts) => sum + length(starts), 0) || 1)
    }
  })
  return listPairsFault(pairs, rows.length)
}
