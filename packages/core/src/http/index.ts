export { createHandler, type HandlerOptions } from './create-handler.js'
export { createHttpSource, HttpSourceError, type HttpSourceOptions } from './create-http-source.js'
