import { refusal } from './reply.js'

interface FrameworkError extends Error {
  status?: number
  statusCode?: number
  // h3
  unhandled?: boolean
  fatal?: boolean
  // Hono
  res?: Response
  getResponse?(): Response
  // http-errors
  expose?: boolean
  // http-errors and h3 2
  headers?: object
}

/** HTTP clients name their errors `HTTPError` too, but only h3's has `unhandled`. */
const isOfH3v2 = (error: Error) => error.name === 'HTTPError' && 'unhandled' in error

/**
 * The answer for a 4xx error that was made to be sent. A status alone does not show that: the error of a failed `fetch`
 * to another service has one too, and its message may name that service.
 */
export function refusalFor(thrown: unknown): Response | undefined {
  if (!(thrown instanceof Error)) return
  const error: FrameworkError = thrown
  const status = error.statusCode ?? error.status ?? 500
  if (!(status >= 400 && status < 500)) return
  const refuse = (isShown: boolean, headers?: object) =>
    refusal(status, (isShown && error.message) || `The server answered with status ${status}.`, headers)

  if ('__h3_error__' in error.constructor) return refuse(!error.unhandled && !error.fatal)
  if (isOfH3v2(error)) {
    const answer = refuse(!error.unhandled)
    if (error.headers instanceof Headers)
      error.headers.forEach((value, name) => {
        if (name === 'set-cookie' || !answer.headers.has(name)) answer.headers.append(name, value)
      })
    return answer
  }
  if (typeof error.getResponse === 'function') return error.res ? error.getResponse() : refuse(true)
  if (typeof error.expose === 'boolean') return refuse(error.expose, error.headers)
}
