/** Offsets into the filter text, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  start: number
  end: number
}

/** `[function] field conditional value`. */
export interface Clause extends Partial<Span> {
  type: 'clause'
  function: string
  field: string
  conditional: string
  /**
   * One value; an array for `between`, `in` and `notIn`; absent for `empty` and `notEmpty`. `{ field }` stands for
   * another field of the row, and `{ field, aggregate: 'mean' }` for a field's mean, median, min, max or percentile over
   * all rows, or with `per` over the row's own group.
   */
  input?: unknown
  /** The words that an extractor turned into `input`, kept so that they can be written again. */
  typed?: string[]
}

/** Words with no field: matches the rows that show them anywhere. */
export interface TextMatch extends Partial<Span> {
  type: 'text'
  text: string
}

export interface Group extends Partial<Span> {
  type: 'and' | 'or'
  operands: Expression[]
}

export interface Negation extends Partial<Span> {
  type: 'not'
  operand: Expression
}

/** Text that could not be read. It stays in the tree so that editing its neighbours loses nothing. */
export interface InvalidText extends Partial<Span> {
  type: 'invalid'
  text: string
}

export type Expression = Clause | TextMatch | Group | Negation | InvalidText

/** One entry of a flat filter list. An entry whose `logic` is `or` joins the group before it. */
export interface Filter {
  logic?: 'and' | 'or'
  function?: string
  field: string
  conditional: string
  input?: unknown
  negate?: boolean
}
