import type { Expression } from '../../model/expression.js'
import type { Aggregate, Cycle, Period } from '../../model/summary.js'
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
  | 'list'
  | 'date'
  | 'text'
  | 'clause'
  | 'unit'
  // What adds nothing by itself, and what is not understood.
  | 'filler'
  | 'verb'
  | 'label'
  | 'unknown'
  // What joins.
  | 'and'
  | 'or'
  | 'comma'
  | 'stop'
  | 'open'
  | 'close'
  | 'is'
  | 'with'
  | 'ask'
  | 'of'
  | 'in'
  | 'from'
  | 'to'
  | 'link'
  | 'whether'
  | 'than'
  | 'by'
  // What makes a condition.
  | 'not'
  | 'excluded'
  | 'blank'
  | 'present'
  | 'any'
  | 'every'
  | 'between'
  | 'through'
  | 'within'
  | 'compare'
  | 'orEqual'
  | 'onward'
  | 'near'
  | 'textTest'
  | 'sign'
  | 'truth'
  | 'same'
  | 'differs'
  | 'ongoing'
  // An adjective's three degrees: `heavy`, `heavier`, `heaviest`.
  | 'much'
  | 'more'
  | 'most'
  // What sums up.
  | 'aggregate'
  | 'count'
  | 'distinct'
  | 'each'
  | 'group'
  | 'period'
  | 'periodic'
  | 'amount'
  // What orders.
  | 'common'
  | 'mostOf'
  | 'top'
  | 'first'
  | 'leading'
  | 'limit'
  | 'sort'
  | 'direction'
  | 'reverse'
  // What calculates.
  | 'operator'
  | 'factor'
  | 'adjustment'
  | 'ratio'
  | 'difference'
  | 'apart'
  | 'recipe'
  | 'lapse'
  | 'since'
  | 'share'
  | 'rate'
  | 'whole'
  | 'relation'
  | 'percentile'
  | 'extent'
  | 'slice'
  | 'duplicate'
  | 'versus'
  | 'comparing'
  | 'cross'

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
  /** Set on a value or a field that was found only by a loose likeness. */
  isDoubtful?: boolean
  /** Set on words that are only part of a name or a sentence in the data. */
  isPart?: boolean
  /** The id of a conditional, or the function of a formula. */
  operator?: string
  /** 1 for more, or the highest first, and -1 for less. */
  sign?: number
  measures?: Measure[]
  aggregate?: Aggregate['function']
  percent?: number
  relation?: Aggregate['as']
  period?: Period | Cycle
  /** For a `recipe` or an `amount`: the words in the names of the fields that it is made of. */
  needs?: string[]
  /** The fields that the same words name just as well, this one among them. */
  peers?: FieldFacts[]
  /** For a value: all those of its field that have its words. */
  holders?: string[]
  /** Set on a value's words where they are looked for inside other values too. */
  isWidened?: boolean
  /** Whether its words are part of a longer name, value or keyword, or hold a plain value of their own. */
  overlap?: 'inside' | 'around' | 'in keyword'
  /** Evidence for or against, beside its gain. The fitted weights decide how much each kind counts. */
  signs?: Record<string, number | boolean>
  /** What the words before it and after it most likely are. */
  beside?: [string, string]
  /** Set where the words leave out the last of a field's name that tells anything: `customer` for `Customer Gender`. */
  lacksHead?: boolean
  /** For an `unknown`: the best that the word could otherwise be. */
  rival?: Term
  number?: number
  /** What `k` or `million` multiplied the number by. */
  scale?: number
  unit?: Unit
  /** For a number that is taken without the word after it: the units which that word may be. */
  unitsAfter?: Unit[]
  /** For a value: how many rows have it. */
  rows?: number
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

export const strengthOf = ({ gain, from, to }: Term) => gain / (to - from)

export type AddTerm = (from: number, to: number, gain: number, sense: Sense) => void

export const keysOf = (pieces: readonly Piece[], from: number, to: number) =>
  pieces
    .slice(from, to)
    .map(({ key, type }) => (type === 'quoted' ? `"${key}"` : key))
    .join(' ')
