import { hasHistogram } from '../language/types/field-types.js'
import type { FacetOptions, Facets } from '../model/assist.js'
import type { Clause } from '../model/expression.js'
import { limits } from '../model/limits.js'
import { filterProblem } from '../model/problems.js'
import type { Query, QueryResult } from '../model/query.js'
import type { UnknownRecord } from '../model/records.js'
import { referenceIn } from '../model/reference.js'
import type { RowGroup, SummaryValue } from '../model/summary.js'
import { join } from '../model/tree.js'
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
import { planSummary, type SummaryPlan } from '../plan/summary.js'
import type { Settled } from '../syntax/parse/draft.js'
import { readQueryFilter } from '../syntax/parse/read-filter.js'
import { sqlFault } from './clause.js'
import { countBins, countRows, countValues } from './count-values.js'
import type { Row } from './database.js'
import { isPerGroup, statisticKey } from './group-statistics.js'
import { withLookUps } from './look-ups.js'
import { addSqlNotices } from './notices.js'
import { sqlPattern } from './patterns.js'
import { firstOfEach, orderBy, readFirstOfEach, readPage } from './read-page.js'
import { readCells, readRows } from './read-rows.js'
import type { ScopedTable } from './scoped-table.js'
import { Statistics } from './statistics.js'
import { checkListPairs, noGroups, readGroups, readTotals } from './summary.js'
import { over, type WhereWriter } from './values.js'
import { planTests, type Tests } from './where.js'

/** Which patterns the database has been seen to refuse. Only it knows them all. */
type Refused = 'none' | 'search' | 'all'

interface Outcome {
  rows: Row[]
  total: number
  totals: SummaryValue[]
  grouped?: { groups: RowGroup[]; groupCount: number }
}

const wheresOf = ({ aggregates }: SummaryPlan) => aggregates.flatMap((one) => one?.where ?? [])

/** One query's plan, run as SQL. */
export class SqlRun {
  private readonly counts = new Map<string, Promise<number>>()
  private readonly statistics: Statistics

  constructor(private readonly table: ScopedTable) {
    this.statistics = new Statistics(table)
  }

  async result(query: Query): Promise<QueryResult<UnknownRecord>> {
    const { table } = this
    const { language } = table.database
    const [plan, { rows, total, totals, grouped }] = await this.planned(query, async (plan) => {
      await this.statistics.read([plan.findsNothing ? null : plan.filter, ...wheresOf(plan.summary)])
      return [plan, await (plan.summary.keys.length ? this.groupsOf(query, plan) : this.pageOf(query, plan))] as const
    })
    await addSqlNotices(plan, table)
    const { page, pageCount, from: offset } = pageWindow(query, grouped?.groupCount ?? total)
    const { ids, items } = readRows(rows, table)
    const { expression, pending } = plan.read
    const computed = plan.formulas.map(({ name }) => name)
    return {
      ...{ ids, items, total, page, pageCount, offset, errors: plan.errors, warnings: plan.warnings },
      ...summaryResult(query, plan, totals, grouped),
      ...(pending && { pending }),
      ...(query.display && {
        display: {
          fields: table.fields,
          cells: rows.map((row, at) => readCells(row, items[at]!, table)),
          locale: language.locale,
          expression,
          ...(computed.length > 0 && { computed }),
        },
      }),
    }
  }

  private async pageOf(query: Query, plan: Plan): Promise<Outcome> {
    const { table } = this
    const { id } = table.database
    const { summary, sorts } = plan
    const { limit = Infinity, limitOrder } = summary
    const names = (query.display ? table.fields : table.storedFields).map(({ name }) => name)
    const tests = await this.testsOf(plan)
    const totalsOf = async (kept: Tests) =>
      summary.aggregates.length ? (await readTotals(table, summary, kept)).totals : []

    if (summary.limitPer) {
      const asked = { names, tests, sorts }
      const ids = (writer: WhereWriter) => firstOfEach(table, summary, asked, [`${id} AS frxt_id`], writer)
      const [page, totals] = await Promise.all([
        readFirstOfEach(table, summary, asked, (count) => pageWindow(query, count)),
        totalsOf((writer) => [`${id} IN (${over(ids(writer), ['frxt_id'])})`]),
      ])
      return { rows: page.entries, total: page.count, totals }
    }

    const matching = await this.count(plan)
    const total = Math.min(matching, limit)
    const limited: Tests = (writer) => [
      `${id} IN (SELECT ${id} ${writer.from(...tests(writer))} ORDER BY ${orderBy(limitOrder ?? sorts, id, writer)} LIMIT ${total})`,
    ]
    const kept = total < matching ? limited : tests
    const places = pageWindow(query, total)
    const [rows, totals] = await Promise.all([
      places.to > places.from ? readPage(table, { names, tests: limitOrder ? kept : tests, sorts }, places, total) : [],
      totalsOf(kept),
    ])
    return { rows, total, totals }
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
    const { table } = this
    const { vocabulary, formulas } = table
    // Each takes a grouping of all the rows in scope, in every statement.
    const perGroup = new Set<string>()
    function tooManyStatistics(clause: Clause) {
      const reference = referenceIn(clause)
      if (!reference || !isPerGroup(reference)) return
      const key = statisticKey(reference)
      if (perGroup.size < limits.sqlGroupStatistics) perGroup.add(key)
      return perGroup.has(key) ? undefined : filterProblem('too-long_statistics', [limits.sqlGroupStatistics], clause)
    }
    return {
      vocabulary,
      formulas,
      has: (field) => table.has(field),
      profileErrors: table.profileErrors,
      refuseClause: (clause) =>
        refused === 'all' && clause.conditional === 'matches'
          ? filterProblem('unsupported-regex_sql', [], clause)
          : (sqlFault(clause, table.fields, table.database) ?? tooManyStatistics(clause)),
      refusesPattern: (source) =>
        refused !== 'none' || sqlPattern(source, { locale: vocabulary.language.locale }, table.database) === undefined,
      mostConditions: limits.sqlConditions,
    }
  }

  /** Runs a query's plan. Where the database refuses a pattern, the search's is dropped first, and then the filter's. */
  private async planned<T>(query: Query, run: (plan: Plan) => Promise<T>): Promise<T> {
    const { table } = this
    const guessed = planSummary(query, table.grammar)
    // Looking values up can cost as much as counting, and seldom changes the reading. So the two run side by side.
    let early: Promise<unknown> | undefined
    const countEarly = (guess: Settled) => {
      if (!guess.errors.length && !guessed.keys.length && !guessed.limitPer)
        early = this.count(planQuery(query, guess, guessed, this.backend('none'))).catch(() => {})
    }
    const [read, { summary }] = await Promise.all([
      withLookUps(table, (grammar) => readQueryFilter(query, grammar), countEarly).finally(() => early),
      withLookUps(table, (grammar) => {
        const summary = planSummary(query, grammar)
        return { summary, expression: join('and', wheresOf(summary)), errors: [], warnings: [] }
      }),
    ])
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
    await this.statistics.read([plan.findsNothing ? null : plan.filter])
    return planTests(plan)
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
