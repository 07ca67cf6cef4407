import type { Query } from '../model/query.js'
import { LEAST_SURENESS, SURENESS } from './english/weights.js'
import { asksToSee, marksSentence } from './english/word-classes.js'
import { isParticiple } from './english/word-forms.js'
import { fieldOf, isGuess, treesIn, type Tree } from './grammar/rule.js'
import { weigher, weightsIn, type Note } from './grammar/weights.js'
import { noteReading, styleOf, type Reading } from './readings.js'
import { strengthOf } from './terms/term.js'
import type { Piece } from './tokens.js'

/** A rival that lags by less than this is as good. */
const LEVEL = 0.05

/** The same for queries that tell a person the same: the highest price, and the row that has it. */
function gistOf({ aggregates = [], ...query }: Query): string {
  const [only, ...others] = aggregates
  if (!only || others.length || query.groupBy || query.limit || !/min|max/.test(only.function))
    return JSON.stringify([query, aggregates])
  return gistOf({
    ...query,
    sortSpecification: [{ field: only.field!, isAscending: only.function === 'min' }],
    limit: 1,
  })
}

/** How far the best reading is ahead of each that means something else. */
function leadsOf([best, ...rivals]: Reading[]): number[] {
  const gist = gistOf(best!.query)
  // Words that are a whole value mean that value. Its longer forms are offered, but are no cause for a warning.
  const widens = ({ words }: Reading) =>
    words.some(
      ({ term }) =>
        term.isWidened && best!.words.some((own) => own.term.holders === term.holders && !own.term.isWidened),
    )
  return rivals
    .filter((rival) => gistOf(rival.query) !== gist && !widens(rival))
    .map(({ score }) => best!.score - score)
}

/** The signs of how sure the first of some readings is, beside its own features. */
export function noteSureness(readings: Reading[], note: Note): void {
  const [{ words, clauses }, leads] = [readings[0]!, leadsOf(readings)]
  const isTerse = !words.some(({ term }) => marksSentence(term.words) || asksToSee(term.words))
  const isUsed = (column: Tree) =>
    clauses.some((other) => other.type !== 'column' && fieldOf(other) === fieldOf(column))
  const lead = Math.min(6, ...leads)
  const matches = words.filter(({ term, clause }) => clause && (term.kind === 'field' || term.kind === 'value'))
  note('sure', 'at all', 3)
  if (isTerse && clauses.some((clause) => clause.type === 'column' && !isUsed(clause))) note('sure', 'idle column', 5)
  if (words.some(({ term }) => term.kind === 'verb')) note('sure', 'verb', 3)
  if (
    words.some(
      ({ term }, at) =>
        (term.kind === 'verb' || isParticiple(term.words)) &&
        isGuess(words.slice(at + 1).find(({ owner }) => owner)?.owner),
    )
  )
    note('sure', 'verb before a guess', 3)
  if (words.some(({ term, clause }) => clause && term.isPart)) note('sure', 'part of a value', 3)
  if (words.some(({ term, clause }) => clause && term.lacksHead)) note('sure', 'headless', 3)
  note('sure', 'guesses', clauses.flatMap(treesIn).filter(isGuess).length * 3)
  note('sure', 'clauses', Math.min(5, clauses.length))
  note('sure', 'lead', lead / 2)
  note('sure', 'rivals', Math.log1p(leads.reduce((sum, one) => sum + Math.exp(-one), 0)) * 3)
  note('sure', 'loosest', (1 - Math.min(1, ...matches.map(({ term }) => strengthOf(term)))) * 4)
}

const weigh = weigher(weightsIn(SURENESS))

/** Whether the first of some readings may be given with no warning. */
export function isSureOf(readings: Reading[], pieces: readonly Piece[]): boolean {
  const odds = weigh((note) => {
    noteReading(readings[0]!, pieces, note)
    noteSureness(readings, note)
  })
  return odds >= LEAST_SURENESS[styleOf(pieces)] && leadsOf(readings).every((lead) => lead >= LEVEL)
}
