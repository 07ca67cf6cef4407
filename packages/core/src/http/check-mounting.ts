import { isObject } from '../support/collections.js'

const MOUNTINGS = {
  createHandler: ['a standard Request', 'export const POST = createHandler(source, options)'],
  createExpressHandler: ["Node's request", 'app.post(path, createExpressHandler(source, options))'],
  createH3Handler: ['an h3 event', 'export default defineEventHandler(createH3Handler(source, options))'],
  createHonoHandler: ["Hono's context", 'app.post(path, createHonoHandler(source, options))'],
} as const

type Maker = keyof typeof MOUNTINGS

function makerFor(given: unknown): Maker | undefined {
  if (!isObject(given)) return
  // h3 1 marks the event, and h3 2 its class.
  if ('__is_event__' in given || '__is_event__' in Object(given.constructor)) return 'createH3Handler'
  if ('newResponse' in given) return 'createHonoHandler'
  if ('pipe' in given) return 'createExpressHandler'
  if ('method' in given && 'signal' in given) return 'createHandler'
}

/** Call it before any promise is made: Express 4 shows an error that is thrown, but never one that rejects. */
export function checkMounting(used: Maker, given: unknown): void {
  const needed = makerFor(given)
  if (needed === used) return
  const advice = needed
    ? `but got ${MOUNTINGS[needed][0]}. Write: ${MOUNTINGS[needed][1]}`
    : `as in: ${MOUNTINGS[used][1]}. Express, Nuxt and Hono have createExpressHandler, createH3Handler and createHonoHandler.`
  throw new TypeError(`[frxt] The handler from ${used} takes ${MOUNTINGS[used][0]}, ${advice}`)
}

export const bodyLost = (advice: string, cause?: unknown) =>
  new TypeError(`[frxt] Something read the request's body before the handler, and kept no copy. ${advice}`, { cause })
