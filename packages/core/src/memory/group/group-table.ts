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

interface GroupsAsked extends Pick<SummaryPlan, 'keys' | 'aggregates'> {
  /** The filter that picked the rows. It says which periods have been left out. */
  filter?: Expression | null
  /** Gives a 1 for each row that passes an aggregate's `where`. */
  marksOf?(where: Expression): Work<Uint8Array>
}

function* keyColumnsOf(lens: Lens, keys: readonly KeyPlan[]): Work<KeyColumn[]> {
  const columns: KeyColumn[] = []
  for (const key of keys) columns.push({ ...key, column: yield* lens.column('filter', key.field).get() })
  return columns
}

export function* partitionBy(lens: Lens, rows: Rows, keys: readonly KeyPlan[]): Work<Partition> {
  return yield* partition(rows, yield* keyColumnsOf(lens, keys))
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

  static *build(
    lens: Lens,
    parts: Partition,
    { keys, aggregates, filter = null, marksOf }: GroupsAsked,
  ): Work<GroupTable> {
    const keyColumns = yield* keyColumnsOf(lens, keys)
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

    const series = new Lazy(() => table.series(keys, keyColumns, filter))
    for (const [at, plan] of aggregates.entries()) {
      const column = plan?.field === undefined ? undefined : yield* lens.column('filter', plan.field).get()
      table.plain.push(yield* aggregate(plan, column, parts, plan?.where && (yield* marksOf!(plan.where))))
      table.values.push(
        plan && keys.length ? yield* table.related(plan, table.plain[at]!, series) : table.plain[at]!.valueOf,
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

  /** Numbers some groups by their keys at `places`. Sorting would not do, since `01` and `1` sort alike. */
  *combinations(groups: Rows, places: readonly number[]): Work<{ slots: Uint32Array; count: number }> {
    const numbered = new Map<string, number>()
    const slots = new Uint32Array(groups.length)
    yield* inSlices(groups.length, (from, to) => {
      for (let at = from; at < to; at++) {
        const combination = JSON.stringify(places.map((key) => this.parts.keyFinders[key]!(this.slots[groups[at]!]!)))
        if (!numbered.has(combination)) numbered.set(combination, numbered.size)
        slots[at] = numbered.get(combination)!
      }
    })
    return { slots, count: numbered.size }
  }

  private addColumn(name: string, declaration: Declaration, valueOf: (slot: number) => unknown): void {
    const { slots, lens } = this
    const source = { at: (group: number) => valueOf(slots[group]!) }
    this.columns.set(
      name,
      new Lazy(() => Column.build(slots.length, source, lens.dataset.columns.context, declaration)),
    )
  }

  private *related(plan: AggregatePlan, plain: Aggregated, series: Lazy<Step[][]>): Work<ValueOf> {
    const { values } = this
    const valueOf: ValueOf =
      plan.function === 'ratio' ? (slot) => fraction(values[plan.of!]!(slot), values[plan.to!]!(slot)) : plain.valueOf
    if (!plan.as) return valueOf
    return plan.as === 'share'
      ? yield* shares(valueOf, this.slots)
      : yield* alongSeries(plan, valueOf, yield* series.get())
  }

  private *series(keys: KeyPlan[], columns: KeyColumn[], filter: Expression | null): Work<Step[][]> {
    const along = keyAlong(keys)
    const keyOf = this.parts.keyFinders[along]!
    const hasPeriods = isPeriodKey(keys[along]!)
    const isLeftOut = hasPeriods
      ? leftOutTest(filter, keys[along]!, columns[along]!.column.isCalendar, this.lens.dataset.language)
      : undefined
    const placed = this.allGroups.filter((group) => keyOf(this.slots[group]!) != null)
    const ordered = yield* this.sorted(placed, [{ field: keyColumn(along), isAscending: true }])
    const others = yield* this.combinations(
      ordered,
      [...keys.keys()].filter((at) => at !== along),
    )

    function follows(slot: number, before: Step | undefined): Step['follows'] {
      if (!before) return 'unknown'
      const previous = Number(keyOf(slot)) - 1
      return !hasPeriods || keyOf(before.slot) === previous ? 'group' : isLeftOut?.(previous) ? 'unknown' : 'gap'
    }
    const series = Array.from({ length: others.count }, (): Step[] => [])
    const place = (from: number, to: number) => {
      for (let at = from; at < to; at++) {
        const [steps, slot] = [series[others.slots[at]!]!, this.slots[ordered[at]!]!]
        steps.push({ slot, follows: follows(slot, steps.at(-1)) })
      }
    }
    // Whether a period is left out can take a look at each of its days.
    yield* inSlices(ordered.length, place, isLeftOut && 16)
    return series
  }
}
