import { zonedFunctions } from '../../language/functions.js'
import { isListType, scalarTypeOf, valueTypeIdOf, valueTypeOf } from '../../language/types/field-types.js'
import type { ValueType } from '../../language/types/value-type.js'
import type { Notation } from '../../model/notation.js'
import type { ConditionalContext, FunctionConfig } from '../../model/options.js'
import { reasonOf } from '../../model/problems.js'
import type { FieldType } from '../../model/records.js'
import { lengthened, perObject, RecentMap } from '../../support/collections.js'
import { Live, type Patch } from '../../support/live.js'
import { inSlices, type Work } from '../../support/work.js'
import { cellText, isBlank, plainText } from '../../values/cells.js'
import { isPlaceholder } from '../../values/placeholders.js'
import { unwrapped } from '../../values/wrapped.js'
import type { Failure } from './cells.js'
import { ColumnValues } from './column-values.js'
import { encode, entryCounts, perRow, type Encoded, type ValueSource } from './encode.js'
import { inferType, updateKeepingType, type Declaration, type Inferred } from './infer-type.js'
import type { Rows } from './row-sets.js'

/** A field's values with their type. Each further form of them is built when a query first needs it. */
export class Column implements Encoded {
  readonly type: FieldType
  readonly notation?: Notation
  /** Whether it holds dates of which none has a zone. They are then kept as wall times. */
  readonly isCalendar: boolean
  readonly context: ConditionalContext
  /** One number for each row, with NaN for blanks and misfits. */
  readonly numbers: Live<Float64Array>
  /** Set on a column that a function made, if that function threw. */
  failure?: Failure
  private readonly valueType?: ValueType
  private readonly derived = new RecentMap<FunctionConfig['function'], { ofBlank: unknown; column: Live<Column> }>(4)
  private textTwin?: Column

  private constructor(
    readonly values: ColumnValues,
    private readonly inferred: Inferred,
    private readonly settings: ConditionalContext,
    readonly declaration: Declaration,
  ) {
    this.type = inferred.type
    this.notation = inferred.notation
    this.isCalendar = !!inferred.isCalendar
    this.context = this.isCalendar ? { ...settings, timeZone: 'UTC' } : settings
    this.valueType = valueTypeOf(this.type)
    this.numbers = new Live(
      values.rowLog,
      () => this.buildNumbers(),
      (numbers, rows) => this.patchNumbers(numbers, rows),
    )
  }

  static *build(
    size: number,
    source: ValueSource,
    settings: ConditionalContext,
    declaration: Declaration = {},
  ): Work<Column> {
    const values = new ColumnValues(yield* encode(size, source), source)
    return new Column(values, yield* inferType(values, settings, declaration), settings, declaration)
  }

  /** Reads some rows again. Undefined if that changes what the column is, as a word does among few numbers. */
  patch(rows: Rows): Column | undefined {
    return updateKeepingType(this.values, rows, this.inferred, this.settings, this.declaration) ? this : undefined
  }

  /** The same values as plain text. */
  get asText(): Column {
    this.textTwin ??= new Column(this.values, { type: 'string' }, this.settings, {})
    this.textTwin.failure = this.failure
    return this.textTwin
  }

  get entries() {
    return this.values.entries
  }

  get codes() {
    return this.values.codes
  }

  get hasLists() {
    return this.values.hasLists
  }

  get hasKeys() {
    return this.values.hasKeys
  }

  get size(): number {
    return this.values.size
  }

  entryOf(row: number): number {
    return this.codes ? this.codes[row]! : row
  }

  /** An entry as it is shown, or `''` for a blank. */
  text(entry: number): string {
    return cellText(this.entries[entry], this.context)
  }

  /** An entry as functions and conditionals get it: `undefined` if blank, and its text if it misfits the type. */
  typed(entry: number): unknown {
    const value = this.entries[entry]
    if (value === undefined || value !== value) return
    if (!isListType(this.type)) return this.convert(value)
    const list: unknown[] = Array.isArray(value) ? value : [value]
    return Array.from(list, (element) => (isBlank(element) ? undefined : this.convert(element)))
  }

  private get toNumber() {
    return this.notation?.toNumber ?? this.valueType!.numeric!.toNumber
  }

  /** Whether an entry has no value. Among numbers, dates and flags, a placeholder such as `NA` has none. */
  isEmpty(entry: number): boolean {
    const value = this.entries[entry]
    if (value === undefined || value !== value) return true
    return typeof value !== 'number' && this.isNumeric && isPlaceholder(unwrapped(value))
  }

  private convert(value: unknown): unknown {
    if (!this.valueType) return value
    const { numeric } = this.valueType
    const number = numeric ? this.toNumber(value, this.context) : NaN
    return Number.isNaN(number) ? plainText(value, this.context) : numeric!.fromNumber(number, value)
  }

  /** Whether `numbers` stands for the values: true for numbers, dates and booleans. */
  get isNumeric(): boolean {
    return scalarTypeOf(this.type)?.numeric !== undefined
  }

  private numberOf(value: unknown): number {
    return value === undefined ? NaN : this.toNumber(value, this.context)
  }

  private *buildNumbers(): Work<Float64Array> {
    const { entries, codes, type } = this
    if (entries instanceof Float64Array && type === 'number') return entries
    const numbers = new Float64Array(entries.length)
    yield* inSlices(entries.length, (from, to) => {
      for (let entry = from; entry < to; entry++) numbers[entry] = this.numberOf(entries[entry])
    })
    return yield* perRow({ codes }, numbers)
  }

  private patchNumbers(before: Float64Array, rows: Rows): Float64Array {
    const { entries } = this
    if (entries instanceof Float64Array && this.type === 'number') return entries
    return patchRows(before, rows, this, (entry) => this.numberOf(entries[entry]))
  }

  /** The column of a function's results. */
  through(config: FunctionConfig): Live<Column> {
    const { ofBlank } = config
    if (!Object.is(this.derived.get(config.function)?.ofBlank, ofBlank)) this.derived.delete(config.function)
    const patch = (column: Column, rows: Rows) => (column.failure ? undefined : column.patch(rows))
    const make = () => ({ ofBlank, column: new Live(this.values.rowLog, () => this.apply(config), patch) })
    return this.derived.remember(config.function, make).column
  }

  private *apply(config: FunctionConfig): Work<Column> {
    const zoned: (value: unknown, zone: string) => unknown = config.function
    let outcome: Pick<Column, 'failure'> = {}
    const resultOf = (entry: number) => {
      const value = this.typed(entry)
      try {
        if (value === undefined) return config.ofBlank
        return zonedFunctions.has(config.function) ? zoned(value, this.context.timeZone) : config.function(value)
      } catch (thrown) {
        outcome.failure ??= { row: this.codes?.indexOf(entry) ?? entry, reason: reasonOf(thrown) }
      }
    }
    // At first the function runs once for each entry. Rows that change later are asked for one by one.
    let results: unknown[] | undefined = new Array<unknown>(this.entries.length)
    const counts = entryCounts(this)
    yield* inSlices(results.length, (from, to) => {
      for (let entry = from; entry < to; entry++) if (counts[entry]) results![entry] = resultOf(entry)
    })
    const at = (row: number) => (results ? results[this.entryOf(row)] : resultOf(this.entryOf(row)))
    // Among numbers, the digits of a long one would otherwise be taken for a code.
    const declared = config.returns === 'number' && valueTypeIdOf(this.type) === 'number' ? 'number' : undefined
    const column = yield* Column.build(this.size, { at }, this.context, { declared })
    results = undefined
    outcome = Object.assign(column, outcome)
    return column
  }
}

/** Works out some rows of one number for each row afresh. */
export function patchRows(
  before: Float64Array,
  rows: Rows,
  column: Column,
  numberOf: (entry: number) => number,
): Float64Array {
  const numbers = lengthened(before, column.size)
  for (const row of rows) numbers[row] = numberOf(column.entryOf(row))
  return numbers
}

/** Gives each column one lazily built companion. Without `patch`, it is built afresh after any change to the column. */
export function perColumn<T>(
  build: (column: Column) => Work<T>,
  patch?: (column: Column, value: T, rows: Rows) => ReturnType<Patch<T>>,
): (column: Column) => Live<T> {
  return perObject(
    (column) =>
      new Live(column.values.rowLog, () => build(column), patch && ((value, rows) => patch(column, value, rows))),
  )
}
