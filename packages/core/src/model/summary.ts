import type { Expression, Filter } from './expression.js'

export type Period = 'day' | 'week' | 'month' | 'quarter' | 'year' | 'decade'

/** Parts of a date that come round again. Their keys are numbers: 1 is Monday or January, and hours run from 0. */
export type Cycle = 'weekday' | 'hour' | 'monthOfYear'

export interface GroupKey {
  field: string
  /** For dates the period, which is `day` by default, or a cycle. For numbers the width of the bins. */
  by?: Period | Cycle | number
  /**
   * With `by: 'week'`, the day on which weeks begin, from 1 for Monday to 7 for Sunday. Weeks from Monday are ISO's, and
   * have keys such as `2025-W24`. Any other week's key is its first date.
   */
  firstDay?: number
}

export interface Aggregate {
  function: 'count' | 'distinct' | 'sum' | 'mean' | 'median' | 'min' | 'max' | 'percentile' | 'share' | 'ratio'
  /** Without one, `count` and `share` are about rows. A `ratio` has none. */
  field?: string
  /** A filter. The aggregate reads only the rows that pass it, and a `share` is the fraction that they make up. */
  where?: string | Expression | readonly Filter[] | null
  /** For `percentile`: from 0 to 100. */
  percent?: number
  /** For `ratio`: the place in `aggregates` of what is divided. It must come earlier. */
  of?: number
  /** For `ratio`: the place of what it is divided by. */
  to?: number
  /** Gives each group's value in relation to the other groups'. `share` and `growth` are fractions. */
  as?: 'share' | 'running' | 'change' | 'growth'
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
