import type { ProfileOptions } from '../model/assist.js'
import type { Query, QueryResult } from '../model/query.js'
import type { UnknownRecord } from '../model/records.js'
import { scopeAdder, type Bounds } from '../plan/scope-adder.js'
import { withReader } from '../question/with-reader.js'
import { suggest } from '../syntax/suggest/suggest.js'
import { Database } from './database.js'
import { listedSource } from './listed-source.js'
import { withLookUps } from './look-ups.js'
import { SqlRun } from './run-query.js'
import { readScope, ScopedTable } from './scoped-table.js'
import type { ListedSqlSource, ListedSqlSourceOptions, SqlSource, SqlSourceOptions } from './types.js'
import { keyOf } from './values.js'

/** Makes a source whose queries run as parameterised SQL, through the app's own driver. */
export function createSqlSource<R = UnknownRecord>(options: ListedSqlSourceOptions): ListedSqlSource<R>
export function createSqlSource<R = UnknownRecord>(options: SqlSourceOptions): SqlSource<R>
export function createSqlSource<R>(
  options: SqlSourceOptions | ListedSqlSourceOptions,
): SqlSource<R> | ListedSqlSource<R> {
  if (!Array.isArray(options.fieldTypes)) return declaredSource(options as SqlSourceOptions)
  return listedSource(options as ListedSqlSourceOptions, declaredSource<R>)
}

function declaredSource<R>(options: SqlSourceOptions): SqlSource<R> {
  const database = new Database(options)
  const addScope = scopeAdder()

  function inside(scopes: readonly Bounds[]): SqlSource<R> {
    const filters = scopes.map((scope) => readScope(scope, database))
    async function open(asked: ProfileOptions, signal?: AbortSignal) {
      await database.ready(signal)
      return new ScopedTable(database, filters, asked, signal)
    }
    const run = async (query: Query, signal?: AbortSignal) => new SqlRun(await open(query, signal))

    const source: Omit<SqlSource<R>, 'readQuestion'> = {
      fields: database.fields,
      query: async (query = {}, { signal } = {}) => (await run(query, signal)).result(query) as Promise<QueryResult<R>>,
      facets: async (field, query = {}, options = {}) =>
        (await run(query, options.signal)).facets(field, query, options),
      suggest: async (text, caret = text.length, options = {}) =>
        withLookUps(await open(options, options.signal), (grammar) => suggest(text, caret, grammar)),
      within: (scope) => inside(addScope(scopes, scope)),
      indexExpression: (field) => keyOf(database.dialect.text(database.sqlOf(field)), database),
    }
    return withReader(
      source,
      async (text, run) => (await import('./questions.js')).readInScope(database, filters, text, run),
      database.language,
    )
  }
  return inside([])
}
