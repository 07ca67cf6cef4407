import type { SummaryValue } from '../../model/summary.js'
import type { AggregatePlan } from '../../plan/aggregates.js'
import { isZeroWithoutRows } from '../../plan/series.js'
import { inSlices, type Work } from '../../support/work.js'
import { DecimalArithmetic } from '../../values/decimal-arithmetic.js'
import { decimalSum, fraction, withoutNoise } from '../../values/decimals.js'

const GROUPS_PER_SLICE = 2048

export type ValueOf = (slot: number) => SummaryValue

/** A group, and how it follows the one before it in its series. */
export interface Step {
  slot: number
  /** `gap` is after a period with no rows. `unknown` is for the first, and after a period that the filter leaves out. */
  follows: 'group' | 'gap' | 'unknown'
}

/** Gives a function that adds a value and tells the sum so far, which is null before the first. No rounding builds up. */
function runningSum(): (value: SummaryValue) => number | null {
  const decimals = new DecimalArithmetic()
  let sum: number | null = null
  let rest = 0
  return (value) => {
    if (typeof value === 'number') {
      sum = decimals.add(sum ?? 0, rest, decimals.read(value), decimals.rest)
      rest = decimals.rest
    }
    return sum === null || Number.isNaN(sum) ? null : withoutNoise(sum)
  }
}

/** Each group's value as a fraction of them all. */
export function* shares(plain: ValueOf, slots: Uint32Array): Work<ValueOf> {
  const add = runningSum()
  let total: number | null = null
  yield* inSlices(slots.length, (from, to) => {
    for (const slot of slots.subarray(from, to)) total = add(plain(slot))
  })
  return (slot) => fraction(plain(slot), total)
}

/** Gives a function that takes the values of one series in turn, and tells each one's change or growth. */
function comparison(plan: AggregatePlan) {
  let last: number | null = null
  return (value: number | null, follows: Step['follows']) => {
    const before = follows === 'group' ? last : follows === 'gap' && isZeroWithoutRows(plan) ? 0 : null
    last = value
    if (value === null || before === null) return null
    const change = decimalSum(value, -before)
    return plan.as === 'change' ? change : before > 0 ? fraction(change, before) : null
  }
}

/** Each group's running total, change or growth. */
export function* alongSeries(plan: AggregatePlan, plain: ValueOf, series: readonly Step[][]): Work<ValueOf> {
  const values = new Map<number, number | null>()
  for (const [at, steps] of series.entries()) {
    const next = plan.as === 'running' ? runningSum() : comparison(plan)
    for (const { slot, follows } of steps) {
      values.set(slot, next(plain(slot) as number | null, follows))
      if (values.size % GROUPS_PER_SLICE === 0) yield at / series.length
    }
  }
  return (slot) => values.get(slot) ?? null
}
