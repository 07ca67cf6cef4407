import type { Expression } from '../../model/expression.js'
import type { SortField } from '../../model/query.js'
import type { SummaryValue } from '../../model/summary.js'
import { finishTotals } from '../../plan/aggregates.js'
import { groupOf } from '../../plan/group-keys.js'
import type { Plan } from '../../plan/plan.js'
import type { KeyPlan, SummaryPlan } from '../../plan/summary.js'
import { perObject, RecentMap } from '../../support/collections.js'
import { perVersion } from '../../support/live.js'
import { asStage, inSlices, Lazy, WIDE_SLICE, type Work } from '../../support/work.js'
import { filterByClause } from '../filter/clause.js'
import type { Lens } from '../lens.js'
import { resultKey } from '../result-key.js'
import { sortKeysFor } from '../sort/keys-for.js'
import { Stages } from '../stages.js'
import type { Rows } from '../store/row-sets.js'
import { keepMarked, mark } from '../store/rows.js'
import { firstOfEach } from './first-of-each.js'
import { GroupTable, partitionBy } from './group-table.js'
import { checkListPairs } from './list-pairs.js'
import type { Partition } from './partition.js'

/** The groups and totals of one set of rows under one lens. What it works out is kept, so that turning a page is cheap. */
class Summary {
  private readonly kept = new RecentMap<string, Lazy<unknown>>(6)
  private readonly partitions = new RecentMap<string, Lazy<Partition>>(2)

  constructor(
    private readonly lens: Lens,
    private readonly rows: Rows,
  ) {}

  private remember<T>(parts: unknown[], build: () => Work<T>): Work<T> {
    const key = resultKey(parts, this.lens.dataset.language)
    return key ? (this.kept.remember(key, () => new Lazy(build)).get() as Work<T>) : build()
  }

  /** It outlasts a change of the aggregates, or of a limit. */
  private partition(keys: KeyPlan[]): Lazy<Partition> {
    return this.partitions.remember(JSON.stringify(keys), () => new Lazy(() => partitionBy(this.lens, this.rows, keys)))
  }

  /** Why these groups would cost too much, if they would. */
  refusal(plan: SummaryPlan) {
    return checkListPairs(this.lens, this.rows, plan)
  }

  *totals(plan: SummaryPlan): Work<SummaryValue[]> {
    if (!plan.aggregates.length) return []
    const { plain } = yield* this.table({ ...plan, keys: [] })
    return finishTotals(
      plan.aggregates,
      plain.map((one) => one.valueOf(0)),
    )
  }

  /** The first `limit` rows for each combination of some keys. */
  firstOfEach(keys: KeyPlan[], order: SortField[], limit: number): Work<Rows> {
    const { lens } = this
    const partition = this.partition(keys)
    return this.remember(['first', keys, order, limit], function* () {
      const parts = yield* partition.get()
      return yield* firstOfEach(parts, parts.counts.length, (yield* sortKeysFor(lens, order)).keys, limit)
    })
  }

  /** `pageOf` gives the places of the wanted groups, once it is known how many there are. */
  *groups(plan: Plan, pageOf: (groupCount: number) => { from: number; to: number }) {
    const { summary } = plan
    const table = yield* asStage(0, 0.7, this.table(summary, plan.filter))
    const kept = yield* this.keptGroups(table, summary)
    const { from, to } = pageOf(kept.length)
    const { parts, values } = table
    const groups = Array.from(yield* table.sorted(kept, summary.order, from, to), (group) => {
      const slot = table.slots[group]!
      return groupOf(
        plan,
        parts.keyFinders.map((find) => find(slot)),
        parts.counts[slot]!,
        values.map((valueOf) => valueOf(slot)),
      )
    })
    const { order, limitOrder = order, ...others } = summary
    const totals = yield* this.remember(['totals', others, limitOrder, plan.filter], () =>
      this.totalsOver(table, kept, summary),
    )
    return { groups, groupCount: kept.length, ...totals }
  }

  private *keptGroups(
    table: GroupTable,
    { keys, having, order, limit, limitOrder = order, limitPer }: SummaryPlan,
  ): Work<Rows> {
    let kept = table.allGroups
    for (const clause of having) {
      const column = yield* table.columns.get(clause.field)!.get()
      kept = yield* filterByClause(clause, column, kept, this.lens.dataset.language, () => {})
    }
    if (limit === undefined || limit >= kept.length) return kept
    if (!limitPer) return (yield* table.sorted(kept, limitOrder, 0, limit)).sort()

    const { slots, count } = yield* table.combinations(
      kept,
      limitPer.map((key) => keys.indexOf(key)),
    )
    return (yield* firstOfEach({ rows: kept, slots }, count, yield* table.sortKeys(limitOrder), limit)).sort()
  }

  private *totalsOver({ parts, slots, plain }: GroupTable, kept: Rows, plan: SummaryPlan) {
    const keptSlots = kept.map((group) => slots[group]!)
    if (!parts.overlaps && plain.every(({ totalOf }) => totalOf)) {
      const total = keptSlots.reduce((sum, slot) => sum + parts.counts[slot]!, 0)
      return {
        total,
        totals: finishTotals(
          plan.aggregates,
          plain.map(({ totalOf }) => totalOf!(keptSlots)),
        ),
      }
    }
    if (kept.length === slots.length) return { total: this.rows.length, totals: yield* this.totals(plan) }

    const isKept = mark(new Uint8Array(parts.counts.length), keptSlots)
    const marks = new Uint8Array(this.lens.dataset.table.size)
    const markRows = (from: number, to: number) => {
      for (let at = from; at < to; at++) marks[parts.rows[at]!]! |= isKept[parts.slots[at]!]!
    }
    yield* inSlices(parts.rows.length, markRows, WIDE_SLICE)
    const rows = yield* keepMarked(this.rows, marks)
    return { total: rows.length, totals: yield* new Summary(this.lens, rows).totals(plan) }
  }

  /** The filter matters only to which periods count as left out. */
  private table({ keys, aggregates, shownFields = [] }: SummaryPlan, filter?: Expression | null): Work<GroupTable> {
    const { lens } = this
    const partition = this.partition(keys)
    function* marksOf(where: Expression) {
      const passing = yield* Stages.of(lens).where(where, shownFields)
      return mark(new Uint8Array(lens.dataset.table.size), passing.rows)
    }
    const words = aggregates.some((one) => one?.where) && shownFields
    const dates = aggregates.some((one) => one?.as) && filter
    return this.remember(['table', keys, aggregates, words, dates], function* () {
      return yield* GroupTable.build(lens, yield* partition.get(), { keys, aggregates, filter, marksOf })
    })
  }
}

const summariesOf = /* @__PURE__ */ perObject((lens: Lens) =>
  perVersion(lens.dataset.table.log, () => perObject((rows: Rows) => new Summary(lens, rows))),
)

/** The kept summary of some rows. It is worked out afresh after any change. */
export const summaryOf = (lens: Lens, rows: Rows) => summariesOf(lens)()(rows)
