import type { DeclaredType } from '../model/records.js'
import type { Scope } from '../model/scope.js'
import { withReader } from '../question/with-reader.js'
import { copyPlain, own } from '../support/collections.js'
import { Database } from './database.js'
import { isMixed } from './mixed-types.js'
import { describeColumns } from './select.js'
import type { ListedSqlSource, ListedSqlSourceOptions, SqlSource, SqlSourceOptions } from './types.js'
import { keyOf } from './values.js'

/** A source that asks the database for its fields' types with its first request, and then is the one that `declare` makes. */
export function listedSource<R>(
  options: ListedSqlSourceOptions,
  declare: (options: SqlSourceOptions) => SqlSource<R>,
): ListedSqlSource<R> {
  const names = options.fieldTypes
  const typed = (typeOf: (name: string, at: number) => DeclaredType) =>
    ({
      ...options,
      fieldTypes: Object.fromEntries(names.map((name, at) => [name, typeOf(name, at)])),
    }) as SqlSourceOptions
  // All that can be checked without the types is checked at once.
  const untyped = new Database(typed(() => 'string'))
  let source: SqlSource<R> | undefined

  async function learn(signal?: AbortSignal): Promise<SqlSource<R>> {
    const storages = await describeColumns(
      options,
      names.map((field) => ({ field, sql: untyped.sqlOf(field) })),
      signal,
    )
    const learnt = typed((name, at) => {
      const storage = storages[at]!
      const isText = own(options.fieldValueOrder, name) || (isMixed(storage) && !storage.isList)
      const type = isText ? 'string' : untyped.dialect.typeFor(storage)
      if (type) return type
      throw new TypeError(
        `[frxt] '${name}' is ${storage.stored} in the database, which no field type suits. Leave it out, or convert it in fieldSql.`,
      )
    })
    return (source ??= declare(learnt))
  }

  function inside(scopes: readonly Scope[]): ListedSqlSource<R> {
    const open = async (signal?: AbortSignal) =>
      scopes.reduce((outer, scope) => outer.within(scope), source ?? (await learn(signal)))
    const listed: Omit<ListedSqlSource<R>, 'readQuestion'> = {
      get fields() {
        return open().then(({ fields }) => fields)
      },
      query: async (query, run) => (await open(run?.signal)).query(query, run),
      facets: async (field, query, run) => (await open(run?.signal)).facets(field, query, run),
      suggest: async (text, caret, run) => (await open(run?.signal)).suggest(text, caret, run),
      within: (scope) => inside([...scopes, copyPlain(scope)]),
      indexExpression: (field) => keyOf(untyped.dialect.text(untyped.sqlOf(field)), untyped),
    }
    return withReader(listed, async (text, run) => (await open(run?.signal)).readQuestion(text, run), untyped.language)
  }
  return inside([])
}
