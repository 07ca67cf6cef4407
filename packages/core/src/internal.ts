// For @frxt/vue alone. Nothing here is promised: any release may change or remove it.

export { join, leavesOf, mapLeaves, withoutInvalid } from './model/tree.js'
export { isUnsure } from './model/question.js'
export { meaningToTeach } from './question/teaching.js'
export { quote } from './syntax/lexer.js'
export { callReader } from './model/wrappers.js'
export type { HostOptions } from './model/options.js'
export { languageTag } from './language/settings.js'
export { aggregatesFor, aggregateType, isFraction, isRowCount, RELATIONS } from './language/aggregates.js'
export { CYCLES, isCycle } from './language/date-parts.js'
export { checkApplied, partsUsedBy, withoutSummary, withUsedParts } from './plan/summary-result.js'
export { suggestInFormula } from './syntax/formula/suggest.js'
export { formulaFaults, textOfFormula, withFormula, withoutFormula, type FormulaUses } from './views/edit-formulas.js'
export { namesField } from './views/rename-formulas.js'
export type { SummaryQuery } from './model/query.js'
export type { Cycle, Period, SummaryValue } from './model/summary.js'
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
export { exampleQuestions, examplesFromPage, suitsExamples } from './syntax/suggest/example-questions.js'
export { readsAsFilter } from './syntax/reads-as-filter.js'
export { referenceIn, type Reference } from './model/reference.js'
export { comparesWithReferences, partOf } from './language/language.js'
export { showMeasure, writeMeasure } from './language/notations/measures.js'
export { declaredTypeOf } from './language/notations/recognise.js'
export { rangeEnd } from './plan/facet-choice.js'
export { createLeanEngine, type LeanEngine } from './memory/lean-engine.js'
export { hasHadStandInId, isStandInId, standInIdOf } from './memory/store/ids.js'
export { clockStamp } from './values/spans.js'
export { createLeanHighlighter } from './plan/search/highlight.js'
export { escapeSearch } from './plan/search/escape-search.js'
export { messageForUsers } from './model/message-for-users.js'
export { mayUsePatterns } from './plan/search/may-use-patterns.js'
export { arePatternsLoaded, loadPatterns } from './values/patterns.js'
export { provideEngineParts } from './memory/provide-engine-parts.js'
export { own } from './support/collections.js'
export { asMoment, namesMoment } from './values/numbered-moments.js'
