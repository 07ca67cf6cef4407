import type { Notation } from '../../model/notation.js'
import type { DeclaredType, FieldType } from '../../model/records.js'
import type { Tally } from './tally.js'

export interface NotationSettings {
  locale: string
  declared?: DeclaredType
}

/** What a column's values turned out to be. */
export interface Recognised {
  type: FieldType
  notation?: Notation
  /** Whether it holds dates of which none has a zone. */
  isCalendar?: boolean
  /** What else the notation's functions depend on. While all this stays the same, so does every value's number. */
  choices?: unknown[]
}

/** All that core knows about one family of notations. */
export interface NotationReader {
  /** The names in `fieldTypes` that ask for it. */
  declaredAs: readonly DeclaredType[]
  /** What `unwrapped` text that has a digit shows of this family. Nothing if it is no member. */
  traitsOf(text: string, settings: NotationSettings): readonly string[]
  /** Whether an undeclared column is of this family. */
  fits(tally: Tally): boolean
  settle(tally: Tally, settings: NotationSettings): Recognised
}
