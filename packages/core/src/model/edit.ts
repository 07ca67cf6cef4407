import type { Expression, Group } from './expression.js'
import { isGroup, join } from './tree.js'

/** A copy of `root` with the node `target` replaced, or removed if `replacement` is null. */
export function replaceNode(
  root: Expression | null,
  target: Expression,
  replacement: Expression | null,
): Expression | null {
  if (!root || root === target) return root && replacement
  if (isGroup(root)) {
    const operands = root.operands.map((operand) => replaceNode(operand, target, replacement))
    return join(root.type, operands)
  }
  if (root.type !== 'not') return root
  const operand = replaceNode(root.operand, target, replacement)
  return operand && { type: 'not', operand }
}

/** `root and condition`. */
export function addCondition(root: Expression | null, condition: Expression): Expression | null {
  return join('and', [root, condition])
}

/** Flips the `and` or `or` before operand `index` of `group`, regrouping as retyping that word would. */
export function flipJoiner(root: Expression | null, group: Group, index: number): Expression | null {
  const { operands } = group
  const flipped =
    group.type === 'or'
      ? [join('or', operands.slice(0, index)), join('or', operands.slice(index))]
      : [
          ...operands.slice(0, index - 1),
          join('or', operands.slice(index - 1, index + 1)),
          ...operands.slice(index + 1),
        ]
  return replaceNode(root, group, join('and', flipped))
}
