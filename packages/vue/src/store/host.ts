import type { AskModel } from '@frxt/core/question'
import type { QuestionReader } from './box/question-reader.js'
import type {
  Engine,
  Field,
  FieldLabels,
  Query,
  QueryResult,
  RecordId,
  SortField,
  Source,
  UnknownRecord,
} from '@frxt/core'
import { escapeSearch } from '@frxt/core/internal'
import { withAnswer } from '../support/use-answer.js'
import type { StoreOptions } from './data/options.js'
import { standInFor } from './remote.js'

/** A page longer than this is loaded this many rows at a time, and drawn only where it is in view. */
export const ROWS_AT_ONCE = 300

/** What the table around a store does itself, or wants done differently. */
export interface Host {
  /** In place of `ROWS_AT_ONCE`. */
  rowsAtOnce?: number
  /** Whether the box takes questions, or the app's own reader of them. */
  questions?: boolean | QuestionReader
  askModel?: AskModel
  sendValues?: boolean
  /** The labels that the table's slots draw. */
  slotLabels?(): FieldLabels | undefined
  /** The rows are needed now, from the top of the page. */
  isPrinting?: boolean
  /** The records are one page that the app has filtered, sorted and cut itself. */
  isAppPaged?: boolean
  /** The app's own functions have applied the search to the records already. */
  isSearchApplied?: boolean
  /** The search is text alone, and never a pattern. */
  isSearchLiteral?: boolean
  isSortIgnored?: boolean
  /** Fields that are shown but not searched. */
  unsearched?: readonly string[]
  /** Fields that a person is not offered to sort by. */
  unsortable?: readonly string[]
  /** The selection holds the app's own values, which stay as they are when records move. */
  selectsValues?: boolean
  /** What the selection holds for a record. */
  selectionValueOf?(record: object, id: RecordId): unknown
  /** The table groups the rows and cuts them into pages itself, so it needs them all. */
  groupsRows?: boolean
  /** The order of those groups, which comes before the sort. */
  groupOrder?: readonly SortField[]
  /** The places in the result of the rows on such a page. */
  pagePlaces?(): number[] | undefined
  /** The ids of all those groups, if they can be opened through `opened`. */
  groupIds?(): string[]
}

/** A source that leaves out the steps which the host sees to, and keeps the host's groups in their order. */
export function withoutHostSteps(source: Source, host: Host): Source {
  const { isSearchApplied, isSearchLiteral, isSortIgnored, unsearched = [], groupOrder = [] } = host
  if (!isSearchApplied && !isSearchLiteral && !isSortIgnored && !unsearched.length && !groupOrder.length) return source
  const adjust = (query: Query = {}): Query => ({
    ...query,
    search: isSearchApplied ? '' : isSearchLiteral && query.search ? escapeSearch(query.search) : query.search,
    sortSpecification: [...groupOrder, ...(isSortIgnored ? [] : (query.sortSpecification ?? []))],
    hiddenFields: [...(query.hiddenFields ?? []), ...unsearched],
  })
  return {
    get fields() {
      return source.fields
    },
    query: (query, run) => source.query(adjust(query), run),
    suggest: (text, caret, options) => source.suggest(text, caret, options),
    facets: (field, query, options) => source.facets(field, adjust(query), options),
  }
}

/**
 * Gives a function that turns an engine over one page into a source which shows that page whole.
 *
 * The filter is still read, for its chips and for the app. But the next page comes of that reading, so it must not
 * depend on this page's values, or the two could chase each other for ever. It sees only each field's first known type.
 */
export function appPagedSources() {
  const known = new Map<string, Field>()
  return (engine: Engine<UnknownRecord>, options: StoreOptions): Source => {
    for (const { name, title, type, kind, unit } of engine.fields) {
      const earlier = known.get(name)
      const isSettled = earlier && earlier.type !== 'undefined' && !options.fieldTypes?.[name]
      known.set(
        name,
        isSettled ? { ...earlier, title } : { name, title, type, ...(kind && { kind }), ...(unit && { unit }) },
      )
    }
    const listed = engine.fields.map(({ name, labels }) => ({ ...known.get(name)!, ...(labels && { labels }) }))
    const fields = listed.length ? listed : [...known.values()]
    const reader = standInFor({ fields, locale: engine.language.locale }, options)

    function query({ filter, draft, profiles, window, page = 1 }: Query = {}): QueryResult<UnknownRecord> {
      const read = reader.query({ filter, draft, lenient: true, display: true })
      const rows = engine.query({ profiles, window, display: true })
      return {
        ...rows,
        page,
        errors: [...read.errors, ...rows.errors],
        warnings: read.warnings.filter(({ code }) => code !== 'unknown-value'),
        pending: read.pending,
        display: { ...rows.display!, fields, expression: read.display!.expression },
      }
    }
    return {
      fields,
      query,
      suggest: (text, caret, run) =>
        withAnswer(engine.sliced.suggest(text, caret, run), (all) =>
          all.map((found) => ({ ...found, count: undefined })),
        ),
      facets: (field, { profiles } = {}, run) => engine.facets(field, { profiles }, run),
    }
  }
}
