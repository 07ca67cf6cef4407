import { AGGREGATES } from '../language/aggregates.js'
import type { PositiveId } from '../language/conditionals/definitions.js'
import { isNegative, positiveOf } from '../language/conditionals/traits.js'
import { isListType, valueTypeIdOf } from '../language/types/field-types.js'
import type { Clause } from '../model/expression.js'
import type { SortField } from '../model/query.js'
import { operandsOf } from '../plan/operands.js'
import { COUNT_COLUMN, keyColumn, valueColumn, type KeyPlan, type SummaryPlan } from '../plan/summary.js'
import { AGGREGATE_SQL } from './aggregates.js'
import { SCALAR_TESTS } from './conditionals.js'
import type { Value } from './dialect.js'
import { groupKeyOf } from './group-keys.js'
import { orderTerms } from './order.js'
import { all, blankTest, elementOf, keyOf, type WhereWriter } from './values.js'

const named = (column: string) => `frxt_${column}`
const over = (inner: string, cells: string[], rest = '') =>
  `SELECT ${cells.join(', ')} FROM (${inner}) AS frxt_inner ${rest}`
const numbered = <T>(parts: readonly T[], write: (part: T, at: number) => string | string[]) => parts.flatMap(write)

/**
 * Writes the statements of one summary, each as a query over the one before:
 *
 *     members   a row for each row and group that it is in, with the group's keys and the fields to be aggregated
 *     grouped   a row for each group, with its count and aggregates
 *     kept      those that pass `having` and `limit`, with each text in its commonest spelling
 */
export class SummarySql {
  constructor(
    private readonly plan: SummaryPlan,
    private readonly id: string,
    private readonly writer: WhereWriter,
    /** `FROM … WHERE …` for the matching rows. */
    private readonly source: string,
  ) {}

  private fieldOf({ field }: { field?: string }, sql?: string): Value {
    const value = this.writer.valueOf(field!)
    return sql === undefined ? value : { ...value, sql, isNotNull: false }
  }

  members(): string {
    const { plan, writer } = this
    const cells = [
      `${this.id} AS frxt_id`,
      ...numbered(plan.keys, (key, at) => `${this.fieldOf(key).sql} AS frxt_of_key${at}`),
      ...numbered(plan.aggregates, (one, at) =>
        one?.field === undefined ? [] : `${this.fieldOf(one).sql} AS frxt_of_value${at}`,
      ),
    ]
    // One level for each key, since two lists in one level would be walked side by side.
    return plan.keys.reduce(
      (inner, key, at) => {
        const value = this.fieldOf(key, `frxt_of_key${at}`)
        const sql = isListType(value.type)
          ? writer.dialect.distinctElements(value.sql, groupKeyOf(elementOf(value), key, writer))
          : groupKeyOf(value, key, writer)
        return over(inner, ['*', `${sql} AS frxt_found${at}`])
      },
      `SELECT ${cells.join(', ')} ${this.source}`,
    )
  }

  /** With no keys it gives one row. */
  grouped(): string {
    const { plan, writer } = this
    const { dialect } = writer
    const parts = plan.aggregates.map((one, at) => {
      if (one?.field === undefined) return
      const whole = this.fieldOf(one, `frxt_of_value${at}`)
      const isList = isListType(whole.type)
      return {
        at,
        whole,
        isList,
        single: isList ? elementOf(whole, 'frxt_single') : whole,
        sql: AGGREGATE_SQL[one.function],
      }
    })
    const used = parts.filter((part) => !!part)

    // The elements of a list come as further rows, which hold nothing else and don't count as rows.
    const branch = (list?: (typeof used)[number]) => {
      const inputs = used.map((part) => {
        const isOwn = list ? part === list : !part.isList
        const value = part.isList && !isOwn ? { ...part.single, sql: `(${part.whole.sql}[1])` } : part.single
        const input = part.sql.input(value, writer)
        return `${isOwn ? input : `(CASE WHEN 1 = 0 THEN ${input} END)`} AS frxt_input${part.at}`
      })
      const keys = numbered(plan.keys, (key, at) => [
        `frxt_found${at}`,
        `(CASE WHEN frxt_found${at} IS NULL AND ${dialect.not(blankTest(this.fieldOf(key, `frxt_of_key${at}`), writer))} THEN 1 ELSE 0 END) AS frxt_is_odd${at}`,
      ])
      const inner = list
        ? over(this.members(), ['*', `${dialect.elements(list.whole.sql)} AS frxt_single`])
        : this.members()
      return over(inner, [`${list ? 0 : 1} AS frxt_is_row`, ...keys, ...inputs])
    }
    let inner = [branch(), ...used.filter(({ isList }) => isList).map(branch)].join(' UNION ALL ')

    const rowCount = 'count(CASE WHEN frxt_is_row = 1 THEN 1 END)'
    const values = plan.aggregates.map((one, at) => {
      const part = parts[at]
      if (!part) return one ? rowCount : 'NULL'
      const { sql, rank } = part.sql.result(`frxt_input${at}`, part.single, writer, `frxt_rank${at}`)
      if (rank) inner = over(inner, ['*', `${rank} AS frxt_rank${at}`])
      return sql
    })
    const found = numbered(plan.keys, (_, at) => `frxt_found${at}`)
    const cells = [
      ...found,
      ...numbered(plan.keys, (_, at) => `max(frxt_is_odd${at}) AS frxt_has_odd${at}`),
      `${rowCount} AS ${named(COUNT_COLUMN)}`,
      ...values.map((sql, at) => `${sql} AS ${named(valueColumn(at))}`),
    ]
    return over(inner, cells, found.length ? `GROUP BY ${found.join(', ')}` : '')
  }

  /** Each of a text key's values with its commonest spelling. */
  private spellings(key: KeyPlan): string {
    const { writer } = this
    const value = this.fieldOf(key)
    const single = `SELECT ${isListType(value.type) ? writer.dialect.elements(value.sql) : value.sql} AS frxt_single ${this.source}`
    const text = writer.dialect.bytewise(writer.dialect.text('frxt_single'))
    const counted = over(
      single,
      [`${text} AS frxt_text`, 'count(*) AS frxt_times'],
      `WHERE ${text} <> '' GROUP BY frxt_text`,
    )
    const cells = [
      `${keyOf('frxt_text', writer)} AS frxt_spelled`,
      `${writer.dialect.commonest('frxt_text', 'frxt_times')} AS frxt_spelling`,
    ]
    return over(counted, cells, 'GROUP BY frxt_spelled')
  }

  kept(): string {
    const { plan, writer } = this
    const keyed = plan.keys.reduce((inner, key, at) => {
      const name = named(keyColumn(at))
      if (valueTypeIdOf(key.type) !== 'string') return over(inner, ['*', `frxt_found${at} AS ${name}`])
      const joined = `LEFT JOIN (${this.spellings(key)}) AS frxt_spellings ON frxt_inner.frxt_found${at} = frxt_spellings.frxt_spelled`
      return over(inner, ['frxt_inner.*', `nullif(frxt_spellings.frxt_spelling, '') AS ${name}`], joined)
    }, this.grouped())
    const where = `WHERE ${all(plan.having.map((clause) => this.havingTest(clause)))}`
    if (plan.limit === undefined) return over(keyed, ['*'], where)
    return over(
      keyed,
      ['*'],
      `${where} ORDER BY ${this.order(plan.limitOrder ?? plan.order)} LIMIT ${writer.bind(plan.limit, 'integer')}`,
    )
  }

  /** A column of `kept`. A date is its milliseconds there. */
  columnOf(column: string): Value {
    const { plan, writer } = this
    const key = plan.keys.find((_, at) => keyColumn(at) === column)
    const aggregate = plan.aggregates.find((_, at) => valueColumn(at) === column)
    const sql = named(column)
    if (aggregate?.returns === 'string' || (key && valueTypeIdOf(key.type) === 'string'))
      return { sql, type: 'string', stored: 'text', notation: this.fieldOf((key ?? aggregate)!).notation }
    const field = key && !key.by && valueTypeIdOf(key.type) === 'number' ? this.fieldOf(key) : undefined
    if (field && writer.dialect.storageOf(field) === 'exact') return { sql, type: 'number', stored: field.stored }
    const isCount = !key && (!aggregate || AGGREGATES[aggregate.function].takes === 'any')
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
  isInKeptGroup(): string {
    const { dialect } = this.writer
    // As one text, in which a null equals a null.
    const parts = numbered(this.plan.keys, (key, at) => {
      const found = `frxt_found${at}`
      const text =
        valueTypeIdOf(key.type) === 'string'
          ? dialect.text(found)
          : dialect.numberText({ ...this.columnOf(keyColumn(at)), sql: found })
      return [`CASE WHEN ${found} IS NULL THEN 'null' ELSE 'value' END`, dialect.json(text)]
    })
    const keys = dialect.bytewise(`concat(${parts.join(', ')})`)
    return `${this.id} IN (${over(this.members(), ['frxt_id'], `WHERE ${keys} IN (${over(this.kept(), [keys])})`)})`
  }
}
