import { isListType } from '../../language/conditionals/traits.js'
import { RecentMap } from '../../support/collections.js'
import { reasonOf } from '../../model/problems.js'
import { inSlices, Lazy, type Work } from '../../support/work.js'
import type { ConditionalContext, FunctionConfig } from '../../model/options.js'
import type { FieldType } from '../../model/records.js'
import { cellText, isBlank, plainText } from '../../values/cells.js'
import { instantOf, storedDate } from '../../values/dates.js'
import { storedNumber, typedBoolean } from '../../values/numbers.js'
import type { Failure } from './cells.js'
import { encode, perRow, type Encoded, type ValueSource } from './encode.js'
import { inferType } from './infer-type.js'

/** A field's values with their type. Each further form of them is built when a query first needs it. */
export class Column implements Encoded {
  readonly entries: Encoded['entries']
  readonly codes?: Uint32Array
  readonly hasLists: boolean
  /** Set on a column that a function made, if that function threw. */
  failure?: Failure
  private readonly derived = new RecentMap<FunctionConfig['function'], Lazy<Column>>(4)

  private constructor(
    encoded: Encoded,
    readonly type: FieldType,
    /** Whether it holds dates of which none has a zone. They are then kept as wall times. */
    readonly isCalendar: boolean,
    readonly context: ConditionalContext,
  ) {
    ;({ entries: this.entries, codes: this.codes, hasLists: this.hasLists } = encoded)
  }

  static *build(size: number, source: ValueSource, settings: ConditionalContext, declared?: FieldType): Work<Column> {
    const encoded = yield* encode(size, source)
    const type = declared ?? (yield* inferType(encoded))
    const isCalendar = type === 'date' && !(yield* hasInstants(encoded))
    return new Column(encoded, type, isCalendar, isCalendar ? { ...settings, timeZone: 'UTC' } : settings)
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
    if (!isListType(this.type)) return this.convert(value, this.type)
    const elementType = this.type === 'array:number' ? 'number' : this.type === 'array:string' ? 'string' : 'undefined'
    const list: unknown[] = Array.isArray(value) ? value : [value]
    return Array.from(list, (element) => (isBlank(element) ? undefined : this.convert(element, elementType)))
  }

  private convert(value: unknown, type: FieldType): unknown {
    if (type === 'undefined') return value
    const number = type === 'string' ? NaN : this.toNumber(value, type)
    if (Number.isNaN(number)) return plainText(value, this.context)
    return type === 'date' ? new Date(number) : type === 'boolean' ? number === 1 : number
  }

  private toNumber(value: unknown, type: FieldType): number {
    if (type === 'number') return storedNumber(value)
    if (type === 'boolean') {
      return value === 0 || value === 1 ? value : Number(typeof value === 'object' ? NaN : typedBoolean(String(value)))
    }
    const date = storedDate(value)
    return date ? instantOf(date, this.context.timeZone) : NaN
  }

  /** Whether `numbers` stands for the values: true for numbers, dates and booleans. */
  get isNumeric(): boolean {
    return this.type === 'number' || this.type === 'date' || this.type === 'boolean'
  }

  /** One number for each row, with NaN for blanks and misfits. */
  readonly numbers = new Lazy(() => this.buildNumbers())

  private *buildNumbers(): Work<Float64Array> {
    const { entries, type } = this
    if (entries instanceof Float64Array && type === 'number') return entries
    const numbers = new Float64Array(entries.length)
    yield* inSlices(entries.length, (from, to) => {
      for (let entry = from; entry < to; entry++) numbers[entry] = this.toNumber(entries[entry], type)
    })
    return yield* perRow(this, numbers)
  }

  /** The column of a function's results. */
  through(config: FunctionConfig): Lazy<Column> {
    return this.derived.remember(config.function, () => new Lazy(() => this.apply(config)))
  }

  private *apply(config: FunctionConfig): Work<Column> {
    const results = new Array<unknown>(this.entries.length)
    let failure: Failure | undefined
    yield* inSlices(results.length, (from, to) => {
      for (let entry = from; entry < to; entry++) {
        const value = this.typed(entry)
        try {
          results[entry] = value === undefined ? config.ofBlank : config.function(value)
        } catch (thrown) {
          failure ??= { row: this.codes?.indexOf(entry) ?? entry, reason: reasonOf(thrown) }
        }
      }
    })
    const column = yield* Column.build(this.size, { at: (row) => results[this.entryOf(row)] }, this.context)
    column.failure = failure
    return column
  }
}

function* hasInstants({ entries }: Encoded): Work<boolean> {
  let found = false
  yield* inSlices(entries.length, (from, to) => {
    for (let entry = from; entry < to && !found; entry++) found = storedDate(entries[entry])?.isInstant ?? false
  })
  return found
}

/** Gives each column one lazily built companion, which lives as long as the column does. */
export function perColumn<T>(build: (column: Column) => Work<T>): (column: Column) => Lazy<T> {
  const companions = new WeakMap<Column, Lazy<T>>()
  return (column) => {
    if (!companions.has(column)) companions.set(column, new Lazy(() => build(column)))
    return companions.get(column)!
  }
}
