import type { Expression } from './expression.js'

export type Period = 'day' | 'week' | 'month' | 'quarter' | 'year' | 'decade'

export interface GroupKey {
  field: string
  /** For dates the period, which is `day` by default. For numbers the width of the bins. */
  by?: Period | number
  /**
   * With `by: 'week'`, the day on which weeks begin, from 1 for Monday to 7 for Sunday. Weeks from Monday are ISO's, and
   * have keys such as `2025-W24`. Any other week's key is its first date.
   */
  firstDay?: number
}

export interface Aggregate {
  function: 'count' | 'distinct' | 'sum' | 'mean' | 'median' | 'min' | 'max'
  /** Only `count` can do without one, and then counts rows. */
  field?: string
}

/** How a key parts its field's values. */
export type Binning = Pick<GroupKey, 'by' | 'firstDay'>

/** A condition on groups. */
export interface Having {
  /** A place in `aggregates`, or `count` for the group's number of rows. */
  aggregate: number | 'count'
  conditional: string
  input?: unknown
}

/** Orders groups by one of `aggregates`, by their number of rows, or by one of `groupBy`. */
export type GroupSort = ({ aggregate: number | 'count' } | { key: number }) & { isAscending: boolean }

/** A date is ISO text. Null stands for no value. */
export type SummaryValue = string | number | boolean | null

export interface RowGroup {
  /** One for each of `groupBy`. */
  keys: SummaryValue[]
  /** How many rows it has. */
  count: number
  /** One for each of `aggregates`. */
  values: SummaryValue[]
  /** With the same search, this filter gives just the group's rows. */
  filter: Expression
}

/** What the fields' render functions make of a summary's values. Null where they have no say. */
export interface SummaryTexts {
  totals: (string | null)[]
  groups: { keys: (string | null)[]; values: (string | null)[] }[]
}
