import type { Expression } from '../../model/expression.js'
import type { FormulaNode } from '../../model/formula.js'
import type { Aggregate, Cycle, Period } from '../../model/summary.js'
import type { Unit } from '../english/units.js'
import type { FieldFacts } from '../table/field-facts.js'
import type { Kind, Term } from '../terms/term.js'

/** Two dates of a row. Without an `end`, the time runs up to now. */
export interface Ends {
  start: FieldFacts
  end?: FieldFacts
}

/** A field of the table, or one that the question works out. */
export interface Quantity extends FieldFacts {
  formula?: FormulaNode
  /** What it divides, since over many rows a quotient is that of two sums. */
  quotient?: [Quantity, Quantity]
  ends?: Ends
}

interface About {
  field?: Quantity
}

export interface Noun {
  field: Quantity
  isPlural?: boolean
  isVerb?: boolean
  isLacking?: boolean
  isBracketed?: boolean
  /** Set where the same word may just name the rows. */
  isRowWord?: boolean
  /** Set where its words ask for a sum, as `revenue` does even of a price. */
  addsUp?: boolean
  peers?: FieldFacts[]
}

export interface Comparator {
  operator: string
  adjective?: Term
  isTime?: boolean
}

/** Numbers or dates with the words that compare them, but not yet with a field. */
export interface Bound extends Comparator {
  operands: Term[]
  isDenied?: boolean
  isWithin?: boolean
}

export interface Search {
  text: string
  operator?: string
  isDenied?: boolean
  isQuoted?: boolean
}

export interface Condition extends About {
  expression: Expression
  /** Set once a word has named the field. */
  isNamed?: boolean
  /** Set where only its number or its date points to the field. */
  isGuessed?: boolean
  /** Set where one comparison holds for several fields. */
  isJoint?: boolean
  /** What joins it to the one before. Words that merely stand side by side have nothing. */
  joiner?: 'or' | 'and'
}

export interface Key {
  field: FieldFacts
  by?: Period | Cycle
}

export interface Keys extends About {
  keys: Key[]
  /** Set after "each" or "by", which make groups within which a superlative may pick. */
  isEach?: boolean
  /** Set for "the same name", which asks for groups of more than one row. */
  isSame?: boolean
  relation?: Aggregate['as']
}

/** An aggregate. One with no `function` is summed up as suits its field, and an open one waits for a field. */
export interface Stat extends About {
  function?: Aggregate['function']
  percent?: number
  where?: Expression
  /** For a ratio of two counts: the rows that it divides by. */
  over?: Expression
  per?: Key[]
  isOpen?: boolean
  addsUp?: boolean
  /** Those that are listed before it. */
  others?: Stat[]
}

/** An order, or the part of one that some words give: what it goes by, which way it runs, or how many it keeps. */
export interface Order extends About {
  by?: Stat
  way?: Term
  isReversed?: boolean
  /** Set for a superlative or a top N, which picks rows where a sort only arranges them. */
  picks?: boolean
  isOne?: boolean
  limit?: number
  /** The order in which the rows that it picks are shown. */
  shownBy?: Order
  /** What it is without the other parts: a `sort` stands alone, a `basis` needs a way, and a `further` key an order before it. */
  form?: 'sort' | 'by' | 'basis' | 'further' | 'leading'
}

/** What the rules make. A rule with one part may make only a type that comes later here. */
export interface Phrases {
  operand: Term
  comparator: Comparator
  bound: Bound
  timer: { unit?: Unit }
  noun: Noun
  ends: Ends
  search: Search
  grouping: Key
  functions: { stats: Stat[] }
  reference: Stat
  condition: Condition
  bracket: { conditions: Condition[] }
  counted: Stat
  stat: Stat
  keys: Keys
  key: Keys
  /** Sides to compare: as the groups of one key, or else as an aggregate for each. */
  contrast: About & { sides: Condition[]; key?: Key }
  having: About & { stat: Stat; conditional: string; input: unknown; isDuplicate?: boolean }
  related: About & { relation: Aggregate['as'] }
  way: { way: Term; isReversed?: boolean }
  order: Order
  cut: { limit: number; needsOrder?: boolean }
  column: Noun
  rows: object
}

// prettier-ignore
export const PHRASES: (keyof Phrases)[] = [
  'operand', 'comparator', 'bound', 'timer', 'noun', 'ends', 'search', 'grouping', 'functions', 'reference', 'condition', 'bracket',
  'counted', 'stat', 'keys', 'key', 'contrast', 'having', 'related', 'way', 'order', 'cut', 'column', 'rows',
]

export type Meanings = Phrases & Record<Kind, Term>
export type Type = keyof Meanings

/** The types that a whole question is a list of. */
export const CLAUSES = new Set<Type>([
  'condition',
  'stat',
  'key',
  'contrast',
  'having',
  'related',
  'order',
  'cut',
  'column',
  'rows',
])
