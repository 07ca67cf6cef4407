import { AGGREGATES } from '../language/aggregates.js'
import type { PositiveId } from '../language/conditionals/definitions.js'
import { isNegative, positiveOf } from '../language/conditionals/traits.js'
import { isListType, valueTypeIdOf } from '../language/types/field-types.js'
import type { Clause } from '../model/expression.js'
import type { SortField } from '../model/query.js'
import { operandsOf } from '../plan/operands.js'
import { COUNT_COLUMN, keyColumn, valueColumn, type SummaryPlan } from '../plan/summary.js'
import { unique } from '../support/collections.js'
import { SCALAR_TESTS } from './conditionals.js'
import type { Measure, Value } from './dialect.js'
import { groupKeyOf, keySourceOf } from './group-keys.js'
import { measureColumn, Measures } from './measures.js'
import { orderTerms } from './order.js'
import { plainColumn, withRelations, type RelationsAsked } from './relations.js'
import { all, APART, blankTest, elementOf, keyOf, over, type WhereWriter } from './values.js'

const named = (column: string) => `frxt_${column}`
/** The name in `page` of a column's total. */
export const totalOf = (column: string) => `frxt_total_${column}`

export type SummaryAsked = Omit<SummaryPlan, 'errors'> & RelationsAsked

/**
 * Writes the statements of one summary, each step as a query over the one before:
 *
 *     rows      the matching rows, with what their keys follow from and what the measures read
 *     members   one of those for each group that it is in, with the group's keys
 *     grouped   a row for each group, with its measures, and with each text in its commonest spelling
 *     kept      the groups that pass `having` and `limit`, with their aggregates
 *
 * Folding a text or finding a period is slow. So where the groups' measures can be merged, `rows` first gathers the rows
 * that have the same spellings and days, and the later steps see only one row for each.
 */
export class SummarySql {
  private readonly measures: Measures
  /** Whether the measures of several groups together follow from those of each. */
  readonly canMerge: boolean

  constructor(
    private readonly plan: SummaryAsked,
    private readonly writer: WhereWriter,
    /** `FROM … WHERE …` for the matching rows. */
    private readonly source: string,
  ) {
    this.measures = new Measures(plan, writer)
    this.canMerge = this.measures.all.every(({ merge }) => merge) && !plan.keys.some(({ type }) => isListType(type))
  }

  private fieldOf({ field }: { field?: string }): Value {
    return this.writer.valueOf(field!)
  }

  private keySource(at: number): Value {
    const key = this.plan.keys[at]!
    return keySourceOf(this.fieldOf(key), key, this.writer)
  }

  /** The same as a column of `rows`. */
  private keySourceColumn(at: number): Value {
    return { ...this.keySource(at), sql: `frxt_of_key${at}` }
  }

  private get keySourceCells(): string[] {
    return this.plan.keys.map((_, at) => `${this.keySource(at).sql} AS frxt_of_key${at}`)
  }

  /** The rows, and the cells that make a group's measures from them. */
  private rows(isGathered: boolean): { sql: string; measured: string[] } {
    const { all } = this.measures
    const keys = this.plan.keys.map((_, at) => `frxt_of_key${at}`)
    const hasFormulaKey = this.plan.keys.some((key) => this.fieldOf(key).isComputed)
    const inner = this.measures.over(this.source, this.keySourceCells, hasFormulaKey && !isGathered)
    const cellOf = ({ input, reduce }: Measure) => (isGathered ? reduce(input) : input)
    const cells = unique(all.map(cellOf))
    return {
      sql: over(
        inner,
        [...keys, ...cells.map((cell, at) => `${cell} AS frxt_input${at}`)],
        isGathered ? `GROUP BY ${keys.join(', ')}` : '',
      ),
      measured: all.map((measure, at) => {
        const column = `frxt_input${cells.indexOf(cellOf(measure))}`
        return `${isGathered ? `${measure.merge}(${column})` : measure.reduce(column)} AS ${measureColumn(at)}`
      }),
    }
  }

  private members(rows: string): string {
    const { plan, writer } = this
    // One level for each key, since two lists in one level would be walked side by side.
    const found = plan.keys.reduce((inner, key, at) => {
      const value = this.keySourceColumn(at)
      const sql = isListType(value.type)
        ? writer.dialect.distinctElements(value.sql, groupKeyOf(elementOf(value), key, writer))
        : groupKeyOf(value, key, writer)
      return over(inner, ['*', `${sql} AS frxt_found${at}`])
    }, rows)
    return `${found} ${APART}`
  }

  /** The text of a key in `rows`, with the number of times that it is spelled so, and what it is folded to. */
  private spellings(at: number): string {
    const { writer } = this
    const { dialect } = writer
    const { sql, type } = this.keySourceColumn(at)
    const single = `SELECT ${isListType(type) ? dialect.elements(sql) : sql} AS frxt_single, frxt_input0 FROM frxt_rows`
    const text = dialect.bytewise(dialect.text('frxt_single'))
    const counted = over(
      single,
      [`${text} AS frxt_text`, 'sum(frxt_input0) AS frxt_times'],
      `WHERE ${text} <> '' GROUP BY frxt_text`,
    )
    const cells = [
      `${keyOf('frxt_text', writer)} AS frxt_spelled`,
      `${dialect.commonest('frxt_text', 'frxt_times')} AS frxt_spelling`,
    ]
    return over(counted, cells, 'GROUP BY frxt_spelled')
  }

  private grouped(): string {
    const { plan, writer, canMerge } = this
    const { dialect } = writer
    const rows = this.rows(canMerge)
    const found = plan.keys.map((_, at) => `frxt_found${at}`)
    const odd = found.map((column, at) => {
      const isFilled = dialect.not(blankTest(this.keySourceColumn(at), writer))
      return `max(CASE WHEN ${column} IS NULL AND ${isFilled} THEN 1 ELSE 0 END) AS frxt_has_odd${at}`
    })
    const groups = (inner: string, ...cells: string[]) =>
      over(this.members(inner), [...found, ...odd, ...rows.measured, ...cells], `GROUP BY ${found.join(', ')}`)

    // With no other key, a group's gathered rows are just its spellings.
    if (canMerge && plan.keys.length === 1 && plan.keys[0]!.type === 'string') {
      const spelling = dialect.commonest('frxt_of_key0', 'frxt_input0')
      return groups(rows.sql, `nullif(${spelling}, '') AS ${named(keyColumn(0))}`)
    }
    const spelled = plan.keys.reduce((inner, key, at) => {
      const name = named(keyColumn(at))
      if (valueTypeIdOf(key.type) !== 'string') return over(inner, ['*', `frxt_found${at} AS ${name}`])
      const joined = `${dialect.hashJoin} (${this.spellings(at)}) AS frxt_spellings ON frxt_inner.frxt_found${at} = frxt_spellings.frxt_spelled`
      return over(inner, ['frxt_inner.*', `nullif(frxt_spellings.frxt_spelling, '') AS ${name}`], `${joined} ${APART}`)
    }, groups('SELECT * FROM frxt_rows'))
    return `WITH frxt_rows AS (${rows.sql}) ${spelled}`
  }

  /** The cells that name the count and the aggregates' plain values, from the columns of some measures. */
  private results(columnOf: (at: number) => string, nameOf: (column: string) => string): string[] {
    return [
      `${columnOf(0)} AS ${nameOf(COUNT_COLUMN)}`,
      ...this.measures.values(columnOf).map((sql, at) => `${sql} AS ${nameOf(valueColumn(at))}`),
    ]
  }

  /** One row with the count and the aggregates over all matching rows. The plan must have no keys. */
  totals(): string {
    const { sql, measured } = this.rows(false)
    return over(over(sql, measured), this.results(measureColumn, named))
  }

  /** Every group, with its count and its aggregates. */
  private valued(): string {
    const { plan, writer } = this
    const plain = this.measures.values().flatMap((sql, at) => {
      const one = plan.aggregates[at]
      return one && one.function !== 'ratio' ? `${sql} AS ${plainColumn(one, at)}` : []
    })
    const groups = over(this.grouped(), ['*', `${measureColumn(0)} AS ${named(COUNT_COLUMN)}`, ...plain], APART)
    return withRelations(groups, plan, (key) => this.order([{ field: keyColumn(key), isAscending: true }]), writer)
  }

  private kept(): string {
    const { keys, having, order, limitOrder = order, limit, limitPer } = this.plan
    const where = `WHERE ${all(having.map((clause) => this.havingTest(clause)))}`
    if (limit === undefined) return over(this.valued(), ['*'], where)
    const [ordered, most] = [`ORDER BY ${this.order(limitOrder)}`, this.writer.bind(limit, 'integer')]
    if (!limitPer) return over(this.valued(), ['*'], `${where} ${ordered} LIMIT ${most}`)
    const within = unique(limitPer).map((key) => `frxt_found${keys.indexOf(key)}`)
    const rank = `row_number() OVER (PARTITION BY ${within.join(', ')} ${ordered}) AS frxt_rank`
    return over(over(this.valued(), ['*', rank], where), ['*'], `WHERE frxt_rank <= ${most}`)
  }

  /** Some of the kept groups. Each also has their number, and with `canMerge` the totals over them all. */
  page(from: number, to: number): string {
    const overAll = (at: number) => `${measureColumn(at)}_of_all`
    const merged = this.canMerge
      ? this.measures.all.map(({ merge }, at) => `${merge}(${measureColumn(at)}) OVER () AS ${overAll(at)}`)
      : []
    const counted = over(this.kept(), ['*', 'count(*) OVER () AS frxt_group_count', ...merged])
    const page = over(counted, ['*'], `ORDER BY ${this.order(this.plan.order)} LIMIT ${to - from} OFFSET ${from}`)
    return this.canMerge ? over(page, ['*', ...this.results(overAll, totalOf)]) : page
  }

  /** A column of `kept`. A date is its milliseconds there. */
  columnOf(column: string, sql = named(column)): Value {
    const { plan, writer } = this
    const key = plan.keys.find((_, at) => keyColumn(at) === column)
    const aggregate = plan.aggregates.find((_, at) => valueColumn(at) === column)
    if (aggregate?.returns === 'string' || (key && valueTypeIdOf(key.type) === 'string'))
      return { sql, type: 'string', stored: 'text', notation: this.fieldOf((key ?? aggregate)!).notation }
    const field = key && !key.by && valueTypeIdOf(key.type) === 'number' ? this.fieldOf(key) : undefined
    if (field && writer.dialect.storageOf(field) === 'exact') return { sql, type: 'number', stored: field.stored }
    const isCount = !key && (!aggregate || (AGGREGATES[aggregate.function].takes === 'any' && !aggregate.as))
    return {
      sql: isCount ? `CAST(${sql} AS ${writer.dialect.floatType})` : sql,
      type: 'number',
      stored: writer.dialect.floatType,
    }
  }

  private havingTest(clause: Clause): string {
    const { dialect, language } = this.writer
    const aggregate = this.plan.aggregates.find((_, at) => valueColumn(at) === clause.field)
    const type = aggregate?.returns ?? 'number'
    const inputs = operandsOf(
      clause,
      { type, isCalendar: type === 'date' && dialect.isCalendar(this.fieldOf(aggregate!)) },
      language,
    )
    const test = SCALAR_TESTS[positiveOf(language, clause.conditional) as PositiveId](
      this.columnOf(clause.field),
      inputs,
      this.writer,
    )
    return isNegative(language, clause.conditional) ? dialect.not(test) : test
  }

  order(sorts: SortField[]): string {
    return sorts.map(({ field, isAscending }) => orderTerms(this.columnOf(field), isAscending, this.writer)).join(', ')
  }

  /** Picks the rows that are in some kept group. */
  isInKeptGroup(id: string): string {
    const { dialect } = this.writer
    // As one text, in which a null equals a null.
    const parts = this.plan.keys.flatMap((key, at) => {
      const found = `frxt_found${at}`
      const text =
        valueTypeIdOf(key.type) === 'string'
          ? dialect.text(found)
          : dialect.numberText({ ...this.columnOf(keyColumn(at)), sql: found })
      return [`CASE WHEN ${found} IS NULL THEN 'null' ELSE 'value' END`, dialect.json(text)]
    })
    const keys = dialect.bytewise(`concat(${parts.join(', ')})`)
    const members = this.members(`SELECT ${id} AS frxt_id, ${this.keySourceCells.join(', ')} ${this.source}`)
    return `${id} IN (${over(members, ['frxt_id'], `WHERE ${keys} IN (${over(this.kept(), [keys])})`)})`
  }
}
