import { isListType } from '../language/types/field-types.js'
import type { Language } from '../model/language.js'
import type { Reference } from '../model/reference.js'
import { ELEMENT, SEPARATOR, type Bind, type Dialect, type Value } from './dialect.js'
import type { SqlTableOptions } from './types.js'

/** What every part of one statement is written with. */
export interface Writer {
  dialect: Dialect
  language: Language
  bind: Bind
  /** The time zone, bound under the name that the database has for it. */
  zone: () => string
}

export interface ClauseWriter extends Writer {
  options: SqlTableOptions
  /** Compares stored values exactly. */
  isScope?: boolean
  /** Set where many more rows are known to match than are wanted. */
  isDense?: boolean
}

export interface WhereWriter extends ClauseWriter {
  valueOf(field: string): Value
  /** `FROM … WHERE …`, with the scopes and these tests. */
  from(...tests: string[]): string
  /** The name of a further column of the rows in `from`. It is written the first time that its `key` is asked for. */
  addColumn(key: string, write: () => string): string
  /** A statistic that a filter compares with, or null if it has no value. With `per`, it is the name of a column. */
  statisticOf(reference: Reference): number | string | null
}

export const elementOf = ({ type, stored, isLoose, isStrict }: Value, sql = ELEMENT): Value => ({
  sql,
  isLoose,
  isStrict,
  type: type === 'array:number' ? 'number' : 'string',
  stored,
})

/** A value as it is shown and searched, with `''` for a blank. */
export function shownText(value: Value, writer: Writer): string {
  const { dialect, zone } = writer
  if (isListType(value.type)) return dialect.joinElements(value.sql, shownText(elementOf(value), writer))
  if (value.type === 'number') return dialect.numberText(value)
  if (value.type === 'date') return dialect.dateText(value, zone)
  if (value.type === 'string') return dialect.text(value.sql)
  return `(CASE WHEN ${dialect.number(value)} = 0 THEN 'false' WHEN ${dialect.number(value)} <> 0 THEN 'true' ELSE '' END)`
}

export function blankTest(value: Value, { dialect }: Pick<Writer, 'dialect'>): string {
  if (isListType(value.type)) return `${dialect.listLength(value.sql)} = 0`
  return value.type === 'string' ? `${dialect.text(value.sql)} = ''` : `(${dialect.number(value)}) IS NULL`
}

/** As `equalityKey` in values/fold.ts. */
export const keyOf = (text: string, { dialect, language }: Pick<Writer, 'dialect' | 'language'>) =>
  dialect.comparable(dialect.trim(text), language)

type Place = 'anywhere' | 'start' | 'end'

/** A pattern for LIKE, in which the `%` and `_` of `part` stay literal. */
export const likePattern = (part: string, place: Place) =>
  `${place === 'start' ? '' : '%'}${part.replace(/[\\%_]/g, '\\$&')}${place === 'end' ? '' : '%'}`

export const like = (sql: string, part: string, place: Place, bind: Bind) =>
  `${sql} LIKE ${bind(likePattern(part, place), 'text')}`

/** A statement takes only so many parameters, so a long list travels as one. */
export const isLongList = (texts: readonly string[]) =>
  texts.length > 50 && !texts.some((text) => text.includes(SEPARATOR))

/** `sql IN (…)`, for any number of texts. */
export function isOneOf(sql: string, texts: readonly string[], { dialect, bind }: Writer): string {
  if (isLongList(texts)) return dialect.isAmong(sql, bind(texts.join(SEPARATOR), 'text'))
  return `${sql} IN (${texts.map((text) => bind(text, 'text')).join(', ')})`
}

export const over = (inner: string, cells: string[], rest = '') =>
  `SELECT ${cells.join(', ')} FROM (${inner}) AS frxt_inner ${rest}`
/** Ends a query that PostgreSQL must not merge into the next, where it would work a cell out again for each use. */
export const APART = 'OFFSET 0'

export const when = (test: string, sql: string) => `(CASE WHEN ${test} THEN ${sql} END)`
export const all = (tests: string[]) => (tests.length ? `(${tests.join(' AND ')})` : '1 = 1')
export const any = (tests: string[]) => (tests.length ? `(${tests.join(' OR ')})` : '1 = 0')
