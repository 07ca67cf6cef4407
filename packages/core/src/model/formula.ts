import type { Span } from './expression.js'

export type TimeUnit = 'minutes' | 'hours' | 'days' | 'months' | 'years'
export type FormulaFunction = '+' | '-' | '*' | '/' | 'abs' | 'round' | 'year' | 'now' | TimeUnit

/** A formula as a tree: `a / 2` is a call of `/` whose operands are the field `a` and the number 2. */
export type FormulaNode = Partial<Span> &
  (
    | { type: 'number'; value: number }
    | { type: 'field'; field: string }
    | { type: 'call'; function: FormulaFunction; operands: readonly FormulaNode[] }
  )

/** `{ name: formula }`, each as text or as a tree. */
export type Formulas = Readonly<Record<string, string | FormulaNode>>

/** A node and all that are under it. */
export const nodesOf = (node: FormulaNode): FormulaNode[] =>
  node.type === 'call' ? [node, ...node.operands.flatMap(nodesOf)] : [node]

export const fieldsOf = (node: FormulaNode) => [
  ...new Set(nodesOf(node).flatMap((one) => (one.type === 'field' ? one.field : []))),
]
