import { NAMED, QUALITY } from '../english/measures.js'
import type { Order, Stat } from '../grammar/meanings.js'
import type { Tree } from '../grammar/rule.js'
import { hasWord } from '../table/field-facts.js'
import { isVague, runsEitherWay, signOn } from '../table/likely-fields.js'
import type { Request } from './request.js'

/** An order with all its parts. */
export interface Sorting {
  by: Stat
  isAscending: boolean
  picks?: boolean
  isOne?: boolean
  limit?: number
  tree: Tree
}

type Part = Order & { tree: Tree }

const nearest = <Item extends { tree: Tree }>(items: Item[], { from }: Tree) =>
  items.toSorted((a, b) => Math.abs(a.tree.from - from - 0.4) - Math.abs(b.tree.from - from - 0.4))[0]

function isAscending({ by, way, isReversed = false, form }: Part): boolean {
  const { field, function: name } = by!
  // The worst suppliers, by their number of complaints, have the most.
  if (way?.measures?.includes(QUALITY) && name === 'count') return isReversed
  if (way) return (field && name !== 'distinct' ? signOn(way, field) : way.sign!) < 0 !== isReversed
  // "Films by rating" has the best first, and "sorted by rating" the lowest.
  const isRanking =
    name === 'count' || (form === 'by' && (!field || (field.role === 'measure' && !hasWord(field, NAMED.rank))))
  return !isRanking
}

/** Gives each way without a basis the nearest basis without a way: "top 5 films by gross", "by date, then name, descending". */
function pair(request: Request): Part[] {
  const parts = request.all('order')
  const used = new Set<Part>()
  for (const open of parts.filter(({ way, by }) => way && !by)) {
    const free = parts.filter(({ by, way }) => by && !way)
    const takers = open.picks ? [nearest(free, open.tree) ?? []].flat() : free
    const { way, isReversed, picks, isOne, limit, shownBy } = open
    for (const taker of takers) Object.assign(taker, { way, isReversed, picks, isOne, limit, shownBy })
    // "The top 5 most common".
    const twin =
      !takers.length && open.picks && isVague(way!)
        ? parts.find((other) => other.picks && other.by && !other.limit && (limit || other.way?.sign === way!.sign))
        : undefined
    if (twin) Object.assign(twin, { limit, isOne: twin.isOne && !limit })
    if (takers.length || twin) used.add(open)
    request.completed.set(open.tree, takers[0] ?? twin ?? open)
  }
  return parts.filter((part) => !used.has(part))
}

/**
 * Puts the parts of orders together. A way that finds no basis takes `fallback`, which is what the groups show, or else a
 * column that the question names.
 */
export function settleOrders(request: Request, fallback: Stat | undefined): { sortings: Sorting[]; limit?: number } {
  const clauses = request.steps.filter(({ rule }) => rule)
  request.refuse(
    ...request
      .all('order')
      .filter(({ form, tree }) => form === 'further' && clauses[clauses.indexOf(tree) - 1]?.type !== 'order'),
  )
  const parts = pair(request).flatMap((part): Part[] =>
    part.shownBy ? [part, { ...part.shownBy, tree: part.tree }] : [part],
  )
  // "By age, youngest first" is one order.
  const isRestated = (part: Part) =>
    !part.way && !!part.by && parts.some((other) => other.way && !other.limit && other.by?.field === part.by!.field)
  const isGuessed = ({ tree, picks }: Part) => !picks && tree.because?.likely !== undefined
  if (parts.some(isGuessed) && parts.some((part) => part.by && !part.way && !isRestated(part)))
    request.supplied.push('second order')
  const shown = [...request.all('column'), ...request.all('key')].sort((a, b) => a.tree.from - b.tree.from)
  const isArranged = parts.some(({ form }) => form === 'leading')
  const sortings: Sorting[] = []
  let limit: number | undefined

  for (const part of parts) {
    const { way, form, tree } = part
    if (isRestated(part)) continue
    if (!part.by && !way && parts.some((other) => other.by || other.way)) continue
    if (!part.by && way?.kind === 'first' && part.limit && !fallback) {
      // "The first 5 rows".
      if (way.sign! < 0) limit = part.limit
      else request.refuse(part)
      request.supplied.push('no order')
      continue
    }
    if (!part.by && form !== 'leading') {
      const column = shown.find(({ field }) =>
        way?.isAlphabetical ? field!.role === 'text' : !part.picks || field!.role === 'measure',
      )
      // "The slowest channel" is not the one with the fewest rows.
      const needsMore =
        way && (way.isAlphabetical || (!fallback?.field && !isVague(way) && !way.measures?.includes(QUALITY)))
      part.by = (needsMore ? undefined : fallback) ?? (column && { field: column.field })
      request.supplied.push(part.by === fallback ? 'basis of groups' : 'basis of column')
    }
    request.completed.set(tree, part)
    const { field, function: name } = part.by ?? {}
    const isOdd =
      way && field && (runsEitherWay(way, field) || ((part.picks || way.measures) && !name && field.role === 'text'))
    if (isOdd) request.doubted.add(tree)
    if (!part.by || (form === 'basis' && !way && !parts.some((other) => other.form === 'by' && !other.by)))
      request.refuse(part)
    else
      sortings.push({
        ...part,
        by: part.by,
        tree,
        isOne: part.isOne && !isArranged,
        isAscending: isAscending(form === 'basis' ? { ...part, form: 'by' } : part),
      })
  }

  if (parts.some(({ way, by }) => way?.measures && !by?.function && by?.field?.role === 'text'))
    request.supplied.push('degree of text')
  if (parts.some(({ way, by }) => way?.isAlphabetical && by?.field?.role !== 'text'))
    request.supplied.push('alphabet of numbers')

  for (const cut of request.all('cut')) {
    const owner = nearest(
      sortings.filter(({ picks }) => picks),
      cut.tree,
    )
    if (limit || sortings.some((one) => one.limit) || (cut.needsOrder && !sortings.length)) request.refuse(cut)
    else if (owner) owner.limit = cut.limit
    else limit = cut.limit
  }
  // In "the cheapest of the top 10", the ten are chosen first, and the other order shows them.
  const chooser = sortings.find((one) => one.limit) ?? sortings.find(({ isOne }) => isOne)
  for (const other of sortings) {
    // "The cheapest and the dearest" are two questions.
    const isOpposed = sortings.some(
      ({ by, isAscending }) =>
        by.field === other.by.field && by.function === other.by.function && isAscending !== other.isAscending,
    )
    if (isOpposed && other.picks) request.doubted.add(other.tree)
    if (other !== chooser && (other.limit || (other.isOne && !chooser!.limit))) request.refuse(other)
    if (chooser && other !== chooser) other.picks = false
  }
  return {
    sortings: sortings.filter(({ tree }) => !request.refused.has(tree)),
    limit: limit ?? (chooser && (chooser.limit ?? 1)),
  }
}

/** In "top 10 by gross, sorted by title", one order chooses the ten and the other shows them. */
export function shownAndChosen<Sort>(
  sortings: Sorting[],
  limit: number | undefined,
  write: (sorting: Sorting) => Sort,
): { shown: Sort[]; limitBy?: Sort[] } {
  const [choosing, showing] = [true, false].map((wanted) =>
    sortings.filter(({ picks }) => !!picks === wanted).map(write),
  ) as [Sort[], Sort[]]
  if (choosing.length && JSON.stringify(choosing[0]) === JSON.stringify(showing[0])) return { shown: showing }
  return limit && choosing.length && showing.length
    ? { shown: showing, limitBy: choosing }
    : { shown: [...choosing, ...showing] }
}
