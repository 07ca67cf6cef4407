import type { Expression, Filter } from './expression.js'
import { limits } from './limits.js'
import { isGroup, join } from './tree.js'

/** Splits a filter list into its `or` groups. A row passes when it passes some filter of every group. */
export function groupByConjunctiveNormalForm<F extends Pick<Filter, 'logic'>>(filters: readonly F[]): F[][] {
  const groups: F[][] = []
  for (const filter of filters) {
    if (filter?.logic === 'or' && groups.length) groups.at(-1)!.push(filter)
    else groups.push([filter])
  }
  return groups
}

export function fromFilterList(filters: readonly Filter[]): Expression | null {
  const toNode = (filter: Filter): Expression => {
    const clause = { ...filter, type: 'clause', function: filter?.function ?? 'identity' } as const
    return filter?.negate ? { type: 'not', operand: clause } : clause
  }
  return join(
    'and',
    groupByConjunctiveNormalForm(filters).map((group) => join('or', group.map(toNode))),
  )
}

/** A tree of clauses as a filter list, or undefined if multiplying out its brackets makes too many. */
export function toFilterList(expression: Expression | null): Filter[] | undefined {
  const size = (groups: Filter[][]) => groups.reduce((total, group) => total + group.length, 0)
  const toGroups = (node: Expression, negate: boolean): Filter[][] | undefined => {
    if (node.type === 'not') return toGroups(node.operand, !negate)
    if (node.type === 'clause') {
      const { function: functionId, field, conditional, input } = node
      return [[{ function: functionId, field, conditional, input, ...(negate && { negate }) }]]
    }
    if (!isGroup(node)) return []
    const isConjunction = (node.type === 'and') !== negate
    let groups: Filter[][] = isConjunction ? [] : [[]]
    for (const operand of node.operands) {
      const next = toGroups(operand, negate)
      if (!next) return
      const total = isConjunction ? size(groups) + size(next) : size(groups) * next.length + size(next) * groups.length
      if (total > limits.filterCount) return
      groups = isConjunction ? [...groups, ...next] : groups.flatMap((a) => next.map((b) => [...a, ...b]))
    }
    return groups
  }
  const groups = expression ? toGroups(expression, false) : []
  return groups?.flatMap((group) => group.map((filter, index): Filter => ({ logic: index ? 'or' : 'and', ...filter })))
}
