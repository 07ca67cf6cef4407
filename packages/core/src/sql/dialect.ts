import type { Notation } from '../model/notation.js'
import type { DeclaredType, FieldType } from '../model/records.js'
import type { TextRules } from '../values/fold.js'

/** What the database says about an expression. */
export interface Storage {
  /** The name of its type, or of its elements' type, with any domain taken off. */
  stored: string
  isList?: boolean
  isNotNull?: boolean
  isEnum?: boolean
  /** Whether the database's own `=` takes some different texts as equal. */
  isLoose?: boolean
  /** Whether its table is known to have no index on an expression, so that none can serve its folded text. */
  lacksFoldedIndex?: boolean
}

/** An SQL expression, with the type that the app declared for it and the one that the database reports. */
export interface Value extends Storage {
  sql: string
  type: FieldType
  notation?: Notation
  /** Whether the app says that it holds only codes. */
  isCode?: boolean
  /** Whether it is the result of a function, which no index can serve. */
  isComputed?: boolean
  /** A formula's result before it is made a double, where that is quicker to use. Only an exact one is fit to be summed. */
  decimal?: Value & { isExact: boolean }
  /** Whether a long decimal is compared by all its digits, as in a scope, and not as the double that it is shown as. */
  isStrict?: boolean
}

export type Bind = (value: string | number, type: 'text' | 'float' | 'integer' | 'decimal') => string
export type DatePart = 'year' | 'month' | 'day' | 'weekday' | 'hour' | 'dayNumber'
export type Operator = '=' | '<' | '<=' | '>' | '>='
export type ListFunction = 'sum' | 'mean' | 'median' | 'min' | 'max'

/** One column that an aggregate needs of a group, such as the sum or the count that make a mean. */
export interface Measure {
  /** What it reads of a row, with null for what it passes over. */
  input: string
  /** Its value for a group, from a column of inputs. */
  reduce(column: string): string
  /** The function that gives its value for several groups together from theirs, if one does. */
  merge?: 'sum' | 'min' | 'max'
}

/**
 * Works with numbers as `DecimalArithmetic` does, and never fails. Each method takes and gives terms, in a form of its own,
 * and writes each of them once. A term `isRough` if a quotient in it may have been cut short.
 */
export interface Arithmetic {
  /** The type of a term, if it is a plain decimal. */
  decimalType?: string
  constant(number: number, bind: Bind): string
  add(a: string, sign: '+' | '-', b: string, isRough?: boolean): string
  multiply(a: string, b: string): string
  divide(a: string, b: string): string
  abs(a: string): string
  round(a: string, digits: number, isRough: boolean): string
  /** The time between two results of `milliseconds`, in milliseconds. */
  elapsed(from: string, to: string): string
  /** The same in months, as `monthsBetween` in values/time-between.ts. */
  months(from: string, to: string): string
  /** The nearest double, or null for a blank. */
  double(a: string): string
}

/** A further column of the table's rows, which a statement writes out once and then only names. */
export interface AddedColumn {
  name: string
  sql: string
  /** Whether it would cost too much to work it out for each use. */
  isShared: boolean
}

/** The name of a list's element inside `anyElement` and `joinElements`. */
export const ELEMENT = 'frxt_element'

/** Parts the values of a list that travels as one parameter, and the cells of a row that is searched as one text. */
export const SEPARATOR = '\x1f'

/** Finds the zone at the end of a date's text, in any case. Both databases read this pattern alike. */
export const OFFSET_PATTERN = ':[0-9.]+ ?([ap]m )?(z|utc|gmt|(utc|gmt)?[-+][0-9:]+)$'

/** How one database spells each idea. Arguments named `sql`, `text` or `test` are SQL, never typed text. */
export interface Dialect {
  /** Its name for a double. */
  floatType: string
  identifier(name: string): string
  placeholder(position: number, type: Parameters<Bind>[1]): string
  /** The bound values as its drivers take them. */
  packValues(values: string[]): string[] | Record<string, string>
  /** One cell that describes `sql`, read without reading a row. `column` is its name, if it is a plain column. */
  describe(sql: string, table: string, column: string | undefined, bind: Bind): string
  readStorage(cell: string): Storage
  /** The type that suits a column, if one does. */
  typeFor(storage: Storage): DeclaredType | undefined
  /** A value that is stored in an unusual way, as one in a usual way. `hasOffsets` is about dates that are stored as text. */
  adapt(value: Value, zone: string, hasOffsets: boolean): Value
  /** Whether a value is a date, a number or a flag that has to be read from its text. */
  isParsed(value: Value): boolean
  /** Whether the database could not read some text as a date, a number or a flag. */
  isParseError(thrown: unknown): boolean
  /** A cell with the locale if the database can sort by it, where that is in doubt. */
  knownLocale?(locale: string, bind: Bind): string
  /** A cell with the name of a time zone, if the database knows it. */
  knownZone(name: string, bind: Bind): string
  /** Its name for the zone that is always at an offset such as `+05:30`. */
  fixedZone(offset: string): string
  isCalendar(value: Value): boolean

  /** Works `sql` out once, however often `use` names it. `name` must differ from that of any enclosing call. */
  once(sql: string, name: string, use: (name: string) => string): string
  /** A left join that never compares each row with each. Every row on its right must have a match. */
  hashJoin: string
  /** What follows the table's name to give its rows a column, which may read those that were added before it. */
  joinColumn(column: AddedColumn): string
  /** What must come before a statement's SELECT for those columns, and for the arithmetic in its `text`. */
  head?(columns: readonly AddedColumn[], text: string): string
  /** The double `frxt_figure` of that one of some rows whose `frxt_key` is a text. The rows are read only once. */
  lookUp(rows: string, key: string): string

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
  /** Any number of texts as one. */
  joinTexts(texts: readonly string[], separator: string): string
  /** A double, or null if the text is no number. */
  textAsNumber(text: string): string
  /** For `<` and `>`. */
  collated(text: string, collation?: string | null): string
  /** Undefined if the database would read this RE2 pattern differently. */
  pattern(source: string, caseSensitive: boolean): string | undefined
  /** Where `readsAccents`, the text is not folded, so case must be ignored beyond ASCII too. */
  matches(text: string, pattern: string, readsAccents?: boolean): string
  isPatternError(thrown: unknown): boolean

  /** Whether `sql` is one of many texts, which travel as one parameter. They are converted to `type` if that is given. */
  isAmong(sql: string, joined: string, type?: 'integer' | 'float'): string
  /** Whether a value's text is exactly one of these, in a way that an ordinary index can serve. Undefined if there is none. */
  isStoredAs(value: Value, texts: readonly string[], bind: Bind): string | undefined
  /** The same for any element of a list. */
  hasStored?(list: Value, texts: readonly string[], bind: Bind): string | undefined
  /** Whether an enum has a label whose text passes `test`, in a way that an index can serve. */
  hasLabel?(value: Value, test: (text: string) => string): string
  /** Whether a text has all, or any, of some parts. */
  hasParts(text: string, parts: readonly string[], which: 'all' | 'any', bind: Bind): string

  /** A double, or null for a blank. A date gives its milliseconds. */
  number(value: Value): string
  /** Compares a number, or a date's milliseconds, in a way that an index can serve. */
  compare(value: Value, operator: Operator, to: number, bind: Bind): string
  /** Whether a number is stored with all its digits, as a float, or as something else, such as text. */
  storageOf(value: Value): 'exact' | 'float' | 'other'
  /** Compares an `exact` number with a whole one that is too long for a double. */
  compareWhole(value: Value, operator: Operator, digits: string, bind: Bind): string
  exactAbs(value: Value): Value
  /** An `exact` number as results give it: whole with all its digits, or else as the nearest double is shown. */
  asShown(value: Value): string
  numberText(value: Value): string
  arithmetic: Arithmetic
  /** A number as a term of `arithmetic`. NaN and an infinity are blanks, unless it `mayBeInfinite` and that is quicker. */
  termOf(value: Value, mayBeInfinite?: boolean): string
  /** Whether a number is shown as the database writes it, as an interval is. */
  hasOwnText(value: Value): boolean
  /** `2025-06-15`, with the time and its seconds only where they are not zero. */
  dateText(value: Value, zone: () => string): string

  listLength(sql: string): string
  anyElement(sql: string, test: string): string
  /** A row for each element. */
  elements(sql: string): string
  /** A row for each place in the longest list, and at least one. `place` is 1 in the first, and must be named `placeName`. */
  sideBySide(lists: readonly string[], placeName: string): { place: string; elements: string[] }
  joinElements(sql: string, text: string): string
  /** `number` is an element as a double. Sums and means keep 15 digits, as they do in memory. */
  aggregate(name: ListFunction, sql: string, number: string): string

  /** A date's part, as a double, on the clock of `zone`. `dayNumber` counts from 1970-01-01, and `weekday` from Monday as 1. */
  datePart(value: Value, part: DatePart, zone: () => string): string
  /** A date's whole milliseconds, or null if it is infinite. With a `zone`, they are those of its time on that clock. */
  milliseconds(value: Value, zone?: () => string): string
  /** The calendar day on which a date falls. */
  dayOf(value: Value, zone: () => string): Value
  /** A row for each different result of `sql` on a list's elements that is not null, or else one row of null. */
  distinctElements(list: string, sql: string): string
  /** A number as terms that add up exactly, with a double as the decimal that it is shown as. Null for a blank or an infinity. */
  addends(value: Value): string[]
  /** The double that is nearest to the total of some addends, divided by a count. `sums` has the sum of each term. */
  quotient(sums: readonly string[], count?: string): string
  /** The lower or upper of a column's two middle values. They are one value where their number is odd. */
  middle(column: string, side: 'low' | 'high'): string
  /** A column's values that are not null, as a list in rising order. */
  sortedList(column: string): string
  /** `place` is a double, and counts from 1. */
  elementAt(list: string, place: string): string
  /** The first text in the order of a sort. */
  firstText(text: string, direction: 'ASC' | 'DESC', collation: string | null | undefined, locale: string): Measure
  /** The text with the highest count, and of those the one with the lowest bytes. */
  commonest(text: string, count: string): string

  /** The terms of ORDER BY, with blanks last. */
  order(value: Value, direction: 'ASC' | 'DESC', collation: string | null | undefined, locale: string): string
  /** A term of ORDER BY that an ordinary index can serve, and the test that leaves out the rows which it would misplace. */
  indexedOrder(
    value: Value,
    direction: 'ASC' | 'DESC',
    collation: string | null | undefined,
  ): { term: string; test?: string } | undefined
  json(sql: string): string
}
