import type { Expression } from '../model/expression.js'
import type { Language } from '../model/language.js'
import { problem } from '../model/problems.js'
import type { Problem, Profiles } from '../model/query.js'
import type { Field } from '../model/records.js'
import type { Bounds } from '../plan/scope-adder.js'
import { planScope } from '../plan/scope.js'
import { perObject } from '../support/collections.js'
import { declaredGrammar, Vocabulary } from '../syntax/grammar.js'
import { sqlFault } from './clause.js'
import type { Database, Row } from './database.js'
import type { Value } from './dialect.js'
import { all, type WhereWriter } from './values.js'
import { filterTest } from './where.js'

const scopeVocabularyOf = /* @__PURE__ */ perObject(
  ({ language, allFields }: Database) => new Vocabulary(language, allFields),
)

const exactLanguageOf = /* @__PURE__ */ perObject((language: Language) => ({ ...language, caseSensitive: true }))

/** A scope may also name the private fields. */
export function readScope(scope: Bounds, database: Database): Expression {
  const { allFields } = database
  const vocabulary = scopeVocabularyOf(database)
  return planScope(scope, declaredGrammar(allFields, vocabulary, { notationOf: database.notationOf }), {
    vocabulary,
    has: (field) => vocabulary.fields.has(field),
    profileErrors: [],
    refuseClause: (clause) => sqlFault(clause, database),
  })
}

/** The table as one request sees it: under its profiles, and inside its scopes. Every statement goes through here. */
export class ScopedTable {
  readonly fields: Field[]
  readonly profileErrors: Problem[]
  private readonly profiles: Map<string, string | null | undefined>

  constructor(
    readonly database: Database,
    private readonly scopes: readonly Expression[],
    profiles: Profiles | undefined,
    private readonly signal?: AbortSignal,
  ) {
    this.profiles = new Map(Object.entries(profiles ?? {}))
    this.fields = database.fields.map(({ name, title }) => {
      const { type, notation: { kind, unit } = {} } = this.valueOf(name)
      return { name, title, type, ...(kind && { kind }), ...(unit && { unit }) }
    })
    this.profileErrors = [...this.profiles].flatMap(([field, name]) =>
      name == null || database.profileOf(field, name)
        ? []
        : { ...problem('profiles', 'no-sql-form', [name, 'profileSql']), field },
    )
  }

  has(field: string): boolean {
    return this.fields.some(({ name }) => name === field)
  }

  readonly notationOf = (field: string) => this.valueOf(field).notation

  valueOf(field: string): Value {
    return this.database.valueOf(field, this.profiles.get(field))
  }

  /** `write` gets `from`, which gives `FROM … WHERE …` with the scopes and its own tests. */
  select(
    write: (writer: WhereWriter, from: (...tests: string[]) => string) => [cells: string[], rest: string],
  ): Promise<Row[]> {
    const { database, fields } = this
    const { dialect, language, options } = database
    return database.select(this.signal, (bind) => {
      const from = (...tests: string[]) => `FROM ${database.table} WHERE ${all([...scopes(), ...tests])}`
      const zone = () => bind(database.zone, 'text')
      const writer: WhereWriter = {
        dialect,
        language,
        options,
        bind,
        zone,
        from,
        valueOf: (field) => this.valueOf(field),
      }
      // Nothing that the caller chooses, such as a profile, may change what a scope means.
      const exact: WhereWriter = {
        ...writer,
        language: exactLanguageOf(language),
        isScope: true,
        valueOf: (field) => database.valueOf(field),
      }
      const shown = fields.map(({ name }) => database.valueOf(name))
      const scopes = (): string[] => this.scopes.map((scope) => filterTest(scope, shown, exact))
      return write(writer, from)
    })
  }
}
