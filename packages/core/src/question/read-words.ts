import type { Expression } from '../model/expression.js'
import { filterProblem } from '../model/problems.js'
import type { ParseResult } from '../model/query.js'
import type { QuestionOptions, QuestionReading } from '../model/question.js'
import { join } from '../model/tree.js'
import { own } from '../support/collections.js'
import { RANKING } from './english/weights.js'
import { asksToSee } from './english/word-classes.js'
import { ANY_FIELD, choiceOf, explain, meaningOf } from './explain.js'
import { weightsIn } from './grammar/weights.js'
import { lessonFor } from './lessons.js'
import { findReadings, type Favours } from './readings.js'
import { isSureOf } from './sureness.js'
import type { Evidence } from './table/look-up.js'
import { clauseTerms } from './terms/clause-terms.js'
import { findTerms } from './terms/find-terms.js'
import type { Term } from './terms/term.js'
import { isWordLike, textOf, type Piece } from './tokens.js'

/** A person's choice outweighs any doubt about the words. That of a clause leaves its rivals in sight, for the way back. */
const CHOSEN_TERM = 20
const CHOSEN_CLAUSE = 9

const ranking = weightsIn(RANKING)

/** The values that the person wants looked for in every field. */
const chosenTexts = (terms: Term[], pieces: readonly Piece[], choices: QuestionOptions['choices']) =>
  terms
    .filter(({ kind, words }) => kind === 'value' && own(choices, words) === ANY_FIELD.id)
    .map(({ from, to, words, gain }): Term => {
      const text = pieces[from]!.type === 'quoted' ? pieces[from]!.key : textOf(pieces, from, to)
      return { kind: 'text', from, to, words, gain: gain + 1, text, isQuoted: true }
    })

function favoursOf(choices: QuestionOptions['choices'], table: Evidence): Favours {
  const ids = Object.values(choices ?? {})
  return {
    term: (term) =>
      own(choices, term.words) !== undefined && meaningOf(term, table)?.id === choices![term.words] ? CHOSEN_TERM : 0,
    clause: (clause) => (ids.length && ids.includes(choiceOf(clause)) ? CHOSEN_CLAUSE : 0),
  }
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
  const readings = findReadings(
    [...found, ...chosenTexts(found, pieces, choices)],
    pieces,
    table,
    ranking,
    favoursOf(choices, table),
  )
  const { query } = readings[0]!
  const { filter, ...others } = query
  const isEmpty = !filter && !Object.keys(others).length
  const asksForNothing = isEmpty && !pieces.some(({ key }) => asksToSee(key)) && pieces.some(isWordLike)
  const isSure = asksForNothing || isSureOf(readings, pieces)
  const { parts, warnings } = explain({
    readings,
    terms: found,
    text,
    pieces,
    table,
    isSure,
    isChosen: (words) => own(choices, words) !== undefined,
  })
  for (const part of parts) {
    const lesson = part.role === 'unread' && lessonFor(part, parts, found, pieces, table)
    if (lesson) part.lesson = lesson
  }
  if (asksForNothing && !warnings.length)
    warnings.push(filterProblem('ambiguous_nothing', [], { start: pieces[0]!.start, end: pieces.at(-1)!.end }))
  if (!parts.length || parts.some(({ role }) => role !== 'unread')) return { query, parts, errors: [], warnings }

  // With nothing understood, showing every row would look like an answer.
  const words = parts.map(({ start, end }): Expression => ({ type: 'text', text: text.slice(start, end) }))
  const unread = parts.map((part) => filterProblem('unread-words_all', [text.slice(part.start, part.end)], part))
  return { query: { filter: join('and', words) }, parts, errors: [], warnings: unread }
}
