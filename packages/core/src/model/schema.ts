import type { CountedValue } from './assist.js'
import type { Notation } from './notation.js'
import type { FieldName, FieldType } from './records.js'

/** A field's distinct text values. */
export interface KnownValues {
  /** No value has more characters. */
  readonly longest: number
  has(text: string): boolean
  /** The values that contain `fragment`: an equal one, then those that start with it, each the commonest first. */
  matching(fragment: string, limit: number): CountedValue[]
  /** Few enough values to compare with one that may be misspelt. */
  spelledLike(typed: string): readonly string[]
}

/** All that reading a filter needs to know about the data, wherever that data is. */
export interface Schema {
  readonly fields: readonly FieldName[]
  /** The field that a dotted path names, if the data has it. */
  findPath(path: string): string | undefined
  /** The type of a field's values after a function. */
  typeOf(field: string, functionId: string): FieldType
  /** How a field's values are written after a function, if they have a way of their own. */
  notationOf(field: string, functionId?: string): Notation | undefined
  /** The lowest and highest of a field's numbers, where they can be seen. */
  extentOf?(field: string): { min: number; max: number }
  /** The paths inside the records whose last key is this word. */
  pathsEndingIn?(word: string): string[]
  /** A field's text values. Undefined where the data can't be seen. */
  valuesOf(field: string): KnownValues | undefined
  /** The commonest values that contain `fragment`. For dates they are the years. */
  commonValues(field: string, fragment: string, limit: number): CountedValue[]
}
