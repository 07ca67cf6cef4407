import { comparesWithReferences } from '../language/language.js'
import type { Clause, Expression } from '../model/expression.js'
import { filterProblem } from '../model/problems.js'
import type { Problem, Query } from '../model/query.js'
import { referenceIn, type Reference } from '../model/reference.js'
import { literalMatcher, type Matcher } from '../plan/search/matcher.js'
import { planSummary } from '../plan/summary.js'
import { perObject, RecentMap } from '../support/collections.js'
import { Lazy, type Work } from '../support/work.js'
import type { Settled } from '../syntax/parse/draft.js'
import { readQueryFilter } from '../syntax/parse/read-filter.js'
import { filterByClause, rangeTest } from './filter/clause.js'
import { evaluate, type LeafTests } from './filter/evaluate.js'
import { filterByReference } from './filter/references.js'
import { Summary } from './group/summary.js'
import type { Lens } from './lens.js'
import { resultKey } from './result-key.js'
import { search } from './search/search.js'
import type { Failure } from './store/cells.js'
import type { Column } from './store/column.js'
import type { Rows } from './store/table.js'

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
  private readonly parsed = new RecentMap<string, Lazy<Settled>>(RESULTS_KEPT)
  private readonly filtered = new RecentMap<string, Lazy<Filtered>>(RESULTS_KEPT)
  private readonly searched = perObject<Rows, RecentMap<string, Lazy<Rows>>>(() => new RecentMap(RESULTS_KEPT))

  readonly summaryOf = perObject((rows: Rows) => new Summary(this.lens, rows))

  private constructor(private readonly lens: Lens) {}

  static readonly of = /* @__PURE__ */ perObject((lens: Lens) => new Stages(lens))

  read(query: Query): Work<Settled> {
    const { filter, draft } = query
    const work = () => this.lens.withGrammar((grammar) => readQueryFilter(query, grammar))
    return typeof filter === 'string'
      ? this.parsed.remember(`${!!draft} ${filter}`, () => new Lazy(work)).get()
      : work()
  }

  filter(expression: Expression | null, shownFields: readonly string[]): Work<Filtered> {
    const { language } = this.lens.dataset
    const work = () => this.evaluate(expression, shownFields)
    const key = resultKey([expression, shownFields], language)
    return key ? this.filtered.remember(key, () => new Lazy(work)).get() : work()
  }

  search(rows: Rows, matcher: Matcher, shownFields: readonly string[]): Work<Rows> {
    const work = () => search(rows, this.shown(shownFields), matcher)
    const key = JSON.stringify([matcher.literal, matcher.pattern?.source, shownFields])
    return this.searched(rows)
      .remember(key, () => new Lazy(work))
      .get()
  }

  private shown(fields: readonly string[]) {
    return fields.map((field) => this.lens.reading('render', field))
  }

  private *evaluate(expression: Expression | null, shownFields: readonly string[]): Work<Filtered> {
    const { table, language } = this.lens.dataset
    const failures = new Map<string, Failure>()
    const warnings: Problem[] = []
    if (!expression) return { rows: table.allRows, failures, warnings }

    const shown = () => this.shown(shownFields)
    const rows = yield* evaluate(expression, table.allRows, {
      ...clauseTests(this.lens, failures),
      *words(words, rows) {
        const matched = yield* search(rows, shown(), literalMatcher(words.text, language.locale))
        if (!matched.length && rows.length) warnings.push(filterProblem('unknown-value_words', [words.text], words))
        return matched
      },
    })
    return { rows, failures, warnings }
  }
}

/** How `evaluate` tests clauses under a lens. `failures` gets the first time that the app's code threw on each field. */
export function clauseTests(lens: Lens, failures: Map<string, Failure>, isScope = false): Omit<LeafTests, 'words'> {
  const { table, language } = lens.dataset
  function* reported(field: string, building: Work<Column>) {
    const { cells } = lens.reading('filter', field)
    const column = yield* building
    report(field, cells.failure ?? column.failure)
    return column
  }
  const columnOf = (clause: Clause) => reported(clause.field, lens.columnFor(clause, isScope))
  function* statisticOf({ field, aggregate }: Reference) {
    const plan = yield* lens.withGrammar((grammar) =>
      planSummary({ aggregates: [{ function: aggregate!, field }] }, grammar),
    )
    const [statistic] = yield* Stages.of(lens).summaryOf(table.allRows).totals(plan)
    return typeof statistic === 'number' ? statistic : NaN
  }
  function report(field: string, failure: Failure | undefined) {
    if (failure && !failures.has(field)) failures.set(field, failure)
  }
  return {
    size: table.size,
    *range(clause) {
      return yield* rangeTest(clause, yield* columnOf(clause), language)
    },
    *clause(clause, rows) {
      const column = yield* columnOf(clause)
      const reference = comparesWithReferences(language, clause.conditional) && referenceIn(clause)
      if (reference) {
        const other = yield* reported(reference.field, lens.columnAfter(reference.field, 'identity'))
        const compared = reference.aggregate ? yield* statisticOf(reference) : other
        return yield* filterByReference(clause, column, compared, rows, language)
      }
      return yield* filterByClause(clause, column, rows, language, (failure) => report(clause.field, failure))
    },
  }
}
