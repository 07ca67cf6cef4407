import { Vocabulary } from '../syntax/grammar.js'
import { suggest } from '../syntax/suggest/suggest.js'
import type { Expression } from '../model/expression.js'
import type { Query, QueryResult } from '../model/query.js'
import type { UnknownRecord } from '../model/records.js'
import { Database } from './database.js'
import { withLookUps } from './look-ups.js'
import { SqlRun } from './run-query.js'
import { readScope, ScopedTable } from './scoped-table.js'
import type { SqlSource, SqlSourceOptions } from './types.js'
import { keyOf } from './values.js'

/** Makes a source whose queries run as parameterised SQL, through the app's own driver. */
export function createSqlSource<R = UnknownRecord>(options: SqlSourceOptions): SqlSource<R> {
  const database = new Database(options)
  const vocabulary = new Vocabulary(database.language, database.fields)

  function inside(scopes: (Expression | null)[]): SqlSource<R> {
    async function open(query: Query, signal?: AbortSignal) {
      await database.ready(signal)
      return new ScopedTable(database, scopes, query, signal)
    }
    const run = async (query: Query = {}, signal?: AbortSignal) =>
      new SqlRun(await open(query, signal), vocabulary, query)

    return {
      fields: database.fields,
      query: async (query, { signal } = {}) => (await run(query, signal)).result() as Promise<QueryResult<R>>,
      facets: async (field, query, options = {}) => (await run(query, options.signal)).facets(field, options),
      suggest: async (text, caret = text.length, { profiles, signal } = {}) =>
        withLookUps(await open({ profiles }, signal), vocabulary, (grammar) => suggest(text, caret, grammar)),
      within: (scope) => inside([...scopes, readScope(scope, database)]),
      indexExpression: (field) => keyOf(database.dialect.text(database.sqlOf(field)), database),
    }
  }
  return inside([])
}
