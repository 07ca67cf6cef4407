import { hasHistogram } from '../language/types/field-types.js'
import type { FacetOptions, Facets } from '../model/assist.js'
import { limits } from '../model/limits.js'
import { filterProblem } from '../model/problems.js'
import type { Query, QueryResult } from '../model/query.js'
import type { UnknownRecord } from '../model/records.js'
import type { RowGroup, SummaryValue } from '../model/summary.js'
import { facetLimit, pageWindow } from '../plan/paging.js'
import {
  facetsOfUnknownField,
  planQuery,
  queryForFacets,
  withoutChoice,
  type Backend,
  type Plan,
} from '../plan/plan.js'
import { summaryResult } from '../plan/summary-result.js'
import { planSummary } from '../plan/summary.js'
import { declaredGrammar, type Vocabulary } from '../syntax/grammar.js'
import type { Settled } from '../syntax/parse/draft.js'
import { readQueryFilter } from '../syntax/parse/read-filter.js'
import { cellText } from '../values/cells.js'
import { sqlFault } from './clause.js'
import { countBins, countRows, countValues } from './count-values.js'
import type { Row } from './database.js'
import { withLookUps } from './look-ups.js'
import { addSqlNotices } from './notices.js'
import { sqlPattern } from './patterns.js'
import { orderBy, readPage } from './read-page.js'
import { readRows } from './read-rows.js'
import type { ScopedTable } from './scoped-table.js'
import { Statistics } from './statistics.js'
import { checkListPairs, noGroups, readGroups, readTotals } from './summary.js'
import { planTests, type Tests } from './where.js'

/** Which patterns the database has been seen to refuse. Only it knows them all. */
type Refused = 'none' | 'search' | 'all'

interface Outcome {
  rows: Row[]
  total: number
  totals: SummaryValue[]
  grouped?: { groups: RowGroup[]; groupCount: number }
}

/** One query's plan, run as SQL. */
export class SqlRun {
  private readonly counts = new Map<string, Promise<number>>()
  private readonly statistics: Statistics

  constructor(
    private readonly table: ScopedTable,
    private readonly vocabulary: Vocabulary,
  ) {
    this.statistics = new Statistics(table)
  }

  async result(query: Query): Promise<QueryResult<UnknownRecord>> {
    const { table } = this
    const { language } = table.database
    const [plan, { rows, total, totals, grouped }] = await this.planned(query, (plan) =>
      Promise.all([plan, plan.summary.keys.length ? this.groupsOf(query, plan) : this.pageOf(query, plan)]),
    )
    await addSqlNotices(plan, table)
    const { page, pageCount, from: offset } = pageWindow(query, grouped?.groupCount ?? total)
    const { ids, items } = readRows(rows, table)
    const { expression, pending } = plan.read
    const cellsOf = (item: UnknownRecord) =>
      table.fields.map(({ name }) => ({ value: item[name], text: cellText(item[name], language) }))
    return {
      ...{ ids, items, total, page, pageCount, offset, errors: plan.errors, warnings: plan.warnings },
      ...summaryResult(query, plan, totals, grouped),
      ...(pending && { pending }),
      ...(query.display && {
        display: { fields: table.fields, cells: items.map(cellsOf), locale: language.locale, expression },
      }),
    }
  }

  private async pageOf(query: Query, plan: Plan): Promise<Outcome> {
    const { table } = this
    const { id } = table.database
    const { limit = Infinity, limitOrder, aggregates } = plan.summary
    const matching = await this.count(plan)
    const total = Math.min(matching, limit)
    const tests = await this.testsOf(plan)
    const limited: Tests = (writer) => [
      `${id} IN (SELECT ${id} ${writer.from(...tests(writer))} ORDER BY ${orderBy(limitOrder ?? plan.sorts, id, writer)} LIMIT ${total})`,
    ]
    const kept = total < matching ? limited : tests
    const { from, to } = pageWindow(query, total)
    const [rows, summed] = await Promise.all([
      to > from ? readPage(table, { tests: limitOrder ? kept : tests, sorts: plan.sorts, from, to, total }) : [],
      aggregates.length ? readTotals(table, aggregates, kept) : undefined,
    ])
    return { rows, total, totals: summed?.totals ?? [] }
  }

  private async groupsOf(query: Query, plan: Plan): Promise<Outcome> {
    const { table } = this
    const tests = await this.testsOf(plan)
    const refusal = await checkListPairs(table, plan.summary, tests)
    if (refusal) plan.errors.push(refusal)
    const { total, totals, ...grouped } = refusal
      ? noGroups(plan.summary)
      : await readGroups(table, plan, tests, (count) => pageWindow(query, count))
    return { rows: [], total, totals, grouped }
  }

  async facets(field: string, query: Query, options: FacetOptions): Promise<Facets> {
    const { table } = this
    if (!table.has(field)) return facetsOfUnknownField(field, this.backend('none'))
    const { type } = table.valueOf(field)
    return this.planned(queryForFacets(query), async (plan) => {
      const tests = await this.testsOf(withoutChoice(plan, { name: field, type }))
      const spread = async () =>
        hasHistogram({ type })
          ? { histogram: await countBins(table, field, tests) }
          : { values: await countValues(table, field, tests, options.containing ?? '', facetLimit(options)) }
      const [counts, values] = await Promise.all([countRows(table, field, tests), spread()])
      return { field, type, ...counts, ...values, errors: plan.errors }
    })
  }

  private backend(refused: Refused): Backend {
    const { table, vocabulary } = this
    return {
      vocabulary,
      has: (field) => table.has(field),
      profileErrors: table.profileErrors,
      refuseClause: (clause) =>
        refused === 'all' && clause.conditional === 'matches'
          ? filterProblem('unsupported-regex_sql', [], clause)
          : sqlFault(clause, table.database),
      refusesPattern: (source) =>
        refused !== 'none' || sqlPattern(source, { locale: vocabulary.language.locale }, table.database) === undefined,
      mostConditions: limits.sqlConditions,
    }
  }

  /** Runs a query's plan. Where the database refuses a pattern, the search's is dropped first, and then the filter's. */
  private async planned<T>(query: Query, run: (plan: Plan) => Promise<T>): Promise<T> {
    const summary = planSummary(
      query,
      declaredGrammar(this.table.fields, this.vocabulary, { notationOf: this.table.notationOf }),
    )
    // Looking values up can cost as much as counting, and seldom changes the reading. So the two run side by side.
    let early: Promise<unknown> | undefined
    const countEarly = (guess: Settled) => {
      if (!guess.errors.length && !summary.keys.length)
        early = this.count(planQuery(query, guess, summary, this.backend('none'))).catch(() => {})
    }
    const read = await withLookUps(
      this.table,
      this.vocabulary,
      (grammar) => readQueryFilter(query, grammar),
      countEarly,
    ).finally(() => early)
    const attempt = async (refused: Refused, ...others: Refused[]): Promise<T> => {
      try {
        return await run(await this.settle(planQuery(query, read, summary, this.backend(refused))))
      } catch (thrown) {
        const [next, ...later] = others
        if (!next || !this.table.database.dialect.isPatternError(thrown)) throw thrown
        return attempt(next, ...later)
      }
    }
    return attempt('none', 'search', 'all')
  }

  private async settle(plan: Plan): Promise<Plan> {
    if (!plan.fallback || (await this.count(plan))) return plan
    const isFilterAlone = !plan.search && !plan.findsNothing
    const filterFindsRows =
      !isFilterAlone && (await this.count({ ...plan, search: undefined, findsNothing: false })) > 0
    return filterFindsRows ? plan : this.settle(plan.fallback)
  }

  private async testsOf(plan: Plan): Promise<Tests> {
    const statisticOf = await this.statistics.of(plan.findsNothing ? null : plan.filter)
    return (writer) => planTests(plan)({ ...writer, statisticOf })
  }

  private count(plan: Plan): Promise<number> {
    const { filter, search, findsNothing } = plan
    const ask = async () => {
      const tests = await this.testsOf(plan)
      const [row] = await this.table.select((writer, from) => [['count(*)'], from(...tests(writer))])
      return Number(row?.[0] ?? 0)
    }
    const key = JSON.stringify([filter, search?.literal, search?.pattern?.source, findsNothing])
    if (!this.counts.has(key)) this.counts.set(key, ask())
    return this.counts.get(key)!
  }
}
