import type { Source } from '../model/engine.js'
import { readStream } from './body.js'
import { bodyLost, checkMounting } from './check-mounting.js'
import { createResponder, type HandlerOptions } from './responder.js'

/** Serves a source to `createHttpSource`, in any server that speaks the standard `Request` and `Response`. */
export function createHandler<R>(
  source: Source<R>,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  const respond = createResponder(source, options)
  return (request) => {
    checkMounting('createHandler', request)
    return respond(request, {
      method: request.method,
      signal: request.signal,
      readBody(maxBytes) {
        if (request.bodyUsed) throw bodyLost('Let it read request.clone(), or in Hono use createHonoHandler.')
        return readStream(request.body, maxBytes)
      },
    })
  }
}
