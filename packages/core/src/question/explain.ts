import { filterProblem } from '../model/problems.js'
import type { Problem } from '../model/query.js'
import type { Meaning, QuestionOptions, QuestionPart, QuestionReading } from '../model/question.js'
import { clauseOf } from '../model/tree.js'
import { own } from '../support/collections.js'
import type { Chosen } from './choose.js'
import { describe } from './describe.js'
import type { TableFacts } from './table/facts.js'
import type { FieldFacts } from './table/field-facts.js'
import type { Term } from './terms/term.js'

/** How near a rival's score must be for the call to be close, and for the rival to be offered at all. */
const CLOSE = 0.035
const CLOSE_IN_KEYWORDS = 0.09
const OFFERED = 1.1
const MOST_ALTERNATIVES = 5

export const ANY_FIELD: Meaning = { id: 'text', label: '' }
const fieldMeaning = ({ name, title }: FieldFacts): Meaning => ({ id: `field:${name}`, label: title })

export function meaningOf({ kind, field, test }: Term, table: TableFacts): Meaning | undefined {
  if (kind === 'value')
    return { id: `value:${field!.name}`, label: describe(clauseOf(field!.name, test!.conditional, test!.input), table) }
  return kind === 'text' ? ANY_FIELD : field && fieldMeaning(field)
}

function alternativesAt({ best, rivalsOf }: Chosen, at: number, isSettled: boolean) {
  const term = best.terms[at]!
  const guess = best.guesses.findLast((one) => one.at === at)
  if (guess) {
    const [meaning, ...alternatives] = guess.ranked.map(({ field }) => fieldMeaning(field))
    return { meaning, alternatives, isClose: guess.isClose }
  }
  const meaning = meaningOf(term, best.table)
  if (!meaning || best.roles.get(at)!.role === 'column' || (term.kind === 'text' && !isSettled)) return
  const query = JSON.stringify(best.query)
  const rivals = rivalsOf(term)
    .filter(
      ({ sketch }) => (isSettled || sketch.score > best.score - OFFERED) && JSON.stringify(sketch.query) !== query,
    )
    .filter(
      ({ term: rival, sketch }) => sketch.roles.get(sketch.terms.indexOf(rival))?.role === best.roles.get(at)!.role,
    )
    // The search in every field stands for these.
    .filter((rival) => !rival.term.isPart || term.isPart || rival.sketch.score > best.score - CLOSE_IN_KEYWORDS)
    .sort((a, b) => b.sketch.score - a.sketch.score)
  const meanings = [
    ...rivals.map((rival) => meaningOf(rival.term, best.table)!),
    ...(term.kind === 'value' ? [ANY_FIELD] : []),
  ]
  const alternatives = meanings.filter(
    ({ id }, place) => id !== meaning.id && meanings.findIndex((other) => other.id === id) === place,
  )
  return {
    meaning,
    alternatives,
    isClose:
      !isSettled &&
      rivals.length > 0 &&
      rivals[0]!.sketch.score > best.score - (best.isTerse ? CLOSE_IN_KEYWORDS : CLOSE),
  }
}

/** Ties each stretch of the text to what it became, and says what was not understood or was a close call. */
export function explain(
  chosen: Chosen,
  text: string,
  choices: QuestionOptions['choices'],
): Pick<QuestionReading, 'parts' | 'warnings'> {
  const { best } = chosen
  const spanOfTerms = (from: number, to: number) => ({
    start: best.pieces[best.terms[from]!.from]!.start,
    end: best.pieces[best.terms[to]!.to - 1]!.end,
  })
  const parts: QuestionPart[] = []
  const warnings = best.doubts.map(({ key, values, from, to }) => filterProblem(key, values, spanOfTerms(from, to)))

  for (const [at, { role, field }] of [...best.roles].sort(([a], [b]) => a - b)) {
    const { words } = best.terms[at]!
    const span = spanOfTerms(at, at)
    const previous = parts.at(-1)
    if (
      role === 'unread' &&
      previous?.role === 'unread' &&
      !/[\p{L}\p{N}]/u.test(text.slice(previous.end, span.start))
    ) {
      Object.assign(previous, { end: span.end, words: `${previous.words} ${words}` })
      continue
    }
    const {
      meaning,
      alternatives = [],
      isClose,
    } = (role !== 'unread' && alternativesAt(chosen, at, own(choices, words) !== undefined)) || {}
    const offered =
      alternatives.length > MOST_ALTERNATIVES
        ? [...alternatives.slice(0, MOST_ALTERNATIVES - 1), alternatives.at(-1)!]
        : alternatives
    parts.push({
      ...span,
      role,
      words,
      ...(field && { field: field.name }),
      ...(offered.length > 0 && { meaning, alternatives: offered }),
    })
    if (isClose && offered[0]?.label)
      warnings.push(
        filterProblem('ambiguous', [text.slice(span.start, span.end), meaning!.label, offered[0].label], span),
      )
  }
  for (const { role, start, end } of parts)
    if (role === 'unread') warnings.push(filterProblem('unread-words', [text.slice(start, end)], { start, end }))
  // A close call already asks the person to check those words.
  const isSaidTwice = ({ messageKey, start, end }: Problem) =>
    messageKey === 'ambiguous_guess' &&
    warnings.some((other) => other.messageKey === 'ambiguous' && other.start === start && other.end === end)
  return { parts, warnings: warnings.filter((warning) => !isSaidTwice(warning)).sort((a, b) => a.start - b.start) }
}
