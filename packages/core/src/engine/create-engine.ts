import { format } from '../freetext/format.js'
import { readFilter } from '../freetext/read-filter.js'
import { Table } from '../jsonsql/table.js'
import { ProfileResolver } from '../profiles/profiles.js'
import { finish, finishInTurns, whenReady, type Work } from '../support/work.js'
import type { Engine, Source } from '../types/engine.js'
import type { AnyOptions, EngineOptions } from '../types/options.js'
import type { Query, QueryResult } from '../types/query.js'
import type { RecordId, Records } from '../types/records.js'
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
    const earlier = changedIds && { columns: dataset.columns, changedIds }
    dataset = new Dataset(table ?? new Table(nextRecords, nextOptions.idField), nextOptions, profiles, earlier)
    source = nextRecords
  }

  const querying = (query: Query = {}) =>
    new QueryRun(dataset.lens(query.profiles), query).result() as Work<QueryResult<R>>

  const sliced: Source<R> = {
    get fields() {
      return dataset.lens(undefined).lazyFields
    },
    query: (query, run) => finishInTurns(querying(query), run),
  }

  return {
    sliced,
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
    parse: (text, { profiles } = {}) => finish(whenReady(() => readFilter(text, dataset.lens(profiles).grammar))),
    format: (expression, style) => finish(whenReady(() => format(expression, dataset.lens(undefined).grammar, style))),
    setRecords: (next) => load(next, dataset.options),
    setOptions(next) {
      const table = next.idField === dataset.options.idField ? dataset.table : undefined
      load(source, next as AnyOptions, table, [])
    },
    invalidate: (ids) => load(source, dataset.options, undefined, ids),
  }
}
