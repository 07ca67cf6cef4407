import { faultIn, type Call } from './protocol.js'
import { refusal } from './reply.js'

/** Gives a request's text, or throws a refusal if it is longer than `maxBytes`. */
export type ReadBody = (maxBytes: number) => Promise<string>

export const notJson = () => refusal(400, 'The body is not JSON.')

export function checkSize(bytes: number, maxBytes: number): void {
  if (bytes > maxBytes) throw refusal(413, `The request is larger than ${maxBytes} bytes.`)
}

/** Gathers a body's text. It stops at the limit, whatever length the request claims. */
export class BodyText {
  text = ''
  private bytes = 0
  private readonly decoder = new TextDecoder()

  constructor(private readonly maxBytes: number) {}

  add(piece: Uint8Array | string): this {
    const chunk = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece
    checkSize((this.bytes += chunk.length), this.maxBytes)
    this.text += this.decoder.decode(chunk, { stream: true })
    return this
  }
}

export async function readStream(stream: ReadableStream<Uint8Array> | null, maxBytes: number): Promise<string> {
  const reader = stream?.getReader()
  const body = new BodyText(maxBytes)
  try {
    for (let chunk; (chunk = (await reader?.read())?.value);) body.add(chunk)
  } finally {
    reader?.releaseLock()
  }
  return body.text
}

/** The text of a body that middleware has kept, as bytes, as text or parsed. */
export function readKept(kept: unknown, maxBytes: number): string {
  const piece = kept instanceof ArrayBuffer ? new Uint8Array(kept) : kept
  const isRaw = typeof piece === 'string' || piece instanceof Uint8Array
  return new BodyText(maxBytes).add(isRaw ? piece : JSON.stringify(piece)).text
}

export async function readCall(readBody: ReadBody, maxBytes: number): Promise<Call> {
  const text = await readBody(maxBytes)
  let body: unknown
  try {
    body = JSON.parse(text)
  } catch {
    throw notJson()
  }
  const fault = faultIn(body)
  if (fault) throw refusal(400, fault)
  return body as Call
}
