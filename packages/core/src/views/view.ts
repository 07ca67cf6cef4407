import type { Engine } from '../model/engine.js'
import type { Expression } from '../model/expression.js'
import type { Formulas } from '../model/formula.js'
import type { Profiles, SortField, SummaryQuery } from '../model/query.js'
import { partsUsedBy } from '../plan/summary-result.js'
import { copyPlain } from '../support/collections.js'
import { compactLayout, type ColumnLayout } from './columns.js'
import { withPortableConditions } from './conditions.js'

/** Stored views must open in every later release. A change of meaning here needs a new version and a migration. */
export const VIEW_VERSION = 1

/** What a table shows, as plain JSON. Parts that are empty are left out. */
export interface View extends SummaryQuery {
  v: typeof VIEW_VERSION
  /** In portable form. */
  filter?: string
  formulas?: Formulas
  /** The words that gave the filter. They are only shown, and never read again. */
  question?: string
  search?: string
  /** Field names, each after `+` or `-` for its direction. */
  sort?: string[]
  page?: number
  itemsPerPage?: number
  profiles?: Record<string, string>
  columns?: ColumnLayout
  /** Whether the groups are shown as a chart. */
  chart?: boolean
}

export interface ViewState<Filter> extends SummaryQuery {
  filter: Filter
  formulas?: Formulas
  question?: string
  search: string
  sortSpecification: SortField[]
  page: number
  itemsPerPage?: number
  profiles: Profiles
  columns: ColumnLayout
  chart?: boolean
}

export function createView(
  state: Partial<ViewState<Expression | null>>,
  engine: Pick<Engine, 'format'> & Partial<Pick<Engine, 'parse'>>,
): View {
  const { filter = null, search, sortSpecification = [], page = 1, itemsPerPage, profiles = {}, columns = {} } = state
  const { formulas } = state
  const aggregates =
    state.aggregates && engine.parse
      ? withPortableConditions(state.aggregates, engine as Engine, { profiles, formulas })
      : state.aggregates
  const parts = {
    filter: engine.format(filter, { portable: true, formulas }),
    formulas: copyPlain(formulas),
    question: state.question,
    search,
    sort: sortSpecification.map(({ field, isAscending }) => (isAscending === false ? '-' : '+') + field),
    page: page > 1 && page,
    itemsPerPage,
    profiles: Object.fromEntries(Object.entries(profiles).filter(([, name]) => name != null)),
    columns: compactLayout(columns),
    chart: state.chart,
  }
  const given = Object.entries(parts).filter(([, part]) => (typeof part === 'object' ? Object.keys(part).length : part))
  const summary = partsUsedBy(state).map((name) => [name, copyPlain({ ...state, aggregates }[name])])
  return { v: VIEW_VERSION, ...Object.fromEntries([...given, ...summary]) }
}
