import type { SummaryValue } from '../../model/summary.js'
import type { AggregatePlan } from '../../plan/aggregates.js'
import { isZeroWithoutRows } from '../../plan/series.js'
import { inSlices, type Work } from '../../support/work.js'
import { decimalSum, fraction } from '../../values/decimals.js'

export type ValueOf = (slot: number) => SummaryValue

/** A group, and how it follows the one before it in its series. */
export interface Step {
  slot: number
  /** `gap` is after a period with no rows, and `unknown` after one that the filter leaves out. */
  follows: 'nothing' | 'group' | 'gap' | 'unknown'
}

/** Each group's value as a fraction of them all. */
export function* shares(plain: ValueOf, slots: Uint32Array): Work<ValueOf> {
  let total = 0
  yield* inSlices(slots.length, (from, to) => {
    for (const slot of slots.subarray(from, to)) total = decimalSum(total, Number(plain(slot)))
  })
  return (slot) => fraction(plain(slot), total)
}

/** Each group's running total, change or growth. `steps` has one series after another, each in its order. */
export function* alongSeries(plan: AggregatePlan, plain: ValueOf, steps: readonly Step[]): Work<ValueOf> {
  const values = new Map<number, number | null>()
  let last: number | null = null
  yield* inSlices(steps.length, (from, to) => {
    for (const { slot, follows } of steps.slice(from, to)) {
      const value = plain(slot) as number | null
      if (plan.as === 'running') {
        const before: number | null = follows === 'nothing' ? null : last
        values.set(slot, (last = value === null ? before : decimalSum(before ?? 0, value)))
        continue
      }
      const before = follows === 'group' ? last : follows === 'gap' && isZeroWithoutRows(plan) ? 0 : null
      const change = value === null || before === null ? null : decimalSum(value, -before)
      values.set(slot, plan.as === 'change' ? change : before! > 0 ? fraction(change, before) : null)
      last = value
    }
  })
  return (slot) => values.get(slot) ?? null
}
