import type { Answer, RunOptions } from '../support/work.js'
import type { CountedValue, ProfileOptions, Suggestion } from './assist.js'
import type { Span } from './expression.js'
import type { Language } from './language.js'
import type { Findings, ParseResult, Profiles, Query, QueryResult } from './query.js'
import type { Field } from './records.js'
import type { Aggregate } from './summary.js'
import type { FieldLabels } from './options.js'

/** The part of JSON Schema that every provider's strict mode takes. */
export type JsonSchema = {
  type: 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean'
  properties?: Record<string, JsonSchema>
  required?: string[]
  additionalProperties?: false
  items?: JsonSchema
  enum?: string[]
}

export interface ModelRequest {
  prompt: string
  /** The shape that the reply must have. */
  schema: JsonSchema
  signal: AbortSignal
}

/** Asks the app's own language model, and gives its reply as JSON or as the text of that. */
export type AskModel = (request: ModelRequest) => Answer<unknown>

export interface QuestionOptions extends ProfileOptions, RunOptions {
  /** Says that the text is still being typed, so that an unfinished end is held back with no warning. */
  draft?: boolean
  /** `{ words: id }`: settles what some words mean. Both come from a part of an earlier reading. */
  choices?: Readonly<Record<string, string>>
  /** `{ words: meaning }`: further words for this question alone. They go before those of the source. */
  questionWords?: Readonly<Record<string, string>>
  /** Labels for fields that the source has none for. They are not sent to a server. */
  fieldLabels?: FieldLabels
  /** Takes over where the reader is unsure of finished text. */
  askModel?: AskModel
  /** When a model is asked, be it `askModel` or a server's own. It is `unsure` by default. */
  useModel?: 'unsure' | 'always' | 'never'
  /** With `false`, `askModel` is told the fields' names and types, but none of their values or ranges. */
  sendValues?: boolean
}

/** One thing that a stretch of a question can mean. */
export interface Meaning {
  /** What `choices` takes. */
  id: string
  /** Such as `US Gross` or `Genre = Drama`. Empty for the meaning "any field contains these words", whose id is `text`. */
  label: string
}

/** A stretch of a question, and what it became. */
export interface QuestionPart extends Span {
  /** A `column` is a field that was only named. */
  role: 'condition' | 'sort' | 'group' | 'aggregate' | 'limit' | 'column' | 'unread'
  /** Its key in `choices`. */
  words: string
  field?: string
  /** Where there are `alternatives`: the meaning that was taken. */
  meaning?: Meaning
  /** Its other meanings, the likeliest first. */
  alternatives?: Meaning[]
  /** For `unread`: the words that could be taught, and their likeliest meanings, each with an `id` that `questionWords` takes. */
  lesson?: { words: string; meanings: Meaning[] }
}

export interface QuestionReading extends Findings {
  /** An ordinary query: a filter expression, and any sort, groups, aggregates and limit that the words ask for. */
  query: Query
  parts: QuestionPart[]
  /** Set where the text was read as a filter: a sound one, or one whose mistake no other reading mends. */
  isFilter?: boolean
  /** The end of a `draft` that was held back. */
  pending?: Span
  /** For a `draft`: the values that its last words may be the start of. */
  suggestions?: Suggestion[]
  /** Set where a language model gave this reading. */
  isFromModel?: boolean
  /** Set where there is a model, and it was not asked. */
  canAskModel?: boolean
}

/** Whether a reading left words out, had to guess, or found a fault in them. */
export const isUnsure = ({ errors, warnings }: Findings) =>
  errors.length > 0 || warnings.some(({ code }) => ['unread-words', 'ambiguous', 'unknown-value'].includes(code))

/** The reading from a source that has no way to read: the text is left to the strict language. */
export const asFilter = (text: string): QuestionReading => ({
  query: { filter: text },
  parts: [],
  errors: [],
  warnings: [],
  isFilter: true,
})

/** The arguments of `commonValues`. */
export interface ValuesAsked {
  field: string
  fragment: string
  limit: number
}

/** All that the reader needs from the place where the rows are, under one choice of profiles. */
export interface QuestionData {
  language: Language
  /** The profiles under which its values are given. */
  profiles?: Profiles
  /** Stays the same object for as long as the data does, where a source can know that. */
  version?: object
  /** Stays the same object as a large table's rows change. A draft may then be read by what was learnt a moment ago. */
  lineage?: object
  /** Set where `commonValues` may give fewer values than there are and than were asked for. */
  mayCutLists?: boolean
  fields(): Answer<readonly Field[]>
  parse(text: string): Answer<ParseResult>
  totals(aggregates: Aggregate[]): Answer<Pick<QueryResult<unknown>, 'total' | 'totals'>>
  /** As `Schema.commonValues`. */
  commonValues(field: string, fragment: string, limit: number): Answer<CountedValue[]>
  /** Says which lists may be asked for next, so that a database can fetch them all at once. */
  expect?(asks: readonly ValuesAsked[]): void
}
