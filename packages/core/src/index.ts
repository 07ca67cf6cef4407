export { createEngine } from './engine/create-engine.js'

export { conjunctiveNormalFormFilter } from './legacy/cnf-filter.js'
export { extractFiltersFromText, type ExtractOptions } from './legacy/extract-filters.js'
export { fieldType, fieldValues, recordFields, recordIds } from './legacy/records.js'
export { timsort } from './legacy/timsort.js'
export { groupByConjunctiveNormalForm } from './freetext/filter-list.js'
export * as configs from './defaults/configs.js'

export { allPages, type PagingOptions } from './export/all-pages.js'
export { exportRows, type ExportOptions } from './export/export-rows.js'
export { createHighlighter, type TextPiece } from './search/highlight.js'
export {
  arrangeColumns,
  changeColumn,
  type ArrangedColumn,
  type ColumnChange,
  type ColumnLayout,
} from './views/columns.js'
export { openView } from './views/open-view.js'
export { createView, type View, type ViewState } from './views/view.js'

export { limits } from './defaults/limits.js'
export { problemMessages } from './defaults/messages.js'
export { inputType } from './defaults/traits.js'
export { splitChoice, tickBoxes, type FacetChoice } from './facets/choice.js'
export { exampleFilters } from './facets/examples.js'
export { conditionalsFor, functionsFor } from './freetext/choices.js'
export { addCondition, flipJoiner, replaceNode } from './freetext/edit.js'
export { checkProfiles } from './profiles/profiles.js'
export { fillMessage } from './support/problems.js'
export { preferredWord } from './defaults/language.js'
export { writeNumber } from './values/numbers.js'
export { cycleSort, moveItem } from './sort/specification.js'

export type { Language } from './defaults/language.js'
export type { FormatOptions } from './freetext/format.js'
export type {
  Bin,
  CountedValue,
  FacetOptions,
  Facets,
  ProfileOptions,
  Suggestion,
  SuggestOptions,
} from './types/assist.js'
export type { Answer, Engine, Source } from './types/engine.js'
export type { Clause, Expression, Filter, Group, InvalidText, Negation, Span, TextMatch } from './types/expression.js'
export type {
  ConditionalConfig,
  ConditionalContext,
  ConfigOptions,
  DateSpan,
  EngineOptions,
  Extractor,
  FunctionConfig,
  FunctionLookup,
  LanguageOptions,
  LogicConfig,
  Profile,
  ProfilePart,
} from './types/options.js'
export type {
  Cell,
  Display,
  ParseResult,
  Problem,
  Profiles,
  Query,
  QueryResult,
  RunOptions,
  SortField,
} from './types/query.js'
export type {
  Field,
  FieldFunction,
  FieldKey,
  FieldType,
  PerField,
  RecordId,
  Records,
  UnknownRecord,
} from './types/records.js'
