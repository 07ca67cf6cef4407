import { BodyText } from './body.js'

/** The parts of Node's `IncomingMessage` that are used. Core has no Node types. */
export interface NodeRequest {
  method?: string
  headers: Record<string, string | string[] | undefined>
  socket?: { destroyed: boolean }
  readableDidRead: boolean
  readableEnded: boolean
  body?: unknown
  rawBody?: unknown
  on(event: 'data', listener: (chunk: Uint8Array | string) => void): unknown
  on(event: 'end' | 'error', listener: (error?: Error) => void): unknown
  resume(): unknown
}

/** The parts of Node's `ServerResponse` that are used. */
export interface NodeResponse {
  statusCode: number
  headersSent: boolean
  writableEnded: boolean
  on(event: 'close', listener: () => void): unknown
  setHeader(name: string, value: string): unknown
  appendHeader(name: string, value: string): unknown
  end(body: Uint8Array): unknown
}

/** It watches the response, since a request also closes when its body has been read. */
export function disconnectSignal(request: NodeRequest, response: NodeResponse): AbortSignal {
  const controller = new AbortController()
  if (request.socket?.destroyed) controller.abort()
  response.on('close', () => response.writableEnded || controller.abort())
  return controller.signal
}

export const isUnread = (request: NodeRequest) => !request.readableDidRead && !request.readableEnded

/** What comes after the limit is thrown away. To destroy the stream would close the socket before the 413 is sent. */
export function readNodeStream(request: NodeRequest, maxBytes: number, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    signal.addEventListener('abort', () => reject(signal.reason))
    let body: BodyText | undefined = new BodyText(maxBytes)
    request.on('data', (chunk) => {
      try {
        body?.add(chunk)
      } catch (tooLarge) {
        body = undefined
        reject(tooLarge)
      }
    })
    request.on('end', () => body && resolve(body.text))
    request.on('error', reject)
    request.resume()
  })
}
