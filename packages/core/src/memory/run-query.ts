import type { FacetOptions, Facets } from '../model/assist.js'
import { problem } from '../model/problems.js'
import type { Cell, Display, Problem, Query, QueryResult, SortField } from '../model/query.js'
import type { RowGroup, SummaryValue } from '../model/summary.js'
import { fieldsIn } from '../model/tree.js'
import { unplaced } from '../plan/aggregates.js'
import { valueUses } from '../plan/notices.js'
import { pageWindow } from '../plan/paging.js'
import { facetsOfUnknownField, planQuery, queryForFacets, withoutChoice, type Plan } from '../plan/plan.js'
import { summaryResult } from '../plan/summary-result.js'
import { planSummary } from '../plan/summary.js'
import { asStage, inSlices, type Work } from '../support/work.js'
import { cellReader } from './cell-reader.js'
import type { Dataset } from './dataset.js'
import { countValues } from './facets/count.js'
import { summaryTexts } from './group/summary-texts.js'
import { summaryOf } from './group/summary.js'
import { Lens } from './lens.js'
import { addCurrencyNotices, addNotices } from './notices.js'
import type { Step } from './profiles.js'
import { Stages, type Matching } from './stages.js'
import type { Failure } from './store/cells.js'
import type { Rows } from './store/row-sets.js'

const SOURCES = { render: 'search', filter: 'filter', sortBy: 'sort' } as const

const comesOfUnknownField = ({ code, messageKey }: Problem) =>
  code === 'unknown-field' || messageKey === 'invalid-formula_faulty'

interface Outcome {
  pageRows: number[]
  total: number
  totals: SummaryValue[]
  grouped?: { groups: RowGroup[]; groupCount: number }
}

/** One query's way through the steps, with what it finds wrong along them. */
export class QueryRun {
  private readonly failedFields = new Set<string>()

  private constructor(
    private readonly lens: Lens,
    private readonly query: Query,
    private readonly plan: Plan,
  ) {}

  private static *start(lens: Lens, query: Query): Work<QueryRun> {
    const stages = Stages.of(lens)
    const summary = yield* lens.withGrammar((grammar) => planSummary(query, grammar))
    const plan = planQuery(query, yield* stages.read(query), summary, lens)
    if (lens.dataset.isEmptyScope) plan.errors = plan.errors.filter((error) => !comesOfUnknownField(error))
    if (!plan.fallback) return new QueryRun(lens, query, plan)
    const { rows } = yield* stages.filter(plan.filter, plan.shownFields)
    return new QueryRun(lens, query, rows.length ? plan : plan.fallback)
  }

  static *result(dataset: Dataset, query: Query): Work<QueryResult<object>> {
    const lens = yield* asStage(0, 0, Lens.for(dataset, query))
    const run = yield* asStage(0, 0.1, QueryRun.start(lens, query))
    return yield* run.result()
  }

  static *facets(dataset: Dataset, field: string, query: Query, options: FacetOptions): Work<Facets> {
    const lens = yield* Lens.for(dataset, query)
    if (!lens.has(field)) return facetsOfUnknownField(field, lens)
    const run = yield* QueryRun.start(lens, queryForFacets(query))
    const column = yield* lens.column('filter', field).get()
    const { type } = column
    const { rows } = yield* run.matchingRows(withoutChoice(run.plan, { name: field, type }))
    const counted = yield* countValues(column, rows, options)
    return { field, type, total: rows.length, ...counted, errors: run.plan.errors }
  }

  private *result(): Work<QueryResult<object>> {
    const { plan, query } = this
    const { table } = this.lens.dataset
    const matching = yield* asStage(0.1, 0.6, this.matchingRows(plan))
    yield* asStage(0.6, 0.6, this.reportOnWheres())
    const { pageRows, total, totals, grouped } = yield* asStage(
      0.6,
      0.9,
      plan.summary.keys.length ? this.groupsOf(matching.rows) : this.pageOf(matching),
    )
    const { page, pageCount, from } = pageWindow(query, grouped?.groupCount ?? total)
    for (const part of [...plan.summary.keys, ...plan.summary.aggregates, ...(plan.summary.limitPer ?? [])]) {
      if (part?.field !== undefined) this.reportFailure('filter', part.field)
    }
    for (const { source, field } of valueUses(plan)) if (source === 'summary') this.reportFailure('filter', field)
    yield* asStage(0.9, 0.9, addNotices(plan, this.lens, query.display))
    yield* asStage(0.9, 0.9, addCurrencyNotices(plan, this.lens, matching.rows))
    const display = query.display ? yield* asStage(0.9, 1, this.display(pageRows)) : undefined
    const isSummed = totals.length > 0 || grouped
    const summary = display && isSummed && summaryTexts(this.lens, plan.summary, totals, grouped?.groups ?? [])
    if (table.firstSkipped !== undefined)
      plan.warnings.push(problem('records', 'skipped-records', [table.firstSkipped]))
    return {
      ids: pageRows.map((row) => table.idAt(row)),
      items: pageRows.map((row) => table.records[row]!),
      total,
      page,
      pageCount,
      offset: from,
      ...summaryResult(query, plan, totals, grouped),
      errors: plan.errors,
      warnings: plan.warnings,
      ...(plan.read.pending && { pending: plan.read.pending }),
      ...(display && { display: summary ? { ...display, summary } : display }),
    }
  }

  private *pageOf(matching: Matching): Work<Outcome> {
    const { sorts, summary } = this.plan
    let kept = matching
    if (summary.limit !== undefined && summary.limit < matching.rows.length) {
      const order = summary.limitOrder ?? sorts
      const first = summary.limitPer
        ? summaryOf(this.lens, matching.rows).firstOfEach(summary.limitPer, order, summary.limit)
        : this.sorted(matching, order, 0, summary.limit)
      kept = { rows: (yield* asStage(0, 0.5, first)).sort() }
      for (const { field } of order) this.reportFailure('sortBy', field)
    }
    const { from, to } = pageWindow(this.query, kept.rows.length)
    const pageRows = Array.from(yield* asStage(0, 0.8, this.sorted(kept, sorts, from, to)))
    const totals = summary.aggregates.length
      ? yield* asStage(0.8, 1, summaryOf(this.lens, kept.rows).totals(summary))
      : []
    return { pageRows, total: kept.rows.length, totals }
  }

  private *groupsOf(rows: Rows): Work<Outcome> {
    const refusal = yield* summaryOf(this.lens, rows).refusal(this.plan.summary)
    if (refusal) this.plan.errors.push(refusal)
    const summary = summaryOf(this.lens, refusal ? new Uint32Array() : rows)
    const { total, totals, ...grouped } = yield* summary.groups(this.plan, (count) => pageWindow(this.query, count))
    return { pageRows: [], total, totals: [...totals], grouped }
  }

  /** The filter, then the search. */
  private *matchingRows({ filter, search, shownFields, findsNothing }: Plan): Work<Matching> {
    if (findsNothing) return { rows: new Uint32Array() }
    const stages = Stages.of(this.lens)
    const filtered = yield* asStage(0, 0.3, stages.filter(filter, shownFields))
    const found = search ? yield* asStage(0.3, 1, stages.search(filtered, search, shownFields)) : filtered

    this.plan.warnings.push(...filtered.warnings)
    for (const [field, failure] of filtered.failures) this.reportFailure('filter', field, failure)
    if (search || fieldsIn(filter).has(undefined)) for (const field of shownFields) this.reportFailure('render', field)
    return found
  }

  /** An aggregate's condition can meet all that a filter can: words that are found nowhere, and an app's code that throws. */
  private *reportOnWheres(): Work<void> {
    const { summary, shownFields, findsNothing, warnings } = this.plan
    for (const where of findsNothing ? [] : summary.aggregates.flatMap((one) => one?.where ?? [])) {
      const filtered = yield* Stages.of(this.lens).where(where, shownFields)
      warnings.push(...filtered.warnings.map(unplaced))
      for (const [field, failure] of filtered.failures) this.reportFailure('filter', field, failure)
      if (fieldsIn(where).has(undefined)) for (const field of shownFields) this.reportFailure('render', field)
    }
  }

  private *sorted(matching: Matching, sorts: SortField[], from: number, to: number): Work<Rows> {
    const rows = yield* Stages.of(this.lens).sort(matching, sorts, from, to)
    for (const { field } of sorts) this.reportFailure('sortBy', field)
    return rows
  }

  private *display(rows: number[]): Work<Display> {
    const { lens } = this
    const fields = yield* lens.typedFields()
    const readers: ((row: number) => Cell)[] = []
    for (const { name } of fields) readers.push(yield* cellReader(lens, name))
    const cellsOf = (row: number) => readers.map((read) => read(row))
    const cells: Cell[][] = []
    yield* inSlices(rows.length, (from, to) => cells.push(...rows.slice(from, to).map(cellsOf)), 256)
    for (const { name } of fields) this.reportFailure('render', name)
    const rendered = fields
      .filter(({ name }) => lens.override('render', name) ?? lens.formulaOf(name))
      .map(({ name }) => name)
    return {
      fields,
      cells,
      locale: lens.dataset.language.locale,
      expression: this.plan.read.expression,
      ...(rendered.length > 0 && {
        computed: rendered.filter((name) => lens.formulaOf(name) ?? !lens.dataset.isStored(name)),
      }),
    }
  }

  private reportFailure(step: Step, field: string, laterFailure?: Failure): void {
    const failure =
      (this.lens.formulaOf(field) ? undefined : this.lens.reading(step, field).cells.failure) ?? laterFailure
    if (!failure || this.failedFields.has(field)) return
    this.failedFields.add(field)
    const id = this.lens.dataset.table.idAt(failure.row)
    this.plan.errors.push({ ...problem(SOURCES[step], 'override-failed', [field, id, failure.reason]), field, id })
  }
}
