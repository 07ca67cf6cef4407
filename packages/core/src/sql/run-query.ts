import { limits } from '../model/limits.js'
import { pageWindow } from '../plan/paging.js'
import { hasHistogram, splitChoice } from '../plan/facet-choice.js'
import { facetLimit } from '../memory/facets/count.js'
import { unknownField } from '../syntax/parse/check-clause.js'
import type { Settled } from '../syntax/parse/draft.js'
import type { Vocabulary } from '../syntax/grammar.js'
import { readQueryFilter } from '../syntax/parse/read-filter.js'
import { leavesOf, mapLeaves, withoutInvalid } from '../model/tree.js'
import { readSearch, type Matcher } from '../plan/search/matcher.js'
import { filterProblem, problem } from '../model/problems.js'
import type { FacetOptions, Facets } from '../model/assist.js'
import type { Expression } from '../model/expression.js'
import type { Problem, Query, QueryResult } from '../model/query.js'
import type { UnknownRecord } from '../model/records.js'
import { cellText } from '../values/cells.js'
import { sqlFault, sqlPattern } from './clause.js'
import { countBins, countRows, countValues, type Tests } from './count-values.js'
import { withLookUps } from './look-ups.js'
import { readRows, rowCells } from './read-rows.js'
import { grammarOf, type ScopedTable } from './scoped-table.js'
import { any } from './values.js'
import { filterTest, searchTest } from './where.js'

/** A query once it is read: what applies, and what is wrong with the rest. */
interface Plan {
  parsed: Settled
  expression: Expression | null
  matcher?: Matcher
  errors: Problem[]
}

/** One query's way through the database. It mirrors engine/run-query.ts. */
export class SqlRun {
  constructor(
    private readonly table: ScopedTable,
    private readonly vocabulary: Vocabulary,
    private readonly query: Query,
  ) {}

  async result(): Promise<QueryResult<UnknownRecord>> {
    const { table, query } = this
    const { dialect, language, options, id } = table.database
    const { plan, total } = await this.counted()
    const sorts = query.sortSpecification ?? []
    const sortErrors = sorts.flatMap(({ field }) =>
      table.has(field) ? [] : { ...this.unknown(field), source: 'sort' as const, field },
    )
    const order = sorts
      .filter(({ field }, at) => table.has(field) && sorts.findIndex((sort) => sort.field === field) === at)
      .map(({ field, isAscending = true }) =>
        dialect.order(table.valueOf(field), isAscending ? 'ASC' : 'DESC', options.collation, language.locale),
      )

    const { page, pageCount, from: offset, to } = pageWindow(query, total)
    const rows =
      to > offset
        ? await table.select((writer, from) => [
            rowCells(table),
            `${from(...this.tests(plan)(writer))} ORDER BY ${[...order, id].join(', ')} LIMIT ${to - offset} OFFSET ${offset}`,
          ])
        : []
    const { ids, items } = readRows(rows, table)
    const { expression, warnings, pending } = plan.parsed
    const cellsOf = (item: UnknownRecord) =>
      table.fields.map(({ name }) => ({ value: item[name], text: cellText(item[name], language) }))
    return {
      ...{ ids, items, total, page, pageCount, offset, errors: [...plan.errors, ...sortErrors], warnings },
      ...(pending && { pending }),
      ...(query.display && {
        display: { fields: table.fields, cells: items.map(cellsOf), locale: language.locale, expression },
      }),
    }
  }

  async facets(field: string, options: FacetOptions): Promise<Facets> {
    const { table } = this
    if (!table.has(field))
      return { field, type: 'undefined', total: 0, blanks: 0, values: [], errors: [this.unknown(field)] }
    const { type } = table.valueOf(field)
    const { plan } = await this.counted()
    const tests = this.tests({ ...plan, expression: splitChoice(plan.expression, { name: field, type }).others })
    const [counts, spread] = await Promise.all([
      countRows(table, field, tests),
      hasHistogram({ type })
        ? countBins(table, field, tests).then((histogram) => ({ histogram }))
        : countValues(table, field, tests, options.containing ?? '', facetLimit(options)).then((values) => ({
            values,
          })),
    ])
    return { field, type, ...counts, ...spread, errors: plan.errors }
  }

  private unknown(field: string): Problem {
    return unknownField(String(field), undefined, grammarOf(this.table.fields, this.vocabulary))
  }

  private async counted(): Promise<{ plan: Plan; total: number }> {
    const parsed = await withLookUps(this.table, this.vocabulary, (grammar) => readQueryFilter(this.query, grammar))
    const first = await this.count(this.plan(parsed))
    return first.total || !parsed.ifEmpty ? first : this.count(this.plan(parsed.ifEmpty))
  }

  private async count(plan: Plan): Promise<{ plan: Plan; total: number }> {
    try {
      const [row] = await this.table.select((writer, from) => [['count(*)'], from(...this.tests(plan)(writer))])
      return { plan, total: Number(row?.[0] ?? 0) }
    } catch (thrown) {
      // Only the database knows every pattern that it refuses. The search's is dropped first, then the filter's.
      const retry =
        this.table.database.dialect.isPatternError(thrown) &&
        [false, true]
          .map((isAll) => this.plan(plan.parsed, isAll ? 'all' : 'search'))
          .find(({ errors }) => errors.length > plan.errors.length)
      if (!retry) throw thrown
      return this.count(retry)
    }
  }

  private plan(parsed: Settled, refusedPatterns?: 'search' | 'all'): Plan {
    const { table, query } = this
    const errors = [...table.profileErrors, ...parsed.errors]
    let expression = mapLeaves(withoutInvalid(parsed.expression), (leaf) => {
      if (leaf.type !== 'clause') return leaf
      const isRefused = refusedPatterns === 'all' && leaf.conditional === 'matches'
      const fault = isRefused ? filterProblem('unsupported-regex_sql', [], leaf) : sqlFault(leaf, table.database)
      if (fault) errors.push(fault)
      return fault ? null : leaf
    })
    if (leavesOf(expression).length > limits.sqlConditions) {
      errors.push(filterProblem('too-long_sql', [limits.sqlConditions], expression!))
      expression = null
    }

    const { matcher, error } = readSearch(query.search)
    const isForeign =
      matcher?.pattern && (refusedPatterns || sqlPattern(matcher.pattern.source, false, table.database) === undefined)
    if (error || isForeign)
      errors.push(error ?? problem('search', 'unsupported-regex_sql', [], { end: query.search!.length }))
    return { parsed, expression, errors, matcher: isForeign ? { literal: matcher.literal } : matcher }
  }

  private tests({ expression, matcher, errors }: Plan): Tests {
    if (errors.length && !this.query.lenient) return () => [any([])]
    return (writer) => [filterTest(expression, writer), ...(matcher ? [searchTest(matcher, writer.shown, writer)] : [])]
  }
}
