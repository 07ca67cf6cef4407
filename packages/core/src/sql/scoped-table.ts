import { Vocabulary, type Grammar } from '../syntax/grammar.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import { leavesOf } from '../model/tree.js'
import { problem } from '../model/problems.js'
import type { Expression } from '../model/expression.js'
import type { Problem, Query } from '../model/query.js'
import type { Field } from '../model/records.js'
import type { Schema } from '../model/schema.js'
import { sqlFault } from './clause.js'
import type { Database, Row } from './database.js'
import type { Value } from './dialect.js'
import { all } from './values.js'
import { filterTest, type WhereWriter } from './where.js'

/** A grammar over declared fields. `data` is where it finds their values, if anywhere. */
export function grammarOf(
  fields: Field[],
  vocabulary: Vocabulary,
  data?: Pick<Schema, 'valuesOf' | 'commonValues'>,
): Grammar {
  const { language } = vocabulary
  const schema: Schema = {
    fields,
    findPath: () => undefined,
    typeOf(field, functionId) {
      const { type } = fields.find(({ name }) => name === field)!
      return functionId === 'identity' ? type : (language.functions.get(functionId)!.returns ?? 'undefined')
    },
    valuesOf: (field) => data?.valuesOf(field),
    commonValues: (field, fragment, limit) => data?.commonValues(field, fragment, limit) ?? [],
  }
  return { language, vocabulary, schema }
}

export function readScope(scope: Query['filter'], database: Database): Expression | null {
  const { allFields, language } = database
  const { expression, errors } = readFilter(scope, grammarOf(allFields, new Vocabulary(language, allFields)))
  const fault =
    errors[0] ??
    leavesOf(expression)
      .map((leaf) => leaf.type === 'clause' && sqlFault(leaf, database))
      .find(Boolean)
  if (fault) throw new Error(`[frxt] The scope is faulty. ${fault.message}`)
  return expression
}

/** The table as one request sees it: under its profiles, and inside its scopes. Every statement goes through here. */
export class ScopedTable {
  readonly fields: Field[]
  readonly profileErrors: Problem[]
  private readonly profiles: Map<string, string | null | undefined>

  constructor(
    readonly database: Database,
    private readonly scopes: readonly (Expression | null)[],
    private readonly query: Pick<Query, 'profiles' | 'hiddenFields'>,
    private readonly signal?: AbortSignal,
  ) {
    this.profiles = new Map(Object.entries(query.profiles ?? {}))
    this.fields = database.fields.map((field) => ({ ...field, type: this.valueOf(field.name).type }))
    this.profileErrors = [...this.profiles].flatMap(([field, name]) =>
      name == null || database.profileOf(field, name)
        ? []
        : { ...problem('profiles', 'no-sql-form', [name, 'profileSql']), field },
    )
  }

  has(field: string): boolean {
    return this.fields.some(({ name }) => name === field)
  }

  valueOf(field: string): Value {
    return this.database.valueOf(field, this.profiles.get(field))
  }

  /** `write` gets `from`, which gives `FROM … WHERE …` with the scopes and its own tests. */
  select(
    write: (writer: WhereWriter, from: (...tests: string[]) => string) => [cells: string[], rest: string],
  ): Promise<Row[]> {
    const { database, fields, query } = this
    const { dialect, language, options } = database
    const unhidden = fields.filter(({ name }) => !query.hiddenFields?.includes(name))
    const shown = (unhidden.length ? unhidden : fields).map(({ name }) => this.valueOf(name))
    return database.select(this.signal, (bind) => {
      const writer: WhereWriter = { dialect, language, options, bind, shown, valueOf: (field) => this.valueOf(field) }
      // Nothing that the caller chooses, such as a profile, may change what a scope means.
      const exact: WhereWriter = {
        ...writer,
        language: { ...language, caseSensitive: true },
        isExact: true,
        shown: fields.map(({ name }) => database.valueOf(name)),
        valueOf: (field) => database.valueOf(field),
      }
      const scopes = () => this.scopes.map((scope) => filterTest(scope, exact))
      return write(writer, (...tests) => `FROM ${database.table} WHERE ${all([...scopes(), ...tests])}`)
    })
  }
}
