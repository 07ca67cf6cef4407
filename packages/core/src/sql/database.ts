import { resolveLanguage } from '../language/language.js'
import { rankedNotation } from '../language/notations/rankings.js'
import { isListType } from '../language/types/field-types.js'
import type { Language } from '../model/language.js'
import type { Field, FieldType } from '../model/records.js'
import { memoize, own } from '../support/collections.js'
import { clickhouse } from './clickhouse.js'
import type { Bind, Dialect, Value } from './dialect.js'
import { postgres } from './postgres.js'
import type { SqlSourceOptions } from './types.js'

const TYPES: FieldType[] = ['number', 'string', 'boolean', 'date', 'array:number', 'array:string']
const JAVASCRIPT_ONLY = ['fieldRenderFunctions', 'fieldFilterFunctions', 'fieldSortByFunctions', 'functionLookup']

function checkOptions(options: SqlSourceOptions): void {
  const refuse = (fault: string) => {
    throw new TypeError(`[frxt] ${fault}`)
  }
  const { dialect, table, idField, fieldTypes, execute, fieldSql, profileSql, privateFields = [] } = options
  if (dialect !== 'postgres' && dialect !== 'clickhouse')
    refuse(`dialect must be 'postgres' or 'clickhouse', not '${dialect}'.`)
  if (!table || !idField || !fieldTypes || typeof execute !== 'function')
    refuse('An SQL source needs table, idField, fieldTypes and execute.')
  for (const name of JAVASCRIPT_ONLY)
    if (name in options) refuse(`${name} cannot run in a database. Use fieldSql or profileSql.`)
  if ('fieldOrder' in options)
    refuse('An SQL source takes its fields, and their order, from fieldTypes. Remove fieldOrder.')
  for (const [field, type] of Object.entries(fieldTypes)) {
    if (!TYPES.includes(type)) refuse(`The type '${type}' of '${field}' has no SQL form. Use ${TYPES.join(', ')}.`)
  }
  for (const field of [...Object.keys({ ...fieldSql, ...profileSql }), ...privateFields]) {
    if (!own(fieldTypes, field)) refuse(`'${field}' is not in fieldTypes. Add it there.`)
  }
  for (const field of Object.keys(options.fieldValueOrder ?? {})) {
    if (own(fieldTypes, field) !== 'string')
      refuse(`fieldValueOrder ranks '${field}', so fieldTypes must give it as 'string'.`)
  }
  if (privateFields.includes(idField)) {
    console.warn(
      `[frxt] '${idField}' is private, but as the idField it is still sent in each result's ids. Choose another idField, or take it out of privateFields.`,
    )
  }
}

export type Row = unknown[]

/** One table of one database: what the app declared about it, and the way to ask it. */
export class Database {
  readonly dialect: Dialect
  readonly language: Language
  readonly table: string
  readonly id: string
  /** With the private ones. */
  readonly allFields: Field[]
  readonly fields: Field[]
  private storedTypes?: Map<string, string>

  constructor(readonly options: SqlSourceOptions) {
    checkOptions(options)
    this.dialect = options.dialect === 'postgres' ? postgres : clickhouse
    this.language = resolveLanguage(options)
    this.table = options.table.split('.').map(this.dialect.identifier).join('.')
    this.id = this.sqlOf(options.idField)
    this.allFields = Object.entries(options.fieldTypes).map(([name, type]) => ({
      name,
      title: own(options.configFieldMap, name) ?? name,
      type,
      ...(this.notationOf(name) && { kind: this.notationOf(name)!.kind }),
    }))
    this.fields = this.allFields.filter(({ name }) => !options.privateFields?.includes(name))
  }

  readonly notationOf = memoize((field: string) => {
    const order = own(this.options.fieldValueOrder, field)
    return order?.length ? rankedNotation(order, this.language) : undefined
  }, Infinity)

  sqlOf(field: string, profile?: string | null): string {
    const sql = this.profileOf(field, profile)?.sql ?? own(this.options.fieldSql, field)
    return sql === undefined ? this.dialect.identifier(field) : `(${sql})`
  }

  profileOf(field: string, profile: string | null | undefined) {
    return profile == null ? undefined : own(own(this.options.profileSql, field), profile)
  }

  /** Learns each expression's type in the database, which decides how it is compared and whether a date has a zone. */
  async ready(signal?: AbortSignal): Promise<void> {
    if (this.storedTypes) return
    const profilesOf = (name: string) => [undefined, ...Object.keys(own(this.options.profileSql, name) ?? {})]
    const expressions = this.allFields.flatMap(({ name }) =>
      profilesOf(name).map((profile) => this.sqlOf(name, profile)),
    )
    const [types = []] = await this.select(signal, () => [
      expressions.map((sql) => this.dialect.typeOf(sql, this.table)),
      '',
    ])
    this.storedTypes = new Map(expressions.map((sql, at) => [sql, String(types[at])]))
  }

  valueOf(field: string, profile?: string | null): Value {
    const sql = this.sqlOf(field, profile)
    const type = this.profileOf(field, profile)?.type ?? this.options.fieldTypes[field]!
    const stored = this.storedTypes!.get(sql)!
    const element = this.dialect.elementType(stored)
    if (isListType(type) !== (element !== undefined)) {
      throw new TypeError(
        `[frxt] '${field}' is declared as ${type}, but is ${stored} in the database. Correct fieldTypes, or convert it in fieldSql.`,
      )
    }
    const notation = this.profileOf(field, profile) ? undefined : this.notationOf(field)
    return { sql, type, stored: element ?? stored, notation }
  }

  /** Runs `SELECT cells rest`. Typed text reaches the database only through `bind`. */
  async select(
    signal: AbortSignal | undefined,
    write: (bind: Bind) => [cells: string[], rest: string],
  ): Promise<Row[]> {
    const values: string[] = []
    const placeholders = new Map<string, string>()
    const [cells, rest] = write((value, type) => {
      const key = `${type} ${value}`
      if (!placeholders.has(key)) placeholders.set(key, this.dialect.placeholder(values.push(String(value)), type))
      return placeholders.get(key)!
    })
    signal?.throwIfAborted()
    const text = `SELECT ${cells.map((cell, at) => `${cell} AS frxt_${at}`).join(', ')} ${rest}`
    const rows = await this.options.execute(text, this.dialect.packValues(values) as never, { signal })
    signal?.throwIfAborted()
    if (!Array.isArray(rows))
      throw new TypeError("[frxt] execute must give an array of rows, such as pg's result.rows.")
    return rows.map((row: Record<string, unknown>) => cells.map((_, at) => row[`frxt_${at}`]))
  }
}
