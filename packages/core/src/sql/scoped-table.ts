import type { Expression } from '../model/expression.js'
import type { ProfileOptions } from '../model/assist.js'
import type { Language } from '../model/language.js'
import { problem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import type { Field } from '../model/records.js'
import { notationOfLooks } from '../plan/formula-looks.js'
import { fieldOfFormula, planFormulas, type FormulasPlan } from '../plan/formulas.js'
import type { Bounds } from '../plan/scope-adder.js'
import { planScope } from '../plan/scope.js'
import { perObject } from '../support/collections.js'
import { declaredGrammar, Vocabulary, type Grammar } from '../syntax/grammar.js'
import { AddedColumns, formulaColumn, WITH_ALL_COLUMNS, WITH_FORMULAS } from './added-columns.js'
import { sqlFault } from './clause.js'
import type { Database, Row } from './database.js'
import type { Value } from './dialect.js'
import { formulaTerm, formulaValue } from './formulas.js'
import { groupStatistic, isPerGroup, statisticKey } from './group-statistics.js'
import type { Statement } from './select.js'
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
    refuseClause: (clause) => sqlFault(clause, allFields, database),
  })
}

/**
 * The table as one request sees it: under its profiles, with its formulas, and inside its scopes. Every statement goes
 * through here.
 */
export class ScopedTable {
  /** The fields that records have. */
  readonly storedFields: Field[]
  /** Those, and after them the formulas' fields. */
  readonly fields: Field[]
  readonly formulas: FormulasPlan
  readonly vocabulary: Vocabulary
  readonly profileErrors: Problem[]
  /** The statistics over all rows that have been read so far, by `statisticKey`. */
  readonly statistics = new Map<string, number | null>()
  private readonly profiles: Map<string, string | null | undefined>
  private readonly calculated = new Map<string, Value>()
  private readonly now: number

  constructor(
    readonly database: Database,
    private readonly scopes: readonly Expression[],
    { profiles, formulas }: ProfileOptions,
    private readonly signal?: AbortSignal,
  ) {
    const { dialect, language } = database
    this.now = +language.now()
    this.profiles = new Map(Object.entries(profiles ?? {}))
    this.profileErrors = [...this.profiles].flatMap(([field, name]) =>
      name == null || database.profileOf(field, name)
        ? []
        : { ...problem('profiles', 'no-sql-form', [name, 'profileSql']), field },
    )
    this.fields = this.storedFields = database.fields.map(({ name, title, labels }) => {
      const { type, notation: { kind, unit } = {} } = this.valueOf(name)
      return { name, title, type, ...(kind && { kind }), ...(unit && { unit }), ...(labels && { labels }) }
    })
    this.vocabulary = database.vocabulary

    // They are read against the public fields alone, so a private one can neither be named nor stand in a name's way.
    this.formulas = planFormulas(formulas, this.grammar)
    const added = this.formulas.formulas
    if (!added.length) return
    this.fields = [...this.storedFields, ...added.map(fieldOfFormula)]
    this.vocabulary = new Vocabulary(language, this.fields)
    for (const [at, formula] of added.entries()) {
      const value = formulaValue(formulaColumn(at), formula.node, dialect)
      this.calculated.set(formula.name, { ...value, notation: notationOfLooks(formula, this) })
    }
  }

  /** A grammar that knows none of the values. */
  get grammar(): Grammar {
    return declaredGrammar(this.fields, this.vocabulary, { notationOf: this.notationOf })
  }

  has(field: string): boolean {
    return this.fields.some(({ name }) => name === field)
  }

  readonly notationOf = (field: string) => this.valueOf(field).notation

  valueOf(field: string): Value {
    return this.calculated.get(field) ?? this.database.valueOf(field, this.profiles.get(field))
  }

  /** `write` gets `from`, which gives `FROM … WHERE …` with the scopes and its own tests. */
  select(write: (writer: WhereWriter, from: (...tests: string[]) => string) => Statement): Promise<Row[]> {
    const { database } = this
    const { dialect, language, options } = database
    return database.select(this.signal, (bind) => {
      const source = (columns: string, tests: string[]) =>
        `FROM ${database.table} ${columns} WHERE ${all([...scopes(), ...tests])}`
      const added = new AddedColumns(
        dialect,
        this.formulas.formulas.map(
          ({ node }) =>
            () =>
              formulaTerm(node, this.now, writer),
        ),
      )
      const writer: WhereWriter = {
        dialect,
        language,
        options,
        bind,
        zone: () => bind(database.zone, 'text'),
        from: (...tests) => source(WITH_ALL_COLUMNS, tests),
        valueOf: (field) => this.valueOf(field),
        addColumn: (key, write) => added.add(key, write),
        statisticOf: (reference) => {
          const key = statisticKey(reference)
          if (!isPerGroup(reference)) return this.statistics.get(key) as number | null
          return added.add(key, () => groupStatistic(reference, this.grammar, source(WITH_FORMULAS, []), writer))
        },
      }
      // Nothing that the caller chooses, such as a profile or a formula, may change what a scope means.
      const exact: WhereWriter = {
        ...writer,
        language: exactLanguageOf(language),
        isScope: true,
        valueOf: (field) => database.valueOf(field),
      }
      const shown = database.fields.map(({ name }) => database.valueOf(name))
      const scopes = (): string[] => this.scopes.map((scope) => filterTest(scope, shown, exact))
      return added.complete(write(writer, writer.from))
    })
  }
}
