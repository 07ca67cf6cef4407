import { aggregatesFor } from '../../language/aggregates.js'
import type { Expression } from '../../model/expression.js'
import { limits } from '../../model/limits.js'
import { periodKey } from '../../values/calendar.js'
import type { Query, SortField } from '../../model/query.js'
import type { Aggregate, GroupSort } from '../../model/summary.js'
import { clauseOf, join } from '../../model/tree.js'
import { naturalAggregate } from './likely-fields.js'
import type { Sketch, Summed } from './sketch.js'

const isSame = (a: Summed, b: Summed) => a.function === b.function && a.field === b.field

/** A condition on groups with nothing to group by: "total sales over 100" then speaks of rows. */
export function ungroupConditions(sketch: Sketch): void {
  if (sketch.keys.length) return
  for (const { summed, conditional, input, from, terms } of sketch.having.splice(0)) {
    for (const at of terms) sketch.roles.delete(at)
    if (summed.field && summed.function !== 'distinct')
      sketch.addCondition(clauseOf(summed.field.name, conditional, input), summed.field, from, ...terms)
    else sketch.take('unread', undefined, ...terms)
    sketch.score -= 0.4
  }
}

interface Picking<Sort> {
  sort: Sort
  picks?: boolean
}

/** In "top 10 by gross, sorted by title", one order chooses the ten and the other shows them. */
function ordersOf<Sort>(sorts: Picking<Sort>[], limit: number | undefined): { shown: Sort[]; limitBy?: Sort[] } {
  const [choosing, showing] = [true, false].map((wanted) =>
    sorts.filter(({ picks }) => !!picks === wanted).map(({ sort }) => sort),
  ) as [Sort[], Sort[]]
  const areOne = choosing.length && showing.length && JSON.stringify(choosing[0]) === JSON.stringify(showing[0])
  if (areOne) return { shown: showing }
  return limit && choosing.length && showing.length
    ? { shown: showing, limitBy: choosing }
    : { shown: [...choosing, ...showing] }
}

function rowsQuery(sketch: Sketch): Query {
  const aggregates: Summed[] = [...sketch.aggregates]
  const sorts: Picking<SortField>[] = []
  let { limit } = sketch
  const picks = sketch.orders.filter((order) => order.picks)
  // "The average price and the highest weight" asks for two numbers.
  const asksForNumbers =
    !limit &&
    (picks.length > 1 ||
      picks.some(({ at }) => sketch.aggregates.some((other) => sketch.is(Math.max(at, other.at) - 1, 'and', 'comma'))))
  for (const { at, field = undefined, summed, isAscending, picks: isPick, wantsOne } of sketch.orders) {
    const by = field ?? (summed?.function === 'distinct' ? undefined : summed?.field)
    if (!by) sketch.roles.set(at, { role: 'unread' })
    else if (isPick && asksForNumbers) aggregates.push({ function: isAscending ? 'min' : 'max', field: by })
    else {
      sorts.push({ sort: { field: by.name, isAscending }, picks: isPick })
      if (wantsOne) limit ??= 1
    }
  }
  // "The name and maximum price" asks for the row that has it.
  const [only] = aggregates
  if (
    aggregates.length === 1 &&
    /min|max/.test(only!.function) &&
    !sorts.length &&
    (sketch.says(0, 'when', 'who', 'where') ||
      [...sketch.each('field')].some((at) => sketch.fieldAt(at) !== only!.field))
  ) {
    return {
      sortSpecification: [{ field: only!.field!.name, isAscending: only!.function === 'min' }],
      limit: limit ?? 1,
    }
  }
  const { shown, limitBy } = ordersOf(sorts, limit)
  return { sortSpecification: shown, aggregates: written(aggregates), limit, limitBy }
}

const written = (aggregates: Summed[]): Aggregate[] =>
  aggregates
    .filter((summed, at) => aggregates.findIndex((other) => isSame(other, summed)) === at)
    .map(({ function: name, field }) => ({ function: name, ...(field && { field: field.name }) }))

function groupsQuery(sketch: Sketch): Query {
  const aggregates: Summed[] = []
  const placeOf = (summed: Summed) => {
    if (!aggregates.some((other) => isSame(other, summed))) aggregates.push(summed)
    return aggregates.findIndex((other) => isSame(other, summed))
  }
  // Every group shows its count anyway.
  const columnOf = (summed: Summed) => (!summed.field ? ('count' as const) : placeOf(summed))
  sketch.aggregates.forEach(columnOf)
  const isPerGroup = sketch.keys.some(
    ({ at }) =>
      ['each', 'by', 'group'].includes(sketch.terms[sketch.before(at, 'distinct')]?.kind ?? '') ||
      sketch.terms[at]!.isAdverb,
  )
  let { limit } = sketch
  const sorts: Picking<GroupSort>[] = []
  for (const { at, field, summed, isAscending, picks, wantsOne } of sketch.orders) {
    const key = sketch.keys.findIndex((one) => one.field === field)
    const extreme: Summed = { function: isAscending ? 'min' : 'max', field }
    if (field && picks && isPerGroup && key < 0) {
      placeOf(extreme)
      // A query can't keep the first few rows of each group.
      if (limit)
        sketch.roles.forEach(({ role }, place) => role === 'limit' && sketch.roles.set(place, { role: 'unread' }))
      limit = undefined
      continue
    }
    const asked = aggregates.find((other) => other.field === field)
    const natural: Summed = field?.role === 'measure' ? { function: naturalAggregate(field), field } : extreme
    if (key < 0 && field && !aggregatesFor(field.type).includes(natural.function))
      sketch.roles.set(at, { role: 'unread' })
    else
      sorts.push({
        picks,
        sort: key >= 0 ? { key, isAscending } : { aggregate: columnOf(summed ?? asked ?? natural), isAscending },
      })
    if (wantsOne) limit ??= 1
  }
  // "Sales by region" names a number and no aggregate.
  if (!aggregates.length && !sketch.aggregates.length && isPerGroup) {
    for (const at of sketch.each('field')) {
      const field = sketch.fieldAt(at)!
      if (field.role !== 'measure') continue
      placeOf({ function: naturalAggregate(field), field })
      sketch.take('aggregate', field, at)
    }
  }
  const { shown: groupSort, limitBy } = ordersOf(sorts, limit)
  return {
    limitBy,
    groupBy: sketch.keys.slice(0, limits.groupKeys).map(({ field, by }) => {
      const width = field.role === 'year' ? (by === 'decade' ? 10 : undefined) : by
      return width ? periodKey(field.name, width, sketch.table.language.locale) : field.name
    }),
    having: sketch.having.map(({ summed, conditional, input }) => ({
      aggregate: columnOf(summed),
      conditional,
      input,
    })),
    aggregates: written(aggregates),
    groupSort,
    limit,
  }
}

/** The query's order, groups, aggregates and limit. It has only the parts that the words ask for. */
export function summaryOf(sketch: Sketch): Query {
  const parts = Object.entries(sketch.keys.length ? groupsQuery(sketch) : rowsQuery(sketch))
  return Object.fromEntries(parts.filter(([, part]) => (Array.isArray(part) ? part.length > 0 : part !== undefined)))
}

/** Rows with no director are no answer to "which director has the most films". */
export function withoutBlankKey(filter: Expression | null, { keys, conditions }: Sketch): Expression | null {
  const gappy = keys.filter(({ field }) => field.blanks && !conditions.some((one) => one.field === field))
  return gappy.length ? join('and', [filter, ...gappy.map(({ field }) => clauseOf(field.name, 'notEmpty'))]) : filter
}
