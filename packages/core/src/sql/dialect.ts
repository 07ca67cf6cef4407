import type { Notation } from '../model/notation.js'
import type { FieldType } from '../model/records.js'
import type { TextRules } from '../values/fold.js'

/** An SQL expression, with the type that the app declared for it and the one that the database reports. */
export interface Value {
  sql: string
  type: FieldType
  /** For a list, the type of its elements. */
  stored: string
  notation?: Notation
}

export type Bind = (value: string | number, type: 'text' | 'float' | 'integer' | 'decimal') => string
export type DatePart = 'year' | 'month' | 'day' | 'weekday' | 'hour' | 'dayNumber'
export type Operator = '=' | '<' | '<=' | '>' | '>='
export type ListFunction = 'sum' | 'mean' | 'median' | 'min' | 'max'

/** The name of a list's element inside `anyElement` and `joinElements`. */
export const ELEMENT = 'frxt_element'

/** How one database spells each idea. Arguments named `sql`, `text` or `test` are SQL, never typed text. */
export interface Dialect {
  /** Its name for a double. */
  floatType: string
  identifier(name: string): string
  placeholder(position: number, type: Parameters<Bind>[1]): string
  /** The bound values as its drivers take them. */
  packValues(values: string[]): string[] | Record<string, string>
  /** One cell that names the type of `sql`, read without reading a row. */
  typeOf(sql: string, table: string): string
  /** The element type in such a name, or undefined if it is no list. */
  elementType(stored: string): string | undefined
  isCalendar(value: Value): boolean

  /** True where `test` is false or null. */
  not(test: string): string
  /** Text, with `''` for null. */
  text(sql: string): string
  /** As `comparable` in values/fold.ts. */
  comparable(text: string, rules: TextRules): string
  /** Text that is compared byte for byte, whatever its column's collation. */
  bytewise(text: string): string
  trim(text: string): string
  textLength(text: string): string
  /** A double, or null if the text is no number. */
  textAsNumber(text: string): string
  /** For `<` and `>`. */
  collated(text: string, collation?: string | null): string
  /** Undefined if the database would read this RE2 pattern differently. */
  pattern(source: string, caseSensitive: boolean): string | undefined
  /** Where `readsAccents`, the text is not folded, so case must be ignored beyond ASCII too. */
  matches(text: string, pattern: string, readsAccents?: boolean): string
  isPatternError(thrown: unknown): boolean

  /** A double, or null for a blank. A date gives its milliseconds. */
  number(value: Value): string
  /** Compares a number, or a date's milliseconds, in a way that an index can serve. */
  compare(value: Value, operator: Operator, to: number, bind: Bind): string
  /** Whether a number is stored with all its digits, as a float, or as something else, such as text. */
  storageOf(value: Value): 'exact' | 'float' | 'other'
  /** Compares an `exact` number with a whole one that is too long for a double. */
  compareWhole(value: Value, operator: Operator, digits: string, bind: Bind): string
  exactAbs(value: Value): Value
  numberText(value: Value): string
  /** `2025-06-15`, with the time and its seconds only where they are not zero. */
  dateText(value: Value, zone: () => string): string

  listLength(sql: string): string
  anyElement(sql: string, test: string): string
  /** A row for each element. */
  elements(sql: string): string
  joinElements(sql: string, text: string): string
  /** `number` is an element as a double. Sums and means keep 15 digits, as they do in memory. */
  aggregate(name: ListFunction, sql: string, number: string): string

  /** A date's part, as a double, on the clock of `zone`. `dayNumber` counts from 1970-01-01, and `weekday` from Monday as 1. */
  datePart(value: Value, part: DatePart, zone: () => string): string
  /** A row for each different result of `sql` on a list's elements that is not null, or else one row of null. */
  distinctElements(list: string, sql: string): string
  /** The sum of doubles, added as the decimals that they are shown as. */
  sum(sql: string, areWhole: boolean): string
  median(sql: string): string
  /** As `tidy` in values/numbers.ts. */
  tidy(sql: string): string
  /** The first text in the order of a sort. Where `rank` is given, the rows must have it as the column `rankName`. */
  firstText(
    sql: string,
    direction: 'ASC' | 'DESC',
    rankName: string,
    collation: string | null | undefined,
    locale: string,
  ): { sql: string; rank?: string }
  /** The text with the highest count, and of those the one with the lowest bytes. */
  commonest(text: string, count: string): string

  /** The terms of ORDER BY, with blanks last. */
  order(value: Value, direction: 'ASC' | 'DESC', collation: string | null | undefined, locale: string): string
  json(sql: string): string
}
