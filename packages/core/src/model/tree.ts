import type { Clause, Expression, Group, InvalidText, TextMatch } from './expression.js'

export type Leaf = Clause | TextMatch | InvalidText

export const isGroup = (node: Expression): node is Group => node.type === 'and' || node.type === 'or'

/** Joins operands, leaving out the absent ones and dissolving groups of the same kind. */
export function join(type: Group['type'], parts: readonly (Expression | null | undefined)[]): Expression | null {
  const operands = parts.flatMap((part) => (!part ? [] : isGroup(part) && part.type === type ? part.operands : [part]))
  if (operands.length < 2) return operands[0] ?? null
  const [start, end] = [operands[0]!.start, operands.at(-1)!.end]
  return { type, operands, ...(start !== undefined && end !== undefined && { start, end }) }
}

/** Rebuilds a tree with each leaf replaced. A leaf that becomes `null` is left out, as is a group that it empties. */
export function mapLeaves(node: Expression | null, replace: (leaf: Leaf) => Expression | null): Expression | null {
  if (!node) return null
  if (isGroup(node)) {
    const operands = node.operands.map((operand) => mapLeaves(operand, replace))
    return join(node.type, operands)
  }
  if (node.type !== 'not') return replace(node)
  const operand = mapLeaves(node.operand, replace)
  return operand && { ...node, operand }
}

export function leavesOf(node: Expression | null): Leaf[] {
  if (!node) return []
  return isGroup(node) ? node.operands.flatMap(leavesOf) : node.type === 'not' ? leavesOf(node.operand) : [node]
}

/** The fields that an expression asks about; `undefined` stands for bare words and unread text. */
export function fieldsIn(node: Expression | null): Set<string | undefined> {
  return new Set(leavesOf(node).map((leaf) => (leaf.type === 'clause' ? leaf.field : undefined)))
}

export const withoutInvalid = (node: Expression | null) =>
  mapLeaves(node, (leaf) => (leaf.type === 'invalid' ? null : leaf))

/** A clause's inputs as a list, whatever its arity. */
export function inputsOf({ input }: Pick<Clause, 'input'>, arity = 1): unknown[] {
  return arity === 0 || input === undefined ? [] : arity > 1 && Array.isArray(input) ? input : [input]
}

export function clauseOf(field: string, conditional: string, input?: unknown, functionId = 'identity'): Clause {
  return { type: 'clause', function: functionId, field, conditional, input }
}

/** The parts of a filter that must all hold. */
export function conjunctsOf(expression: Expression | null): Expression[] {
  if (!expression) return []
  return expression.type === 'and' ? expression.operands : [expression]
}
