import { splitChoice } from '../plan/facet-choice.js'
import { countValues } from './facets/count.js'
import { unknownField } from '../syntax/parse/check-clause.js'
import type { Settled } from '../syntax/parse/draft.js'
import { fieldsIn, withoutInvalid } from '../model/tree.js'
import type { Failure } from './store/cells.js'
import type { Rows } from './store/table.js'
import type { Step } from './profiles.js'
import { readSearch } from '../plan/search/matcher.js'
import { sortKeysOf, type SortKey } from './sort/keys.js'
import { selectSorted } from './sort/select.js'
import { problem } from '../model/problems.js'
import { asStage, inSlices, type Work } from '../support/work.js'
import type { FacetOptions, Facets } from '../model/assist.js'
import type { Expression } from '../model/expression.js'
import type { Cell, Display, Findings, Query, QueryResult } from '../model/query.js'
import { cellText } from '../values/cells.js'
import type { Lens } from './lens.js'
import { pageWindow } from '../plan/paging.js'
import { Stages } from './stages.js'

const SOURCES = { render: 'search', filter: 'filter', sortBy: 'sort' } as const

/** One query's way through the steps, with what it finds wrong along them. */
export class QueryRun {
  private readonly findings: Findings = { errors: [], warnings: [] }
  private readonly failedFields = new Set<string>()
  private readonly stages: Stages
  private parsed?: Settled

  constructor(
    private readonly lens: Lens,
    private readonly query: Query,
  ) {
    this.stages = Stages.of(lens)
  }

  *result(): Work<QueryResult<object>> {
    const { table } = this.lens.dataset
    const rows = yield* asStage(0, 0.6, this.matchingRows())
    const { page, pageCount, from, to } = pageWindow(this.query, rows.length)
    const keys = yield* asStage(0.6, 0.8, this.sortKeys())
    const pageRows = Array.from(yield* asStage(0.8, 0.9, selectSorted(rows, keys, from, to)))
    const display = this.query.display ? yield* asStage(0.9, 1, this.display(pageRows)) : undefined
    if (table.firstSkipped !== undefined) {
      this.findings.warnings.push(problem('records', 'skipped-records', [table.firstSkipped]))
    }
    return {
      ids: pageRows.map((row) => table.idAt(row)),
      items: pageRows.map((row) => table.records[row]!),
      total: rows.length,
      page,
      pageCount,
      offset: from,
      ...this.findings,
      ...(this.parsed?.pending && { pending: this.parsed.pending }),
      ...(display && { display }),
    }
  }

  *facets(field: string, options: FacetOptions): Work<Facets> {
    const { lens } = this
    if (!lens.has(field)) {
      const errors = [unknownField(String(field), undefined, lens.grammar)]
      return { field, type: 'undefined', total: 0, blanks: 0, values: [], errors }
    }
    const column = yield* lens.column('filter', field).get()
    const { type } = column
    const rows = yield* this.matchingRows((expression) => splitChoice(expression, { name: field, type }).others)
    const counted = yield* countValues(column, rows, options)
    return { field, type, total: rows.length, ...counted, errors: this.findings.errors }
  }

  private get shownFields(): string[] {
    const { lens, query } = this
    const hidden = new Set(query.hiddenFields)
    const names = lens.fields.map(({ name }) => name)
    return names.every((name) => hidden.has(name)) ? names : names.filter((name) => !hidden.has(name))
  }

  private *readFilter(): Work<Settled> {
    const parsed = yield* this.stages.read(this.query)
    if (!parsed.ifEmpty) return parsed
    const { rows } = yield* this.stages.filter(withoutInvalid(parsed.expression), this.shownFields)
    return rows.length ? parsed : parsed.ifEmpty
  }

  /** The filter, then the search. `narrow` may take parts out of the filter first. */
  private *matchingRows(narrow = (expression: Expression | null) => expression): Work<Rows> {
    const { lens, query, stages, shownFields } = this
    const { errors, warnings } = this.findings
    const parsed = (this.parsed = yield* asStage(0, 0.2, this.readFilter()))
    const { matcher, error } = readSearch(query.search)
    errors.push(...lens.profileErrors, ...parsed.errors, ...(error ? [error] : []))
    warnings.push(...parsed.warnings)
    if (errors.length && !query.lenient) return new Uint32Array()

    const expression = narrow(withoutInvalid(parsed.expression))
    const filtered = yield* asStage(0.2, 0.4, stages.filter(expression, shownFields))
    const rows = matcher
      ? yield* asStage(0.4, 1, stages.search(filtered.rows, query.search!, matcher, shownFields))
      : filtered.rows

    warnings.push(...filtered.warnings)
    const fields = fieldsIn(expression)
    for (const field of fields)
      if (field !== undefined) this.reportFailure('filter', field, filtered.failures.get(field))
    if (matcher || fields.has(undefined)) for (const field of shownFields) this.reportFailure('render', field)
    return rows
  }

  private *sortKeys(): Work<SortKey[]> {
    const keys: SortKey[] = []
    for (const { field, isAscending = true } of this.query.sortSpecification ?? []) {
      if (!this.lens.has(field)) {
        this.findings.errors.push({
          ...unknownField(String(field), undefined, this.lens.grammar),
          source: 'sort',
          field,
        })
        continue
      }
      keys.push(...(yield* sortKeysOf(yield* this.lens.column('sortBy', field).get(), isAscending)))
      this.reportFailure('sortBy', field)
    }
    return keys
  }

  private *display(rows: number[]): Work<Display> {
    const { lens } = this
    const fields = yield* lens.typedFields()
    const readings = fields.map(({ name }) => lens.reading('render', name))
    const cellsOf = (row: number): Cell[] =>
      readings.map(({ cells, context }) => {
        const value = cells.at(row)
        return { value, text: cellText(value, context) }
      })
    const cells: Cell[][] = []
    yield* inSlices(rows.length, (from, to) => cells.push(...rows.slice(from, to).map(cellsOf)), 256)
    for (const { name } of fields) this.reportFailure('render', name)
    return { fields, cells, locale: lens.dataset.language.locale, expression: this.parsed!.expression }
  }

  private reportFailure(step: Step, field: string, laterFailure?: Failure): void {
    const failure = this.lens.reading(step, field).cells.failure ?? laterFailure
    if (!failure || this.failedFields.has(field)) return
    this.failedFields.add(field)
    const id = this.lens.dataset.table.idAt(failure.row)
    this.findings.errors.push({ ...problem(SOURCES[step], 'override-failed', [field, id, failure.reason]), field, id })
  }
}
