import { valueTypeOf } from '../../language/types/field-types.js'
import type { Expression } from '../../model/expression.js'
import type { SortField } from '../../model/query.js'
import type { FieldType } from '../../model/records.js'
import type { AggregatePlan } from '../../plan/aggregates.js'
import { isPeriodKey, keyAlong, leftOutTest } from '../../plan/series.js'
import { COUNT_COLUMN, keyColumn, valueColumn, type KeyPlan, type SummaryPlan } from '../../plan/summary.js'
import { inSlices, Lazy, type Work } from '../../support/work.js'
import { fraction } from '../../values/decimals.js'
import type { Lens } from '../lens.js'
import { sortKeysOf, type SortKey } from '../sort/keys.js'
import { selectSorted } from '../sort/select.js'
import { Column } from '../store/column.js'
import type { Declaration } from '../store/infer-type.js'
import type { Rows } from '../store/row-sets.js'
import { collect } from '../store/rows.js'
import { aggregate, type Aggregated } from './aggregate.js'
import { partition, type KeyColumn, type Partition } from './partition.js'
import { alongSeries, shares, type Step, type ValueOf } from './relations.js'

export interface GroupsAsked extends Pick<SummaryPlan, 'keys' | 'aggregates'> {
  /** The filter that picked the rows. It says which periods have been left out. */
  filter?: Expression | null
  /** Gives a 1 for each row that passes an aggregate's `where`. */
  marksOf?(where: Expression): Work<Uint8Array>
}

export function* keyColumnsOf(lens: Lens, keys: readonly KeyPlan[]): Work<KeyColumn[]> {
  const columns: KeyColumn[] = []
  for (const key of keys) columns.push({ ...key, column: yield* lens.column('filter', key.field).get() })
  return columns
}

/** A text key, or the least of some texts, is ordered as its field is. */
const like = (type: FieldType, field?: Column): Declaration =>
  type === 'string' && field?.notation?.ranking
    ? { declared: 'version', order: field.notation.ranking.words }
    : { declared: type }

/** The groups of some rows, as a small table of their own. Group `g` has slot `slots[g]`. */
export class GroupTable {
  /** Each aggregate before any `as` or ratio, which is what totals are made from. */
  readonly plain: Aggregated[] = []
  readonly values: ValueOf[] = []
  /** By the names that the plan gives them. */
  readonly columns = new Map<string, Lazy<Column>>()

  private constructor(
    private readonly lens: Lens,
    readonly parts: Partition,
    readonly slots: Uint32Array,
  ) {}

  static *build(lens: Lens, rows: Rows, { keys, aggregates, filter = null, marksOf }: GroupsAsked): Work<GroupTable> {
    const keyColumns = yield* keyColumnsOf(lens, keys)
    const parts = yield* partition(rows, keyColumns)
    const slots = yield* collect(parts.counts.length, (from, to, used, count) => {
      for (let slot = from; slot < to; slot++) if (parts.counts[slot]) used[count++] = slot
      return count
    })
    const table = new GroupTable(lens, parts, slots)
    table.addColumn(COUNT_COLUMN, like('number'), (slot) => parts.counts[slot])
    for (const [at, { type }] of keys.entries()) {
      const declaration = like(valueTypeOf(type)?.numeric ? 'number' : 'string', keyColumns[at]!.column)
      table.addColumn(keyColumn(at), declaration, parts.keyFinders[at]!)
    }

    const steps = new Lazy(() => table.steps(keys, keyColumns, filter))
    for (const [at, plan] of aggregates.entries()) {
      const column = plan?.field === undefined ? undefined : yield* lens.column('filter', plan.field).get()
      table.plain.push(yield* aggregate(plan, column, parts, plan?.where && (yield* marksOf!(plan.where))))
      table.values.push(
        plan && keys.length ? yield* table.related(plan, table.plain[at]!, steps) : table.plain[at]!.valueOf,
      )
      table.addColumn(valueColumn(at), like(plan?.returns ?? 'number', column), table.values[at]!)
    }
    return table
  }

  get allGroups(): Rows {
    return this.slots.map((_, group) => group)
  }

  *sortKeys(order: readonly SortField[]): Work<SortKey[]> {
    const keys: SortKey[] = []
    for (const { field, isAscending } of order)
      keys.push(...(yield* sortKeysOf(yield* this.columns.get(field)!.get(), isAscending)))
    return keys
  }

  *sorted(groups: Rows, order: readonly SortField[], from = 0, to = groups.length): Work<Rows> {
    return yield* selectSorted(groups, yield* this.sortKeys(order), from, to)
  }

  private addColumn(name: string, declaration: Declaration, valueOf: (slot: number) => unknown): void {
    const { slots, lens } = this
    const source = { at: (group: number) => valueOf(slots[group]!) }
    this.columns.set(
      name,
      new Lazy(() => Column.build(slots.length, source, lens.dataset.columns.context, declaration)),
    )
  }

  private *related(plan: AggregatePlan, plain: Aggregated, steps: Lazy<Step[]>): Work<ValueOf> {
    const { values } = this
    const valueOf: ValueOf =
      plan.function === 'ratio' ? (slot) => fraction(values[plan.of!]!(slot), values[plan.to!]!(slot)) : plain.valueOf
    if (!plan.as) return valueOf
    return plan.as === 'share'
      ? yield* shares(valueOf, this.slots)
      : yield* alongSeries(plan, valueOf, yield* steps.get())
  }

  private *steps(keys: KeyPlan[], columns: KeyColumn[], filter: Expression | null): Work<Step[]> {
    const { slots, parts, lens } = this
    const along = keyAlong(keys)
    const others = [...keys.keys()].filter((at) => at !== along)
    const keyOf = parts.keyFinders[along]!
    const hasPeriods = isPeriodKey(keys[along]!)
    const isLeftOut = hasPeriods
      ? leftOutTest(filter, keys[along]!, columns[along]!.column.isCalendar, lens.dataset.language)
      : undefined
    const order = [...others, along].map((at) => ({ field: keyColumn(at), isAscending: true }))
    const ordered = yield* this.sorted(
      this.allGroups.filter((group) => keyOf(slots[group]!) != null),
      order,
    )

    function follows(slot: number, before: number | undefined): Step['follows'] {
      if (before === undefined || others.some((at) => parts.keyFinders[at]!(slot) !== parts.keyFinders[at]!(before)))
        return 'nothing'
      const previous = Number(keyOf(slot)) - 1
      return !hasPeriods || keyOf(before) === previous ? 'group' : isLeftOut?.(previous) ? 'unknown' : 'gap'
    }
    const steps: Step[] = []
    yield* inSlices(ordered.length, (from, to) => {
      for (const group of ordered.subarray(from, to))
        steps.push({ slot: slots[group]!, follows: follows(slots[group]!, steps.at(-1)?.slot) })
    })
    return steps
  }
}
