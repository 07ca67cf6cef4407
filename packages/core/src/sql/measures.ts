import { isListType } from '../language/types/field-types.js'
import type { Expression } from '../model/expression.js'
import { termsOfShare, type AggregatePlan } from '../plan/aggregates.js'
import type { SummaryPlan } from '../plan/summary.js'
import { AGGREGATE_SQL, counted } from './aggregates.js'
import type { Measure, Value } from './dialect.js'
import { fraction } from './figures.js'
import { APART, elementOf, when, type WhereWriter } from './values.js'
import { conditionTests } from './where.js'

export type Measured = Pick<SummaryPlan, 'aggregates' | 'shownFields'>

/** Writes an aggregate's value, given the columns of the measures. */
type Result = (columnOf: (at: number) => string) => string

/** The column of a measure. The first is the number of rows. */
export const measureColumn = (at: number) => `frxt_measure${at}`

/**
 * What some aggregates need to know of each group. `sum(total)` and `mean(total)` come to three measures: the number of
 * rows, the sum of the totals, and their count. Each field, condition and measure is written once, however many ask for it.
 */
export class Measures {
  readonly all: Measure[] = []
  /** The values that are read, by their SQL, as the columns that `over` gives them. */
  private readonly read = new Map<string, { column: string; value: Value }>()
  /** The same for the conditions. Such a column is 1 where a row passes. */
  private readonly passing = new Map<Expression, string>()
  private readonly results: Result[]

  constructor(
    { aggregates, shownFields = [] }: Measured,
    private readonly writer: WhereWriter,
  ) {
    for (const one of aggregates) if (one?.field !== undefined) this.columnFor(this.valueFor(one))
    const wheres = aggregates.flatMap((one) => one?.where ?? [])
    for (const [at, test] of conditionTests(wheres, shownFields, writer).entries()) {
      const { column } = this.columnFor({ sql: when(test, '1'), type: 'number', stored: 'integer' })
      this.passing.set(wheres[at]!, column)
    }
    this.placeOf(counted(this.oncePerRow('1')))
    this.results = aggregates.map((one) => this.resultOf(one))
  }

  private valueFor({ function: id, field }: AggregatePlan): Value {
    const value = this.writer.valueOf(field!)
    return value.decimal?.isExact && (id === 'sum' || id === 'mean' || id === 'share') ? value.decimal : value
  }

  private columnFor(value: Value) {
    const { read } = this
    if (!read.has(value.sql)) read.set(value.sql, { column: `frxt_of_value${read.size}`, value })
    return read.get(value.sql)!
  }

  private resultOf(one: AggregatePlan | undefined): Result {
    const { writer } = this
    const { dialect } = writer
    if (!one || one.function === 'ratio') return () => 'NULL'
    if (one.function === 'share') {
      const terms = termsOfShare(one)
      const [part, whole] = [this.resultOf(terms.part), this.resultOf(terms.whole)]
      const double = (sql: string) => `CAST(coalesce(${sql}, 0) AS ${dialect.floatType})`
      return (columnOf) => fraction(double(part(columnOf)), double(whole(columnOf)), dialect)
    }
    const passing = one.where && this.passing.get(one.where)
    if (one.field === undefined) {
      const place = this.placeOf(counted(this.oncePerRow(passing ?? '1')))
      return (columnOf) => columnOf(place)
    }
    const value = this.valueFor(one)
    const { column } = this.columnFor(value)
    const ifPassing = (sql: string) => (passing ? when(`${passing} IS NOT NULL`, sql) : sql)
    const single = isListType(value.type)
      ? elementOf(value, ifPassing(`${column}_element`))
      : { ...value, sql: ifPassing(this.oncePerRow(column)), isNotNull: false }
    const { measures, result } = AGGREGATE_SQL[one.function]
    const places = measures(single, writer).map((measure) => this.placeOf(measure))
    return (columnOf) => result?.(places.map(columnOf), single, writer, one) ?? columnOf(places[0]!)
  }

  private get lists(): string[] {
    return [...this.read.values()].filter(({ value }) => isListType(value.type)).map(({ column }) => column)
  }

  private oncePerRow(sql: string): string {
    return this.lists.length ? when('frxt_place = 1', sql) : sql
  }

  private placeOf(measure: Measure): number {
    const sqlOf = ({ input, reduce }: Measure) => reduce(input)
    const place = this.all.findIndex((known) => sqlOf(known) === sqlOf(measure))
    return place < 0 ? this.all.push(measure) - 1 : place
  }

  /**
   * The rows that the measures' inputs read, with some further cells. A row comes again for each element of its lists.
   * With `areCostly`, those cells are worked out only once.
   */
  over(source: string, cells: string[], areCostly = false): string {
    const { lists } = this
    const read = [...this.read.values()]
    const all = ['1 AS frxt_row', ...cells, ...read.map(({ value, column }) => `${value.sql} AS ${column}`)]
    const isApart = areCostly || read.some(({ value }) => value.isComputed)
    const rows = `SELECT ${all.join(', ')} ${source}${isApart ? ` ${APART}` : ''}`
    if (!lists.length) return rows
    const { place, elements } = this.writer.dialect.sideBySide(lists, 'frxt_place')
    const spread = elements.map((sql, at) => `${sql} AS ${lists[at]}_element`)
    return `SELECT *, ${place} AS frxt_place, ${spread.join(', ')} FROM (${rows}) AS frxt_inner`
  }

  /** Each aggregate's value before any `as`, given the columns of the measures. A ratio has none. */
  values(columnOf = measureColumn): string[] {
    return this.results.map((result) => result(columnOf))
  }
}
