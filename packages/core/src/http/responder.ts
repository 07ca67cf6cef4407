import type { Source } from '../model/engine.js'
import type { ModelRequest } from '../model/question.js'
import { everyRow, type Scope } from '../model/scope.js'
import { scopeAsFilter } from '../plan/scope.js'
import type { Answer } from '../support/work.js'
import { readCall, type ReadBody } from './body.js'
import { cappedQuery } from './capped-query.js'
import { refusalFor } from './framework-errors.js'
import type { Call } from './protocol.js'
import { refusal, reply } from './reply.js'

/** `Incoming` is what the server hands to a route: a `Request`, or a framework's own request, event or context. */
export interface HandlerOptions<Incoming = Request> {
  /**
   * Gives the rows that this caller may see: `{ field: values }`, a filter, or `everyRow`. Returning nothing refuses the
   * request. A thrown `Response` is sent as it is, and a 4xx error of h3, Hono or http-errors keeps its status.
   */
  scope?(request: Incoming): Answer<Scope | null | undefined>
  /**
   * The most rows, or groups, in one answer. It is 1,000 by default, and a table's page size "All" needs at least 300.
   */
  maxPageSize?: number
  /** The largest request body that is accepted, in bytes. It is 100,000 by default. */
  maxBodyBytes?: number
  /**
   * Asks the app's language model about a question that the reader is unsure of, or that the caller asks it for. Any caller
   * can do that, so check who it is and how often they ask. To refuse, throw: the reader's own reading then stands.
   */
  askModel?(asked: ModelRequest, request: Incoming): Answer<unknown>
  /** With `false`, `askModel` is told the fields' names and types, but none of their values or ranges. */
  sendValues?: boolean
  /** Gets each error that the caller is not told about. `console.error` by default. */
  onError?(thrown: unknown, request: Incoming): void
}

/** What is needed of a request, in whichever form the server gave it. */
interface Exchange {
  method: string | undefined
  signal: AbortSignal
  readBody: ReadBody
}

const MOST_FACET_VALUES = 200

/** Answers calls to a source. Each kind of handler only translates to and from its server. */
export function createResponder<R, Incoming>(source: Source<R>, options: HandlerOptions<Incoming>) {
  const { scope, maxPageSize = 1000, maxBodyBytes = 100_000, onError = (thrown) => console.error(thrown) } = options
  if (scope && !source.within)
    throw new TypeError('[frxt] This source has no within(), so a scope could not be enforced.')

  async function sourceFor(incoming: Incoming): Promise<Source<R>> {
    if (!scope) return source
    let bounds
    try {
      bounds = await scope(incoming)
    } catch (thrown) {
      // Only the scope speaks to the caller. A source's 401 is about the server's own credentials.
      throw refusalFor(thrown) ?? thrown
    }
    if (!bounds || (typeof bounds === 'string' && !bounds.trim())) throw refusal(403, 'You may not see these rows.')
    return bounds === everyRow ? source : source.within!(scopeAsFilter(bounds))
  }

  /** What the model's function throws may tell of the app's key or account, so the caller learns only that it failed. */
  const modelFor = (incoming: Incoming) => async (asked: ModelRequest) => {
    try {
      return await options.askModel!(asked, incoming)
    } catch (thrown) {
      if (!asked.signal.aborted && !(thrown instanceof Response) && !refusalFor(thrown)) onError(thrown, incoming)
      throw thrown
    }
  }

  async function answer(asked: Call, scoped: Source<R>, signal: AbortSignal, incoming: Incoming) {
    switch (asked.call) {
      case 'fields':
        return scoped.fields
      case 'query':
        return cappedQuery(scoped, asked.query ?? {}, maxPageSize, signal)
      case 'suggest':
        return scoped.suggest(asked.text, asked.caret, { profiles: asked.profiles, formulas: asked.formulas, signal })
      case 'question': {
        const { readQuestion } = await import('../question/read.js')
        const { text, profiles, formulas, draft, choices, questionWords, useModel } = asked
        // A caller may hold back values, but not ask for them.
        const sendValues = asked.sendValues ?? options.sendValues
        const model = options.askModel && { askModel: modelFor(incoming), sendValues }
        return readQuestion(scoped, text, {
          profiles,
          formulas,
          draft,
          choices,
          questionWords,
          useModel,
          ...model,
          signal,
        })
      }
      case 'facets': {
        const limit = asked.limit && Math.min(asked.limit, MOST_FACET_VALUES)
        return scoped.facets(asked.field, asked.query, { containing: asked.containing, limit, signal })
      }
    }
  }

  return async (incoming: Incoming, { method, signal, readBody }: Exchange): Promise<Response> => {
    if (method !== 'POST') return refusal(405, 'Use POST.', { allow: 'POST' })
    try {
      const asked = await readCall(readBody, maxBodyBytes)
      const scoped = await sourceFor(incoming)
      // A source that only listens for the abort would miss one that came while middleware or the scope ran.
      signal.throwIfAborted()
      return reply(await answer(asked, scoped, signal, incoming))
    } catch (thrown) {
      if (thrown instanceof Response) return thrown
      if (!signal.aborted) onError(thrown, incoming)
      return refusal(500, 'The server could not answer. Try again.')
    }
  }
}
