import type { FormatOptions } from '../model/assist.js'
import type { Engine, Source } from '../model/engine.js'
import type { AnyOptions, EngineOptions } from '../model/options.js'
import type { Query, QueryResult } from '../model/query.js'
import type { Records } from '../model/records.js'
import type { Scope } from '../model/scope.js'
import { scopeAdder, type Bounds } from '../plan/scope-adder.js'
import { finish, type Work } from '../support/work.js'
import { portableIf, type Grammar } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { formatForPeople } from '../syntax/print/casual.js'
import { copyOptions, type Dataset } from './dataset.js'
import { deferredSource } from './deferred-source.js'
import { Holder } from './holder.js'
import { Lens } from './lens.js'
import type { Need, PrepareOptions } from './prepare.js'
import { offeringData } from './question-data.js'
import { QueryRun } from './run-query.js'
import type { datasetWithin } from './scoped.js'
import { idWarnings } from './store/ids.js'
import { suggesting, withSuggester } from './suggesting.js'
import { inTurns } from './turns.js'

export interface LeanEngine<R> extends Engine<R> {
  /** Whether some records lack an id or repeat one. */
  readonly hasStandInIds: boolean
  /** Builds in idle time what a person is about to need, until `signal` stops it. It never fails. */
  prepare(need: Need, options: PrepareOptions): Promise<void>
}

/**
 * As `createEngine`, but it leaves out of a bundle what a table seldom needs. Its caller awaits `loadPatterns` before a
 * query that may need re2js, and asks `sliced` for suggestions. Without `narrow` a scope loads its code when it is first asked.
 */
export function createLeanEngine<R extends object, const Extra extends string = never>(
  records: Records<R>,
  options: EngineOptions<NoInfer<R>, Extra> = {},
  narrow?: typeof datasetWithin,
): LeanEngine<R> {
  const held = new Holder(records, copyOptions(options as AnyOptions))
  const addScope = scopeAdder()

  function* querying(over: Dataset, query: Query = {}): Work<QueryResult<R>> {
    const result = (yield* QueryRun.result(over, query)) as QueryResult<R>
    result.warnings.push(...idWarnings(over.table.faultyRecords.map(over.table.idOf)))
    return result
  }

  function slicedSource(current: () => Dataset, within: (scope: Scope) => Source<R>): Source<R> {
    return offeringData(current, {
      get fields() {
        return Lens.of(current()).lazyFields
      },
      within,
      query: (query, run) => inTurns(current, (dataset) => querying(dataset, query), run),
      suggest: (text, caret, options) =>
        withSuggester(() => inTurns(current, (dataset) => suggesting(dataset, text, caret, options), options)),
      facets: (field, query = {}, options = {}) =>
        inTurns(current, (dataset) => QueryRun.facets(dataset, field, query, options), options),
    })
  }

  function inside(whole: Dataset, scopes: readonly Bounds[], by = narrow): Source<R> {
    if (!by) return deferredSource(async () => inside(whole, scopes, (await import('./scoped.js')).datasetWithin))
    const scoped = by(whole, scopes)
    return slicedSource(
      () => scoped,
      (scope) => inside(whole, addScope(scopes, scope), by),
    )
  }

  const within = (scope: Scope) => inside(held.dataset, addScope([], scope))
  const sliced = slicedSource(() => held.dataset, within)

  function withGrammar<T>(options: FormatOptions = {}, read: (grammar: Grammar) => T): T {
    const lens = finish(Lens.for(held.dataset, options))
    return finish(lens.withGrammar((grammar) => read(portableIf(options.portable, grammar))))
  }

  return offeringData(() => held.dataset, {
    sliced,
    within,
    get fields() {
      return Lens.of(held.dataset).lazyFields
    },
    get size() {
      return held.dataset.table.count
    },
    get hasPositionIds() {
      return held.dataset.table.hasPositionIds
    },
    get hasStandInIds() {
      return held.dataset.table.faultyRecords.length > 0
    },
    get language() {
      return held.dataset.language
    },
    query: (query) => finish(querying(held.dataset, query)),
    queryAsync: async (query, run) => sliced.query(query, run),
    suggest: (text, caret, options) => finish(suggesting(held.dataset, text, caret, options)),
    facets: (field, query = {}, options = {}) => finish(QueryRun.facets(held.dataset, field, query, options)),
    parse: (text, options) => withGrammar(options, (grammar) => readFilter(text, grammar)),
    format: (expression, style) =>
      withGrammar(style, (grammar) => (expression ? formatForPeople(expression, grammar, style) : '')),
    async prepare(need, options) {
      // Where its code can't be loaded, the first query is only slower.
      const code = await import('./prepare.js').catch(() => {})
      await code?.prepare(() => held.dataset, need, options)
    },
    recordOf: (id) => held.dataset.table.recordOf(id) as R | undefined,
    setRecords: (next) => held.setRecords(next),
    setOptions: (next) => held.setOptions(copyOptions(next as AnyOptions)),
    invalidate: (ids) => held.invalidate(ids),
    upsertRecords: (records) => held.upsert(records),
    removeRecords: (ids) => held.remove(ids),
  })
}
