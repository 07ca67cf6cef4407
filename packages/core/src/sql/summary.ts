import { AGGREGATES } from '../language/aggregates.js'
import { valueTypeIdOf } from '../language/types/field-types.js'
import type { Problem } from '../model/query.js'
import type { RowGroup, SummaryValue } from '../model/summary.js'
import { BLANK, groupOf, UNREADABLE, type FoundKey } from '../plan/group-keys.js'
import { listPairsFault, multiplyingLists } from '../plan/list-pairs.js'
import type { Plan } from '../plan/plan.js'
import { COUNT_COLUMN, keyColumn, valueColumn, type SummaryPlan } from '../plan/summary.js'
import { isoDate } from '../values/periods.js'
import type { Value } from './dialect.js'
import { readNumber } from './read-rows.js'
import type { ScopedTable } from './scoped-table.js'
import { SummarySql, totalOf } from './summary-sql.js'
import type { Tests } from './where.js'

// Reads the groups and totals of a plan from the database.

type Aggregates = SummaryPlan['aggregates']
/** A number of rows, and the aggregates over them. */
interface Totals {
  total: number
  totals: SummaryValue[]
}
type Groups = Totals & { groups: RowGroup[]; groupCount: number }

/** Cells travel as JSON text, as those of rows do. */
function keyCell({ database: { dialect } }: ScopedTable, value: Value): string {
  const isText = value.type === 'string' || dialect.storageOf(value) === 'exact'
  return dialect.json(isText ? dialect.text(value.sql) : value.sql)
}

/** Null for a blank. */
function readJson(cell: unknown): unknown {
  const value: unknown = cell == null ? null : JSON.parse(String(cell))
  return value === '' ? null : value
}

/** The count and then each aggregate. Those go as text, since JSON has no infinity. */
const figureCells = (
  { database: { dialect } }: ScopedTable,
  aggregates: Aggregates,
  columnOf: (column: string) => Value,
) => [
  columnOf(COUNT_COLUMN).sql,
  ...aggregates.map((one, at) => (one ? dialect.json(dialect.text(columnOf(valueColumn(at)).sql)) : 'NULL')),
]

function readFigures(table: ScopedTable, aggregates: Aggregates, [count, ...cells]: unknown[]): Totals {
  const totals = aggregates.map((one, at) => {
    const cell = readJson(cells[at])
    if (!one || cell === null) return null
    if (one.returns === 'string') return String(cell)
    if (one.returns === 'number') return Number(String(cell).replace(/inf$/, 'Infinity')) + 0
    return isoDate(Number(cell), table.database.dialect.isCalendar(table.valueOf(one.field!)))
  })
  return { total: Number(count ?? 0), totals }
}

export async function readTotals(table: ScopedTable, aggregates: Aggregates, tests: Tests): Promise<Totals> {
  const [cells = []] = await table.select((writer, from) => {
    const sql = new SummarySql({ keys: [], aggregates, having: [], order: [] }, writer, from(...tests(writer)))
    return [figureCells(table, aggregates, (column) => sql.columnOf(column)), `FROM (${sql.totals()}) AS frxt_summary`]
  })
  return readFigures(table, aggregates, cells)
}

export const noGroups = ({ aggregates }: SummaryPlan): Groups => ({
  ...{ groups: [], groupCount: 0, total: 0 },
  totals: aggregates.map((one) => (one && AGGREGATES[one.function].takes === 'any' ? 0 : null)),
})

/** As `checkListPairs` in memory/group/list-pairs.ts. */
export async function checkListPairs(
  table: ScopedTable,
  summary: SummaryPlan,
  tests: Tests,
): Promise<Problem | undefined> {
  const lists = multiplyingLists(summary)
  if (!lists) return
  const { dialect } = table.database
  const lengthOf = (field: string) => `CAST(${dialect.listLength(table.valueOf(field).sql)} AS ${dialect.floatType})`
  const factors = [...lists.keys.map(lengthOf), lists.values.map(lengthOf).join(' + ') || '1']
  const [[pairs, rows] = []] = await table.select((writer, from) => [
    [`sum(${factors.map((factor) => `greatest(${factor}, 1)`).join(' * ')})`, 'count(*)'],
    from(...tests(writer)),
  ])
  return listPairsFault(Number(pairs ?? 0), Number(rows ?? 0))
}

/** The groups at some places, with the number of all groups. The totals come with them where they follow from the groups. */
async function readGroupPage(table: ScopedTable, plan: Plan, tests: Tests, from: number, to: number) {
  const { keys, aggregates, order } = plan.summary
  const rows = await table.select((writer, source) => {
    const sql = new SummarySql(plan.summary, writer, source(...tests(writer)))
    const cells = [
      'frxt_group_count',
      ...keys.flatMap((_, at) => [keyCell(table, sql.columnOf(keyColumn(at))), `frxt_has_odd${at}`]),
      ...figureCells(table, aggregates, (column) => sql.columnOf(column)),
      ...(sql.canMerge ? figureCells(table, aggregates, (column) => sql.columnOf(column, totalOf(column))) : []),
    ]
    return [cells, `FROM (${sql.page(from, to)}) AS frxt_summary ORDER BY ${sql.order(order)}`]
  })
  const groups = rows.map(([, ...cells]) => {
    const found = keys.map((key, at): FoundKey => {
      const cell = readJson(cells[at * 2])
      if (cell === null) return Number(cells[at * 2 + 1]) ? UNREADABLE : BLANK
      return valueTypeIdOf(key.type) === 'string' ? String(cell) : readNumber(cell)
    })
    const { total, totals } = readFigures(table, aggregates, cells.slice(keys.length * 2))
    return groupOf(plan, found, total, totals)
  })
  const [groupCount = 0, ...cells] = rows[0] ?? []
  const totalCells = cells.slice(keys.length * 2 + 1 + aggregates.length)
  const totals = totalCells.length ? readFigures(table, aggregates, totalCells) : undefined
  return { groups, groupCount: Number(groupCount), totals }
}

/** `pageOf` gives the places of the wanted groups, if there are so many in all. */
export async function readGroups(
  table: ScopedTable,
  plan: Plan,
  tests: Tests,
  pageOf: (groupCount: number) => { from: number; to: number },
): Promise<Groups> {
  const { summary } = plan
  const read = (from: number, to: number) => readGroupPage(table, plan, tests, from, Math.max(to, from + 1))
  // The page that is asked for nearly always exists. Only if it doesn't must the groups be counted first.
  const asked = pageOf(Number.MAX_SAFE_INTEGER)
  let page = await read(asked.from, asked.to)
  if (!page.groupCount && asked.from) page = await read(0, 1)
  const { groupCount } = page
  if (!groupCount) return noGroups(summary)
  const { from, to } = pageOf(groupCount)
  if (from !== asked.from && to > from) page = await read(from, to)

  const isAllKept = !summary.having.length && summary.limit === undefined
  const keptTests: Tests = (writer) => [
    new SummarySql(summary, writer, writer.from(...tests(writer))).isInKeptGroup(table.database.id),
  ]
  const totals = page.totals ?? (await readTotals(table, summary.aggregates, isAllKept ? tests : keptTests))
  return { groups: page.groups.slice(0, to - from), groupCount, ...totals }
}
