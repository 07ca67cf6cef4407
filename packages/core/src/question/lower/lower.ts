import { aggregatesFor } from '../../language/aggregates.js'
import { isListType } from '../../language/types/field-types.js'
import type { Clause, Expression } from '../../model/expression.js'
import { limits } from '../../model/limits.js'
import type { Query } from '../../model/query.js'
import type { Aggregate, GroupSort } from '../../model/summary.js'
import { clauseOf, join } from '../../model/tree.js'
import { formatFormula } from '../../syntax/formula/print.js'
import { NAMED } from '../english/measures.js'
import { eitherOf, filterOf, picksValues } from '../grammar/logic.js'
import type { Condition, Key, Stat } from '../grammar/meanings.js'
import { fieldOf, isGuess, treesIn, type Tree } from '../grammar/rule.js'
import { groupKeyOf, periodOfClause } from '../grammar/rules/keys.js'
import { COUNT } from '../grammar/rules/stats.js'
import { hasWord, isTime } from '../table/field-facts.js'
import { mainTimes } from '../table/likely-fields.js'
import type { Evidence } from '../table/look-up.js'
import { Aggregates, settleStats, type Asked } from './aggregates.js'
import { asStored } from './as-stored.js'
import { doubtConditions } from './doubts.js'
import { settleOrders, shownAndChosen, type Sorting } from './orders.js'
import { Request } from './request.js'

/** Each may take four aggregates, as a ratio with its growth does. */
const MOST_STATS = limits.aggregates / 4

type Grouping = Key & { isEach?: boolean; tree?: Tree }

/** All that a question asks for, once its clauses have found each other. */
interface Settled {
  request: Request
  conditions: Condition[]
  keys: Grouping[]
  stats: Stat[]
  sortings: Sorting[]
  limit?: number
  relation?: Aggregate['as']
  seeksDuplicates: boolean
}

/** The keys that are named, and those that other clauses imply. It may turn one of `stats` into a key. */
function settleKeys(request: Request, stats: Asked[], relation: Aggregate['as']): Grouping[] {
  const { fields } = request.table
  const named: Grouping[] = [
    ...request.all('contrast').flatMap(({ key, tree }) => (key ? { ...key, tree } : [])),
    ...request.all('key').flatMap(({ keys, isEach, tree }) => keys.map((key) => ({ ...key, isEach, tree }))),
  ]
  // In "yearly growth by order year" the second key says which year.
  const isRepeated = (key: Grouping, at: number) =>
    named
      .slice(at + 1)
      .some(
        ({ field, by, tree }) =>
          (field === key.field && by === key.by) ||
          (key.by &&
            key.tree &&
            tree !== key.tree &&
            treesIn(key.tree).some(isGuess) &&
            (by === key.by || (key.by === 'year' && field.role === 'year'))),
      )
  const keys = request.atMost(
    limits.groupKeys,
    named.filter((key, at) => !isRepeated(key, at)),
  )
  const havings = request.all('having')
  if (keys.length) return keys
  const supply = (what: string, supplied: Key[]) => (request.supplied.push(what), supplied)
  // "How many men and how many women" asks for each.
  const [first, second] = request.all('condition').filter(({ expression }) => picksValues(expression))
  const asksAgain = request
    .all('stat')
    .some(({ tree }) => second && tree.from > first!.tree.from && tree.from < second.tree.from)
  if (asksAgain && stats.length > 1 && first!.field === second!.field && !isTime(first!.field!))
    return supply('sides', [{ field: first!.field! }])
  // "How many customers have more than 6 orders" shows the customers, and with them their number.
  const counted = havings.length ? stats.findIndex((stat) => stat.function === 'distinct') : -1
  if (counted >= 0) return supply('counted key', [{ field: stats.splice(counted, 1)[0]!.field! }])
  if (
    havings.some(({ isDuplicate }) => isDuplicate) &&
    fields.length <= limits.groupKeys &&
    fields.every(({ role }) => role !== 'other')
  )
    return supply(
      'all keys',
      fields.map((field) => ({ field })),
    )
  // "The change from 2023 to 2024" goes by years.
  const range = request
    .all('condition')
    .find(({ field, expression }) => field?.type === 'date' && (expression as Clause).conditional === 'between')
  const by = range && periodOfClause(range.expression as Clause)
  if (by && relation && relation !== 'share' && relation !== 'running')
    return supply('period of range', [{ field: range.field!, by }])
  const [time] = mainTimes(request.table)
    .filter(({ field }) => !field.numbering)
    .toSorted((a, b) => b.score - a.score)
  return relation && relation !== 'share' && time
    ? supply('months', [{ field: time.field, by: time.field.role === 'date' ? 'month' : undefined }])
    : []
}

function settle(request: Request): Settled {
  let stats: Stat[] = request.atMost(MOST_STATS, settleStats(request))
  const relations = request.all('related')
  const isSeries =
    relations.some(({ relation }) => relation !== 'share') || request.all('key').some((key) => key.relation)
  const has = (wanted: string) => relations.some((one) => one.relation === wanted)
  // A change "in per cent" is a growth.
  let relation: Aggregate['as'] = has('running')
    ? 'running'
    : isSeries
      ? has('growth') || has('share')
        ? 'growth'
        : 'change'
      : has('share')
        ? 'share'
        : undefined
  const keys = settleKeys(request, stats as Asked[], relation)
  if (stats.some((stat) => stat.function === 'share') && relation === 'share') relation = undefined
  if (!keys.length) request.refuse(...request.all('having'))
  const [having] = request.all('having')
  const { sortings, limit } = settleOrders(request, keys.length ? (stats.at(-1) ?? having?.stat ?? COUNT) : undefined)
  const conditions = request.conditions()

  if (
    relation === 'share' &&
    !keys.length &&
    conditions.length &&
    stats.length < 2 &&
    /^(count|sum|undefined)$/.test(String(stats[0]?.function))
  ) {
    // "How much of it is free, as a share".
    const part = conditions.splice(
      Math.max(
        0,
        conditions.findLastIndex(({ joiner }) => joiner !== 'or'),
      ),
    )
    stats = [{ function: 'share', field: stats[0]?.field, where: filterOf(part, request.table)! }]
    request.supplied.push('part')
  } else if (!keys.length) request.refuse(...relations)
  // One relation is shown, and only of numbers.
  const isShown = (one: Aggregate['as']) => one === relation || (relation === 'growth' && one !== 'running')
  if (relation && keys.length)
    request.refuse(
      ...relations.filter(
        (one) =>
          !isShown(one.relation) ||
          stats.some(({ field, function: name }) => field?.role === 'date' && name !== 'distinct'),
      ),
    )
  if (!keys.length) relation = undefined

  for (const { sides, key, field } of request.all('contrast')) {
    const tests = sides.map(({ expression }) => expression)
    if (tests.length) conditions.push({ field: key && field, expression: tests.reduce(eitherOf), joiner: 'and' })
    // Sides that are no groups of one key stand side by side.
    if (!key) stats = (stats.length ? stats : [COUNT]).flatMap((stat) => tests.map((test) => sideOf(stat, test)))
    if (!key && (stats.length > limits.aggregates / 2 || stats.some((stat) => stat.function === 'share')))
      request.refuse(...request.all('contrast'))
  }
  const seeksDuplicates =
    request.all('key').some(({ isSame }) => isSame) || request.all('having').some(({ isDuplicate }) => isDuplicate)
  return {
    request,
    conditions,
    keys,
    stats: stats.slice(0, limits.aggregates / 2),
    sortings,
    limit,
    relation,
    seeksDuplicates,
  }
}

const sideOf = (stat: Stat, test: Expression): Stat => ({ ...stat, where: join('and', [stat.where, test])! })

/** Rows, perhaps with totals. With keys, the best of each group. */
function rowsQuery({ request, keys, stats, sortings, limit, conditions }: Settled): Query {
  const aggregates = new Aggregates()
  // A measure that stands alone is only named.
  const isAlone =
    request.steps.filter(({ rule }) => rule).length === 1 &&
    stats.length === 1 &&
    (stats[0] as Asked).tree?.tag === 'bare' &&
    !stats[0]!.field!.formula &&
    !hasWord(stats[0]!.field!, NAMED.amount)
  if (isAlone) request.refuse(stats[0] as Asked)
  else for (const stat of stats) aggregates.placeOf(stat)
  const isOfRows = ({ by }: Sorting) => by.field && by.field.role !== 'other' && (!by.function || by.function === 'sum')
  request.refuse(...sortings.filter((one) => !isOfRows(one)))
  const usable = sortings.filter(isOfRows)
  if (usable.some(({ by }) => by.function)) request.supplied.push('sum of one row')
  if (usable.length < sortings.length) limit = undefined
  // "The average in the top tier" is no average of one row, and "the highest and the lowest" are not of one.
  if (limit === 1 && stats.some(({ function: name }) => /mean|min|max/.test(name!)))
    usable.forEach(({ tree }) => request.doubted.add(tree))
  const per = keys.map((key) => groupKeyOf(key, request.table))
  const { field } = usable[0]?.by ?? {}
  if (per.length && limit === 1 && usable.length === 1 && !conditions.length && field!.type === 'number') {
    // A limit would drop one of two that are level.
    return {
      filter: clauseOf(field!.name, 'eq', {
        field: field!.name,
        aggregate: usable[0]!.isAscending ? 'min' : 'max',
        per,
      }),
    }
  }
  const { shown, limitBy } = shownAndChosen(usable, limit, ({ by, isAscending }) => ({
    field: by.field!.name,
    isAscending,
  }))
  return { sortSpecification: shown, aggregates: aggregates.list, limit, limitBy, limitPer: per }
}

function groupsQuery({ request, keys, stats, sortings, limit, relation, seeksDuplicates, conditions }: Settled): Query {
  const aggregates = new Aggregates()
  // Each group has one value of its key, so counting that means its rows.
  const countsKey = (stat: Stat) =>
    stat.function === 'distinct' && keys.some(({ field, by }) => field === stat.field && !by)
  const shown = stats.length || !relation ? stats.map((stat) => (countsKey(stat) ? COUNT : stat)) : [COUNT]
  for (const stat of shown) {
    aggregates.columnOf(
      relation && !stat.function && !stat.field!.quotient && relation !== 'change' && relation !== 'growth'
        ? { ...stat, function: 'sum' }
        : stat,
    )
    if (relation && (!stat.field || stat.field.type === 'number' || stat.function === 'distinct'))
      aggregates.placeOf(stat, relation)
  }
  const having = request.atMost(MOST_STATS, request.all('having')).map(({ stat, conditional, input }) => ({
    aggregate: aggregates.columnOf(countsKey(stat) ? COUNT : stat),
    conditional,
    input,
  }))
  // "The same name, listed twice" means twice or more.
  const isTwice = ({ aggregate, conditional, input }: (typeof having)[number]) =>
    aggregate === 'count' && conditional === 'eq' && input === 2
  const tests =
    seeksDuplicates && having.every(isTwice) ? [{ aggregate: 'count' as const, conditional: 'gt', input: 1 }] : having

  const keyOf = ({ by }: Sorting) => (by.function ? -1 : keys.findIndex(({ field }) => field === by.field))
  const canOrder = (one: Sorting) =>
    one.by.function ||
    keyOf(one) >= 0 ||
    one.by.field!.role === 'measure' ||
    (isTime(one.by.field!) && aggregatesFor(one.by.field!.type).includes('max'))
  request.refuse(...sortings.filter((one) => !canOrder(one)), ...sortings.slice(4))
  function write(sorting: Sorting): GroupSort {
    const { by, isAscending } = sorting
    if (!by.function) request.supplied.push(keyOf(sorting) >= 0 ? 'order of keys' : `order of ${by.field!.role}`)
    if (keyOf(sorting) >= 0) return { key: keyOf(sorting), isAscending }
    const asked = countsKey(by) ? COUNT : by.function ? by : stats.find(({ field }) => field === by.field)
    const stat = asked ?? (by.field!.role === 'measure' ? by : { ...by, function: isAscending ? 'min' : 'max' })
    return { aggregate: aggregates.columnOf(stat), isAscending }
  }
  const { shown: groupSort, limitBy } = shownAndChosen(sortings.slice(0, 4).filter(canOrder), limit, write)
  // "The top 3 products in each region".
  // "The top 3 orders in each region, with their total" can't be both rows and groups.
  if (
    limit &&
    keys.every(({ tree }) => tree?.tag === 'each') &&
    sortings.some(({ picks, by }) => picks && !by.function)
  )
    for (const { tree } of keys) request.doubted.add(tree!)
  const within = limit && keys.some(({ isEach }) => !isEach) ? keys.filter(({ isEach }) => isEach) : []
  // Rows with no director are no answer to "which director has the most films", and two blanks are no duplicates.
  const wantsValues =
    (limit || tests.length || (relation && relation !== 'share')) && !request.supplied.includes('all keys')
  const gappy = keys.filter(
    ({ field }) => wantsValues && field.blanks && !conditions.some((one) => one.field === field),
  )
  return {
    filter: join(
      'and',
      gappy.map(({ field }) => clauseOf(field.name, 'notEmpty')),
    ),
    groupBy: keys.map((key) => groupKeyOf(key, request.table)),
    ...{ aggregates: aggregates.list, having: tests, groupSort, limit, limitBy },
    limitPer: within.map((key) => groupKeyOf(key, request.table)),
  }
}

/** The formulas that a query names, and those that the question asks to see. */
function formulasOf(query: Query, request: Request): Query['formulas'] {
  const written = JSON.stringify(query) + JSON.stringify(request.all('column').map(({ field }) => field.name))
  const used = request.steps.flatMap(treesIn).flatMap((tree) => {
    const field = fieldOf(tree)
    return field?.formula && written.includes(JSON.stringify(field.name))
      ? [[field.name, formatFormula(field.formula)]]
      : []
  })
  return used.length ? Object.fromEntries(used) : undefined
}

export interface Lowered extends Pick<Request, 'refused' | 'doubted' | 'completed' | 'supplied'> {
  query: Query
  /** What kind of answer it gives. */
  shape: string
}

/** Turns the clauses of a question into a query, which has only the parts that the words ask for. */
export function lower(steps: Tree[], table: Evidence): Lowered {
  const request = new Request(steps, table)
  doubtConditions(request)
  const settled = settle(request)
  const { keys, stats, sortings, limit, relation, conditions } = settled
  const isAboutRows = !stats.length && !relation && !request.all('having').length && keys.every(({ isEach }) => isEach)
  const isBestOfEach =
    keys.length > 0 &&
    keys.every(({ field }) => !isListType(field.type)) &&
    isAboutRows &&
    !!limit &&
    sortings.some(({ picks, by }) => picks && !by.function)
  const { filter, ...summary } = keys.length && !isBestOfEach ? groupsQuery(settled) : rowsQuery(settled)
  const asked = Object.entries(summary).filter(([, part]) =>
    Array.isArray(part) ? part.length > 0 : part !== undefined,
  )
  const query: Query = {
    filter: asStored(join('and', [filterOf(conditions, table), filter as Expression | undefined]), table),
    ...Object.fromEntries(asked),
  }
  for (const aggregate of query.aggregates ?? []) aggregate.where &&= asStored(aggregate.where as Expression, table)
  const formulas = formulasOf(query, request)
  const shape = isBestOfEach
    ? 'best of each'
    : `${keys.length ? `${Math.min(keys.length, 2)} keys` : 'rows'}${stats.length ? ' summed' : ''}${limit ? ' cut' : sortings.length ? ' sorted' : ''}`
  const { refused, doubted, completed, supplied } = request
  return { query: { ...query, ...(formulas && { formulas }) }, shape, refused, doubted, completed, supplied }
}
