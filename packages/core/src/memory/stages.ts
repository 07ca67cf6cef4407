import type { Expression } from '../model/expression.js'
import type { Query, SortField } from '../model/query.js'
import { referenceIn } from '../model/reference.js'
import { leavesOf } from '../model/tree.js'
import type { Matcher } from '../plan/search/matcher.js'
import { perObject, RecentMap } from '../support/collections.js'
import { Live, type ChangeLog } from '../support/live.js'
import { asStage, finish, type Work } from '../support/work.js'
import type { Settled } from '../syntax/parse/draft.js'
import { readQueryFilter } from '../syntax/parse/read-filter.js'
import { Filtered } from './filter/filtered.js'
import type { Lens } from './lens.js'
import { resultKey } from './result-key.js'
import { search } from './search/search.js'
import { firstRowsOf, MOST_FIRST_ROWS, patchFirstRows, type FirstRows } from './sort/first-rows.js'
import { sortKeysFor } from './sort/keys-for.js'
import { selectSorted } from './sort/select.js'
import type { Column } from './store/column.js'
import { hasRow, withChanges, type Rows } from './store/row-sets.js'

/** Some rows in ascending order. It stays the same object for as long as changes to other rows leave each one's fate alone. */
export interface Matching {
  rows: Rows
}

/** The table's own query, and one beside it, such as a facet's. */
const RESULTS_KEPT = 2
const WHERES_KEPT = 8

/** The steps of a query. Each keeps its last results, so that turning a page repeats none, and a change repeats them only for its rows. */
export class Stages {
  private readonly parsed = new RecentMap<string, Live<Settled>>(RESULTS_KEPT)
  private readonly filtered = new RecentMap<string, Live<Filtered>>(RESULTS_KEPT)
  /** Apart from `filtered`, so that a query's many conditions don't push its own filter out. */
  private readonly wheres = new RecentMap<string, Live<Filtered>>(WHERES_KEPT)
  private readonly searched = perObject<Matching, RecentMap<string, Live<Matching>>>(() => new RecentMap(RESULTS_KEPT))
  private readonly sorted = perObject<Matching, RecentMap<string, Live<FirstRows & { columns: Column[] }>>>(
    () => new RecentMap(RESULTS_KEPT),
  )
  private readonly log: ChangeLog

  private constructor(private readonly lens: Lens) {
    this.log = lens.dataset.table.log
  }

  static readonly of = /* @__PURE__ */ perObject((lens: Lens) => new Stages(lens))

  read(query: Query): Work<Settled> {
    const { filter, draft } = query
    const work = () => this.lens.withGrammar((grammar) => readQueryFilter(query, grammar))
    return typeof filter === 'string'
      ? this.parsed.remember(`${!!draft} ${filter}`, () => new Live(this.log, work)).get()
      : work()
  }

  /** The rows of the whole table that pass an aggregate's `where`. */
  where(expression: Expression, shownFields: readonly string[]): Work<Filtered> {
    return this.filter(expression, shownFields, this.wheres)
  }

  filter(expression: Expression | null, shownFields: readonly string[], kept = this.filtered): Work<Filtered> {
    const { lens } = this
    const work = () => Filtered.build(expression, lens, this.shown(shownFields))
    const key = resultKey([expression, shownFields], lens.dataset.language)
    const patch = dependsOnAllRows(expression) ? undefined : (filtered: Filtered, rows: Rows) => filtered.patch(rows)
    return key ? kept.remember(key, () => new Live(this.log, work, patch)).get() : work()
  }

  search(within: Matching, matcher: Matcher, shownFields: readonly string[]): Work<Matching> {
    const find = (rows: Rows) => search(rows, this.shown(shownFields), matcher)
    function* build() {
      return { rows: yield* find(within.rows) }
    }
    function* patch(found: Matching, changed: Rows) {
      found.rows = withChanges(found.rows, changed, yield* find(changed.filter((row) => hasRow(within.rows, row))))
      return found
    }
    const key = JSON.stringify([matcher.literal, matcher.pattern?.source, shownFields])
    return this.searched(within)
      .remember(key, () => new Live(this.log, build, patch))
      .get()
  }

  /** The rows at places `from`..`to` in the order of `sorts`. */
  *sort(within: Matching, sorts: readonly SortField[], from: number, to: number): Work<Rows> {
    const { table } = this.lens.dataset
    const keysNow = () => sortKeysFor(this.lens, sorts)
    const { keys } = yield* asStage(0, 0.75, keysNow())
    // Keeping rows past the page pays only where rows change.
    const isKept = table.log.version > 0 && keys.length > 0 && to <= MOST_FIRST_ROWS
    if (!isKept) return yield* asStage(0.75, 1, selectSorted(within.rows, keys, from, to))

    const wanted = Math.ceil(to / 128) * 128
    function* build() {
      const { keys, columns } = yield* keysNow()
      return { ...(yield* firstRowsOf(within.rows, keys, wanted)), columns }
    }
    const kept = this.sorted(within)
    const key = JSON.stringify([sorts, wanted])
    const patch = (before: FirstRows & { columns: Column[] }, changed: Rows) => {
      const now = finish(keysNow())
      const first =
        now.columns.every((column, at) => column === before.columns[at]) &&
        patchFirstRows(before, changed, within.rows, now.keys, wanted)
      return first ? { ...first, columns: now.columns } : undefined
    }
    const { rows } = yield* kept.remember(key, () => new Live(this.log, build, patch, { isFragile: true })).get()
    return Uint32Array.from(rows.slice(from, to))
  }

  private shown(fields: readonly string[]) {
    return fields.map((field) => this.lens.reading('render', field))
  }
}

const dependsOnAllRows = (expression: Expression | null) =>
  leavesOf(expression).some((leaf) => leaf.type === 'clause' && referenceIn(leaf)?.aggregate)
