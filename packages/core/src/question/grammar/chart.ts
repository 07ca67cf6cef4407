import { append, unique } from '../../support/collections.js'
import type { FieldFacts } from '../table/field-facts.js'
import { kinship, traitsOf } from '../table/likely-fields.js'
import type { Evidence } from '../table/look-up.js'
import { strengthOf, type Kind, type Term } from '../terms/term.js'
import type { Piece } from '../tokens.js'
import { noteRule, noteTerm } from './features.js'
import { PHRASES, type Type } from './meanings.js'
import { isGuess, type Place, type Remarks, type Rule, type Tree } from './rule.js'
import { RULES } from './rules/index.js'
import type { Weigh } from './weights.js'

/** How many trees of one type a stretch keeps, and how many pieces a tree may have. A long question gets less of both. */
const BREADTHS = { usual: { beam: 8, longest: 28 }, long: { beam: 2, longest: 10 } }
export const isLong = (pieces: readonly Piece[], terms: Term[]) => pieces.length > 48 || terms.length > 300
/** How far a tree may lag behind the best of its type and stretch. */
const LAG = 7
/** How many times parts may be joined, shared out among a question's pieces. Lists can be bracketed in very many ways. */
const MOST_JOINS = 8000
const LONGEST_GAP = 5
/** The words that may stand between a rule's parts. */
const SMALL = new Set<Type>([
  'filler',
  'is',
  'with',
  'of',
  'in',
  'from',
  'to',
  'link',
  'by',
  'verb',
  'record',
  'open',
  'close',
  'unknown',
])

const rulesByFirst = new Map<Type, Rule[]>()
for (const rule of RULES)
  for (const type of rule.pattern[0]!) rulesByFirst.set(type, [...(rulesByFirst.get(type) ?? []), rule])

function spell(value: unknown): string {
  if (typeof value !== 'object' || !value) return String(value)
  if ('names' in value) return (value as { name?: string }).name!
  if ('gain' in value)
    return (({ kind, words, number, unit, sign }) => `${kind}.${words}.${number}.${unit?.name}.${sign}`)(value as Term)
  let text = '('
  for (const [name, part] of Object.entries(value))
    if (part !== undefined && part !== false) text += `${name}=${spell(part)},`
  return `${text})`
}

/** The same for trees that mean the same, wherever they stand. */
export const idOf = (tree: Tree): string =>
  (tree.id ??= `${tree.type}${tree.tag ?? ''}${spell(tree.meaning)}${asidesOf(tree)}`)
const asidesOf = (tree: Tree): string => (tree.also ? spell(tree.also) : '') + tree.parts.map(asidesOf).join('')

function best(trees: Tree[], beam: number): Tree[] {
  if (trees.length < 2) return trees
  trees.sort((a, b) => b.score - a.score)
  const kept = new Map<string, Tree>()
  for (const tree of trees) {
    if (kept.size === beam || tree.score < trees[0]!.score - LAG) break
    if (!kept.has(idOf(tree))) kept.set(idOf(tree), tree)
  }
  return [...kept.values()]
}

const sumOf = (trees: Tree[]) => trees.reduce((sum, { score }) => sum + score, 0)

/** The best run of small words up to each piece that they can reach, from where `leaves` start. It has at most one unread word. */
function gapsFrom(from: number, leaves: Tree[], later: Map<number, Tree[]>[]): Map<number, Tree[]> {
  const gaps = new Map<number, Tree[]>([[from, []]])
  for (const leaf of leaves) {
    const { rival } = leaf.meaning as Term
    if (!SMALL.has(leaf.type) || (rival && strengthOf(rival) > (rival.kind === 'value' ? 0.65 : 0.78))) continue
    for (const [to, rest] of later[leaf.to]!) {
      const gap = [leaf, ...rest]
      const isOpen =
        to - from <= LONGEST_GAP && !(leaf.type === 'unknown' && rest.some(({ type }) => type === 'unknown'))
      if (isOpen && (!gaps.has(to) || sumOf(gap) > sumOf(gaps.get(to)!))) gaps.set(to, gap)
    }
  }
  return gaps
}

/** What else in a question speaks for a field that has to be guessed: its name, or a value of a field that is named like it. */
function hintsIn(terms: Term[], table: Evidence): Map<FieldFacts, Remarks['because']> {
  const named = terms.filter(({ kind }) => kind === 'field')
  const valued = unique(terms.flatMap((term) => (term.kind === 'value' && strengthOf(term) > 0.8 ? term.field! : [])))
  const hintsOf = (field: FieldFacts) => ({
    mentioned: Math.max(0, ...named.filter((term) => term.field === field).map(strengthOf)),
    ...traitsOf(table)(field),
    'akin to value': valued.some((other) => kinship(field, other)),
  })
  return new Map(table.fields.filter(({ role }) => role !== 'text').map((field) => [field, hintsOf(field)]))
}

/**
 * Builds the trees of every stretch of a question, and gives them by the piece at which they start. It works from the end
 * backwards and from short to long, so a rule's first part is at hand when all that could follow it is known.
 * `bonusOf` favours what the person chose.
 */
export function buildTrees(
  terms: Term[],
  pieces: readonly Piece[],
  table: Evidence,
  weigh: Weigh,
  bonusOf: (term: Term) => number,
): Tree[][] {
  const { length } = pieces
  const { beam, longest } = BREADTHS[isLong(pieces, terms) ? 'long' : 'usual']
  const each = <Item>(make: (at: number) => Item) => Array.from({ length: length + 1 }, (_, at) => make(at))
  const [startingAt, endingAt] = [each((): Term[] => []), each((): Term[] => [])]
  for (const term of terms) [startingAt[term.from]!, endingAt[term.to]!].forEach((list) => list.push(term))
  const among =
    (lists: Term[][]) =>
    (at: number, ...kinds: Kind[]) =>
      lists[at]?.find(({ kind }) => kinds.includes(kind))
  const [termAt, termBefore] = [among(startingAt), among(endingAt)]
  const hints = hintsIn(terms, table)
  const done = each(() => new Map<Type, Tree[]>())
  const gaps = each((at) => new Map<number, Tree[]>([[at, []]]))

  for (let from = length - 1; from >= 0; from--) {
    const waiting: Map<Type, Tree[]>[] = []
    let joins = MOST_JOINS / length
    function make(rule: Rule, parts: Tree[], passed: Tree[]) {
      const { to } = parts.at(-1)!
      const place: Place = { table, pieces, termAt, termBefore, from, to }
      const made = rule.make(
        parts.map(({ meaning }) => meaning),
        place,
      )
      for (const one of Array.isArray(made) ? made : [made]) {
        if (!one) continue
        const { because, doubt, also, tag, ...meaning } = one as Remarks
        const evidence = isGuess({ because })
          ? { ...hints.get((meaning as { field?: FieldFacts }).field!), ...because }
          : because
        const tree: Tree = {
          type: rule.type,
          from,
          to,
          meaning,
          score: 0,
          rule,
          parts,
          passed,
          because: evidence,
          doubt,
          also,
          tag,
        }
        tree.score = sumOf(parts) + sumOf(passed) + weigh((note) => noteRule(tree, note))
        append((waiting[to] ??= new Map()), rule.type, tree)
      }
    }
    function extend(rule: Rule, parts: Tree[], passed: Tree[]) {
      const slot = rule.pattern[parts.length]
      if (parts.length > 1 && joins-- < 0) return
      if (!slot) return make(rule, parts, passed)
      for (const [start, gap] of gaps[parts.at(-1)!.to]!)
        for (const type of slot)
          for (const next of done[start]!.get(type) ?? [])
            if (next.to - from <= longest) extend(rule, [...parts, next], gap.length ? [...passed, ...gap] : passed)
    }
    function keep(tree: Tree) {
      append(done[from]!, tree.type, tree)
      for (const rule of rulesByFirst.get(tree.type) ?? []) extend(rule, [tree], [])
    }

    const leaves = startingAt[from]!.map((term): Tree => {
      const score = weigh((note) => noteTerm(term, note)) + bonusOf(term)
      return { type: term.kind, from, to: term.to, meaning: term, score, parts: [], passed: [] }
    })
    leaves.forEach(keep)
    for (let to = from + 1; to < waiting.length; to++)
      for (const type of waiting[to] ? PHRASES : [])
        if (waiting[to]!.has(type)) best(waiting[to]!.get(type)!, beam).forEach(keep)
    gaps[from] = gapsFrom(from, leaves, gaps)
  }
  return done.map((types) => [...types.values()].flat())
}
