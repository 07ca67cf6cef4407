import { valueTypeOf } from '../../language/types/field-types.js'
import type { SortField } from '../../model/query.js'
import type { FieldType } from '../../model/records.js'
import type { SummaryValue } from '../../model/summary.js'
import { groupOf } from '../../plan/group-keys.js'
import type { Plan } from '../../plan/plan.js'
import { COUNT_COLUMN, keyColumn, valueColumn, type KeyPlan, type SummaryPlan } from '../../plan/summary.js'
import { perObject, RecentMap } from '../../support/collections.js'
import { perVersion } from '../../support/live.js'
import { asStage, inSlices, Lazy, WIDE_SLICE, type Work } from '../../support/work.js'
import { filterByClause } from '../filter/clause.js'
import type { Lens } from '../lens.js'
import { resultKey } from '../result-key.js'
import { sortKeysOf, type SortKey } from '../sort/keys.js'
import { selectSorted } from '../sort/select.js'
import { Column } from '../store/column.js'
import type { Declaration } from '../store/infer-type.js'
import type { Rows } from '../store/row-sets.js'
import { collect, keepMarked, mark } from '../store/rows.js'
import { aggregate, type Aggregated } from './aggregate.js'
import { checkListPairs } from './list-pairs.js'
import { partition, type KeyColumn, type Partition } from './partition.js'

/** The groups of some rows, as a small table of their own. Group `g` has slot `slots[g]`. */
interface GroupTable {
  parts: Partition
  slots: Uint32Array
  aggregated: Aggregated[]
  /** By the names that the plan gives them. */
  columns: Map<string, Lazy<Column>>
}

/** The groups and totals of one set of rows under one lens. What it works out is kept, so that turning a page is cheap. */
class Summary {
  private readonly tables = new RecentMap<string, Lazy<GroupTable>>(3)
  private readonly keptTotals = new RecentMap<string, Lazy<{ total: number; totals: SummaryValue[] }>>(2)

  constructor(
    private readonly lens: Lens,
    private readonly rows: Rows,
  ) {}

  /** Why these groups would cost too much, if they would. */
  refusal(plan: SummaryPlan) {
    return checkListPairs(this.lens, this.rows, plan)
  }

  *totals({ aggregates }: SummaryPlan): Work<SummaryValue[]> {
    if (!aggregates.length) return []
    const { aggregated } = yield* this.table([], aggregates)
    return aggregated.map((one) => one.valueOf(0))
  }

  /** `pageOf` gives the places of the wanted groups, once it is known how many there are. */
  *groups(plan: Plan, pageOf: (groupCount: number) => { from: number; to: number }) {
    const { keys, aggregates, having, order, limit, limitOrder = order } = plan.summary
    const table = yield* asStage(0, 0.7, this.table(keys, aggregates))
    let kept: Rows = table.slots.map((_, group) => group)
    for (const clause of having) {
      const column = yield* table.columns.get(clause.field)!.get()
      kept = yield* filterByClause(clause, column, kept, this.lens.dataset.language, () => {})
    }
    if (limit !== undefined && limit < kept.length)
      kept = (yield* this.sorted(table, kept, limitOrder, 0, limit)).sort()

    const { from, to } = pageOf(kept.length)
    const { parts, aggregated } = table
    const groups = Array.from(yield* this.sorted(table, kept, order, from, to), (group) => {
      const slot = table.slots[group]!
      const values = aggregated.map((one) => one.valueOf(slot))
      return groupOf(
        plan,
        parts.keyFinders.map((find) => find(slot)),
        parts.counts[slot]!,
        values,
      )
    })
    const key = resultKey([keys, aggregates, having, limit, limitOrder], this.lens.dataset.language)!
    const over = this.keptTotals.remember(key, () => new Lazy(() => this.totalsOver(table, kept, plan.summary)))
    return { groups, groupCount: kept.length, ...(yield* over.get()) }
  }

  private *totalsOver({ parts, slots, aggregated }: GroupTable, kept: Rows, plan: SummaryPlan) {
    const keptSlots = kept.map((group) => slots[group]!)
    if (!parts.overlaps && aggregated.every(({ totalOf }) => totalOf)) {
      const total = keptSlots.reduce((sum, slot) => sum + parts.counts[slot]!, 0)
      return { total, totals: aggregated.map(({ totalOf }) => totalOf!(keptSlots)) }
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

  private *sorted({ columns }: GroupTable, groups: Rows, order: SortField[], from: number, to: number): Work<Rows> {
    const keys: SortKey[] = []
    for (const { field, isAscending } of order)
      keys.push(...(yield* sortKeysOf(yield* columns.get(field)!.get(), isAscending)))
    return yield* selectSorted(groups, keys, from, to)
  }

  private table(keys: KeyPlan[], aggregates: SummaryPlan['aggregates']): Work<GroupTable> {
    return this.tables
      .remember(JSON.stringify([keys, aggregates]), () => new Lazy(() => this.build(keys, aggregates)))
      .get()
  }

  private *build(keys: KeyPlan[], aggregates: SummaryPlan['aggregates']): Work<GroupTable> {
    const { lens } = this
    const columnOf = (field: string) => lens.column('filter', field).get()
    const keyColumns: KeyColumn[] = []
    for (const key of keys) keyColumns.push({ ...key, column: yield* columnOf(key.field) })
    const parts = yield* partition(this.rows, keyColumns)
    const aggregated: Aggregated[] = []
    const valueColumns: (Column | undefined)[] = []
    for (const plan of aggregates) {
      valueColumns.push(plan?.field === undefined ? undefined : yield* columnOf(plan.field))
      aggregated.push(yield* aggregate(plan, valueColumns.at(-1), parts))
    }

    const slots = yield* collect(parts.counts.length, (from, to, used, count) => {
      for (let slot = from; slot < to; slot++) if (parts.counts[slot]) used[count++] = slot
      return count
    })
    // A text key, or the least of some texts, is ordered as its field is.
    const like = (type: FieldType, field?: Column): Declaration =>
      type === 'string' && field?.notation?.ranking
        ? { declared: 'version', order: field.notation.ranking.words }
        : { declared: type }
    const column = (declaration: Declaration, valueOf: (slot: number) => unknown) =>
      new Lazy(() =>
        Column.build(
          slots.length,
          { at: (group) => valueOf(slots[group]!) },
          lens.dataset.columns.context,
          declaration,
        ),
      )
    const keyType = ({ type }: KeyPlan) => (valueTypeOf(type)?.numeric ? 'number' : 'string')
    const columns = new Map([
      [COUNT_COLUMN, column(like('number'), (slot) => parts.counts[slot])] as const,
      ...keys.map(
        (key, at) =>
          [keyColumn(at), column(like(keyType(key), keyColumns[at]!.column), parts.keyFinders[at]!)] as const,
      ),
      ...aggregates.map(
        (plan, at) =>
          [
            valueColumn(at),
            column(like(plan?.returns ?? 'number', valueColumns[at]), aggregated[at]!.valueOf),
          ] as const,
      ),
    ])
    return { parts, slots, aggregated, columns }
  }
}

const summariesOf = /* @__PURE__ */ perObject((lens: Lens) =>
  perVersion(lens.dataset.table.log, () => perObject((rows: Rows) => new Summary(lens, rows))),
)

/** The kept summary of some rows. It is worked out afresh after any change. */
export const summaryOf = (lens: Lens, rows: Rows) => summariesOf(lens)()(rows)
