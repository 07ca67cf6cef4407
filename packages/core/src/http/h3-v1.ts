import { readKept, readStream } from './body.js'
import { bodyLost } from './check-mounting.js'
import { disconnectSignal, isUnread, readNodeStream, type NodeRequest, type NodeResponse } from './node.js'

/** The parts of h3 1's event that are used. */
export interface EventV1 {
  method: string
  node: { req: NodeRequest; res: NodeResponse }
  web?: { request?: Request }
  _requestBody?: unknown
}

// Where h3's readRawBody and readBody keep what they have read.
const RAW_BODY = Symbol.for('h3RawBody')
const PARSED_BODY = Symbol.for('h3ParsedBody')

/** It looks where h3's readRawBody does. That function itself would read a body of any length. */
async function findBody(event: EventV1, maxBytes: number, signal: AbortSignal): Promise<string> {
  const { req } = event.node
  const given: unknown = await (event._requestBody ??
    event.web?.request?.body ??
    Reflect.get(req, RAW_BODY) ??
    req.rawBody ??
    req.body)
  if (given instanceof ReadableStream) {
    if (!given.locked && !event.web?.request?.bodyUsed) return readStream(given, maxBytes)
  } else if (given != null) return readKept(given, maxBytes)
  // Nitro's calls to itself have a stand-in for the stream, which never ends.
  else if ('__unenv__' in req) return ''
  else if (isUnread(req)) return readNodeStream(req, maxBytes, signal)

  if (PARSED_BODY in req) return readKept(req[PARSED_BODY] ?? '', maxBytes)
  throw bodyLost('Let it use readBody(event).')
}

export function exchangeOfV1(event: EventV1) {
  const signal = event.web?.request?.signal ?? disconnectSignal(event.node.req, event.node.res)
  return {
    method: event.method,
    signal,
    async readBody(maxBytes: number) {
      const text = await findBody(event, maxBytes, signal)
      // Without this copy, a readBody in the scope would wait for ever on a stream that has ended.
      event._requestBody = text
      return text
    },
  }
}
