export { createEngine } from './engine/create-engine.js'

export { conjunctiveNormalFormFilter } from './legacy/cnf-filter.js'
export { extractFiltersFromText, type ExtractOptions } from './legacy/extract-filters.js'
export { fieldType, fieldValues, recordFields, recordIds } from './legacy/records.js'
export { timsort } from './legacy/timsort.js'
export { groupByConjunctiveNormalForm } from './freetext/filter-list.js'
export * as configs from './defaults/configs.js'

export { limits } from './defaults/limits.js'
export { problemMessages } from './defaults/messages.js'
export { flipJoiner, replaceNode } from './freetext/edit.js'
export { checkProfiles } from './profiles/profiles.js'
export { fillMessage } from './support/problems.js'
export { preferredWord } from './defaults/language.js'
export { cycleSort, moveItem } from './sort/specification.js'

export type { Language } from './defaults/language.js'
export type { FormatOptions } from './freetext/format.js'
export type { Answer, Engine, ProfileOptions, Source } from './types/engine.js'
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
