import {
  allPages,
  changeColumn,
  checkProfiles,
  exportRows,
  type ColumnChange,
  type ExportOptions,
  type Expression,
  type FacetOptions,
  type FormatOptions,
  type Query,
  type RecordId,
  type RunOptions,
} from '@frxt/core'
import { computed } from 'vue'
import { snapshot } from '../support/plain.js'
import { useData } from './data.js'
import { useFilterText } from './filter-text.js'
import { readPageRows, type RowsById } from './page-rows.js'
import { useResults } from './results.js'
import { useState } from './state.js'
import { useViews } from './views.js'

export function setupStore() {
  const state = useState()
  const { filter, search, profiles, columns } = state
  const data = useData((moved) => {
    for (const ids of [state.selected, state.expanded]) if (ids.value.length) ids.value = moved(ids.value)
  })
  const { options, source } = data
  const results = useResults(state, data)
  const { writer, ...readings } = results
  const { query, fields, shownColumns, hasSource } = readings
  const underProfiles = () => ({ profiles: snapshot(profiles.value) })

  async function matchingRows(run?: RunOptions): Promise<RowsById> {
    const rows: RowsById = new Map()
    for await (const { ids, items } of allPages(source(), query.value, { ...run, batchSize: data.batchSize() })) {
      for (const [at, id] of ids.entries()) rows.set(id, items[at]!)
    }
    return rows
  }

  function pageRows(run?: RunOptions): Promise<RowsById> {
    const paged = { ...query.value, page: state.page.value, itemsPerPage: state.itemsPerPage.value }
    const hasPages = paged.itemsPerPage >= 1
    return hasPages ? readPageRows(source(), paged, { ...run, batchSize: data.batchSize() }) : matchingRows(run)
  }

  return {
    ...state,
    ...readings,
    ...useFilterText(state, results),
    ...useViews(state, results),
    ...data.actions,
    language: computed(() => writer().language),
    configOptions: computed(() => options.value.configOptions ?? {}),
    profileFaults: computed(() => (hasSource.value ? [] : checkProfiles(options.value))),

    hasSymbolFor: (logic: string) => !!options.value.configCNFLogic?.[logic],
    clearQuery() {
      filter.value = search.value = ''
    },
    setProfile(field: string, name: string | null) {
      const others = Object.entries(profiles.value).filter(([other]) => other !== field)
      profiles.value = Object.fromEntries(name === null ? others : [...others, [field, name]])
    },
    changeColumn(field: string, change: ColumnChange) {
      columns.value = changeColumn(fields.value, columns.value, field, change)
    },

    parse: (text: string) => writer().parse(text, underProfiles()),
    format: (expression: Expression | null, style?: FormatOptions) =>
      writer().format(expression, { ...style, ...underProfiles() }),
    suggest: (text: string, caret: number, run?: RunOptions) =>
      source().suggest(text, caret, { ...run, ...underProfiles() }),
    /** A field's facets under the table's query, or among all rows. */
    facets: (field: string, options: FacetOptions & { ofAllRows?: boolean } = {}) =>
      source().facets(field, options.ofAllRows ? underProfiles() : query.value, options),

    /** The ids of all matching rows, in their shown order. */
    matchingIds: async (run?: RunOptions): Promise<RecordId[]> => [...(await matchingRows(run)).keys()],
    matchingRows,
    /** The ids of the rows on the chosen page, whether or not they are loaded. */
    pageIds: async (run?: RunOptions): Promise<RecordId[]> => [...(await pageRows(run)).keys()],
    pageRows,
    /** The table's query with some parts changed, answered at once. Undefined where the rows are on a server. */
    queryNow: (changes: Query) => data.queryNow({ ...query.value, ...changes }),
    /** A file of all matching rows, in the shown order and columns. */
    exportRows: (format: ExportOptions['format'], run?: RunOptions) =>
      exportRows(source(), query.value, {
        ...run,
        format,
        fields: shownColumns.value.map(({ name }) => name),
        locale: writer().language.locale,
        batchSize: data.batchSize(),
      }),
  }
}
