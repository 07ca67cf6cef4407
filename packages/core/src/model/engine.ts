import type { Answer, RunOptions } from '../support/work.js'
import type { FacetOptions, Facets, FormatOptions, ProfileOptions, Suggestion, SuggestOptions } from './assist.js'
import type { Expression } from './expression.js'
import type { Language } from './language.js'
import type { EngineOptions } from './options.js'
import type { ParseResult, Query, QueryResult } from './query.js'
import type { QuestionOptions, QuestionReading } from './question.js'
import type { Field, RecordId, Records, UnknownRecord } from './records.js'
import type { Scope } from './scope.js'

/** Where a table gets its rows: an engine, a database or a server. */
export interface Source<R = UnknownRecord> {
  readonly fields: Answer<readonly Field[]>
  query(query?: Query, options?: RunOptions): Answer<QueryResult<R>>
  suggest(text: string, caret?: number, options?: SuggestOptions): Answer<Suggestion[]>
  facets(field: string, query?: Query, options?: FacetOptions): Answer<Facets>
  /**
   * A source that knows only the rows in `scope`, in its suggestions and messages too. The scope compares stored values
   * exactly, so that one tenant's name never matches another's. A scope that is faulty, or has no condition, throws.
   */
  within?(scope: Scope): Source<R>
  /**
   * Lets a source read questions where its data is. Call `readQuestion` from `@frxt/core/question`, which uses this
   * method if the source has it. An engine has none, and needs none.
   */
  readQuestion?(text: string, options?: QuestionOptions): Answer<QuestionReading>
}

export interface Engine<R = UnknownRecord> extends Source<R> {
  /** The fields, with their names, titles and types. A field's type is worked out when it is first read. */
  readonly fields: readonly Field[]
  /** The number of records. */
  readonly size: number
  /** Whether ids are only positions, which say nothing about a record once the records are replaced. */
  readonly hasPositionIds: boolean
  /** The functions, conditionals and words that filters can use, including your own. */
  readonly language: Language
  /**
   * This engine as a source. It answers at once if that takes under half a frame, and otherwise works as `queryAsync`
   * does.
   */
  readonly sliced: Source<R>
  /** Filters, searches, sorts and pages the records synchronously. */
  query(query?: Query): QueryResult<R>
  /**
   * Runs a query in short slices, so that the page stays responsive. It rejects with the signal's reason when it is
   * aborted.
   */
  queryAsync(query?: Query, options?: RunOptions): Promise<QueryResult<R>>
  /** Reads filter text into an expression: a plain tree whose nodes know their places in the text. */
  parse(text: string, options?: ProfileOptions & { portable?: boolean }): ParseResult
  /** Suggests what can be typed at the caret, which is at the end of the text by default. */
  suggest(text: string, caret?: number, options?: SuggestOptions): Suggestion[]
  /** A field's commonest values, or its histogram, among the rows that pass the rest of the query. */
  facets(field: string, query?: Query, options?: FacetOptions): Facets
  /** Writes an expression as filter text that parses back to the same meaning, whatever the data. */
  format(expression: Expression | null, options?: FormatOptions): string
  /** A source with only the rows that are in `scope` now. The scope compares stored values exactly. */
  within(scope: Scope): Source<R>
  /** The record with this id. */
  recordOf(id: RecordId): R | undefined
  /** Replaces the records. If most are the same objects as before, only what differs is built again. */
  setRecords(records: Records<R>): void
  /** Replaces all options. What is built from unchanged functions and settings is kept. */
  setOptions<const Extra extends string = never>(options: EngineOptions<R, Extra>): void
  /** Reads the records again after a change in place. With ids it reads only those, and any that came, went or were replaced. */
  invalidate(ids?: readonly RecordId[]): void
  /** Puts each record in the place of the one with its id, or else adds it at the end. The app's own array is left as it is. */
  upsertRecords(records: Records<R>): void
  /** Removes the records with these ids. The app's own array is left as it is. */
  removeRecords(ids: readonly RecordId[]): void
}
