import { filterByClause, rangeTest } from './filter/clause.js'
import { evaluate } from './filter/evaluate.js'
import type { Settled } from '../syntax/parse/draft.js'
import { readQueryFilter } from '../syntax/parse/read-filter.js'
import type { Failure } from './store/cells.js'
import type { Rows } from './store/table.js'
import { literalMatcher, type Matcher } from '../plan/search/matcher.js'
import { search } from './search/search.js'
import { RecentMap } from '../support/collections.js'
import { filterProblem } from '../model/problems.js'
import { Lazy, whenReady, type Work } from '../support/work.js'
import type { Expression } from '../model/expression.js'
import type { Problem, Query } from '../model/query.js'
import { DAY, toWallTime } from '../values/zones.js'
import type { Lens } from './lens.js'

interface Filtered {
  rows: Rows
  /** By field, the first time that a function or conditional threw. */
  failures: Map<string, Failure>
  warnings: Problem[]
}

/** The table's own query, and one beside it, such as a facet's. */
const RESULTS_KEPT = 2

/** The steps before the sort. Each keeps its last results, so that turning a page repeats none of them. */
export class Stages {
  private static readonly byLens = new WeakMap<Lens, Stages>()
  private readonly parsed = new RecentMap<string, Lazy<Settled>>(RESULTS_KEPT)
  private readonly filtered = new RecentMap<string, Lazy<Filtered>>(RESULTS_KEPT)
  private readonly searched = new WeakMap<Rows, RecentMap<string, Lazy<Rows>>>()

  private constructor(private readonly lens: Lens) {}

  static of(lens: Lens): Stages {
    if (!this.byLens.has(lens)) this.byLens.set(lens, new Stages(lens))
    return this.byLens.get(lens)!
  }

  read(query: Query): Work<Settled> {
    const { filter, draft } = query
    const work = () => whenReady(() => readQueryFilter(query, this.lens.grammar))
    return typeof filter === 'string'
      ? this.parsed.remember(`${!!draft} ${filter}`, () => new Lazy(work)).get()
      : work()
  }

  filter(expression: Expression | null, shownFields: readonly string[]): Work<Filtered> {
    const { language } = this.lens.dataset
    const work = () => this.evaluate(expression, shownFields)
    const key = keyOf([expression, shownFields])
    if (!key) return work()
    const today =
      /day|week|month|year|tomorrow/.test(key) && Math.floor(toWallTime(+language.now(), language.timeZone) / DAY)
    return this.filtered.remember(key + today, () => new Lazy(work)).get()
  }

  search(rows: Rows, text: string, matcher: Matcher, shownFields: readonly string[]): Work<Rows> {
    if (!this.searched.has(rows)) this.searched.set(rows, new RecentMap(RESULTS_KEPT))
    const work = () => search(rows, this.shown(shownFields), matcher)
    const results = this.searched.get(rows)!
    return results.remember(JSON.stringify([text, shownFields]), () => new Lazy(work)).get()
  }

  private shown(fields: readonly string[]) {
    return fields.map((field) => this.lens.reading('render', field))
  }

  private *evaluate(expression: Expression | null, shownFields: readonly string[]): Work<Filtered> {
    const { lens } = this
    const { table, language } = lens.dataset
    const failures = new Map<string, Failure>()
    const warnings: Problem[] = []
    if (!expression) return { rows: table.allRows, failures, warnings }

    const shown = () => this.shown(shownFields)
    const rows = yield* evaluate(expression, table.allRows, {
      size: table.size,
      *range(clause) {
        const column = yield* whenReady(() => lens.demandColumn(clause.field, clause.function))
        return column.failure ? undefined : yield* rangeTest(clause, column, language)
      },
      *clause(clause, rows) {
        const column = yield* whenReady(() => lens.demandColumn(clause.field, clause.function))
        const onFailure = (failure: Failure) => failures.has(clause.field) || failures.set(clause.field, failure)
        if (column.failure) onFailure(column.failure)
        return yield* filterByClause(clause, column, rows, language, onFailure)
      },
      *words(words, rows) {
        const matched = yield* search(rows, shown(), literalMatcher(words.text))
        if (!matched.length && rows.length) warnings.push(filterProblem('unknown-value_words', [words.text], words))
        return matched
      },
    })
    return { rows, failures, warnings }
  }
}

/** Undefined where JSON would not tell two inputs apart, as with an extractor's own objects. */
function keyOf(parts: unknown): string | undefined {
  let isPlain = true
  const key = JSON.stringify(parts, (name, value: unknown) => {
    if (
      name !== 'input' ||
      [value].flat().every((input) => ['string', 'number', 'boolean', 'undefined'].includes(typeof input))
    )
      return value
    isPlain = false
  })
  return isPlain ? key : undefined
}
