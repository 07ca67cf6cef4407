import { isListType } from '../language/types/field-types.js'
import type { SummaryPlan } from '../plan/summary.js'
import { unique } from '../support/collections.js'
import { AGGREGATE_SQL, counted } from './aggregates.js'
import type { Measure, Value } from './dialect.js'
import { elementOf, type WhereWriter } from './values.js'

/** The column of a measure. The first is the number of rows. */
export const measureColumn = (at: number) => `frxt_measure${at}`

/**
 * What some aggregates need to know of each group. `sum(total)` and `mean(total)` come to three measures: the number of
 * rows, the sum of the totals, and their count. Each field and each measure is written once, however many ask for it.
 */
export class Measures {
  readonly all: Measure[] = []
  /** The fields that are read, as the columns that `over` gives them. */
  private readonly fields: { field: string; column: string; value: Value }[]
  private readonly results: ((columnOf: (at: number) => string) => string)[]

  constructor(
    aggregates: SummaryPlan['aggregates'],
    private readonly writer: WhereWriter,
  ) {
    this.fields = unique(aggregates.flatMap((one) => one?.field ?? [])).map((field, at) => {
      return { field, column: `frxt_of_value${at}`, value: writer.valueOf(field) }
    })
    this.placeOf(counted(this.oncePerRow('1')))
    this.results = aggregates.map((one) => {
      if (one?.field === undefined) return (columnOf) => (one ? columnOf(0) : 'NULL')
      const { column, value } = this.fields.find(({ field }) => field === one.field)!
      const single = isListType(value.type)
        ? elementOf(value, `${column}_element`)
        : { ...value, sql: this.oncePerRow(column), isNotNull: false }
      const { measures, result } = AGGREGATE_SQL[one.function]
      const places = measures(single, writer).map((measure) => this.placeOf(measure))
      return (columnOf) => result?.(places.map(columnOf), single, writer) ?? columnOf(places[0]!)
    })
  }

  private get lists(): string[] {
    return this.fields.filter(({ value }) => isListType(value.type)).map(({ column }) => column)
  }

  private oncePerRow(sql: string): string {
    return this.lists.length ? `(CASE WHEN frxt_place = 1 THEN ${sql} END)` : sql
  }

  private placeOf(measure: Measure): number {
    const sqlOf = ({ input, reduce }: Measure) => reduce(input)
    const place = this.all.findIndex((known) => sqlOf(known) === sqlOf(measure))
    return place < 0 ? this.all.push(measure) - 1 : place
  }

  /** The rows that the measures' inputs read, with some further cells. A row comes again for each element of its lists. */
  over(source: string, cells: string[]): string {
    const { lists, fields } = this
    const all = ['1 AS frxt_row', ...cells, ...fields.map(({ value, column }) => `${value.sql} AS ${column}`)]
    const rows = `SELECT ${all.join(', ')} ${source}`
    if (!lists.length) return rows
    const { place, elements } = this.writer.dialect.sideBySide(lists, 'frxt_place')
    const spread = elements.map((sql, at) => `${sql} AS ${lists[at]}_element`)
    return `SELECT *, ${place} AS frxt_place, ${spread.join(', ')} FROM (${rows}) AS frxt_inner`
  }

  /** Each aggregate's value, given the columns of the measures. */
  values(columnOf = measureColumn): string[] {
    return this.results.map((result) => result(columnOf))
  }
}
