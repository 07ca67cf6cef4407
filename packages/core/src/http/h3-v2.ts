import { readKept, readStream } from './body.js'
import { bodyLost } from './check-mounting.js'
import { refusal } from './reply.js'

/** The parts of h3 2's event that are used. */
export interface EventV2 {
  req: Request
  res: { headers: Headers; errHeaders: Headers }
  runtime?: { node?: { req: object } }
}

const ADVICE = 'Let it read event.req.clone(), since readBody(event) uses the body up in h3 2.'

async function findBody({ req, runtime }: EventV2, maxBytes: number): Promise<string> {
  if (req.bodyUsed) throw bodyLost(ADVICE)
  // A clone leaves the body for the scope, and for middleware that runs afterwards.
  const { body } = req.clone()
  try {
    return await readStream(body, maxBytes)
  } catch (thrown) {
    if (thrown instanceof Response) {
      // Left unread, the rest of a refused body would block the connection's next request.
      if (runtime?.node) void Promise.allSettled([req.body?.cancel(), body?.pipeTo(new WritableStream())])
      throw thrown
    }
    // The app's own limit, as set by h3's bodyLimit, shows only while the body is read.
    if (thrown instanceof Error && 'status' in thrown && thrown.status === 413) throw refusal(413, thrown.message)
    // A parser that was written for Node takes the stream from under the Request.
    const kept: unknown = Reflect.get(runtime?.node?.req ?? {}, 'body')
    if (kept === undefined) throw bodyLost(ADVICE, thrown)
    return readKept(kept, maxBytes)
  }
}

export function exchangeOfV2(event: EventV2) {
  const { method, signal } = event.req
  return { method, signal, readBody: (maxBytes: number) => findBody(event, maxBytes) }
}

/** h3 2 sends only `errHeaders` with a refusal, which would lose a cookie that the scope has renewed or deleted. */
export function keepHeaders({ res: { headers, errHeaders } }: EventV2, answer: Response): Response {
  if (answer.status < 400) return answer
  headers.forEach((value, name) => {
    const isSent =
      name === 'set-cookie'
        ? errHeaders.getSetCookie().includes(value)
        : errHeaders.has(name) || answer.headers.has(name)
    if (!isSent) errHeaders.append(name, value)
  })
  return answer
}
