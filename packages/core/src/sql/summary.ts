import { AGGREGATES } from '../language/aggregates.js'
import { valueTypeIdOf } from '../language/types/field-types.js'
import type { Problem } from '../model/query.js'
import type { RowGroup, SummaryValue } from '../model/summary.js'
import { finishTotals } from '../plan/aggregates.js'
import { BLANK, groupOf, UNREADABLE, type FoundKey } from '../plan/group-keys.js'
import { listPairsFault, multiplyingLists } from '../plan/list-pairs.js'
import type { Plan } from '../plan/plan.js'
import { isPeriodKey, isZeroWithoutRows, keyAlong, leftOutTest } from '../plan/series.js'
import { COUNT_COLUMN, keyColumn, valueColumn, type SummaryPlan } from '../plan/summary.js'
import { isoDate } from '../values/periods.js'
import type { Value } from './dialect.js'
import { groupKeyOf, keySourceOf } from './group-keys.js'
import type { Measured } from './measures.js'
import { readAskedPage } from './read-page.js'
import { readNumber } from './read-rows.js'
import type { ScopedTable } from './scoped-table.js'
import { SummarySql, totalOf, type SummaryAsked } from './summary-sql.js'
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

/** The database gives each total's plain value, and `finishTotals` the rest. */
const plainOf = (aggregates: Aggregates) => aggregates.map((one) => (one?.function === 'ratio' ? undefined : one))

function readTotalCells(table: ScopedTable, aggregates: Aggregates, cells: unknown[]): Totals {
  const { total, totals } = readFigures(table, plainOf(aggregates), cells)
  return { total, totals: finishTotals(aggregates, totals) }
}

export async function readTotals(table: ScopedTable, measured: Measured, tests: Tests): Promise<Totals> {
  const { aggregates, shownFields } = measured
  const [cells = []] = await table.select((writer, from) => {
    const sql = new SummarySql(
      { keys: [], aggregates, shownFields, having: [], order: [] },
      writer,
      from(...tests(writer)),
    )
    return [
      figureCells(table, plainOf(aggregates), (column) => sql.columnOf(column)),
      `FROM (${sql.totals()}) AS frxt_summary`,
    ]
  })
  return readTotalCells(table, aggregates, cells)
}

export const noGroups = ({ aggregates }: SummaryPlan): Groups => ({
  ...{ groups: [], groupCount: 0, total: 0 },
  totals: finishTotals(
    aggregates,
    aggregates.map((one) => (one && AGGREGATES[one.function].takes === 'any' ? 0 : null)),
  ),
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

/** It costs a statement, but only where a change goes along dates that the filter speaks of. */
async function periodsAfterLeftOut(table: ScopedTable, { summary, filter }: Plan, tests: Tests): Promise<number[]> {
  const { dialect, language } = table.database
  const key = summary.keys[keyAlong(summary.keys)]!
  const value = table.valueOf(key.field)
  const countsGaps = summary.aggregates.some(
    (one) => (one?.as === 'change' || one?.as === 'growth') && isZeroWithoutRows(one),
  )
  const isLeftOut = countsGaps && isPeriodKey(key) && leftOutTest(filter, key, dialect.isCalendar(value), language)
  if (!isLeftOut) return []
  const rows = await table.select((writer, from) => {
    const day = keySourceOf(value, key, writer)
    const days = `SELECT ${day.sql} AS frxt_day ${from(...tests(writer))} GROUP BY frxt_day`
    return [[groupKeyOf({ ...day, sql: 'frxt_day' }, key, writer)], `FROM (${days}) AS frxt_days GROUP BY frxt_0`]
  })
  const periods = new Set(rows.flatMap(([period]) => (period == null ? [] : Number(period))))
  return [...periods].filter((period) => !periods.has(period - 1) && isLeftOut(period - 1))
}

/** The groups at some places, with the number of all groups. The totals come with them where they follow from the groups. */
async function readGroupPage(
  table: ScopedTable,
  plan: Plan,
  summary: SummaryAsked,
  tests: Tests,
  from: number,
  to: number,
) {
  const { keys, aggregates, order } = summary
  const rows = await table.select((writer, source) => {
    const sql = new SummarySql(summary, writer, source(...tests(writer)))
    const cells = [
      'frxt_group_count',
      ...keys.flatMap((_, at) => [keyCell(table, sql.columnOf(keyColumn(at))), `frxt_has_odd${at}`]),
      ...figureCells(table, aggregates, (column) => sql.columnOf(column)),
      ...(sql.canMerge
        ? figureCells(table, plainOf(aggregates), (column) => sql.columnOf(column, totalOf(column)))
        : []),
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
  const totals = totalCells.length ? readTotalCells(table, aggregates, totalCells) : undefined
  return { entries: groups, count: Number(groupCount), totals }
}

/** `pageOf` gives the places of the wanted groups, if there are so many in all. */
export async function readGroups(
  table: ScopedTable,
  plan: Plan,
  tests: Tests,
  pageOf: (groupCount: number) => { from: number; to: number },
): Promise<Groups> {
  const summary = { ...plan.summary, afterLeftOut: await periodsAfterLeftOut(table, plan, tests) }
  const page = await readAskedPage(pageOf, (from, to) => readGroupPage(table, plan, summary, tests, from, to))
  if (!page.count) return noGroups(summary)

  const isAllKept = !summary.having.length && summary.limit === undefined
  const keptTests: Tests = (writer) => [
    new SummarySql(summary, writer, writer.from(...tests(writer))).isInKeptGroup(table.database.id),
  ]
  const totals = page.totals ?? (await readTotals(table, summary, isAllKept ? tests : keptTests))
  return { groups: page.entries, groupCount: page.count, ...totals }
}
