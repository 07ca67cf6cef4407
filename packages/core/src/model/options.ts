import type { DeclaredType, FieldFunction, FieldKey, FieldType, PerField, UnknownRecord } from './records.js'

export interface LogicConfig {
  /** The symbol on a chip. */
  display: string
}

export interface FunctionConfig {
  /** The symbol on a chip. */
  display: string
  /** Gets a value that is not blank. */
  function(value: unknown): unknown
  /** The field types it takes; `array` stands for every list. All types when left out. */
  types?: readonly FieldType[]
  /** The type of its results, for where they can't be seen: in the chip editor, and in SQL. */
  returns?: FieldType
  /** Its result for a blank. Blank when left out. */
  ofBlank?: unknown
}

export interface ConditionalContext {
  locale: string
  /** The zone in which to read a `Date` value: `UTC` for a field of calendar dates. */
  timeZone: string
  caseSensitive: boolean
}

/** What a conditional gets as input on a date field. `end` is exclusive. */
export interface DateSpan {
  start: Date
  end: Date
}

export interface ConditionalConfig {
  /** The symbol on a chip. */
  display: string
  /** Gets a value that is not blank, and the input read as the field's type. */
  conditional(value: unknown, input: unknown, context?: ConditionalContext): boolean
  /** The field types it takes; `array` stands for every list. All types when left out. */
  types?: readonly FieldType[]
  /** How many values follow it: 0, 1 (the default), 2, or `Infinity` for a list. */
  arity?: number
  /** Whether a blank passes. False when left out. */
  matchesBlank?: boolean
  /**
   * Makes it the negative of the conditional with this id, so that `a or b` after it means neither. It then needs no
   * `conditional` and no SQL form of its own.
   */
  negates?: string
}

/** Reads what was typed for a field. Returning `undefined` or `NaN`, or throwing, refuses it. */
export type Extractor = (text: string) => unknown

export interface ProfilePart {
  functionName: string
  params?: unknown
}

export interface Profile {
  renderConfig?: ProfilePart
  filterConfig?: ProfilePart
  sortByConfig?: ProfilePart
}

/** `{ field: { profileName: profile } }`, as plain JSON. */
export type ConfigOptions = Readonly<Record<string, Readonly<Record<string, Profile>>>>

// A method's parameter is bivariant, so each factory may declare the params that it expects.
type FunctionFactory<R> = { make(params: unknown): FieldFunction<R> }['make']
export type FunctionLookup<R> = Readonly<Record<string, FunctionFactory<R>>>

type Entries<Value> = Readonly<Record<string, Value>>

/** `{ field: { value: label } }`: the words that people see for stored values. */
export type FieldLabels = Entries<Entries<string>>

/** The options that shape the filter language. */
export interface LanguageOptions {
  /** Further words that people can type for a field, as `{ word: field }`. */
  tknFieldMap?: Entries<string>
  /** What one row is called, such as `film`, so that a question can speak of the rows. */
  recordName?: string
  /** `{ words: meaning }`: what your users' own words mean in a question, as in `{ hit: 'gross over 100m' }`. */
  questionWords?: Entries<string>
  /** `{ field: { 13: 'Downloading' } }`: the words that people see and ask by, for values that are stored as codes. */
  fieldLabels?: FieldLabels
  /** The symbols that chips show for `and`, `or` and `not`. */
  configCNFLogic?: Entries<LogicConfig>
  /** Functions to add or replace, by id. */
  configCNFFunctions?: Entries<Partial<FunctionConfig>>
  /** Conditionals to add or replace, by id. */
  configCNFConditionals?: Entries<Partial<ConditionalConfig>>
  /** Your own rules for reading an unquoted value in a filter, as `{ fieldOrType: (text) => value }`. */
  configCNFExtractors?: Entries<Extractor>
  /** `{ word: id }`: further words for functions. */
  configTKNFunctionMap?: Entries<string>
  /** `{ word: id }`: further words for conditionals. */
  configTKNConditionalMap?: Entries<string>
  /** `{ word: id }`: further words for `and`, `or` and `not`. */
  configTKNLogicMap?: Entries<string>
  /**
   * Matches the punctuation to drop between clauses and from unquoted text values. What its first group captures is
   * kept.
   */
  regexForPunctuation?: RegExp
  /** Decides number separators, day and month order, and text order. `en` by default. */
  locale?: string
  /** The time zone that decides on which day and hour a timestamp falls. By default it is the runtime's own. */
  timeZone?: string
  /** The moment that `today` counts from. The current time by default. */
  now?: Date
  /** Makes the filter tell case and accents apart. The search always ignores them. */
  caseSensitive?: boolean
}

/** `Extra` is inferred from `fieldOrder`, which is where a computed field gets its name. */
export interface EngineOptions<R = UnknownRecord, Extra extends string = never> extends LanguageOptions {
  /**
   * The field that holds each record's id. By default it is `id`, and positions serve as ids where the records
   * have none.
   */
  idField?: FieldKey<R>
  /** The columns, in order. When it is given, no other field can be used. It may name paths and computed fields. */
  fieldOrder?: readonly (FieldKey<R> | Extra)[]
  /** The columns' titles, as `{ field: 'Title' }`. A filter can use either the field's name or its title. */
  configFieldMap?: PerField<R, string, NoInfer<Extra>>
  /** `{ field: type }`: overrules the type found in the data. */
  fieldTypes?: PerField<R, DeclaredType, NoInfer<Extra>>
  /** `{ field: ['low', 'medium', 'high'] }`: the order of a field's words, for sorting and for `<` and `>`. */
  fieldValueOrder?: PerField<R, readonly string[], NoInfer<Extra>>
  /** Gives the value that is shown and searched, as `{ field: (id, field, record) => value }`. */
  fieldRenderFunctions?: PerField<R, FieldFunction<R>, NoInfer<Extra>>
  /** Gives the value that the filter compares, as `{ field: (id, field, record) => value }`. */
  fieldFilterFunctions?: PerField<R, FieldFunction<R>, NoInfer<Extra>>
  /** Gives the value that rows are sorted by, as `{ field: (id, field, record) => value }`. */
  fieldSortByFunctions?: PerField<R, FieldFunction<R>, NoInfer<Extra>>
  /** The profiles on offer for each field, as plain JSON. */
  configOptions?: ConfigOptions
  /** `{ functionName: (params) => (id, field, record) => value }`: the code that profiles name. */
  functionLookup?: FunctionLookup<R>
}

/** What only the Vue table sets. */
export interface HostOptions {
  /** Fields that a query may name, though they are not shown, searched or suggested. */
  unlistedFields?: readonly string[]
}

/** The options as the engine's parts see them, with the record type erased. */
export type AnyOptions = EngineOptions<object, string> & HostOptions
