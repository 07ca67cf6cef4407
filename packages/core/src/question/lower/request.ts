import { isGrammar } from '../english/lexicon.js'
import type { Condition, Meanings, Order, Type } from '../grammar/meanings.js'
import { treesIn, type Tree } from '../grammar/rule.js'
import type { Evidence } from '../table/look-up.js'
import type { Term } from '../terms/term.js'

/** The clauses of a question on their way to a query. What has no place in one is refused, and the person is told. */
export class Request {
  readonly refused = new Set<Tree>()
  /** The clauses that the person must be told of, for what became of them here. */
  readonly doubted = new Set<Tree>()
  /** What a clause came to mean once it had found its other parts. */
  readonly completed = new Map<Tree, Order>()
  /** What had to be supplied, such as the key of a running total. The weights count each. */
  readonly supplied: string[] = []

  constructor(
    readonly steps: Tree[],
    readonly table: Evidence,
  ) {
    // Without the `not` or `over` before it, a condition or a choice of rows would say something else, so it is left out whole.
    for (const [at, tree] of steps.entries()) {
      const before =
        tree.type === 'condition' || tree.type === 'order'
          ? steps.slice(0, at).findLast(({ type }) => type !== 'filler')
          : undefined
      const { rival } = before?.type === 'unknown' ? (before.meaning as Term) : {}
      if (rival && ['not', 'compare', 'than'].includes(rival.kind) && isGrammar(rival.words)) this.refuse({ tree })
    }
  }

  /** The meanings of the clauses of a type, each with its tree. */
  all<T extends Type>(type: T): (Meanings[T] & { tree: Tree })[] {
    return this.steps
      .filter((tree) => tree.type === type && !this.refused.has(tree))
      .map((tree) => ({ ...(tree.meaning as Meanings[T]), tree }))
  }

  refuse(...parts: { tree: Tree }[]): void {
    for (const { tree } of parts) this.refused.add(tree)
  }

  /** The first few of some parts. The clauses of the others are refused. */
  atMost<Part extends { tree?: Tree }>(most: number, parts: Part[]): Part[] {
    for (const { tree } of parts.slice(most)) this.refused.add(tree!)
    return parts.slice(0, most).filter(({ tree }) => !this.refused.has(tree!))
  }

  /** The conditions in their order, with what joins them. An `or` that joins anything but conditions or columns is refused. */
  conditions(): Condition[] {
    const conditions: Condition[] = []
    const isTelling = ({ rule, type }: Tree) => rule && type !== 'rows'
    let joiner: Condition['joiner']
    for (const [at, tree] of this.steps.entries()) {
      if (tree.type === 'or') {
        const sides = [this.steps.slice(0, at).findLast(isTelling), this.steps.slice(at).find(isTelling)].map(
          (side) => side?.type,
        )
        if (sides.every((type) => type === 'condition')) joiner = 'or'
        else if (sides.some((type) => type === 'condition' || type === 'having')) this.refuse({ tree })
      } else if (tree.type === 'and' || tree.type === 'comma' || tree.type === 'stop') joiner ??= 'and'
      if (!tree.rule || this.refused.has(tree)) continue
      conditions.push(...treesIn(tree).flatMap(({ also }) => also ?? []))
      if (tree.type !== 'condition') continue
      conditions.push({ ...(tree.meaning as Condition), joiner })
      joiner = undefined
    }
    return conditions
  }
}
