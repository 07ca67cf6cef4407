import { zonedFunctions } from '../../language/functions.js'
import type { Recognised } from '../../language/notations/notation-reader.js'
import { isListType, scalarTypeOf, valueTypeIdOf, valueTypeOf } from '../../language/types/field-types.js'
import type { ValueType } from '../../language/types/value-type.js'
import type { Notation } from '../../model/notation.js'
import type { ConditionalContext, FunctionConfig } from '../../model/options.js'
import { reasonOf } from '../../model/problems.js'
import type { FieldType } from '../../model/records.js'
import { perObject, RecentMap } from '../../support/collections.js'
import { inSlices, Lazy, type Work } from '../../support/work.js'
import { cellText, isBlank, plainText } from '../../values/cells.js'
import { isPlaceholder } from '../../values/placeholders.js'
import { unwrapped } from '../../values/wrapped.js'
import type { Failure } from './cells.js'
import { encode, perRow, type Encoded, type ValueSource } from './encode.js'
import { inferType, type Declaration } from './infer-type.js'

/** A field's values with their type. Each further form of them is built when a query first needs it. */
export class Column implements Encoded {
  readonly entries: Encoded['entries']
  readonly codes?: Uint32Array
  readonly hasLists: boolean
  readonly hasKeys: boolean
  readonly type: FieldType
  readonly notation?: Notation
  /** Whether it holds dates of which none has a zone. They are then kept as wall times. */
  readonly isCalendar: boolean
  readonly context: ConditionalContext
  /** Set on a column that a function made, if that function threw. */
  failure?: Failure
  private readonly valueType?: ValueType
  private readonly derived = new RecentMap<FunctionConfig['function'], { ofBlank: unknown; column: Lazy<Column> }>(4)
  private textTwin?: Column

  private constructor(
    encoded: Encoded,
    { type, notation, isCalendar = false }: Recognised,
    private readonly settings: ConditionalContext,
    readonly declaration: Declaration,
  ) {
    this.entries = encoded.entries
    this.codes = encoded.codes
    this.hasLists = encoded.hasLists
    this.hasKeys = encoded.hasKeys
    this.type = type
    this.notation = notation
    this.isCalendar = isCalendar
    this.context = isCalendar ? { ...settings, timeZone: 'UTC' } : settings
    this.valueType = valueTypeOf(type)
  }

  static *build(
    size: number,
    source: ValueSource,
    settings: ConditionalContext,
    declaration: Declaration = {},
  ): Work<Column> {
    const encoded = yield* encode(size, source)
    return new Column(encoded, yield* inferType(encoded, settings, declaration), settings, declaration)
  }

  /** The same values as plain text. */
  get asText(): Column {
    this.textTwin ??= new Column(this, { type: 'string' }, this.settings, {})
    this.textTwin.failure = this.failure
    return this.textTwin
  }

  get size(): number {
    return (this.codes ?? this.entries).length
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

  /** One number for each row, with NaN for blanks and misfits. */
  readonly numbers = new Lazy(() => this.buildNumbers())

  private *buildNumbers(): Work<Float64Array> {
    const { entries, type } = this
    if (entries instanceof Float64Array && type === 'number') return entries
    const { toNumber } = this
    const numbers = new Float64Array(entries.length)
    yield* inSlices(entries.length, (from, to) => {
      for (let entry = from; entry < to; entry++)
        numbers[entry] = entries[entry] === undefined ? NaN : toNumber(entries[entry], this.context)
    })
    return yield* perRow(this, numbers)
  }

  /** The column of a function's results. */
  through(config: FunctionConfig): Lazy<Column> {
    const { ofBlank } = config
    if (!Object.is(this.derived.get(config.function)?.ofBlank, ofBlank)) this.derived.delete(config.function)
    return this.derived.remember(config.function, () => ({ ofBlank, column: new Lazy(() => this.apply(config)) }))
      .column
  }

  private *apply(config: FunctionConfig): Work<Column> {
    const results = new Array<unknown>(this.entries.length)
    const zoned: (value: unknown, zone: string) => unknown = config.function
    const call = (value: unknown) =>
      zonedFunctions.has(config.function) ? zoned(value, this.context.timeZone) : config.function(value)
    let failure: Failure | undefined
    yield* inSlices(results.length, (from, to) => {
      for (let entry = from; entry < to; entry++) {
        const value = this.typed(entry)
        try {
          results[entry] = value === undefined ? config.ofBlank : call(value)
        } catch (thrown) {
          failure ??= { row: this.codes?.indexOf(entry) ?? entry, reason: reasonOf(thrown) }
        }
      }
    })
    // Among numbers, the digits of a long one would otherwise be taken for a code.
    const declared = config.returns === 'number' && valueTypeIdOf(this.type) === 'number' ? 'number' : undefined
    const column = yield* Column.build(this.size, { at: (row) => results[this.entryOf(row)] }, this.context, {
      declared,
    })
    column.failure = failure
    return column
  }
}

/** Gives each column one lazily built companion, which lives as long as the column does. */
export function perColumn<T>(build: (column: Column) => Work<T>): (column: Column) => Lazy<T> {
  return perObject((column) => new Lazy(() => build(column)))
}
