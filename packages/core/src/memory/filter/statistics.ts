import type { Reference } from '../../model/reference.js'
import { planSummary } from '../../plan/summary.js'
import { perObject, RecentMap } from '../../support/collections.js'
import { perVersion } from '../../support/live.js'
import { inSlices, Lazy, WIDE_SLICE, type Work } from '../../support/work.js'
import { GroupTable, partitionBy } from '../group/group-table.js'
import type { Lens } from '../lens.js'

/** Gives a row's statistic: that of all rows, or with `per` that of its own group. It is NaN where there are no values. */
type Statistic = (row: number) => number

function* workOut(lens: Lens, { field, aggregate, percent, per }: Reference): Work<Statistic> {
  const { table } = lens.dataset
  const asked = { groupBy: per, aggregates: [{ function: aggregate!, field, percent }] }
  const plan = yield* lens.withGrammar((grammar) => planSummary(asked, grammar))
  const { parts, slots, values } = yield* GroupTable.build(
    lens,
    yield* partitionBy(lens, table.allRows, plan.keys),
    plan,
  )
  const bySlot = new Float64Array(parts.counts.length).fill(NaN)
  yield* inSlices(slots.length, (from, to) => {
    for (const slot of slots.subarray(from, to)) bySlot[slot] = Number(values[0]!(slot) ?? NaN)
  })
  if (!plan.keys.length) return () => bySlot[0]!
  const slotOf = new Uint32Array(table.size)
  const place = (from: number, to: number) => {
    for (let at = from; at < to; at++) slotOf[parts.rows[at]!] = parts.slots[at]!
  }
  yield* inSlices(parts.rows.length, place, WIDE_SLICE)
  return (row) => bySlot[slotOf[row]!]!
}

const keptFor = /* @__PURE__ */ perObject((lens: Lens) =>
  perVersion(lens.dataset.table.log, () => new RecentMap<string, Lazy<Statistic>>(8)),
)

export function statisticOf(lens: Lens, reference: Reference): Work<Statistic> {
  const { field, aggregate, percent, per } = reference
  const key = JSON.stringify([field, aggregate, percent, per])
  return keptFor(lens)()
    .remember(key, () => new Lazy(() => workOut(lens, reference)))
    .get()
}
