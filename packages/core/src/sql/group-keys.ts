import { CYCLES, DATE_PARTS, isCycle } from '../language/date-parts.js'
import { isListType } from '../language/types/field-types.js'
import type { Period } from '../model/summary.js'
import type { KeyPlan } from '../plan/summary.js'
import { binRatio, equalBins, FURTHEST_BIN } from '../values/equal-bins.js'
import { periodRule } from '../values/periods.js'
import type { DatePart, Value } from './dialect.js'
import { keyOf, shownText, when, type WhereWriter, type Writer } from './values.js'

/** A number, or a date's milliseconds, as a double. Null for a blank or an infinity. */
export function finiteNumber(value: Value, { dialect, bind }: Writer): string {
  const number = dialect.number(value)
  return when(`abs(${number}) <= ${bind(Number.MAX_VALUE, 'float')}`, `${number} + 0`)
}

export const filledText = (value: Value, writer: Writer) => `nullif(${shownText(value, writer)}, '')`

/** What the values that `is` finds equal share. Null for a blank. */
export function equalityOf(value: Value, writer: Writer): string {
  const { dialect } = writer
  if (value.type === 'string') {
    const text = shownText(value, writer)
    return when(`${text} <> ''`, keyOf(text, writer))
  }
  const isExact = value.type === 'number' && dialect.storageOf(value) === 'exact'
  return isExact
    ? when(`${finiteNumber(value, writer)} IS NOT NULL`, dialect.asShown(value))
    : finiteNumber(value, writer)
}

const hasSpelling = (date: Value, { dialect, zone }: Writer) =>
  `${dialect.datePart(date, 'year', zone)} BETWEEN 1 AND 9999`

/** Stands for the hour of a date that has no spelling, and so no group. */
const NO_HOUR = -1

/** As `periodOfDay` in values/periods.ts. */
function periodOf(value: Value, period: Period, firstDay: number | undefined, writer: Writer): string {
  const part = (name: DatePart) => writer.dialect.datePart(value, name, writer.zone)
  const { unit, length, shift } = periodRule(period, firstDay)
  const place = unit === 'day' ? part('dayNumber') : `${part('year')} * 12 + ${part('month')} - 1`
  return when(hasSpelling(value, writer), `floor((${place} + ${shift}) / ${length})`)
}

/** As `equalBins` in values/equal-bins.ts. */
function binOf(value: Value, width: number, writer: Writer): string {
  const float = (number: number) => writer.bind(number, 'float')
  const { top, bottom } = binRatio(width)
  const number = finiteNumber(value, writer)
  const near = `floor(${number} / ${float(width)})`
  const edge = (index: string) => `(${index}) * ${float(top)} / ${float(bottom)}`
  const [lowest, highest] = [-FURTHEST_BIN, FURTHEST_BIN].map(equalBins(width).edge).map(float)
  const step = `CASE WHEN ${number} >= ${edge(`${near} + 1`)} THEN 1 WHEN ${number} < ${edge(near)} THEN -1 ELSE 0 END`
  return when(`${number} >= ${lowest} AND ${number} < ${highest}`, `${near} + (${step})`)
}

/** What a row's key follows from, in a form that is quick to get and to group by: its text as it is spelled, its day or hour, or its number. */
export function keySourceOf(value: Value, { by }: KeyPlan, writer: Writer): Value {
  const { dialect, zone } = writer
  const { type, sql } = value
  if (by === 'hour') {
    const hour = `WHEN ${hasSpelling(value, writer)} THEN ${dialect.datePart(value, 'hour', zone)}`
    const otherwise = `WHEN ${dialect.number(value)} IS NOT NULL THEN ${NO_HOUR}`
    return { type: 'number', sql: `(CASE ${hour} ${otherwise} END)`, stored: dialect.floatType }
  }
  if (type === 'string') return { type, sql: dialect.bytewise(dialect.text(sql)), stored: 'text' }
  if (type === 'date') return dialect.dayOf(value, zone)
  if (isListType(type) || (type === 'number' && by === undefined && dialect.storageOf(value) === 'exact')) return value
  return { type: 'number', sql: dialect.number(value), stored: dialect.floatType }
}

/** The key that follows from a single value of `keySourceOf`, as `FoundKey` has it, but that text is still to be spelled. */
export function groupKeyOf(value: Value, { by, firstDay }: KeyPlan, writer: Writer): string {
  if (by === undefined) return equalityOf(value, writer)
  if (by === 'hour') return `nullif(${value.sql}, ${NO_HOUR})`
  if (isCycle(by))
    return when(hasSpelling(value, writer), writer.dialect.datePart(value, DATE_PARTS[CYCLES[by]].part, writer.zone))
  return typeof by === 'number' ? binOf(value, by, writer) : periodOf(value, by, firstDay, writer)
}

/** A row's key, on a field that is no list. */
export const rowKeyOf = (key: KeyPlan, writer: WhereWriter) =>
  groupKeyOf(keySourceOf(writer.valueOf(key.field), key, writer), key, writer)
