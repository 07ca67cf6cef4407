import { account, type Word } from './account.js'
import { marksSentence } from './english/word-classes.js'
import { buildTrees, isLong } from './grammar/chart.js'
import { gradeOf, noteCompany, noteRule, noteStep, noteTerm, tagOf } from './grammar/features.js'
import { termOf, treesIn, type Tree } from './grammar/rule.js'
import { findSequences, type Sequence } from './grammar/sequences.js'
import { weigher, type Note, type Weights } from './grammar/weights.js'
import { lower, type Lowered } from './lower/lower.js'
import type { Evidence } from './table/look-up.js'
import type { Term } from './terms/term.js'
import type { Piece } from './tokens.js'

/** One way to read a whole question. */
export interface Reading extends Sequence, Lowered {
  words: Word[]
}

export interface Favours {
  term(term: Term): number
  clause(clause: Tree): number
}

const NO_FAVOURS: Favours = { term: () => 0, clause: () => 0 }
const WIDTH = 24

export const styleOf = (pieces: readonly Piece[]) =>
  pieces.some(({ key }) => marksSentence(key)) && pieces.length > 5 ? 'sentence' : 'terse'

/** The features that show only once a question is lowered. */
function noteWhole({ clauses, refused, doubted, supplied, shape, words }: Reading, style: string, note: Note): void {
  note(shape, style)
  if (!clauses.length) note('whole', 'nothing read')
  for (const clause of clauses) note(tagOf(clause), `in ${shape}`)
  // A whole sentence names its columns as the table does, where a few typed words make do with hints.
  for (const { term } of style === 'sentence' ? words : [])
    note(style, `${term.kind} ${term.field ? gradeOf(term) : ''}`)
  for (const { rule } of style === 'sentence' ? clauses.flatMap(treesIn) : []) if (rule) note(style, rule.example)
  for (const tree of doubted) if (!tree.doubt) note('rule', 'doubts')
  for (const what of supplied) note('supplied', what)
  for (const tree of refused) note('whole', 'refused', 0.5 + tree.to - tree.from)
  for (const { term, isUnread } of words)
    if (isUnread && term.kind !== 'unknown') note('told of', term.kind === 'verb' ? 'verb' : 'other')
}

/** All the features of a reading. Its score is the sum of their weights. */
export function noteReading(reading: Reading, pieces: readonly Piece[], note: Note): void {
  const { steps, clauses } = reading
  for (const tree of steps.flatMap(treesIn)) {
    if (tree.rule) noteRule(tree, note)
    else noteTerm(termOf(tree)!, note)
  }
  for (const step of steps) noteStep(step, pieces, styleOf(pieces), note)
  for (const [at, clause] of clauses.entries()) noteCompany(clause, clauses.slice(0, at), note)
  noteWhole(reading, styleOf(pieces), note)
}

/** The likeliest readings of a question that give different queries, the best first. A wider search keeps more, and worse ones. */
export function findReadings(
  terms: Term[],
  pieces: readonly Piece[],
  table: Evidence,
  weights: Weights,
  favours = NO_FAVOURS,
  width = isLong(pieces, terms) ? 4 : WIDTH,
): Reading[] {
  const [weigh, style] = [weigher(weights), styleOf(pieces)]
  const trees = buildTrees(terms, pieces, table, weigh, favours.term)
  const sequences = findSequences(trees, { pieces, style, weigh, width, bonusOf: favours.clause })
  const readings = sequences
    .filter(({ score }) => score > sequences[0]!.score - width / 2)
    .map((sequence) => {
      const lowered = lower(sequence.steps, table)
      for (const clause of sequence.clauses)
        for (const tree of treesIn(clause)) {
          if (lowered.refused.has(clause)) lowered.doubted.delete(tree)
          else if (tree.doubt) lowered.doubted.add(tree)
        }
      const reading = { ...sequence, ...lowered, words: account(sequence.steps, lowered.refused, pieces) }
      reading.score += weigh((note) => noteWhole(reading, style, note))
      return reading
    })
  const byQuery = new Map<string, Reading>()
  for (const reading of readings.sort((a, b) => b.score - a.score)) {
    const query = JSON.stringify(reading.query)
    if (!byQuery.has(query)) byQuery.set(query, reading)
  }
  return [...byQuery.values()]
}
