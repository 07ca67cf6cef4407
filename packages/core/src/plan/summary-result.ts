import { isCycle } from '../language/date-parts.js'
import { asGroupKey } from '../model/edit-summary.js'
import type { Expression } from '../model/expression.js'
import { limits } from '../model/limits.js'
import { problem } from '../model/problems.js'
import type { Calculation, Findings, Problem, Query, QueryResult, SummaryQuery } from '../model/query.js'
import { isReference, type Reference } from '../model/reference.js'
import type { GroupKey, RowGroup, SummaryValue } from '../model/summary.js'
import { isObject, unique } from '../support/collections.js'
import { isBeyondExact } from '../values/whole-numbers.js'
import type { SummaryPlan } from './summary.js'

const PARTS = [
  'groupBy',
  'aggregates',
  'having',
  'groupSort',
  'limit',
  'limitBy',
  'limitPer',
] as const satisfies (keyof SummaryQuery)[]

/** The parts of a summary that a query uses. An empty list is no use of one. */
export function partsUsedBy(query: SummaryQuery): (keyof SummaryQuery)[] {
  return PARTS.filter((name) => query[name] != null && !(Array.isArray(query[name]) && !query[name].length))
}

const hasFormulas = ({ formulas }: Query) => Object.keys(formulas ?? {}).length > 0

/** The references in a filter's tree or list, which may come from anywhere and has not been checked. */
function referencesIn(node: unknown, depth = 0): Reference[] {
  if (!isObject(node) || depth > limits.depth * 3 + 3) return []
  const inner: unknown[] = [Array.isArray(node) ? node : (node.operands ?? node.operand)].flat()
  return isReference(node.input) ? [node.input] : inner.flatMap((one) => referencesIn(one, depth + 1))
}

/**
 * All that a source must take into account for a query, beyond a plain filter, the search and the sort. `read` is the tree
 * that a filter's text was read into.
 */
export function calculationsIn(query: Query, read?: Expression | null): Calculation[] {
  const listed = <T>(part: readonly T[] | undefined): readonly T[] => (Array.isArray(part) ? part : [])
  const aggregates = listed(query.aggregates)
  const references = referencesIn(typeof query.filter === 'string' ? read : query.filter)
  const functions = [...aggregates.map((one) => one?.function), ...references.map((one) => one.aggregate)]
  return [
    ...(hasFormulas(query) ? (['formulas'] as const) : []),
    ...partsUsedBy(query),
    ...(['where', 'as'] as const).filter((name) => aggregates.some((one) => one?.[name])),
    ...(['percentile', 'ratio'] as const).filter((name) => functions.includes(name)),
    ...unique(listed(query.groupBy).map((key) => asGroupKey(key)?.by)).filter(isCycle),
    ...(references.some((one) => one.per) ? (['per'] as const) : []),
  ]
}

/** A query with only those parts of a summary that it uses, so that a source which knows none of them can take it. */
export function withUsedParts(query: Query): Query {
  const used: string[] = calculationsIn(query)
  const isKept = (name: string) => used.includes(name) || ![...PARTS, 'formulas'].includes(name)
  return Object.fromEntries(Object.entries(query).filter(([name]) => isKept(name)))
}

/** The query for just the rows that match, with no groups, totals or limit. */
export function withoutSummary(query: Query): Query {
  return withUsedParts({ ...query, ...Object.fromEntries(PARTS.map((name) => [name, undefined])) })
}

type SummaryResult = Pick<QueryResult<never>, 'totals' | 'groups' | 'groupCount' | 'applied'>

/** What a back end adds to a result for its summary. It also warns of numbers that have lost digits. */
export function summaryResult(
  query: Query,
  plan: Findings & { summary: SummaryPlan; withoutTotal: ReadonlySet<string>; read: { expression: Expression | null } },
  allTotals: SummaryValue[],
  grouped?: { groups: RowGroup[]; groupCount: number },
): SummaryResult {
  const { aggregates } = plan.summary
  const totals = [...allTotals]
  for (const [at, one] of aggregates.entries()) {
    const { field = '', function: id, of = -1, to = -1 } = one ?? {}
    const spansCurrencies = plan.withoutTotal.has(field) && id !== 'count' && id !== 'distinct'
    if (spansCurrencies || totals[of] === null || totals[to] === null) totals[at] = null
  }
  for (const [at, aggregate] of aggregates.entries()) {
    const values = [totals[at], ...(grouped?.groups ?? []).map((group) => group.values[at])]
    if (!values.some((value) => typeof value === 'number' && isBeyondExact(value))) continue
    plan.warnings.push(problem('summary', 'rounded-number', [aggregate!.title]))
  }
  const applied = calculationsIn(query, plan.read.expression)
  return { ...(aggregates.length > 0 && { totals }), ...grouped, ...(applied.length > 0 && { applied }) }
}

/**
 * A source's result, or an error in its place if the source passed over a part of the query. Groups, totals and a limit
 * show in a result. For the other parts, the source must say that it `applied` them.
 */
export function checkApplied<R>(query: Query, result: QueryResult<R>): QueryResult<R> {
  const shows: Partial<Record<Calculation, boolean>> = {
    groupBy: !!result.groups,
    aggregates: !!result.totals,
    limit: (result.groupCount ?? result.total) <= query.limit!,
  }
  const missed = calculationsIn(query, result.display?.expression).filter(
    (name) => !shows[name] && !result.applied?.includes(name),
  )
  return missed.length ? unsupportedResult(missed, result) : withWeekNotice(query, result)
}

/** A source that passes over `firstDay` still gives sound groups, whose keys show that they are ISO weeks. */
function withWeekNotice<R>({ groupBy }: Query, result: QueryResult<R>): QueryResult<R> {
  const isIgnored = (key: string | GroupKey, at: number) =>
    isObject(key) &&
    key.by === 'week' &&
    (key.firstDay ?? 1) !== 1 &&
    result.groups?.some(({ keys }) => String(keys[at]).includes('-W'))
  const warning = problem('summary', 'unsupported-query_firstDay')
  const isNew = !result.warnings?.some(({ messageKey }) => messageKey === warning.messageKey)
  return Array.isArray(groupBy) && groupBy.some(isIgnored) && isNew
    ? { ...result, warnings: [...result.warnings, warning] }
    : result
}

/** An older server takes an entry that it does not know for one of the wrong shape. */
const isOwnFault = ({ messageKey }: Problem) => messageKey !== 'invalid-summary' && messageKey !== 'invalid-filter'

export function unsupportedResult<R>(
  missed: readonly string[],
  { errors, warnings, display }: QueryResult<R>,
): QueryResult<R> {
  return {
    ...{ ids: [], items: [], total: 0, page: 1, pageCount: 1, offset: 0, warnings },
    errors: errors.some(({ code }) => code === 'unsupported-query')
      ? errors
      : [...errors.filter(isOwnFault), problem('summary', 'unsupported-query', [missed.join(', ')])],
    ...(display && { display: { ...display, cells: [], summary: undefined } }),
  }
}
