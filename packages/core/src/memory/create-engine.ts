import { formatForPeople } from '../syntax/print/casual.js'
import { portableIf } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { suggest } from '../syntax/suggest/suggest.js'
import { Table } from './store/table.js'
import { ProfileResolver } from './profiles.js'
import { finish, finishInTurns, whenReady, type Work } from '../support/work.js'
import type { FacetOptions, SuggestOptions } from '../model/assist.js'
import type { Engine, Source } from '../model/engine.js'
import type { AnyOptions, EngineOptions } from '../model/options.js'
import type { Query, QueryResult } from '../model/query.js'
import type { RecordId, Records } from '../model/records.js'
import { Dataset } from './dataset.js'
import { QueryRun } from './run-query.js'

/** Makes an engine that filters, searches, sorts and pages `records`. It never changes or copies a record. */
export function createEngine<R extends object, const Extra extends string = never>(
  records: Records<R>,
  options: EngineOptions<NoInfer<R>, Extra> = {},
): Engine<R> {
  const profiles = new ProfileResolver()
  let source = records
  let dataset = new Dataset(new Table(records, options.idField), options as AnyOptions, profiles)

  /** Nothing changes if the records or options are refused. */
  function load(nextRecords: Records<R>, nextOptions: AnyOptions, table?: Table, changedIds?: readonly RecordId[]) {
    const earlier = changedIds && { dataset, changedIds }
    dataset = new Dataset(table ?? new Table(nextRecords, nextOptions.idField), nextOptions, profiles, earlier)
    source = nextRecords
  }

  const querying = (query: Query = {}) =>
    new QueryRun(dataset.lens(query.profiles), query).result() as Work<QueryResult<R>>

  function suggesting(text: string, caret = text.length, { profiles }: SuggestOptions = {}) {
    const { grammar } = dataset.lens(profiles)
    return whenReady(() => suggest(text, caret, grammar))
  }
  const counting = (field: string, query: Query = {}, options: FacetOptions = {}) =>
    new QueryRun(dataset.lens(query.profiles), query).facets(field, options)

  function within(scope: NonNullable<Query['filter']>): Source<R> {
    const { ids, items, errors } = finish(new QueryRun(dataset.exact.lens(undefined), { filter: scope }).result())
    if (errors[0]) throw new Error(`[frxt] The scope is faulty. ${errors[0].message}`)
    const fieldOrder = dataset.fields.map(({ name }) => name)
    const inScope = new Map(ids.map((id, at) => [id, items[at]!]))
    return createEngine<object, string>(inScope, { ...dataset.options, fieldOrder }).sliced as Source<R>
  }

  const sliced: Source<R> = {
    get fields() {
      return dataset.lens(undefined).lazyFields
    },
    within,
    query: (query, run) => finishInTurns(querying(query), run),
    suggest: (text, caret, options) => finishInTurns(suggesting(text, caret, options), options),
    facets: (field, query, options) => finishInTurns(counting(field, query, options), options),
  }

  return {
    sliced,
    within,
    get fields() {
      return dataset.lens(undefined).lazyFields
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
    query: (query) => finish(querying(query)),
    queryAsync: async (query, run) => sliced.query(query, run),
    suggest: (text, caret, options) => finish(suggesting(text, caret, options)),
    facets: (field, query, options) => finish(counting(field, query, options)),
    parse: (text, { profiles, portable } = {}) =>
      finish(whenReady(() => readFilter(text, portableIf(portable, dataset.lens(profiles).grammar)))),
    format: (expression, style) =>
      finish(
        whenReady(() =>
          formatForPeople(expression, portableIf(style?.portable, dataset.lens(style?.profiles).grammar), style),
        ),
      ),
    recordOf: (id) => dataset.table.records[dataset.table.rowOf(id) ?? -1] as R | undefined,
    setRecords: (next) => load(next, dataset.options),
    setOptions(next) {
      const table = next.idField === dataset.options.idField ? dataset.table : undefined
      load(source, next as AnyOptions, table, [])
    },
    invalidate: (ids) => load(source, dataset.options, undefined, ids),
  }
}
