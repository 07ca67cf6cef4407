import { AGGREGATES } from '../language/aggregates.js'
import { isPeriodKey, isZeroWithoutRows, keyAlong } from '../plan/series.js'
import type { AggregatePlan, SummaryPlan } from '../plan/summary.js'
import { SEPARATOR } from './dialect.js'
import { asDouble, difference, fraction, withoutNoise } from './figures.js'
import { any, APART, over, when, type Writer } from './values.js'

export interface RelationsAsked extends Pick<SummaryPlan, 'keys' | 'aggregates'> {
  /** The numbered periods that follow one which the filter leaves out. */
  afterLeftOut?: readonly number[]
}

/** The column of an aggregate's value, or of what it is before its `as`. */
const finalColumn = (at: number) => `frxt_value${at}`
export const plainColumn = ({ as }: AggregatePlan, at: number) => (as ? `frxt_plain${at}` : finalColumn(at))

/** How a value follows from those of other groups: some cells over windows, and then `value`, which reads them. */
interface Relation {
  cells: string[]
  value: string
}

/**
 * Gives groups their ratios and the values of `as`, as `GroupTable.related` in memory/group/group-table.ts. `groups` has
 * the other aggregates' `plainColumn`, and `orderOf` gives the terms that sort by a key.
 */
export function withRelations(
  groups: string,
  { keys, aggregates, afterLeftOut = [] }: RelationsAsked,
  orderOf: (key: number) => string,
  { dialect, bind }: Writer,
): string {
  const along = keyAlong(keys)
  const place = `frxt_found${along}`
  const ifPlaced = (sql: string) => when(`${place} IS NOT NULL`, sql)
  const isCount = (one: AggregatePlan) => AGGREGATES[one.function].takes === 'any'
  const asFigure = (sql: string, isWhole: boolean) => (isWhole ? `CAST(${sql} AS ${dialect.floatType})` : sql)
  const finalOf = (at: number) => asFigure(finalColumn(at), isCount(aggregates[at]!) && !aggregates[at]!.as)

  function windows(): string {
    const others = keys.flatMap((_, at) => (at === along ? [] : `frxt_found${at}`))
    const series = `${others.length ? `PARTITION BY ${others.join(', ')} ` : ''}ORDER BY ${orderOf(along)}`
    return `WINDOW frxt_so_far AS (${series} ROWS UNBOUNDED PRECEDING), frxt_previous AS (${series} ROWS BETWEEN 1 PRECEDING AND 1 PRECEDING)`
  }

  /** A total with an infinite figure in it is blank. */
  function total(figure: string, window: string, name: string): Relation {
    const infinite = when(`abs(${figure}) > ${bind(Number.MAX_VALUE, 'float')}`, figure)
    const terms = [infinite, ...dialect.addends(asDouble(figure, dialect))]
    const [beyond, ...sums] = terms.map((_, at) => `${name}_${at}`)
    return {
      cells: terms.map((term, at) => `sum(${term}) OVER ${window} AS ${name}_${at}`),
      value: when(`${beyond} IS NULL`, withoutNoise(dialect.quotient(sums), dialect)),
    }
  }

  function previous(one: AggregatePlan, figure: string, name: string): Relation {
    const cells = [`max(${ifPlaced(figure)}) OVER frxt_previous AS ${name}`]
    if (!isPeriodKey(keys[along]!)) return { cells, value: name }
    const isUnknown = () =>
      afterLeftOut.length ? dialect.isAmong(place, bind(afterLeftOut.join(SEPARATOR), 'text'), 'float') : any([])
    const afterGap = isZeroWithoutRows(one)
      ? ` WHEN ${name}_place IS NOT NULL AND ${dialect.not(isUnknown())} THEN 0`
      : ''
    return {
      cells: [...cells, `max(${place}) OVER frxt_previous AS ${name}_place`],
      value: `(CASE WHEN ${name}_place = ${place} - 1 THEN ${name}${afterGap} END)`,
    }
  }

  function relationOf(one: AggregatePlan, at: number): Relation {
    const [figure, name] = [asFigure(plainColumn(one, at), isCount(one)), `frxt_others${at}`]
    if (one.as === 'share' || one.as === 'running') {
      const { cells, value } = total(figure, one.as === 'share' ? '()' : 'frxt_so_far', name)
      return { cells, value: one.as === 'share' ? fraction(figure, value, dialect) : ifPlaced(value) }
    }
    const { cells, value } = previous(one, figure, name)
    const changed = dialect.once(value, 'frxt_before', (before) => {
      const change = difference(figure, before, dialect)
      return one.as === 'change' ? change : fraction(change, when(`${before} > 0`, before), dialect)
    })
    return { cells, value: ifPlaced(changed) }
  }

  // A ratio is worked out a round later than its terms.
  const rounds: number[] = []
  for (const one of aggregates)
    rounds.push(one?.function === 'ratio' ? 1 + Math.max(rounds[one.of!]!, rounds[one.to!]!) : 0)
  let sql = groups
  for (let round = 0; rounds.includes(round); round++) {
    const due = aggregates.flatMap((one, at) => (one && rounds[at] === round ? { one, at } : []))
    if (round) {
      const ratios = due.map(
        ({ one, at }) => `${fraction(finalOf(one.of!), finalOf(one.to!), dialect)} AS ${plainColumn(one, at)}`,
      )
      sql = over(sql, ['*', ...ratios], APART)
    }
    const related = due.filter(({ one }) => one.as).map(({ one, at }) => ({ at, ...relationOf(one, at) }))
    if (!related.length) continue
    sql = over(sql, ['*', ...related.flatMap(({ cells }) => cells)], windows())
    sql = over(sql, ['*', ...related.map(({ value, at }) => `${value} AS ${finalColumn(at)}`)], APART)
  }
  return sql
}
