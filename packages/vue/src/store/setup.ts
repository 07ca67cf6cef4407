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
  type RecordId,
  type RunOptions,
} from '@frxt/core'
import { computed } from 'vue'
import { snapshot } from '../support/plain.js'
import { useData } from './data.js'
import { useFilterText } from './filter-text.js'
import { readPageIds } from './page-ids.js'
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

  /** The ids of all matching rows, in their shown order. */
  async function matchingIds(run?: RunOptions): Promise<RecordId[]> {
    const batches: RecordId[][] = []
    for await (const { ids } of allPages(source(), query.value, { ...run, batchSize: data.batchSize() }))
      batches.push(ids)
    return batches.flat()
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

    matchingIds,
    /** The ids of the rows on the chosen page, whether or not they are loaded. */
    pageIds(run?: RunOptions): Promise<RecordId[]> {
      const paged = { ...query.value, page: state.page.value, itemsPerPage: state.itemsPerPage.value }
      const hasPages = paged.itemsPerPage >= 1
      return hasPages ? readPageIds(source(), paged, { ...run, batchSize: data.batchSize() }) : matchingIds(run)
    },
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
