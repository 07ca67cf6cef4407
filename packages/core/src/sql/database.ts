import { resolveLanguage } from '../language/language.js'
import { measureNotation } from '../language/notations/measures.js'
import { rankedNotation } from '../language/notations/rankings.js'
import { isListType } from '../language/types/field-types.js'
import type { Language } from '../model/language.js'
import type { Notation } from '../model/notation.js'
import { reasonOf } from '../model/problems.js'
import type { DeclaredType, Field, FieldType } from '../model/records.js'
import { memoize, own, unique } from '../support/collections.js'
import { Vocabulary } from '../syntax/grammar.js'
import { storedDate } from '../values/dates.js'
import { providePatterns } from '../values/provide-patterns.js'
import { checkOptions } from './check-options.js'
import type { Bind, Dialect, Storage, Value } from './dialect.js'
import { describeColumns, dialectOf, select, tableOf, type Statement } from './select.js'
import type { SqlSourceOptions } from './types.js'
import { zoneInDatabase } from './zone-names.js'

export type Row = unknown[]

/** A running server notices a new index, or a column that may now be null, after this long. */
const RELEARN_MS = 60_000
/** How many values of a text column of dates are looked at for a zone. */
const SAMPLED_DATES = 1000

/** A type as `fieldTypes` names it, as the type of its values and their notation. */
function readDeclared(declared: DeclaredType): { type: FieldType; notation?: Notation } {
  if (declared === 'money' || declared === 'percent') return { type: 'number', notation: { kind: declared } }
  if (declared !== 'bytes' && declared !== 'duration' && declared !== 'time') return { type: declared as FieldType }
  return {
    type: 'number',
    notation: measureNotation({ kind: declared, unit: declared === 'bytes' ? 'B' : 's' }, '.', false),
  }
}

/** One table of one database: what the app declared about it, and what the database says. */
export class Database {
  readonly dialect: Dialect
  readonly language: Language
  readonly table: string
  readonly id: string
  /** With the private ones. */
  readonly allFields: Field[]
  readonly fields: Field[]
  readonly vocabulary: Vocabulary
  /** By expression. */
  private storages?: Map<string, Storage>
  private learntAt = 0
  private ownZone?: string
  /** The expressions whose text has dates with a zone. */
  private withOffsets = new Set<string>()

  constructor(public options: SqlSourceOptions) {
    providePatterns()
    checkOptions(options)
    this.dialect = dialectOf(options)
    this.language = resolveLanguage(options)
    this.table = tableOf(options)
    this.id = this.sqlOf(options.idField)
    this.allFields = Object.entries(options.fieldTypes).map(([name, declared]) => {
      const { kind, unit } = this.notationOf(name) ?? {}
      const title = own(options.configFieldMap, name) ?? name
      const labels = own(options.fieldLabels, name)
      const { type } = readDeclared(declared)
      return { name, title, type, ...(kind && { kind }), ...(unit && { unit }), ...(labels && { labels }) }
    })
    this.fields = this.allFields.filter(({ name }) => !options.privateFields?.includes(name))
    this.vocabulary = new Vocabulary(this.language, this.fields)
  }

  /** The time zone, as the database names it. */
  get zone(): string {
    return this.ownZone ?? this.language.timeZone
  }

  readonly notationOf = memoize((field: string) => {
    const order = own(this.options.fieldValueOrder, field)
    return order?.length ? rankedNotation(order, this.language) : readDeclared(this.options.fieldTypes[field]!).notation
  }, Infinity)

  sqlOf(field: string, profile?: string | null): string {
    const sql = this.profileOf(field, profile)?.sql ?? own(this.options.fieldSql, field)
    return sql === undefined ? this.dialect.identifier(field) : `(${sql})`
  }

  profileOf(field: string, profile: string | null | undefined) {
    return profile == null ? undefined : own(own(this.options.profileSql, field), profile)
  }

  /** Each field under each of its profiles. */
  private get readings(): { field: string; profile?: string }[] {
    const profilesOf = (field: string) => [undefined, ...Object.keys(own(this.options.profileSql, field) ?? {})]
    return this.allFields.flatMap(({ name: field }) => profilesOf(field).map((profile) => ({ field, profile })))
  }

  /** Learns how each expression is stored, which decides how it is compared and whether a date has a zone. */
  async ready(signal?: AbortSignal): Promise<void> {
    if (this.storages && Date.now() - this.learntAt < RELEARN_MS) return
    const { dialect, options, language, readings } = this
    const expressions = readings.map(({ field, profile }) => ({ field, sql: this.sqlOf(field, profile) }))
    const found = await describeColumns(options, expressions, signal)
    const storages = new Map(expressions.map(({ sql }, at) => [sql, found[at]!]))

    const textDates = readings
      .map(({ field, profile }) => this.asStored(field, profile, storages))
      .filter((value) => value.type === 'date' && dialect.isParsed(value))
    for (const { sql } of textDates) {
      const text = dialect.text(sql)
      const rows = await select(options, signal, () => [
        [text],
        `FROM ${this.table} WHERE ${text} <> '' LIMIT ${SAMPLED_DATES}`,
      ])
      if (rows.some(([date]) => storedDate(String(date).replaceAll('"', ''))?.isInstant)) this.withOffsets.add(sql)
    }
    if (dialect.knownLocale && options.collation === undefined && language.locale !== 'en') {
      const [[known] = []] = await select(options, signal, (bind) => [
        [dialect.knownLocale!(language.locale, bind)],
        '',
      ])
      // A language with no rules of its own is sorted by the usual ones, as it is in memory.
      if (!known) this.options = { ...options, collation: 'en-u-kn-true' }
    }
    this.ownZone ??= await zoneInDatabase(language.timeZone, options, signal)
    this.storages = storages
    this.learntAt = Date.now()
  }

  private asStored(field: string, profile: string | null | undefined, storages = this.storages!): Value {
    const sql = this.sqlOf(field, profile)
    const chosen = this.profileOf(field, profile)
    const storage = storages.get(sql)!
    const { type } = readDeclared(chosen?.type ?? this.options.fieldTypes[field]!)
    // An interval is a duration, though it may have been declared only as a number.
    const notation = chosen
      ? undefined
      : (this.notationOf(field) ??
        (type === 'number' ? readDeclared(this.dialect.typeFor(storage) ?? type).notation : undefined))
    return { ...storage, sql, type, notation, isCode: !chosen && this.options.codeFields?.includes(field) }
  }

  valueOf(field: string, profile?: string | null): Value {
    const value = this.asStored(field, profile)
    if (isListType(value.type) !== !!value.isList) {
      const stored = value.isList ? `${value.stored}[]` : value.stored
      throw new TypeError(
        `[frxt] '${field}' is declared as ${value.type}, but is ${stored} in the database. Correct fieldTypes, or convert it in fieldSql.`,
      )
    }
    return this.dialect.adapt(value, value.type === 'date' ? this.zone : 'UTC', this.withOffsets.has(value.sql))
  }

  /** As `select`. Where the database can't read a value as its field's type, the error names the fields that may be at fault. */
  async select(signal: AbortSignal | undefined, write: (bind: Bind) => Statement): Promise<Row[]> {
    try {
      return await select(this.options, signal, write)
    } catch (cause) {
      const parsed = this.dialect.isParseError(cause)
        ? this.readings.filter(({ field, profile }) => this.dialect.isParsed(this.asStored(field, profile)))
        : []
      if (!parsed.length) throw cause
      const names = unique(parsed.map(({ field }) => `'${field}'`)).join(' or ')
      throw new TypeError(
        `[frxt] A value of ${names} is not of its type in fieldTypes (${reasonOf(cause)}). Correct fieldTypes, or clean the values in fieldSql.`,
        { cause },
      )
    }
  }
}
