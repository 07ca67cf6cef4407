export { createEngine } from './memory/create-engine.js'

export { conjunctiveNormalFormFilter } from './legacy/cnf-filter.js'
export { extractFiltersFromText, type ExtractOptions } from './legacy/extract-filters.js'
export { fieldType, fieldValues, recordFields, recordIds } from './legacy/records.js'
export { timsort } from './legacy/timsort.js'
export { groupByConjunctiveNormalForm } from './model/filter-list.js'
export * as configs from './language/configs.js'

export { allPages, type PagingOptions } from './export/all-pages.js'
export { exportRows, type ExportOptions } from './export/export-rows.js'
export { createHighlighter } from './plan/search/create-highlighter.js'
export type { TextPiece } from './plan/search/highlight.js'
export {
  arrangeColumns,
  changeColumn,
  type ArrangedColumn,
  type ColumnChange,
  type ColumnLayout,
} from './views/columns.js'
export { openView } from './views/open-view.js'
export { createView, type View, type ViewState } from './views/view.js'

export { everyRow, type Scope } from './model/scope.js'
export { limits } from './model/limits.js'
export { problemMessages } from './model/messages.js'
export { inputType } from './language/conditionals/traits.js'
export { splitChoice, type FacetChoice } from './plan/facet-choice.js'
export { tickBoxes } from './plan/tick-boxes.js'
export { exampleFilters } from './syntax/suggest/examples.js'
export { conditionalsFor, functionsFor } from './language/choices.js'
export { addCondition, flipJoiner, replaceNode } from './model/edit.js'
export { checkProfiles } from './memory/profiles.js'
export { fillMessage } from './model/problems.js'
export { preferredWord } from './language/language.js'
export { writeNumber } from './values/numbers.js'
export { cycleSort, moveItem } from './views/sorting.js'

export type { Language } from './model/language.js'
export type {
  Bin,
  CountedValue,
  FacetOptions,
  Facets,
  FormatOptions,
  ProfileOptions,
  Suggestion,
  SuggestOptions,
} from './model/assist.js'
export type { Aggregate, GroupKey, GroupSort, Having, RowGroup } from './model/summary.js'
export type { FormulaNode, Formulas } from './model/formula.js'
export type { Engine, Source } from './model/engine.js'
export type { Clause, Expression, Filter, Group, InvalidText, Negation, Span, TextMatch } from './model/expression.js'
export type {
  ConditionalConfig,
  ConditionalContext,
  ConfigOptions,
  DateSpan,
  EngineOptions,
  Extractor,
  FieldLabels,
  FunctionConfig,
  FunctionLookup,
  LanguageOptions,
  LogicConfig,
  Profile,
  ProfilePart,
} from './model/options.js'
export type { Cell, Display, ParseResult, Problem, Profiles, Query, QueryResult, SortField } from './model/query.js'
export type {
  DeclaredType,
  Field,
  FieldFunction,
  FieldKey,
  FieldKind,
  FieldType,
  PerField,
  RecordId,
  Records,
  UnknownRecord,
} from './model/records.js'
export type { Answer, RunOptions } from './support/work.js'
