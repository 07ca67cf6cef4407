import type { Source } from '../model/engine.js'
import { readKept, readStream } from './body.js'
import { bodyLost, checkMounting } from './check-mounting.js'
import { createResponder, type HandlerOptions } from './responder.js'

/** The parts of Hono's context that are used. */
interface ContextParts {
  req: { raw: Request; text(): Promise<string> }
  newResponse(body: ReadableStream | null, init: Response): Response
}

async function readBody({ req }: ContextParts, maxBytes: number): Promise<string> {
  // A clone leaves the body for the scope, and for middleware that runs afterwards.
  if (!req.raw.bodyUsed) return readStream(req.raw.clone().body, maxBytes)
  const kept = await req.text().catch((cause) => {
    throw bodyLost('Let it use c.req.json() or c.req.text(), and not c.req.raw.', cause)
  })
  return readKept(kept, maxBytes)
}

/** Serves a source to `createHttpSource` as a route of Hono. The scope gets Hono's context. */
export function createHonoHandler<R, Incoming extends ContextParts = ContextParts>(
  source: Source<R>,
  options: HandlerOptions<Incoming> = {},
): (context: Incoming) => Promise<Response> {
  const respond = createResponder(source, options)
  return (context) => {
    checkMounting('createHonoHandler', context)
    const { method, signal } = context.req.raw
    const answering = respond(context, { method, signal, readBody: (maxBytes) => readBody(context, maxBytes) })
    // Hono adds the headers and cookies that were set on the context only to a response that it makes itself.
    return answering.then((answer) => context.newResponse(answer.body, answer))
  }
}
