import type { Expression, Filter, Span } from './expression.js'
import type { Formulas } from './formula.js'
import type { Field, RecordId } from './records.js'
import type { Aggregate, Cycle, GroupKey, GroupSort, Having, RowGroup, SummaryTexts, SummaryValue } from './summary.js'

export interface SortField {
  field: string
  isAscending: boolean
}

/** `{ field: profileName }`. */
export type Profiles = Readonly<Record<string, string | null | undefined>>

/** The parts of a query that ask for groups, totals or the first few. */
export interface SummaryQuery {
  /**
   * The keys to group by, each a field or `{ field, by }`. The result then has `groups` and no `items`, and its pages
   * count groups.
   */
  groupBy?: readonly (string | GroupKey)[]
  /** `[{ function, field }]`: what to work out over all matching rows, and for each group. */
  aggregates?: readonly Aggregate[]
  /** `[{ aggregate, conditional, input }]`: keeps only the groups that pass them all. */
  having?: readonly Having[]
  /**
   * The order of the groups, as `[{ aggregate, isAscending }]` or `[{ key, isAscending }]`. By default they are sorted
   * by their keys.
   */
  groupSort?: readonly GroupSort[]
  /**
   * Only this many rows, the first in sorted order, count as matching. With `groupBy`, it limits the groups instead.
   */
  limit?: number | null
  /** The order in which `limit` picks its rows or groups, if they are to be shown in another order. */
  limitBy?: readonly SortField[] | readonly GroupSort[]
  /** Keys within each of whose combinations `limit` counts. With `groupBy`, they are some of its keys. */
  limitPer?: readonly (string | GroupKey)[]
}

/** What a source may not know of, and so must say that it has taken into account. */
export type Calculation = keyof SummaryQuery | 'formulas' | 'where' | 'as' | 'percentile' | 'ratio' | 'per' | Cycle

export interface Query extends SummaryQuery {
  /** `{ name: formula }`: further number fields for this query, such as `{ margin: 'profit / sales' }`. */
  formulas?: Formulas
  /** The filter, as text, as an expression or as a list of clauses. */
  filter?: string | Expression | readonly Filter[] | null
  /** Text to find in any shown cell, literally or as a regular expression. */
  search?: string | null
  /** Fields that are not shown, so that the search and bare words pass them over. */
  hiddenFields?: readonly string[]
  /** The sort, as `[{ field, isAscending }]`. Later entries break the ties of earlier ones. */
  sortSpecification?: readonly SortField[]
  /** The page to give, counted from 1. A number past the end gives the last page. */
  page?: number
  /** The page size. If it is -1 or left out, one page holds all rows. */
  itemsPerPage?: number
  /** Gives only the rows from place `from` up to `to` of the page, for a screen that scrolls through a long one. */
  window?: { from: number; to: number }
  /** The profile to use for each field, as `{ field: profileName }`. */
  profiles?: Profiles
  /** Leaves a faulty part out and applies the rest, where an error would otherwise match no rows. */
  lenient?: boolean
  /** Says that the filter text is still being typed, so that a half-typed last clause is held back with no error. */
  draft?: boolean
  /** Adds `display`, which holds the rendered cells, to the result. */
  display?: boolean
}

/** An error or a warning. */
export interface Problem extends Span {
  source: 'filter' | 'search' | 'sort' | 'profiles' | 'records' | 'view' | 'summary' | 'formulas'
  code: string
  /** The cause and the fix, in English. */
  message: string
  /** The entry of `problemMessages` behind `message`, for translation. */
  messageKey: string
  /** What fills that entry's `{0}`, `{1}` and so on. */
  messageValues: string[]
  /** Text that can replace `start`..`end`. */
  suggestion?: string
  field?: string
  /** The first record on which an override failed. */
  id?: RecordId
}

export interface Findings {
  /** What is wrong with the query or the records. */
  errors: Problem[]
  /** Notes on what may have been read differently from how it was meant. They do not change the result. */
  warnings: Problem[]
}

export interface ParseResult extends Findings {
  /** `null` for an empty filter. */
  expression: Expression | null
}

export interface Cell {
  /** What the render function gave. */
  value: unknown
  /** That value as it is shown and searched. */
  text: string
}

/** What a screen needs beside the records. */
export interface Display {
  /** The fields, typed under the query's profiles. */
  fields: Field[]
  /** For each row of the page, a cell for each of `fields`. */
  cells: Cell[][]
  /** The locale in which the filter's numbers are read. */
  locale: string
  /** The filter as it was read. */
  expression: Expression | null
  /** The fields that only a render function or a formula gives, as no record has them. */
  computed?: string[]
  /** Where render functions can format some of the groups' keys and values, or of the totals. */
  summary?: SummaryTexts
}

export interface QueryResult<R> extends Findings {
  /** The ids of the page's rows. */
  ids: RecordId[]
  /** The page's records themselves. */
  items: R[]
  /** How many rows match, on all pages. */
  total: number
  /** The number of this page. It is the last page if the query asked for one past the end. */
  page: number
  /** The number of pages, which is at least 1. */
  pageCount: number
  /** How many matching rows come before `items`. */
  offset: number
  /** One value for each of `aggregates`, worked out over the matching rows of all pages. */
  totals?: SummaryValue[]
  /** With `groupBy`: the page's groups. */
  groups?: RowGroup[]
  /** With `groupBy`: how many groups there are, on all pages. */
  groupCount?: number
  /** Which parts of the query's summary and calculations the source took into account. */
  applied?: Calculation[]
  /** With `draft`: the place of the half-typed clause that was not applied. */
  pending?: Span
  /** The fields, the page's rendered cells and the filter's tree, if the query asked for them. */
  display?: Display
}
