import type { Expression } from '../model/expression.js'
import { filterProblem } from '../model/problems.js'
import type { ParseResult } from '../model/query.js'
import type { QuestionOptions, QuestionReading } from '../model/question.js'
import { join } from '../model/tree.js'
import { own } from '../support/collections.js'
import { assemble } from './assemble/assemble.js'
import { Sketch } from './assemble/sketch.js'
import { chooseReading } from './choose.js'
import { ANY_FIELD, explain, meaningOf } from './explain.js'
import { valuesOf, type Evidence } from './table/look-up.js'
import { clauseTerms } from './terms/clause-terms.js'
import { findTerms } from './terms/find-terms.js'
import type { Term } from './terms/term.js'
import { isWordLike, textOf, type Piece } from './tokens.js'

/** A person's choice outweighs any doubt about the words. */
const CHOSEN = 10

function withChoices(
  terms: Term[],
  pieces: readonly Piece[],
  table: Evidence,
  choices: QuestionOptions['choices'],
): Term[] {
  const texts = terms
    .filter(({ kind, words }) => kind === 'value' && own(choices, words) === ANY_FIELD.id)
    .map(({ from, to, words }): Term => ({
      kind: 'text',
      from,
      to,
      words,
      gain: 0,
      text: pieces[from]!.type === 'quoted' ? pieces[from]!.key : textOf(pieces, from, to),
    }))
  return [...terms, ...texts].map((term) => {
    const isChosen = own(choices, term.words) !== undefined && meaningOf(term, table)?.id === choices![term.words]
    return isChosen ? { ...term, gain: term.gain + CHOSEN } : term
  })
}

/** A word that means nothing here, but is inside some value, is looked for in every field. */
function insideValues(pieces: readonly Piece[], terms: Term[], table: Evidence): Term[] {
  return pieces.flatMap(({ key, text }, from): Term[] => {
    const isUnderstood = terms.some((term) => term.from <= from && from < term.to && term.kind !== 'unknown')
    const isInside = () => table.fields.some((field) => valuesOf(table, field).some((value) => value.key.includes(key)))
    return !isUnderstood && (key.length > 2 || pieces.length === 1) && isInside()
      ? [{ kind: 'text', from, to: from + 1, words: key, gain: 0.1, text, isPart: true }]
      : []
  })
}

/** Reads words that are no filter. */
export function readWords(
  text: string,
  pieces: readonly Piece[],
  table: Evidence,
  strict: ParseResult,
  choices: QuestionOptions['choices'],
): QuestionReading {
  const found = [...findTerms(pieces, table), ...clauseTerms(strict.expression, pieces, table)]
  const terms = withChoices([...found, ...insideValues(pieces, found, table)], pieces, table, choices)
  const chosen = chooseReading(terms, pieces.length, (cover) => assemble(new Sketch(cover, pieces, table, choices)))
  const { parts, warnings } = explain(chosen, text, choices)
  const { filter, ...others } = chosen.best.query
  const asksToSee = pieces.some(({ key }) =>
    /^(show|list|what|whats|give|find|display|return|select|get|tell|all|see|view)$/.test(key),
  )
  if (!filter && !Object.keys(others).length && !warnings.length && !asksToSee && pieces.some(isWordLike)) {
    warnings.push(filterProblem('ambiguous_nothing', [], { start: pieces[0]!.start, end: pieces.at(-1)!.end }))
  }
  if (!parts.length || parts.some(({ role }) => role !== 'unread'))
    return { query: chosen.best.query, parts, errors: [], warnings }

  // With nothing understood, showing every row would look like an answer.
  const words = parts.map(({ start, end }): Expression => ({ type: 'text', text: text.slice(start, end) }))
  const unread = parts.map((part) => filterProblem('unread-words_all', [text.slice(part.start, part.end)], part))
  return { query: { filter: join('and', words) }, parts, errors: [], warnings: unread }
}
