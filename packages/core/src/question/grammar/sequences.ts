import type { Piece } from '../tokens.js'
import { idOf } from './chart.js'
import { noteCompany, noteStep } from './features.js'
import { CLAUSES, type Type } from './meanings.js'
import type { Tree } from './rule.js'
import type { Weigh } from './weights.js'

/** The words that may stand between clauses. Whether the person is told of one is settled later, by `account`. */
// prettier-ignore
const OUTSIDE = new Set<Type>([
  'filler', 'verb', 'label', 'unknown', 'and', 'or', 'comma', 'stop', 'open', 'close', 'is', 'with', 'ask', 'of', 'in', 'from', 'to',
  'link', 'by', 'distinct', 'comparing', 'any',
])

/** A whole question, or its start, as clauses with the words between them. */
export interface Sequence {
  score: number
  steps: Tree[]
  clauses: Tree[]
}

interface Open {
  score: number
  step?: Tree
  before?: Open
  clauses: Tree[]
  /** The same for two that mean the same so far. */
  id: number
}

interface Search {
  pieces: readonly Piece[]
  style: string
  weigh: Weigh
  bonusOf(clause: Tree): number
  /** How many sequences are kept at each piece. */
  width: number
}

/** How far the best way through a step may lag behind the best of all, before the clauses are weighed beside each other. */
const LAG = 11

/** The steps from each piece that have a chance, each with its own score. */
function likelySteps(trees: Tree[][], { pieces, style, weigh, bonusOf }: Search) {
  const steps = trees.map((list) =>
    list
      .filter(({ type }) => CLAUSES.has(type) || OUTSIDE.has(type))
      .map((tree) => ({
        tree,
        score: tree.score + weigh((note) => noteStep(tree, pieces, style, note)) + (tree.rule ? bonusOf(tree) : 0),
      })),
  )
  const [upTo, onFrom] = [0, pieces.length].map((start) => trees.map((_, at) => (at === start ? 0 : -Infinity))) as [
    number[],
    number[],
  ]
  for (const { tree, score } of steps.flat()) upTo[tree.to] = Math.max(upTo[tree.to]!, upTo[tree.from]! + score)
  for (const { tree, score } of steps.flat().reverse())
    onFrom[tree.from] = Math.max(onFrom[tree.from]!, onFrom[tree.to]! + score)
  return steps.map((list) =>
    list.filter(({ tree, score }) => upTo[tree.from]! + score + onFrom[tree.to]! > onFrom[0]! - LAG),
  )
}

/** Finds the best ways to cover a question with clauses, the best first. */
export function findSequences(trees: Tree[][], search: Search): Sequence[] {
  const { weigh, width, pieces } = search
  const ids = new Map<string, number>()
  const numberOf = (text: string) => ids.get(text) ?? (ids.set(text, ids.size + 1), ids.size)
  const reached = trees.map(() => new Map<number, Open>())
  reached[0]!.set(0, { score: 0, clauses: [], id: 0 })
  const bestAt = (at: number) => [...reached[at]!.values()].sort((a, b) => b.score - a.score).slice(0, width)

  for (const [at, steps] of likelySteps(trees, search).entries()) {
    const opens = bestAt(at)
    for (const { tree, score: own } of steps) {
      const mark = tree.rule ? numberOf(idOf(tree)) : tree.type === 'or' ? -1 : 0
      for (const before of opens) {
        const id = mark ? (Math.imul(before.id, 1_000_003) + Math.imul(mark, 40_503)) | 0 : before.id
        const score = before.score + own + (tree.rule ? weigh((note) => noteCompany(tree, before.clauses, note)) : 0)
        if (score > (reached[tree.to]!.get(id)?.score ?? -Infinity))
          reached[tree.to]!.set(id, {
            score,
            step: tree,
            before,
            id,
            clauses: tree.rule ? [...before.clauses, tree] : before.clauses,
          })
      }
    }
  }
  const stepsOf = ({ step, before }: Open): Tree[] => (step ? [...stepsOf(before!), step] : [])
  return bestAt(pieces.length).map((open) => ({ score: open.score, clauses: open.clauses, steps: stepsOf(open) }))
}
