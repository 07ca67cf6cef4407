import type { FormatOptions, SuggestOptions } from '../model/assist.js'
import type { Engine, Source } from '../model/engine.js'
import type { AnyOptions, EngineOptions } from '../model/options.js'
import type { Query, QueryResult } from '../model/query.js'
import { QUESTION_DATA, type OffersQuestionData } from '../model/question.js'
import type { RecordId, Records } from '../model/records.js'
import type { Scope } from '../model/scope.js'
import { scopeAdder, type Bounds } from '../plan/scope.js'
import { finish, finishInTurns, type Work } from '../support/work.js'
import { portableIf, type Grammar } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { formatForPeople } from '../syntax/print/casual.js'
import { suggest } from '../syntax/suggest/suggest.js'
import { copyOptions, Dataset } from './dataset.js'
import { Lens } from './lens.js'
import { ProfileResolver } from './profiles.js'
import { questionDataOf } from './question-data.js'
import { QueryRun } from './run-query.js'
import { datasetWithin } from './scoped.js'
import { Table } from './store/table.js'

function suggesting(dataset: Dataset, text: string, caret = text.length, { profiles }: SuggestOptions = {}) {
  return Lens.of(dataset, profiles).withGrammar((grammar) => suggest(text, caret, grammar))
}

/** Makes an engine that filters, searches, sorts and pages `records`. It never changes or copies a record. */
export function createEngine<R extends object, const Extra extends string = never>(
  records: Records<R>,
  options: EngineOptions<NoInfer<R>, Extra> = {},
): Engine<R> {
  const profiles = new ProfileResolver()
  const addScope = scopeAdder()
  let source = records
  let dataset = new Dataset(new Table(records, options.idField), copyOptions(options as AnyOptions), profiles)

  /** Nothing changes if the records or options are refused. */
  function load(nextRecords: Records<R>, nextOptions: AnyOptions, table?: Table, changedIds?: readonly RecordId[]) {
    const earlier = changedIds && { dataset, changedIds }
    dataset = new Dataset(table ?? new Table(nextRecords, nextOptions.idField), nextOptions, profiles, earlier)
    source = nextRecords
  }

  const querying = (over: Dataset, query: Query = {}) => QueryRun.result(over, query) as Work<QueryResult<R>>

  function slicedSource(current: () => Dataset, within: (scope: Scope) => Source<R>): Source<R> & OffersQuestionData {
    return {
      [QUESTION_DATA]: (options) => questionDataOf(current(), options),
      get fields() {
        return Lens.of(current()).lazyFields
      },
      within,
      query: (query, run) => finishInTurns(querying(current(), query), run),
      suggest: (text, caret, options) => finishInTurns(suggesting(current(), text, caret, options), options),
      facets: (field, query = {}, options = {}) =>
        finishInTurns(QueryRun.facets(current(), field, query, options), options),
    }
  }

  function inside(whole: Dataset, scopes: readonly Bounds[]): Source<R> {
    const scoped = datasetWithin(whole, scopes)
    return slicedSource(
      () => scoped,
      (scope) => inside(whole, addScope(scopes, scope)),
    )
  }

  const within = (scope: Scope) => inside(dataset, addScope([], scope))
  const sliced = slicedSource(() => dataset, within)

  function withGrammar<T>({ profiles, portable }: FormatOptions = {}, read: (grammar: Grammar) => T): T {
    return finish(Lens.of(dataset, profiles).withGrammar((grammar) => read(portableIf(portable, grammar))))
  }

  return {
    sliced,
    within,
    get fields() {
      return Lens.of(dataset).lazyFields
    },
    get size() {
      return dataset.table.size
    },
    get hasPositionIds() {
      return dataset.table.hasPositionIds
    },
    get language() {
      return dataset.language
    },
    query: (query) => finish(querying(dataset, query)),
    queryAsync: async (query, run) => sliced.query(query, run),
    suggest: (text, caret, options) => finish(suggesting(dataset, text, caret, options)),
    facets: (field, query = {}, options = {}) => finish(QueryRun.facets(dataset, field, query, options)),
    parse: (text, options) => withGrammar(options, (grammar) => readFilter(text, grammar)),
    format: (expression, style) => withGrammar(style, (grammar) => formatForPeople(expression, grammar, style)),
    recordOf: (id) => dataset.table.records[dataset.table.rowOf(id) ?? -1] as R | undefined,
    setRecords: (next) => load(next, dataset.options),
    setOptions(next) {
      const table = next.idField === dataset.options.idField ? dataset.table : undefined
      load(source, copyOptions(next as AnyOptions), table, [])
    },
    invalidate: (ids) => load(source, dataset.options, undefined, ids),
  }
}
