import { type Answer, type Display, type Query, type RunOptions, type Source } from '@frxt/core'
import { callReader, createLeanEngine, declaredTypeOf } from '@frxt/core/internal'
import type { StoreOptions } from './data/options.js'

/** A pause in typing, after which a server is asked. */
const PAUSE_MS = 200

export async function afterPause<T>({ signal }: RunOptions = {}, ask: () => Answer<T>): Promise<T> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
  signal?.throwIfAborted()
  return ask()
}

/** A source that is asked only once typing has paused. Clicks, such as turning a page, go through at once. */
export function debounced(source: Source): Source {
  let last: Query = {}
  return {
    get fields() {
      return source.fields
    },
    query(query = {}, run) {
      // A page rendered on a server shows the loading state, which is also where its hydration starts.
      if (typeof window === 'undefined') return new Promise(() => {})
      const isTyped = (query.draft && query.filter !== last.filter) || (query.search && query.search !== last.search)
      const send = () => {
        last = query
        return source.query(query, run)
      }
      return isTyped ? afterPause(run, send) : send()
    },
    ...(source.readQuestion && { readQuestion: (text, options) => callReader(source, text, options) }),
    suggest: (text, caret, options) => afterPause(options, () => source.suggest(text, caret, options)),
    facets: (field, query, options) =>
      options?.containing
        ? afterPause(options, () => source.facets(field, query, options))
        : source.facets(field, query, options),
  }
}

/** An engine with a source's fields and no records. It writes the filter's text, and reads the editor's values. */
export function standInFor({ fields, locale }: Pick<Display, 'fields' | 'locale'>, options: StoreOptions) {
  return createLeanEngine([], {
    ...options,
    locale,
    fieldOrder: fields.map(({ name }) => name),
    configFieldMap: Object.fromEntries(fields.map(({ name, title }) => [name, title])),
    fieldTypes: Object.fromEntries(fields.map((field) => [field.name, declaredTypeOf(field)])),
  })
}

/** The options that decide rows and cells. A source has its own, so a table that has one can't apply these. */
export const SOURCE_SIDE_OPTIONS = [
  'fieldRenderFunctions',
  'fieldFilterFunctions',
  'fieldSortByFunctions',
  'fieldOrder',
  'fieldTypes',
  'fieldValueOrder',
  'fieldLabels',
  'configFieldMap',
  'tknFieldMap',
  'recordName',
  'timeZone',
  'now',
] as const
