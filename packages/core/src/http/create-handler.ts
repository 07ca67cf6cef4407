import type { Source } from '../model/engine.js'
import { problem } from '../model/problems.js'
import type { Query } from '../model/query.js'
import { everyRow, type Scope } from '../model/scope.js'
import { scopeAsFilter } from '../plan/scope.js'
import { checkApplied } from '../plan/summary-result.js'
import type { Answer } from '../support/work.js'
import { faultIn, type Call } from './protocol.js'

export interface HandlerOptions {
  /**
   * Gives the rows that this caller may see: `{ field: values }`, a filter, or `everyRow`. Returning nothing refuses the
   * request, and a thrown `Response` is sent as it is.
   */
  scope?(request: Request): Answer<Scope | null | undefined>
  /** The most rows, or groups, in one answer. 1,000 by default; a table's "All" needs 300. */
  maxPageSize?: number
  /** 100,000 by default. */
  maxBodyBytes?: number
  /** Gets each error that the caller is not told about. `console.error` by default. */
  onError?(thrown: unknown, request: Request): void
}

const MOST_FACET_VALUES = 200

function reply(body: unknown, status = 200, headers = {}): Response {
  const json = JSON.stringify(body, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value))
  return new Response(json, {
    status,
    headers: { 'content-type': 'application/json', 'cache-control': 'no-store', ...headers },
  })
}
const refusal = (status: number, message: string, headers?: object) => reply({ error: message }, status, headers)

/** Stops reading at the limit, whatever length the request claims. */
async function readCall(request: Request, maxBytes: number): Promise<Call> {
  const reader = request.body?.getReader()
  const decoder = new TextDecoder()
  let [text, bytes] = ['', 0]
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    if ((bytes += chunk.length) > maxBytes) throw refusal(413, `The request is larger than ${maxBytes} bytes.`)
    text += decoder.decode(chunk, { stream: true })
  }
  let body: unknown
  try {
    body = JSON.parse(text)
  } catch {
    throw refusal(400, 'The body is not JSON.')
  }
  const fault = faultIn(body)
  if (fault) throw refusal(400, fault)
  return body as Call
}

async function cappedQuery<R>(source: Source<R>, query: Query, most: number, signal: AbortSignal) {
  const { itemsPerPage = -1, window } = query
  const from = Math.max(0, window?.from ?? 0)
  const wanted = Math.min(itemsPerPage >= 1 ? itemsPerPage : Infinity, window ? window.to - from : Infinity)
  if (wanted <= most) return checkApplied(query, await source.query(query, { signal }))
  const capped = { ...query, ...(window ? { window: { from, to: from + most } } : { itemsPerPage: most }) }
  const result = checkApplied(query, await source.query(capped, { signal }))
  if ((result.groupCount ?? result.total) <= most) return result
  const warning = problem('records', result.groups ? 'page-capped_groups' : 'page-capped', [most])
  return { ...result, warnings: [...result.warnings, warning] }
}

/** Serves a source to `createHttpSource`, in any server that speaks the standard `Request` and `Response`. */
export function createHandler<R>(
  source: Source<R>,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  const { scope, maxPageSize = 1000, maxBodyBytes = 100_000, onError = (thrown) => console.error(thrown) } = options
  if (scope && !source.within)
    throw new TypeError('[frxt] This source has no within(), so a scope could not be enforced.')

  async function sourceFor(request: Request): Promise<Source<R>> {
    if (!scope) return source
    const bounds = await scope(request)
    if (!bounds || (typeof bounds === 'string' && !bounds.trim())) throw refusal(403, 'You may not see these rows.')
    return bounds === everyRow ? source : source.within!(scopeAsFilter(bounds))
  }

  async function answer(asked: Call, scoped: Source<R>, signal: AbortSignal) {
    switch (asked.call) {
      case 'fields':
        return scoped.fields
      case 'query':
        return cappedQuery(scoped, asked.query ?? {}, maxPageSize, signal)
      case 'suggest':
        return scoped.suggest(asked.text, asked.caret, { profiles: asked.profiles, signal })
      case 'question': {
        const { readQuestion } = await import('../question/read.js')
        const { text, profiles, draft, choices } = asked
        return readQuestion(scoped, text, { profiles, draft, choices, signal })
      }
      case 'facets': {
        const limit = asked.limit && Math.min(asked.limit, MOST_FACET_VALUES)
        return scoped.facets(asked.field, asked.query, { containing: asked.containing, limit, signal })
      }
    }
  }

  return async (request) => {
    if (request.method !== 'POST') return refusal(405, 'Use POST.', { allow: 'POST' })
    try {
      const asked = await readCall(request, maxBodyBytes)
      return reply(await answer(asked, await sourceFor(request), request.signal))
    } catch (thrown) {
      if (thrown instanceof Response) return thrown
      if (!request.signal.aborted) onError(thrown, request)
      return refusal(500, 'The server could not answer. Try again.')
    }
  }
}
