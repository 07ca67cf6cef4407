import type { Source } from '../model/engine.js'
import { checkMounting } from './check-mounting.js'
import { exchangeOfV1, type EventV1 } from './h3-v1.js'
import { exchangeOfV2, keepHeaders, type EventV2 } from './h3-v2.js'
import { createResponder, type HandlerOptions } from './responder.js'

/** A handler whose options name no type of event fits either version. */
type Served<Incoming> = Incoming | (EventV1 extends Incoming ? EventV2 : never)

/** Each version has stand-ins for the other's parts, but only h3 1 marks the event itself. */
const isV1 = (event: EventV1 | EventV2): event is EventV1 => '__is_event__' in event

/** Serves a source to `createHttpSource` inside `defineEventHandler`, in Nuxt, Nitro, h3 1 or h3 2. The scope gets the event. */
export function createH3Handler<R, Incoming extends EventV1 | EventV2 = EventV1>(
  source: Source<R>,
  options: HandlerOptions<Incoming> = {},
): (event: Served<Incoming>) => Promise<Response> {
  const respond = createResponder(source, options)
  return (event: EventV1 | EventV2) => {
    checkMounting('createH3Handler', event)
    if (isV1(event)) return respond(event as Incoming, exchangeOfV1(event))
    return respond(event as Incoming, exchangeOfV2(event)).then((answer) => keepHeaders(event, answer))
  }
}
