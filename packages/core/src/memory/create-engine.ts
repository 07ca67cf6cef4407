import type { Engine } from '../model/engine.js'
import type { EngineOptions } from '../model/options.js'
import type { Records } from '../model/records.js'
import { createLeanEngine } from './lean-engine.js'
import { provideEngineParts } from './provide-engine-parts.js'
import { datasetWithin } from './scoped.js'

/** Makes an engine that filters, searches, sorts and pages `records`. It never changes or copies a record. */
export function createEngine<R extends object, const Extra extends string = never>(
  records: Records<R>,
  options: EngineOptions<NoInfer<R>, Extra> = {},
): Engine<R> {
  provideEngineParts()
  return createLeanEngine<R, Extra>(records, options, datasetWithin)
}
