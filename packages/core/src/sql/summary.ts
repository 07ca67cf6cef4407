import { valueTypeIdOf } from '../language/types/field-types.js'
import type { SummaryValue } from '../model/summary.js'
import { BLANK, groupOf, UNREADABLE, type FoundKey } from '../plan/group-keys.js'
import type { Plan } from '../plan/plan.js'
import { COUNT_COLUMN, keyColumn, valueColumn, type SummaryPlan } from '../plan/summary.js'
import { isoDate } from '../values/periods.js'
import type { Value } from './dialect.js'
import { readNumber } from './read-rows.js'
import type { ScopedTable } from './scoped-table.js'
import { SummarySql } from './summary-sql.js'
import { planTests, type Tests } from './where.js'

/** Reads the groups and totals of a plan from the database. */
export class SqlSummary {
  constructor(
    private readonly table: ScopedTable,
    private readonly plan: Plan,
  ) {}

  private select(
    summary: SummaryPlan,
    tests: Tests,
    write: (sql: SummarySql) => [cells: string[], inner: string, rest?: string],
  ) {
    return this.table.select((writer, from) => {
      const [cells, inner, rest = ''] = write(
        new SummarySql(summary, this.table.database.id, writer, from(...tests(writer))),
      )
      return [cells, `FROM (${inner}) AS frxt_summary ${rest}`]
    })
  }

  /** Cells travel as JSON text, as those of rows do. */
  private cell(value: Value): string {
    const { dialect } = this.table.database
    const isText = value.type === 'string' || dialect.storageOf(value) === 'exact'
    return dialect.json(isText ? dialect.text(value.sql) : value.sql)
  }

  private valueCells(sql: SummarySql): string[] {
    const { aggregates } = this.plan.summary
    return aggregates.map((one, at) => (one ? this.cell(sql.columnOf(valueColumn(at))) : 'NULL'))
  }

  private readValues(cells: unknown[]): SummaryValue[] {
    return this.plan.summary.aggregates.map((one, at) => {
      const cell = readJson(cells[at])
      if (!one || cell === null) return null
      if (one.returns === 'string') return String(cell)
      if (one.returns === 'number') return Number(cell) + 0
      return isoDate(Number(cell), this.table.database.dialect.isCalendar(this.table.valueOf(one.field!)))
    })
  }

  /** The number of rows that pass `tests`, and the aggregates over them. */
  async totals(tests: Tests): Promise<{ total: number; totals: SummaryValue[] }> {
    const [[total, ...cells] = []] = await this.select({ ...this.plan.summary, keys: [] }, tests, (sql) => [
      [sql.columnOf(COUNT_COLUMN).sql, ...this.valueCells(sql)],
      sql.grouped(),
    ])
    return { total: Number(total ?? 0), totals: this.readValues(cells) }
  }

  /** `pageOf` gives the places of the wanted groups, once it is known how many there are. */
  async groups(pageOf: (groupCount: number) => { from: number; to: number }) {
    const { table, plan } = this
    const { summary } = plan
    const tests = planTests(plan)
    const keptTests: Tests = (writer) => {
      const isAllKept = !summary.having.length && summary.limit === undefined
      if (isAllKept) return tests(writer)
      return [
        ...tests(writer),
        new SummarySql(summary, table.database.id, writer, writer.from(...tests(writer))).isInKeptGroup(),
      ]
    }
    const [[counted], totals] = await Promise.all([
      this.select(summary, tests, (sql) => [['count(*)'], sql.kept()]),
      this.totals(keptTests),
    ])
    const groupCount = Number(counted?.[0] ?? 0)
    const { from, to } = pageOf(groupCount)
    const rows =
      to > from
        ? await this.select(summary, tests, (sql) => [
            [
              sql.columnOf(COUNT_COLUMN).sql,
              ...summary.keys.flatMap((_, at) => [this.cell(sql.columnOf(keyColumn(at))), `frxt_has_odd${at}`]),
              ...this.valueCells(sql),
            ],
            sql.kept(),
            `ORDER BY ${sql.order(summary.order)} LIMIT ${to - from} OFFSET ${from}`,
          ])
        : []
    const groups = rows.map(([count, ...cells]) => {
      const keys = summary.keys.map((key, at): FoundKey => {
        const cell = readJson(cells[at * 2])
        if (cell === null) return Number(cells[at * 2 + 1]) ? UNREADABLE : BLANK
        return valueTypeIdOf(key.type) === 'string' ? String(cell) : readNumber(cell)
      })
      return groupOf(plan, keys, Number(count), this.readValues(cells.slice(keys.length * 2)))
    })
    return { groups, groupCount, ...totals }
  }
}

/** Null for a blank. */
function readJson(cell: unknown): unknown {
  const value: unknown = cell == null ? null : JSON.parse(String(cell))
  return value === '' ? null : value
}
