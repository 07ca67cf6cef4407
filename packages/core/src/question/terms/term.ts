import type { Expression } from '../../model/expression.js'
import type { Aggregate, Period } from '../../model/summary.js'
import type { Measure } from '../english/measures.js'
import type { Unit } from '../english/units.js'
import type { FieldFacts } from '../table/field-facts.js'
import type { Piece } from '../tokens.js'

export type Kind =
  // What the table has, and what was typed as it stands.
  | 'field'
  | 'value'
  | 'record'
  | 'number'
  | 'date'
  | 'text'
  | 'clause'
  | 'filler'
  | 'unknown'
  // What joins them.
  | 'and'
  | 'or'
  | 'comma'
  | 'stop'
  | 'open'
  | 'close'
  | 'is'
  | 'with'
  | 'ask'
  | 'link'
  | 'than'
  | 'by'
  // What makes a condition.
  | 'not'
  | 'blank'
  | 'present'
  | 'between'
  | 'through'
  | 'compare'
  | 'orEqual'
  | 'onward'
  | 'near'
  | 'textTest'
  | 'sign'
  | 'truth'
  // An adjective's three degrees: `heavy`, `heavier`, `heaviest`.
  | 'much'
  | 'more'
  | 'most'
  // What sums up, and what orders.
  | 'aggregate'
  | 'count'
  | 'distinct'
  | 'each'
  | 'group'
  | 'period'
  | 'common'
  | 'top'
  | 'first'
  | 'limit'
  | 'sort'
  | 'direction'
  | 'reverse'

/** A time that a question speaks of. `first` and `last` are in the strict language; the parts hold in any year. */
export interface When {
  first?: string
  last?: string
  /** 90 for "the 90s", whose century the field decides, or 1990. */
  decade?: number
  /** The years of the decade that are meant, as in "the early 90s". */
  years?: [number, number]
  months?: number[]
  /** The first and last days of the month. */
  days?: [number, number]
  weekdays?: number[]
  hours?: number[]
  /** Set where "summer" or "evening" was given bounds that not everybody shares. */
  isLoose?: boolean
}

/** One thing that some words can mean. Each kind uses a few of these. */
export interface Sense {
  kind: Kind
  field?: FieldFacts
  /** A value's test on its field. */
  test?: { conditional: string; input: unknown }
  /** A `clause` as the strict language read it. */
  expression?: Expression
  /** Set on a value that was found only by a loose likeness. */
  isDoubtful?: boolean
  /** Set on words that are only part of a name or a sentence in the data. */
  isPart?: boolean
  /** The id of a conditional. */
  operator?: string
  /** 1 for more, or the highest first, and -1 for less. */
  sign?: number
  measures?: Measure[]
  aggregate?: Aggregate['function']
  period?: Period
  number?: number
  /** What `k` or `million` multiplied the number by. */
  scale?: number
  unit?: Unit
  when?: When
  text?: string
  isQuoted?: boolean
  isTime?: boolean
  isNaming?: boolean
  isLacking?: boolean
  isAlphabetical?: boolean
  isAdverb?: boolean
  isOrdinal?: boolean
}

/** A sense of the pieces from `from` up to `to`. */
export interface Term extends Sense {
  from: number
  to: number
  /** How likely it is by itself. A piece that is plainly understood counts about 1. */
  gain: number
  /** Its pieces' keys, with spaces between them. */
  words: string
}

export type AddTerm = (from: number, to: number, gain: number, sense: Sense) => void

export const keysOf = (pieces: readonly Piece[], from: number, to: number) =>
  pieces
    .slice(from, to)
    .map(({ key, type }) => (type === 'quoted' ? `"${key}"` : key))
    .join(' ')
