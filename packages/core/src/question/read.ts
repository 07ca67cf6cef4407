import type { Source } from '../model/engine.js'
import type { Language } from '../model/language.js'
import { limits } from '../model/limits.js'
import { filterProblem } from '../model/problems.js'
import type { ParseResult, Problem } from '../model/query.js'
import { asFilter, isUnsure, type QuestionData, type QuestionOptions, type QuestionReading } from '../model/question.js'
import { leavesOf } from '../model/tree.js'
import { callReader, QUESTION_DATA, type OffersQuestionData } from '../model/wrappers.js'
import { own as ownEntry } from '../support/collections.js'
import type { Answer } from '../support/work.js'
import { mayMeanYear, readsAsFilter } from '../syntax/reads-as-filter.js'
import { isHalfTyped, stumbleAtEnd, suggestValues, withoutLoneKey } from './draft.js'
import { withOwnWords } from './own-words.js'
import { readWords } from './read-words.js'
import { hasValues, isUnitOf, mendsNothing, scalesBothEnds } from './sound-filter.js'
import { learnTable, type TableFacts } from './table/facts.js'
import { labelledIn } from './table/labels.js'
import { lookUp } from './table/look-up.js'
import { piecesOf } from './tokens.js'
import { wrapperData } from './wrapper-data.js'

const learnt = new WeakMap<object, Promise<TableFacts>>()

/** By lineage: the newest facts, and whether newer ones are being learnt. */
const latest = new WeakMap<object, { facts: TableFacts; time: number; isLearning?: boolean }>()
/** How long those facts will do for a draft. */
const FRESH_MS = 5000

/** What is learnt is kept for as long as the data stays the same. Typing doesn't wait for a table that keeps changing. */
function factsOf(data: QuestionData, isDraft?: boolean): TableFacts | Promise<TableFacts> {
  const { version, lineage } = data
  const earlier = isDraft && lineage ? latest.get(lineage) : undefined
  if (earlier && (earlier.isLearning || Date.now() - earlier.time < FRESH_MS)) return earlier.facts
  const known = version && learnt.get(version)
  if (known) return known
  const learning = learnTable(data)
  if (version) {
    learnt.set(version, learning)
    // A failure may pass, so the next question tries again.
    learning.catch(() => learnt.delete(version))
  }
  if (lineage)
    learning.then(
      (facts) => latest.set(lineage, { facts, time: Date.now() }),
      () => latest.delete(lineage),
    )
  if (earlier) earlier.isLearning = true
  return earlier?.facts ?? learning
}

/** How many times a draft is cut short and read again. */
const MOST_CUTS = 4

const asParsed = ({ expression, errors, warnings }: ParseResult): QuestionReading => ({
  query: { filter: expression },
  parts: [],
  errors,
  warnings,
  isFilter: true,
})

function tooLong(text: string): QuestionReading {
  const error = filterProblem('too-long_question', [limits.questionLength], {
    start: limits.questionLength,
    end: text.length,
  })
  return { query: { filter: { type: 'invalid', text } }, parts: [], errors: [error], warnings: [] }
}

export const piecesOfQuestion = (text: string, language: Language, { questionWords = {} }: QuestionOptions = {}) =>
  withOwnWords(
    piecesOf(text, language.locale),
    new Map([...(language.questionWords ?? []), ...Object.entries(questionWords)]),
  )

/** The language in which a reading was made, where that was on this side of any server. */
const languages = new WeakMap<QuestionReading, Language>()

/** Reads a question against one source's data. `learn` is for a source that keeps what is learnt in a way of its own. */
export async function readOver(
  data: QuestionData,
  text: string,
  options: QuestionOptions = {},
  learn: () => Answer<TableFacts> = () => factsOf(data, options.draft),
): Promise<QuestionReading> {
  const reading = await readText(data, text, options, learn)
  languages.set(reading, data.language)
  return reading
}

async function readText(
  data: QuestionData,
  text: string,
  options: QuestionOptions,
  learn: () => Answer<TableFacts>,
): Promise<QuestionReading> {
  const { signal, draft, choices } = options
  signal?.throwIfAborted()
  const strict = await data.parse(text)
  const fields = strict.errors.length ? [] : await data.fields()
  const fieldNamed = (wanted: string) => fields.find(({ name }) => name === wanted)
  const facts = leavesOf(strict.expression).some(mayMeanYear) ? await learn() : undefined
  const isFilter = readsAsFilter(
    text,
    strict,
    (field) => fieldNamed(field)?.labels ?? ownEntry(options.fieldLabels, field),
    (suffix, clause) => scalesBothEnds(clause) || isUnitOf(suffix, fieldNamed(clause.field)),
    (field) => !!facts?.fields.some(({ name, numbering }) => numbering && name === field),
  )
  if (isFilter && (await hasValues(text, strict, data))) return asParsed(strict)
  if (text.length > limits.questionLength) return tooLong(text)

  const pieces = piecesOfQuestion(text, data.language, options)
  // Own words may stand for many others.
  if (pieces.length > limits.questionLength) return tooLong(text)
  const table = await lookUp(facts ?? (await learn()), data, pieces)
  table.labelled = labelledIn(table, options.fieldLabels)
  signal?.throwIfAborted()
  const readUpTo = (cut: number) =>
    readWords(
      text.slice(0, cut),
      pieces.filter(({ end }) => end <= cut),
      table,
      strict,
      choices,
    )
  if (!draft || !pieces.length) {
    const reading = readUpTo(text.length)
    return mendsNothing(strict, reading) ? asParsed(strict) : reading
  }
  const readDraftUpTo = (cut: number) => withoutLoneKey(readUpTo(cut))

  // What is still being typed is held back, so that the rows don't jump through its meanings.
  const last = pieces.at(-1)!
  let cut = last.end === text.length && isHalfTyped(last, table) ? last.start : text.length
  let reading = readDraftUpTo(cut)
  for (let cuts = 0; cuts < MOST_CUTS; cuts++) {
    const stumble = stumbleAtEnd(reading, text)
    if (stumble === undefined) break
    reading = readDraftUpTo((cut = stumble))
  }
  // The next word may well settle what the last one means.
  const isOpen = ({ messageKey, end }: Problem) =>
    messageKey === 'ambiguous' && end >= text.slice(0, cut).trimEnd().length
  const warnings = reading.warnings.filter((one) => one.messageKey !== 'ambiguous_nothing' && !isOpen(one))
  return {
    ...reading,
    warnings,
    ...(cut < text.length && { pending: { start: cut, end: text.length } }),
    suggestions: suggestValues(text, pieces, table),
  }
}

/** Reads a question by calling a wrapper's own `query` and `facets`. `language` is that of the source behind it. */
export async function readThrough(
  source: Source<unknown>,
  text: string,
  options: QuestionOptions,
  language?: Language,
): Promise<QuestionReading> {
  options.signal?.throwIfAborted()
  const { data, isParsedBySource } = await wrapperData(source, text, options, language)
  const reading = await readOver(data, text, options)
  // Only the source knows how its values are written, so a filter that was parsed without it stays text.
  return reading.isFilter && !isParsedBySource ? { ...reading, query: { filter: text } } : reading
}

function readAlone(source: Source<unknown>, text: string, options: QuestionOptions): Answer<QuestionReading> {
  if (source.readQuestion) return callReader(source, text, options)
  const { sliced } = source as { sliced?: OffersQuestionData }
  const offer = (source as OffersQuestionData)[QUESTION_DATA] ?? sliced?.[QUESTION_DATA]
  if (!offer) return asFilter(text)
  const { data, language } = offer(source, options)
  return data ? readOver(data, text, options) : readThrough(source, text, options, language)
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
  const { askModel, useModel = 'unsure', ...others } = options
  if (!askModel) return readAlone(source, text, options)
  const own = await readAlone(source, text, { ...others, useModel: 'never' })
  const isFinished = !options.draft && !!text.trim() && text.length <= limits.questionLength
  const isWanted = useModel === 'always' || (useModel === 'unsure' && isUnsure(own))
  if (!isFinished || !isWanted) return { ...own, canAskModel: true }
  const { handOver } = await import('./hand-over/hand-over.js')
  return handOver(source, text, options, own, languages.get(own))
}
