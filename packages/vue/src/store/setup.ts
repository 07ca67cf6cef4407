import {
  allPages,
  changeColumn,
  checkProfiles,
  type ColumnChange,
  type ExportOptions,
  type Expression,
  type FacetOptions,
  type FormatOptions,
  type Query,
  type RecordId,
  type RowGroup,
  type RunOptions,
} from '@frxt/core'
import { checkApplied, isFlat, levelOf, partsUsedBy, withUsedParts } from '@frxt/core/internal'
import { computed, shallowRef } from 'vue'
import { loading } from '../support/on-demand.js'
import { allRowsOf } from './all-rows.js'
import { useData } from './data.js'
import { useBoxState } from './box/box-state.js'
import { useFilterText } from './box/filter-text.js'
import { useGroupLines } from './group-lines.js'
import { readPageRows, type RowsById } from './page-rows.js'
import { loadPatterns } from './patterns.js'
import { prepareFor, type Target } from './prepare.js'
import { useQuestion } from './box/question.js'
import { withAnswer } from '../support/use-answer.js'
import { useResults } from './results.js'
import { useState } from './state.js'
import { useSummary } from './summary.js'
import { useViews } from './views.js'

/** Few enough rows to write without holding up a frame. */
const EXPORT_BATCH = 2000

export function setupStore() {
  const boxState = useBoxState()
  const state = useState(boxState)
  const { filter, search, profiles, columns } = state
  const data = useData([state.selected, state.expanded])
  const { options, source } = data
  const summary = useSummary(state)
  const results = useResults(state, data, summary)
  const groups = useGroupLines(state, results, data.host)
  const box = useQuestion(boxState, state, data, results, summary)
  const filterText = useFilterText(state, results, box)
  const editedFormula = shallowRef<string>()
  const { writer, standIn, fieldOptions, activeFormulas, ...readings } = results
  const { query, fields, shownColumns, hasSource } = readings

  /** The query with all of its summary, and its groups flat. */
  const wholeQuery = () =>
    results.isGroupedByHost.value ? query.value : withUsedParts({ ...query.value, ...summary.summary.value })
  /** The query for the rows that match, which a limit narrows unless it is on groups. */
  function rowsQuery(): Query {
    const { groupBy, limit, limitBy, limitPer } = wholeQuery()
    return groupBy ? query.value : withUsedParts({ ...query.value, limit, limitBy, limitPer })
  }
  const inBatches = (run?: RunOptions) => ({ ...run, batchSize: data.batchSize() })

  const rowsOf = async (queries: Query[], run?: RunOptions) => allRowsOf(data, queries, !results.isBusy.value, run)
  const rowsOfGroups = (chosen: readonly RowGroup[], run?: RunOptions) => rowsOf(chosen.map(groups.queryOfGroup), run)

  async function rowsOfAllGroups(asked: Query, run?: RunOptions): Promise<RowsById> {
    const kept: RowGroup[] = []
    for await (const page of allPages(source(), asked, inBatches(run))) kept.push(...page.groups!)
    return rowsOfGroups(kept, run)
  }

  function matchingRows(run?: RunOptions): Promise<RowsById> {
    const dropsGroups = wholeQuery().groupBy && isFlat(summary.summary.value)
    return dropsGroups ? rowsOfAllGroups(wholeQuery(), run) : rowsOf([rowsQuery()], run)
  }

  async function pageRows(run?: RunOptions): Promise<RowsById> {
    const places = data.host.value.pagePlaces?.()
    if (places) {
      const { ids, items } = results.result.value ?? {}
      return new Map(places.map((at) => [ids![at]!, items![at]!]))
    }
    const paged = { ...rowsQuery(), page: state.page.value, itemsPerPage: state.itemsPerPage.value }
    const hasPages = paged.itemsPerPage >= 1
    if (hasPages && wholeQuery().groupBy) {
      const asked = withUsedParts({ ...paged, ...levelOf(summary.summary.value, 0) })
      return rowsOfGroups(checkApplied(asked, await source().query(asked, run)).groups ?? [], run)
    }
    if (!hasPages) return matchingRows(run)
    return readPageRows(source(), paged, inBatches(run))
  }

  async function idsOf(rows: typeof pageRows, run?: RunOptions): Promise<RecordId[]> {
    data.flush()
    // An app's effect that asks for ids runs again when the rows change.
    void data.rowsVersion.value
    return [...(await rows(run)).keys()]
  }

  return {
    ...state,
    ...readings,
    ...summary,
    ...groups,
    ...box.question,
    ...filterText,
    /** The formula that a person last added or edited. */
    editedFormula: computed(() => editedFormula.value),
    noteEditedFormula: (name: string | undefined) => void (editedFormula.value = name),
    ...useViews(state, results, summary, box),
    isBusy: computed(() => results.isBusy.value || box.question.isReading.value),
    isPartial: computed(() => results.isPartial.value || box.isPartial.value),
    ...data.actions,
    /** Whether there is any formula, group, total or limit. */
    hasSummary: computed(() => !!activeFormulas.value || partsUsedBy(summary.summary.value).length > 0),
    language: computed(() => writer().language),
    configOptions: computed(() => options.value.configOptions ?? {}),
    profileFaults: computed(() => (hasSource.value ? [] : checkProfiles(options.value))),

    hasSymbolFor: (logic: string) => !!options.value.configCNFLogic?.[logic],
    clearQuery() {
      state.question.value = ''
      filter.value = search.value = ''
    },
    setProfile(field: string, name: string | null) {
      const others = Object.entries(profiles.value).filter(([other]) => other !== field)
      profiles.value = Object.fromEntries(name === null ? others : [...others, [field, name]])
    },
    changeColumn(field: string, change: ColumnChange) {
      columns.value = changeColumn(fields.value, columns.value, field, change)
    },

    parse: (text: string) => writer().parse(text, fieldOptions()),
    /** An aggregate's `where` as a sound tree, read with no look at the rows. `parse` checks all forms of a filter. */
    treeOf: (where: Query['filter']) =>
      standIn.value?.parse(where as string, { formulas: activeFormulas.value }).expression ?? null,
    format: (expression: Expression | null, style?: FormatOptions) =>
      writer().format(expression, { ...style, ...fieldOptions() }),
    suggest: (text: string, caret: number, run?: RunOptions) =>
      withAnswer(source().suggest(text, caret, { ...run, ...fieldOptions() }), (found) =>
        found.map((one) => ({
          ...one,
          label: (one.kind === 'value' && results.labelOf(one.field!, one.label)) || one.label,
        })),
      ),
    /** A field's facets under the table's query, or among all rows. */
    facets: (field: string, options: FacetOptions & { ofAllRows?: boolean } = {}) =>
      source().facets(field, options.ofAllRows ? fieldOptions() : query.value, options),

    /** The ids of all matching rows, in their shown order. */
    matchingIds: (run?: RunOptions) => idsOf(matchingRows, run),
    matchingRows,
    /** The ids of the rows on the chosen page, whether or not they are loaded. */
    pageIds: (run?: RunOptions) => idsOf(pageRows, run),
    pageRows,
    /** The table's query with some parts changed, answered at once. Undefined where the rows are on a server. */
    queryNow(changes: Query) {
      void data.rowsVersion.value
      return data.queryNow({ ...rowsQuery(), ...changes })
    },
    /** Loads the code that a query may have to wait for, which is re2js. */
    loadParts: loadPatterns,
    prepareFor: (target: Target, signal: AbortSignal) => prepareFor(target, state, data, signal),
    /** Hands the engine the changes that were held back. */
    flushChanges: data.flush,
    rowsOfGroups,
    /** Asks the source a question beside the table's own. */
    ask: (changes: Query, run?: RunOptions) => source().query(withUsedParts({ ...query.value, ...changes }), run),
    /** Has the source read a filter or some formulas apart from the table's query, for their faults and their tree. */
    async tryOut(parts: Pick<Query, 'filter' | 'formulas'>, run?: RunOptions) {
      const asked = { ...fieldOptions(), ...parts, itemsPerPage: 1, display: 'filter' in parts }
      return checkApplied(asked, await source().query(asked, run))
    },
    /** A file of all matching rows as they are now, in the shown order and columns, or of all groups. */
    async exportRows(
      format: ExportOptions['format'],
      run?: RunOptions & Pick<ExportOptions, 'summaryTitles' | 'totalsOnly'>,
    ) {
      data.flush()
      const asked = wholeQuery().groupBy || run?.totalsOnly ? wholeQuery() : rowsQuery()
      const settings = {
        ...run,
        format,
        fields: shownColumns.value.map(({ name }) => name),
        locale: writer().language.locale,
        batchSize: hasSource.value ? data.batchSize() : EXPORT_BATCH,
      }
      const rows = await data.frozen()
      const { exportRows } = await loading(import('./export-rows.js'))
      return exportRows(rows, asked, settings)
    },
  }
}
