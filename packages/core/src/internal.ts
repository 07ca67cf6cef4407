// For @frxt/vue alone. Nothing here is promised: any release may change or remove it.

export { join, leavesOf, withoutInvalid } from './model/tree.js'
export { callReader } from './model/wrappers.js'
export type { HostOptions } from './model/options.js'
export { languageTag } from './language/settings.js'
export { aggregatesFor } from './language/aggregates.js'
export { checkApplied, partsUsedBy, withoutSummary, withUsedParts } from './plan/summary-result.js'
export type { SummaryQuery } from './model/query.js'
export type { Period, SummaryValue } from './model/summary.js'
export {
  asGroupKey,
  isFlat,
  levelOf,
  noSummary,
  withAsked,
  withGroupKey,
  withoutAggregate,
  withoutGroupKey,
  type SummaryParts,
} from './model/edit-summary.js'
export { typedNumber } from './values/numbers.js'
export { periodKey } from './values/calendar.js'
export { PERIOD_NAMES } from './values/periods.js'
export { exampleQuestions, examplesFromPage } from './syntax/suggest/example-questions.js'
export { referenceIn, type Reference } from './model/reference.js'
export { partOf } from './language/language.js'
export { showMeasure, writeMeasure } from './language/notations/measures.js'
export { declaredTypeOf } from './language/notations/recognise.js'
export { rangeEnd } from './plan/facet-choice.js'
export { provideParts } from './memory/create-engine.js'
export { createLeanEngine, type LeanEngine } from './memory/lean-engine.js'
export { hasHadStandInId, isStandInId, standInIdOf } from './memory/store/ids.js'
export { clockStamp } from './values/spans.js'
export { createLeanHighlighter } from './plan/search/highlight.js'
export { PATTERN_MARKS } from './plan/search/matcher.js'
export { Part, PartMissing } from './support/part.js'
export { assistPart } from './memory/assist/part.js'
export { summaryPart } from './memory/group/part.js'
