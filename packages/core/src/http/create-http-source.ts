import type { Facets, Suggestion } from '../model/assist.js'
import type { Source } from '../model/engine.js'
import { limits } from '../model/limits.js'
import { filterProblem, problem } from '../model/problems.js'
import type { Problem, Query, QueryResult } from '../model/query.js'
import { asFilter, type QuestionOptions, type QuestionReading } from '../model/question.js'
import type { UnknownRecord } from '../model/records.js'
import {
  calculationsIn,
  checkApplied,
  unsupportedResult,
  withoutSummary,
  withUsedParts,
} from '../plan/summary-result.js'
import { withReader } from '../question/with-reader.js'
import type { Answer, RunOptions } from '../support/work.js'
import { areOwnWords, type Call } from './protocol.js'

type HeaderEntries = Headers | Record<string, string>

export interface HttpSourceOptions {
  /** The headers to send with each request. A function is called each time, so that a token can be renewed. */
  headers?: HeaderEntries | (() => Answer<HeaderEntries>)
  /** Is passed on to `fetch`. Use `include` to send cookies to another origin. */
  credentials?: 'omit' | 'same-origin' | 'include'
  /** A function to call in place of the global `fetch`. */
  fetch?(url: string, init: RequestInit): Promise<Response>
}

export class HttpSourceError extends Error {
  override name = 'HttpSourceError'

  /** `status` is 0 where no answer came. */
  constructor(
    message: string,
    readonly status: number,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

/** An older server refuses a part that it does not know, even an empty one. */
const ifAny = (formulas: Query['formulas']) => withUsedParts({ formulas }).formulas

/** An older server refuses the first part that it does not know, by its name. */
const isRefusalOf = (name: string, thrown: unknown) =>
  thrown instanceof HttpSourceError && thrown.message.startsWith(`'${name}' is`)

/** The error for a server that refused `formulas`. Any other failure is thrown on. */
function formulasFault(thrown: unknown) {
  if (isRefusalOf('formulas', thrown)) return problem('formulas', 'unsupported-query', ['formulas'])
  throw thrown
}

/** Only the words that a question uses go with it, since an older server refuses any. */
async function wordsToSend(text: string, { questionWords = {} }: QuestionOptions) {
  if (!Object.keys(questionWords).length) return
  const used = (await import('../question/own-words.js')).usedWords(text, questionWords)
  return Object.keys(used).length ? used : undefined
}

/** Makes a source that asks a `createHandler` at `url`. */
export function createHttpSource<R = UnknownRecord>(url: string | URL, options: HttpSourceOptions = {}): Source<R> {
  async function send<T>(call: Call, signal?: AbortSignal): Promise<T> {
    const { headers: given, credentials, fetch: request = fetch } = options
    const headers = new Headers(typeof given === 'function' ? await given() : given)
    headers.set('content-type', 'application/json')
    const response = await request(String(url), {
      method: 'POST',
      headers,
      credentials,
      body: JSON.stringify(call),
      signal,
    }).catch((cause) => {
      signal?.throwIfAborted()
      throw new HttpSourceError('The server could not be reached. Check the connection.', 0, { cause })
    })
    const body = (await response.json().catch(() => signal?.throwIfAborted())) as (T & { error?: unknown }) | undefined
    if (response.ok && body) return body
    const reason = response.ok
      ? 'The answer was not JSON. Check the address.'
      : `The server answered with status ${response.status}.`
    throw new HttpSourceError(typeof body?.error === 'string' ? body.error : reason, response.status)
  }

  async function query(given: Query = {}, { signal }: RunOptions = {}): Promise<QueryResult<R>> {
    const used = calculationsIn(given)
    try {
      return checkApplied(given, await send({ call: 'query', query: withUsedParts(given) }, signal))
    } catch (thrown) {
      const refused = used.find((name) => isRefusalOf(name, thrown))
      if (!refused) throw thrown
      // Only the fields are wanted, and the filter and the sort may name a formula.
      const plain = { profiles: given.profiles, display: given.display, itemsPerPage: 1 }
      return unsupportedResult([refused], await send<QueryResult<R>>({ call: 'query', query: plain }, signal))
    }
  }

  /** Set once the server has refused `useModel`. It is an older one, with no model to ask or to leave out. */
  let lacksModel = false

  async function readQuestion(text: string, options: QuestionOptions = {}): Promise<QuestionReading> {
    const { profiles, formulas, draft, choices, signal } = options
    const questionWords = await wordsToSend(text, options)
    const { useModel, sendValues } = lacksModel || draft ? ({} as QuestionOptions) : options
    const model = { useModel, sendValues: sendValues ? undefined : sendValues }
    const refused = (error: Problem): QuestionReading => ({
      query: { filter: { type: 'invalid', text } },
      parts: [],
      errors: [error],
      warnings: [],
    })
    if (questionWords && !areOwnWords(questionWords))
      return refused(filterProblem('too-long_words', [limits.questionWords, limits.questionWordLength]))
    try {
      return await send(
        { call: 'question', text, profiles, formulas: ifAny(formulas), draft, choices, questionWords, ...model },
        signal,
      )
    } catch (thrown) {
      // An older server lists the calls that it knows.
      if (thrown instanceof HttpSourceError && thrown.status === 400 && thrown.message.includes("'call'"))
        return asFilter(text)
      if (!lacksModel && Object.keys(model).some((name) => isRefusalOf(name, thrown))) {
        lacksModel = true
        return readQuestion(text, options)
      }
      if (isRefusalOf('questionWords', thrown)) return refused(filterProblem('unsupported-query', ['questionWords']))
      return { ...asFilter(text), errors: [formulasFault(thrown)] }
    }
  }

  const source: Source<R> = {
    get fields() {
      return send<never>({ call: 'fields' })
    },
    query,
    suggest: (text, caret, { profiles, formulas, signal } = {}) =>
      send<Suggestion[]>({ call: 'suggest', text, caret, profiles, formulas: ifAny(formulas) }, signal).catch(
        (thrown) => {
          throw new HttpSourceError(formulasFault(thrown).message, 400)
        },
      ),
    facets: (field, asked, { containing, limit, signal } = {}) =>
      send<Facets>({ call: 'facets', field, query: asked && withoutSummary(asked), containing, limit }, signal).catch(
        (thrown) => ({ field, type: 'undefined', total: 0, blanks: 0, values: [], errors: [formulasFault(thrown)] }),
      ),
  }
  return withReader(source, readQuestion)
}
