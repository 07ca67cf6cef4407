import type { RunOptions } from '../support/work.js'
import type { Span } from './expression.js'
import type { Formulas } from './formula.js'
import type { Findings, Profiles } from './query.js'
import type { FieldType } from './records.js'

/** One way to go on at the caret: `insert` replaces `start`..`end`. */
export interface Suggestion extends Span {
  kind: 'field' | 'function' | 'conditional' | 'value' | 'logic'
  label: string
  insert: string
  /** How many rows have this value. */
  count?: number
  /** For a value that is offered without its field: that field. */
  field?: string
  /** A field's type. */
  type?: FieldType
  /** The field's name, or the id of the function, conditional or logic word. */
  id?: string
}

export interface ProfileOptions {
  /** A profile can change a field's type. */
  profiles?: Profiles
  /** A query's formulas, whose names are then fields. */
  formulas?: Formulas
}

export interface FormatOptions extends ProfileOptions {
  /** Writes fields by their titles, for people, rather than by their names in the records. */
  titles?: boolean
  /** Writes `is` and unquoted values wherever they read the same on today's data. For showing, not for storing. */
  casual?: boolean
  /** Writes text for `parse` with `portable`, whose meaning also survives a change of locale, words or fields. */
  portable?: boolean
}

export interface SuggestOptions extends ProfileOptions, RunOptions {}

export interface CountedValue {
  value: string
  count: number
}

export interface FacetOptions extends RunOptions {
  /** Lists only the values that contain this text. */
  containing?: string
  /** The most values to list. 20 by default. */
  limit?: number
}

/** Numbers from `from` up to but not including `to`; or the dates from the span `from` through the span `to`. */
export interface Bin {
  from: number | string
  to: number | string
  /** The greatest number in it. A range that ends here takes nothing from the next bin. */
  highest?: number
  count: number
}

export interface Facets extends Pick<Findings, 'errors'> {
  field: string
  type: FieldType
  /** The rows that pass the search and the filter, without the filter's own choice for this field. */
  total: number
  /** How many of them are blank in this field, or hold text among its numbers or dates. */
  blanks: number
  /** The commonest values first. Absent for plain numbers and dates, but not for text such as `5 GB` or `09:30`. */
  values?: CountedValue[]
  /** Present for numbers and dates. `min` and `max` are absent where there are no values. */
  histogram?: { bins: Bin[]; min?: number | string; max?: number | string }
}
