import type { Source } from '../model/engine.js'
import { checkSize, notJson, readKept } from './body.js'
import { bodyLost, checkMounting } from './check-mounting.js'
import { disconnectSignal, isUnread, readNodeStream, type NodeRequest, type NodeResponse } from './node.js'
import { createResponder, type HandlerOptions } from './responder.js'

async function readBody(request: NodeRequest, maxBytes: number, signal: AbortSignal): Promise<string> {
  // The stream comes first, since the parsers of Express 4 set `body` to {} even when they read nothing.
  if (isUnread(request)) return readNodeStream(request, maxBytes, signal)
  const kept = request.body ?? request.rawBody
  if (kept === undefined) throw bodyLost('Mount the handler before that middleware, or have it set request.body.')
  // Parsing has dropped the white space, which counts towards the limit too.
  checkSize(Number(request.headers['content-length']), maxBytes)
  if (/urlencoded|multipart/i.test(String(request.headers['content-type']))) throw notJson()
  return readKept(kept, maxBytes)
}

async function send(answer: Response, response: NodeResponse): Promise<void> {
  const body = new Uint8Array(await answer.arrayBuffer())
  // The scope or a timeout may have answered already.
  if (response.headersSent) return
  response.statusCode = answer.status
  answer.headers.forEach((value, name) =>
    name === 'set-cookie' ? response.appendHeader(name, value) : response.setHeader(name, value),
  )
  response.end(body)
}

/** Serves a source to `createHttpSource` as a route of Express 4 or 5. The scope gets Express's own request. */
export function createExpressHandler<R, Incoming extends NodeRequest = NodeRequest>(
  source: Source<R>,
  options: HandlerOptions<Incoming> = {},
): (request: Incoming, response: NodeResponse, next: (error: unknown) => void) => void {
  const respond = createResponder(source, options)
  return (request, response, next) => {
    checkMounting('createExpressHandler', request)
    if (typeof next !== 'function')
      throw new TypeError('[frxt] Give this handler to Express itself, or call it with (request, response, next).')
    const signal = disconnectSignal(request, response)
    respond(request, { method: request.method, signal, readBody: (maxBytes) => readBody(request, maxBytes, signal) })
      .then((answer) => send(answer, response))
      .catch(next)
  }
}
