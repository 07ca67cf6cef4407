import { WEEKDAY_NAMES } from '../../language/date-parts.js'
import type { Source } from '../../model/engine.js'
import type { Expression } from '../../model/expression.js'
import type { Language } from '../../model/language.js'
import { limits } from '../../model/limits.js'
import { filterProblem } from '../../model/problems.js'
import type { Problem, Query } from '../../model/query.js'
import type { QuestionOptions, QuestionPart, QuestionReading } from '../../model/question.js'
import type { Field } from '../../model/records.js'
import { leavesOf } from '../../model/tree.js'
import { checkApplied } from '../../plan/summary-result.js'
import { own as ownEntry, unique } from '../../support/collections.js'
import { unlessAborted } from '../../support/work.js'
import { fold } from '../../values/fold.js'
import { toWallTime } from '../../values/zones.js'
import { splitName } from '../english/field-names.js'
import { usedWords } from '../own-words.js'
import { wrapperData } from '../wrapper-data.js'
import { describeFields } from './describe-fields.js'
import { promptOf, retryOf } from './prompt.js'
import { faultsIn, queryOf, readReply } from './reply.js'
import { replySchema } from './schema.js'

const MOST_FAULTS = 8
/** The characters of a prompt that are kept free for the first reply and its faults. */
const ROOM_FOR_RETRY = 2500
/** The characters that a person's formulas may take, and again those for their words. */
const ROOM_FOR_OWN = 2000

function withinRoom<T>(items: T[]): T[] {
  let left = ROOM_FOR_OWN
  return items.filter((item) => (left -= JSON.stringify(item).length) >= 0)
}

/** In a wide table, the fields that the question seems to speak of come first. */
function byInterest(fields: readonly Field[], text: string, { parts }: QuestionReading): Field[] {
  const line = fold(text)
  const interestOf = ({ name, title }: Field) =>
    (parts.some(({ field }) => field === name) ? 10 : 0) +
    splitName(title).filter((word) => word.length > 2 && line.includes(word)).length
  const interests = new Map(fields.map((field) => [field, interestOf(field)]))
  return fields.length > 30 ? fields.toSorted((a, b) => interests.get(b)! - interests.get(a)!) : [...fields]
}

/** It sees the table only through the source's own calls, and so only what the caller may see. */
async function promptFor(
  source: Source<unknown>,
  text: string,
  options: QuestionOptions,
  own: QuestionReading,
  known?: Language,
) {
  const { data } = await wrapperData(source, '', options, known)
  const { now, timeZone, recordName, questionWords = [] } = data.language
  const day = new Date(toWallTime(+now(), timeZone))
  const situation = {
    today: `${WEEKDAY_NAMES[(day.getUTCDay() + 6) % 7]} ${day.toISOString().slice(0, 10)}`,
    recordName,
    fields: withinRoom(Object.keys(options.formulas ?? {}).map((name) => JSON.stringify({ name, type: 'number' }))),
    words: withinRoom(
      Object.entries(usedWords(text, { ...Object.fromEntries(questionWords), ...options.questionWords })),
    ),
    question: text,
  }
  const room = limits.promptLength - ROOM_FOR_RETRY - promptOf(situation).length - 50
  const labelled = (field: Field) => ({ ...field, labels: field.labels ?? ownEntry(options.fieldLabels, field.name) })
  const fields = byInterest((await data.fields()).map(labelled), text, own)
  const lines = await describeFields(fields, options.sendValues === false ? undefined : data, room)
  return promptOf({ ...situation, fields: [...lines, ...situation.fields] })
}

/** A fault's message may quote cells, so the model gets only its code and its place. */
const faultOf = ({ code, source, start, end }: Problem) =>
  `${code} in the ${source}${end > start ? ` at characters ${start} to ${end}` : ''}`

/** Has the source check a query, as it would any other. */
async function check(query: Query, source: Source<unknown>, { profiles, formulas, signal }: QuestionOptions) {
  // A fault in a formula that the reply does not use is not the model's.
  const written = fold(JSON.stringify(query))
  const used = Object.entries(formulas ?? {}).filter(([name]) =>
    written.includes(fold(JSON.stringify(name).slice(1, -1))),
  )
  const around = {
    formulas: { ...(used.length && formulas), ...query.formulas },
    profiles,
    itemsPerPage: 1,
    display: true,
  }
  const ask = async (asked: Query) => checkApplied(asked, await source.query(asked, { signal }))
  const whole = await ask({ ...query, ...around })
  const wheres = whole.errors.length
    ? []
    : unique((query.aggregates ?? []).flatMap(({ where }) => (where as string) ?? []))
  const results = [whole, ...(await Promise.all(wheres.map((filter) => ask({ ...around, filter }))))]
  // Words with no field would be looked for everywhere, which is how a filter that is no filter gets read.
  const isLoose = results.some(({ display }) =>
    leavesOf(display?.expression ?? null).some(({ type }) => type === 'text'),
  )
  return {
    query: { ...query, filter: whole.display ? whole.display.expression : query.filter },
    hasRows: whole.total > 0,
    faults: [...whole.errors.map(faultOf), ...(isLoose ? ['bare-words in a filter'] : [])],
    doubts: results.flatMap(({ warnings }) => warnings).filter(({ code }) => code === 'unknown-value'),
  }
}

function readingOf(query: Query, text: string, doubts: Problem[]): QuestionReading {
  const clauses = typeof query.filter === 'string' ? [] : leavesOf(query.filter as Expression | null)
  const named = [...clauses, ...(query.sortSpecification ?? [])].flatMap((one) => ('field' in one ? one.field : []))
  const parts = unique(named).map((field): QuestionPart => ({
    role: 'column',
    start: 0,
    end: text.length,
    words: '',
    field,
  }))
  // Their places are in the model's filter, which the person never sees.
  const warnings = doubts.map((doubt) => ({ ...doubt, start: 0, end: 0, suggestion: undefined }))
  return { query, parts, errors: [], warnings, isFromModel: true }
}

/** Asks the model, and once more if its reply has faults. */
async function askTwice(
  first: string,
  source: Source<unknown>,
  text: string,
  options: QuestionOptions,
): Promise<QuestionReading | undefined> {
  const { askModel, signal = new AbortController().signal } = options
  let prompt = first
  let answer: QuestionReading | undefined
  for (let tries = 0; tries < 2; tries++) {
    signal.throwIfAborted()
    const given = (async () => askModel!({ prompt, schema: replySchema(), signal }))()
    const outcome = await unlessAborted(given, signal).then(
      (reply) => ({ reply }),
      () => signal.throwIfAborted(),
    )
    if (!outcome) break
    const reply = readReply(outcome.reply)
    if (typeof reply === 'string') {
      prompt = first + retryOf('not of the schema', [`invalid-json at ${reply}`])
      continue
    }
    if (reply.canAnswer === false) {
      const errors = [filterProblem('unanswerable', [], { start: 0, end: text.length })]
      return { query: { filter: { type: 'invalid', text } }, parts: [], errors, warnings: [], isFromModel: true }
    }
    const { query, faults, doubts, hasRows } = await check(queryOf(reply), source, options)
    faults.push(...faultsIn(reply, options.formulas))
    if (!faults.length) answer = readingOf(query, text, doubts)
    // A value that no row has is worth a second try only where nothing is found.
    if (!faults.length && (!doubts.length || hasRows)) break
    const all = [...faults, ...doubts.map(faultOf)].slice(0, MOST_FAULTS)
    prompt = first + retryOf(JSON.stringify(reply).slice(0, ROOM_FOR_RETRY - 700), all)
  }
  return answer
}

/** Lets the app's model read a question. Where that fails in any way, the reader's `own` reading stands. */
export async function handOver(
  source: Source<unknown>,
  text: string,
  options: QuestionOptions,
  own: QuestionReading,
  language?: Language,
): Promise<QuestionReading> {
  const prompt = await promptFor(source, text, options, own, language)
  const answer = await askTwice(prompt, source, text, options).catch(() => void options.signal?.throwIfAborted())
  return answer ?? { ...own, warnings: [...own.warnings, filterProblem('model-failed')] }
}
