import type { Aggregate } from '../../model/summary.js'
import type { Stat } from '../grammar/meanings.js'
import type { Tree } from '../grammar/rule.js'
import { naturalAggregate } from '../table/likely-fields.js'
import type { Request } from './request.js'

export type Asked = Stat & { tree: Tree }

/** The aggregates that a question asks for. "On average" finds its field among the other clauses, and "in total" may add nothing. */
export function settleStats(request: Request): Asked[] {
  if (!request.all('contrast').length)
    request.refuse(...request.all('stat').filter(({ tree }) => tree.tag === 'compared'))
  const all = request
    .all('stat')
    .flatMap(({ others = [], ...last }): Asked[] => [...others.map((one) => ({ ...one, tree: last.tree })), last])
  // In "average order value", the last word only says again what is averaged.
  const isRestated = (one: Asked) =>
    /bare|many|guess/.test(one.tree.tag ?? '') &&
    all.some((other) => other.field === one.field && !other.isOpen && !other.tree.tag)
  const stats = all.filter((one) => !one.isOpen && !isRestated(one))
  const isMeasure = ({ field }: Stat) => field?.role === 'measure'
  for (const open of all.filter(({ isOpen }) => isOpen)) {
    const bare = stats.find(({ tree }) => tree.tag === 'bare' || tree.tag === 'many')
    const { field } = [...request.all('order'), ...request.all('column'), ...stats].find(isMeasure) ?? {}
    const isSaid = open.function === 'sum' && (stats.length || request.all('having').length)
    if (stats.some((one) => isMeasure(one) && one.field !== field)) request.doubted.add(open.tree)
    if (bare) Object.assign(bare, { function: open.function, percent: open.percent })
    else if (field && !isSaid) stats.push({ ...open, field })
    else if (!isSaid) request.refuse(open)
  }
  return stats
}

/** A query's list of aggregates, in which each stands once. */
export class Aggregates {
  readonly list: Aggregate[] = []

  private add(aggregate: Aggregate): number {
    const at = this.list.findIndex((other) => JSON.stringify(other) === JSON.stringify(aggregate))
    return at < 0 ? this.list.push(aggregate) - 1 : at
  }

  /** Over many rows, "cost per click" is one sum over another. */
  placeOf({ function: name, field, percent, where, over, addsUp }: Stat, as?: Aggregate['as']): number {
    if (over) {
      const [of, to] = [where, over].map((rows) => this.placeOf({ function: 'count', where: rows }))
      return this.add({ function: 'ratio', of, to, ...(as && { as }) })
    }
    if (field?.quotient && (!name || name === 'sum')) {
      const [of, to] = field.quotient.map((part) => this.placeOf({ function: 'sum', field: part, where }))
      return this.add({ function: 'ratio', of, to, ...(as && { as }) })
    }
    const id =
      name ?? (addsUp || as === 'share' || as === 'running' ? 'sum' : field!.ends ? 'mean' : naturalAggregate(field!))
    return this.add({
      function: id,
      ...(field && { field: field.name }),
      ...(percent && { percent }),
      ...(where && { where }),
      ...(as && { as }),
    })
  }

  /** Every group shows its count anyway. */
  columnOf = (stat: Stat) => (stat.function === 'count' && !stat.where ? ('count' as const) : this.placeOf(stat))
}
