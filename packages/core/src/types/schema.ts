import type { ValueList } from '../jsonsql/value-list.js'
import type { CountedValue } from './assist.js'
import type { FieldName, FieldType } from './records.js'

/** All that reading a filter needs to know about the data, wherever that data is. */
export interface Schema {
  readonly fields: readonly FieldName[]
  /** The field that a dotted path names, if the data has it. */
  findPath(path: string): string | undefined
  /** The type of a field's values after a function. */
  typeOf(field: string, functionId: string): FieldType
  /** A field's text values. Undefined where the data can't be seen. */
  valuesOf(field: string): ValueList | undefined
  /** The commonest values that contain `fragment`. For dates they are the years. */
  commonValues(field: string, fragment: string, limit: number): CountedValue[]
}
