import type { FacetOptions, Facets, Suggestion, SuggestOptions } from '../model/assist.js'
import type { Source } from '../model/engine.js'
import type { LanguageOptions } from '../model/options.js'
import type { Query, QueryResult } from '../model/query.js'
import type { QuestionOptions, QuestionReading } from '../model/question.js'
import type { DeclaredType, Field, FieldType, UnknownRecord } from '../model/records.js'
import type { Scope } from '../model/scope.js'
import type { RunOptions } from '../support/work.js'

type Entries<Value> = Readonly<Record<string, Value>>

type Execute<Values> = (text: string, values: Values, options: { signal?: AbortSignal }) => Promise<readonly object[]>

export interface SqlTableOptions extends LanguageOptions {
  /** The table or view, as `name` or `schema.name`. */
  table: string
  /** A unique column that is never null. It breaks ties in a sort. */
  idField: string
  /**
   * The fields to offer, in order, as `{ field: type }`. No others can be used. Give a plain list of names to take
   * their types from the database.
   */
  fieldTypes: Entries<DeclaredType>
  /** `{ field: ['low', 'medium', 'high'] }`: the order of a text field's words, for sorting and for `<` and `>`. */
  fieldValueOrder?: Entries<readonly string[]>
  /** Text fields that hold only codes, such as `paid`, `DE` or `Open`. Their ordinary indexes then serve `is`, `in` and `includes`. */
  codeFields?: readonly string[]
  /** Fields of `fieldTypes` that only a scope may name. They are never sent. */
  privateFields?: readonly string[]
  /** The columns' titles, as `{ field: 'Title' }`. A filter can use either the field's name or its title. */
  configFieldMap?: Entries<string>
  /** `{ field: sql }`: an expression in place of the column of that name. */
  fieldSql?: Entries<string>
  /** `{ field: { profile: { sql, type } } }`: the expression that a profile shows, filters and sorts by. */
  profileSql?: Entries<Entries<{ sql: string; type?: FieldType }>>
  /** `{ id: (value) => sql }` for each function that the app adds or replaces. Its config also needs `returns`. */
  functionSql?: Entries<(value: string) => string>
  /** `{ id: (value, ...inputs) => sql }` for each conditional that the app adds or replaces. Inputs are placeholders. */
  conditionalSql?: Entries<(value: string, ...inputs: string[]) => string>
  /** The collation for sorting text, or `null` for the column's own, which is faster. ICU by default. */
  collation?: string | null
  /** For how long what a question learns about a scope is kept for the next. It is 0 by default, which keeps nothing. */
  questionCacheSeconds?: number
}

type Driver =
  | { dialect: 'postgres'; /** Gets `$1`, `$2`… and their values. */ execute: Execute<string[]> }
  | { dialect: 'clickhouse'; /** Gets `{p1:String}`… and `{ p1: … }`. */ execute: Execute<Record<string, string>> }

export type SqlSourceOptions = SqlTableOptions & Driver

/** The same, with the fields only named. */
export type ListedSqlSourceOptions = Omit<SqlTableOptions, 'fieldTypes'> & { fieldTypes: readonly string[] } & Driver

/** A source that learns its fields' types from the database. A faulty scope is then found with its first request. */
export interface ListedSqlSource<R = UnknownRecord> extends Omit<SqlSource<R>, 'fields' | 'within'> {
  readonly fields: Promise<readonly Field[]>
  within(scope: Scope): ListedSqlSource<R>
}

export interface SqlSource<R = UnknownRecord> extends Source<R> {
  readonly fields: readonly Field[]
  query(query?: Query, options?: RunOptions): Promise<QueryResult<R>>
  suggest(text: string, caret?: number, options?: SuggestOptions): Promise<Suggestion[]>
  facets(field: string, query?: Query, options?: FacetOptions): Promise<Facets>
  readQuestion(text: string, options?: QuestionOptions): Promise<QuestionReading>
  within(scope: Scope): SqlSource<R>
  /** The expression on which the filter compares a text field, for `CREATE INDEX`. */
  indexExpression(field: string): string
}
