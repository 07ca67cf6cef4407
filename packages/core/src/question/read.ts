import type { Source } from '../model/engine.js'
import { limits } from '../model/limits.js'
import { filterProblem } from '../model/problems.js'
import { asFilter, QUESTION_DATA, type OffersQuestionData, type QuestionData, type QuestionOptions, type QuestionReading } from '../model/question.js'
import { readWords } from './read-words.js'
import { soundFilter } from './sound-filter.js'
import { learnTable, type TableFacts } from './table/facts.js'
import { lookUp } from './table/look-up.js'
import { piecesOf, withOwnWords } from './tokens.js'

const learnt = new WeakMap<object, Promise<TableFacts>>()

/** What is learnt is kept for as long as the data stays the same. */
function factsOf(data: QuestionData): Promise<TableFacts> {
  const { version } = data
  const facts = (version && learnt.get(version)) ?? learnTable(data)
  if (version) learnt.set(version, facts)
  return facts
}

export async function readOver(
  data: QuestionData,
  text: string,
  options: QuestionOptions = {},
): Promise<QuestionReading> {
  const { signal } = options
  signal?.throwIfAborted()
  const filter = text.trim() ? await soundFilter(text, data) : undefined
  if (filter)
    return { query: { filter: filter.expression }, parts: [], errors: [], warnings: filter.warnings, isFilter: true }
  if (text.length > limits.questionLength) {
    const error = filterProblem('too-long_question', [limits.questionLength], {
      start: limits.questionLength,
      end: text.length,
    })
    return { query: { filter: { type: 'invalid', text } }, parts: [], errors: [error], warnings: [] }
  }
  const table = await factsOf(data)
  const pieces = withOwnWords(piecesOf(text, data.language.locale), data.language.questionWords)
  const evidence = await lookUp(table, data, pieces)
  signal?.throwIfAborted()
  return readWords(text, pieces, evidence, options)
}

/**
 * Reads a question in plain words into an ordinary query, which `source.query` then answers. Text that is a sound filter
 * is read as that filter. Over a source that has no way to read, the text is left to the strict language.
 */
export async function readQuestion<R>(
  source: Source<R>,
  text: string,
  options: QuestionOptions = {},
): Promise<QuestionReading> {
  if (typeof text !== 'string') throw new TypeError('[frxt] readQuestion needs the question as text.')
  if (source.readQuestion) return source.readQuestion(text, options)
  const holder: OffersQuestionData = ('sliced' in source ? source.sliced : source) as object
  const data = holder[QUESTION_DATA]?.(options)
  return data ? readOver(data, text, options) : asFilter(text)
}
