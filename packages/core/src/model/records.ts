export type RecordId = string | number

/** An array of records, or records keyed by their ids. */
export type Records<R> = readonly (R | null | undefined)[] | Readonly<Record<string, R>> | ReadonlyMap<RecordId, R>

export type FieldType =
  'number' | 'string' | 'boolean' | 'date' | 'array' | 'array:number' | 'array:string' | 'array:object' | 'undefined'

/** What a number stands for, or how text is ordered. */
export type FieldKind = 'money' | 'percent' | 'bytes' | 'duration' | 'time' | 'version' | 'ranked'

/** What `fieldTypes` takes. The last four settle which of day and month comes first, and the decimal mark. */
export type DeclaredType =
  FieldType | Exclude<FieldKind, 'ranked'> | 'date:dmy' | 'date:mdy' | 'number:point' | 'number:comma'

export interface FieldName {
  /** The key in the record, or a path such as `name.common`. */
  readonly name: string
  /** What people see: the `configFieldMap` entry, else the name. */
  readonly title: string
}

export interface Field extends FieldName {
  readonly type: FieldType
  readonly kind?: FieldKind
  /** What its totals, bins and plain numbers in a filter are counted in, such as `$`, `kg`, `B` or `s`. */
  readonly unit?: string
  /** `{ value: label }`, from `fieldLabels`. */
  readonly labels?: Readonly<Record<string, string>>
}

/** Gives a field's value for one step. It must not depend on anything but its arguments: results are kept. */
export type FieldFunction<R> = (id: RecordId, field: string, record: R) => unknown

type KeyOf<R> = R extends unknown ? Extract<keyof R, string> : never

/** A key of the record or a path below one. Any text, when the record's keys are not known. */
export type FieldKey<R> = [KeyOf<R>] extends [never] ? string : KeyOf<R> | `${KeyOf<R>}.${string}`

/** One entry per field. `Extra` names the computed fields. */
export type PerField<R, Value, Extra extends string = never> = { readonly [K in FieldKey<R> | Extra]?: Value }

export type UnknownRecord = Record<string, unknown>
