import type { Engine } from '../model/engine.js'
import type { EngineOptions } from '../model/options.js'
import type { Records } from '../model/records.js'
import { planSummary } from '../plan/summary.js'
import { readFilter, readQueryFilter } from '../syntax/parse/read-filter.js'
import { formatForPeople } from '../syntax/print/casual.js'
import { suggest } from '../syntax/suggest/suggest.js'
import { providePatterns } from '../values/provide-patterns.js'
import { assistPart } from './assist/part.js'
import { countValues } from './facets/count.js'
import { summaryPart } from './group/part.js'
import { summaryTexts } from './group/summary-texts.js'
import { summaryOf } from './group/summary.js'
import { createLeanEngine } from './lean-engine.js'
import { datasetWithin } from './scoped.js'

export function provideParts(): void {
  providePatterns()
  summaryPart.provide({ planSummary, summaryOf, summaryTexts })
  assistPart.provide({ suggest, countValues, datasetWithin, readFilter, readQueryFilter, formatForPeople })
}

/** Makes an engine that filters, searches, sorts and pages `records`. It never changes or copies a record. */
export function createEngine<R extends object, const Extra extends string = never>(
  records: Records<R>,
  options: EngineOptions<NoInfer<R>, Extra> = {},
): Engine<R> {
  provideParts()
  return createLeanEngine<R, Extra>(records, options)
}
