import { isListType } from '../language/types/field-types.js'
import type { Language } from '../model/language.js'
import { ELEMENT, type Bind, type Dialect, type Value } from './dialect.js'
import type { SqlTableOptions } from './types.js'

/** What every part of one statement is written with. */
export interface Writer {
  dialect: Dialect
  language: Language
  bind: Bind
}

export interface ClauseWriter extends Writer {
  options: SqlTableOptions
  /** Compares stored values exactly. */
  isScope?: boolean
}

export interface WhereWriter extends ClauseWriter {
  valueOf(field: string): Value
  /** `FROM … WHERE …`, with the scopes and these tests. */
  from(...tests: string[]): string
}

export const elementOf = ({ type, stored }: Value, sql = ELEMENT): Value => ({
  sql,
  type: type === 'array:number' ? 'number' : 'string',
  stored,
})

/** A value as it is shown and searched, with `''` for a blank. */
export function shownText(value: Value, writer: Writer): string {
  const { dialect, language, bind } = writer
  if (isListType(value.type)) return dialect.joinElements(value.sql, shownText(elementOf(value), writer))
  if (value.type === 'number') return dialect.numberText(value)
  if (value.type === 'date') return dialect.dateText(value, () => bind(language.timeZone, 'text'))
  if (value.type === 'string') return dialect.text(value.sql)
  return `(CASE WHEN ${dialect.number(value)} = 0 THEN 'false' WHEN ${dialect.number(value)} <> 0 THEN 'true' ELSE '' END)`
}

export function blankTest(value: Value, { dialect }: Pick<Writer, 'dialect'>): string {
  if (isListType(value.type)) return `${dialect.listLength(value.sql)} = 0`
  return value.type === 'string' ? `${dialect.text(value.sql)} = ''` : `(${dialect.number(value)}) IS NULL`
}

/** As `equalityKey` in values/fold.ts. */
export const keyOf = (text: string, { dialect, language }: Omit<Writer, 'bind'>) =>
  dialect.comparable(dialect.trim(text), language)

/** `sql LIKE …`, in which the `%` and `_` of `part` stay literal. */
export function like(sql: string, part: string, place: 'anywhere' | 'start' | 'end', bind: Bind): string {
  const pattern = `${place === 'start' ? '' : '%'}${part.replace(/[\\%_]/g, '\\$&')}${place === 'end' ? '' : '%'}`
  return `${sql} LIKE ${bind(pattern, 'text')}`
}

export const all = (tests: string[]) => (tests.length ? `(${tests.join(' AND ')})` : '1 = 1')
export const any = (tests: string[]) => (tests.length ? `(${tests.join(' OR ')})` : '1 = 0')
