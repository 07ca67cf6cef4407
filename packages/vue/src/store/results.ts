import {
  arrangeColumns,
  type Display,
  type Expression,
  type Field,
  type Formulas,
  type Problem,
  type Query,
} from '@frxt/core'
import { checkApplied, clockStamp, levelOf, own, withUsedParts } from '@frxt/core/internal'
import { computed } from 'vue'
import { keptIfSame, snapshot } from '../support/plain.js'
import { watchClock } from './clock.js'
import type { Data } from './data.js'
import { SOURCE_SIDE_OPTIONS, standInFor } from './remote.js'
import { ROWS_AT_ONCE } from './host.js'
import type { State } from './state.js'
import type { Summary } from './summary.js'
import { useAnswerOnRead, withAnswer } from '../support/use-answer.js'

/** The query that the state makes, and all that is read from its answer. */
export function useResults(state: State, data: Data, { summary }: Summary) {
  // As text, so that resizing a column asks nothing again.
  const hidden = computed(() => JSON.stringify(state.columns.value.hidden ?? []))
  const isDraft = computed(() => state.draft.value === state.filter.value)
  /** Undefined where there are none, since an older source refuses the very word. */
  const activeFormulas = computed<Formulas | undefined>((before) => {
    const isUsed = Object.keys(state.formulas.value).length > 0 && !data.host.value.isAppPaged
    return isUsed ? keptIfSame(snapshot(state.formulas.value), before) : undefined
  })
  const query = computed<Query>(() => ({
    ...(activeFormulas.value && { formulas: activeFormulas.value }),
    filter: state.filter.value,
    search: state.search.value,
    sortSpecification: snapshot(state.sortSpecification.value),
    profiles: snapshot(state.profiles.value),
    hiddenFields: JSON.parse(hidden.value) as string[],
    lenient: true,
    draft: isDraft.value,
  }))

  /** Whether the summary is left to the table or to the app's own server, and the source is asked only for rows. */
  const isGroupedByHost = computed(() => !!data.host.value.groupsRows || !!data.host.value.isAppPaged)

  /** A new object whenever other rows are asked for, or another split into pages. Updates to the rows leave it. */
  const counting = computed(() => ({
    source: data.source(),
    filter: state.filter.value,
    search: state.search.value,
    profiles: snapshot(state.profiles.value),
    formulas: activeFormulas.value,
    hidden: hidden.value,
    summary: summary.value,
    itemsPerPage: state.itemsPerPage.value,
  }))

  const rowsAtOnce = computed(() => data.host.value.rowsAtOnce ?? ROWS_AT_ONCE)
  const answer = useAnswerOnRead(
    (run) => {
      const hasAllRows = !!data.host.value.groupsRows
      const parts = { base: query.value, summary: summary.value, hasAllRows }
      const origin = { counting: counting.value, remote: data.remote.value, parts }
      const from = data.host.value.isPrinting ? 0 : state.loadedFrom.value
      const window = { from, to: from + rowsAtOnce.value }
      const asked = {
        ...query.value,
        ...(!isGroupedByHost.value && withUsedParts(levelOf(summary.value, 0))),
        page: hasAllRows ? 1 : state.page.value,
        itemsPerPage: hasAllRows ? -1 : state.itemsPerPage.value,
        window,
        display: true,
      }
      return withAnswer(data.source().query(asked, run), (given) => ({
        asked,
        result: checkApplied(asked, given),
        ...origin,
      }))
    },
    () => data.rowsVersion.value,
  )
  const result = computed(() => answer.value.value?.result)
  const answered = computed(() => answer.value.value?.asked)
  // Kept while they say the same, or each update would redraw the headers and restart what reads them.
  const fields = computed<Field[]>((before) => keptIfSame(result.value?.display?.fields ?? [], before))
  const allColumns = computed(() => arrangeColumns(fields.value, state.columns.value))
  /** The fields that formulas give. One whose name the data has is an error, and gives none. */
  const formulaNames = computed<string[]>((before) => {
    const taken = result.value?.errors.filter(({ messageKey }) => messageKey === 'invalid-formula_taken') ?? []
    const asked = Object.keys(answered.value?.formulas ?? {}).filter(
      (name) => !taken.some(({ field }) => field === name),
    )
    return keptIfSame(
      asked.filter((name) => fields.value.some((field) => field.name === name)),
      before,
    )
  })
  /** All the other fields. */
  const dataFields = computed(() => fields.value.filter(({ name }) => !formulaNames.value.includes(name)))
  const described = computed(() => {
    const { display } = result.value ?? {}
    return display && JSON.stringify({ fields: dataFields.value, locale: display.locale })
  })
  /** An engine with those fields and no records. */
  const standIn = computed(() =>
    described.value ? standInFor(JSON.parse(described.value) as Display, data.options.value) : undefined,
  )
  const expression = computed<Expression | null>((before) =>
    keptIfSame(result.value?.display?.expression ?? null, before),
  )
  // Rows leave `last hour` as time passes. A source is asked again only when the app says so.
  watchClock(() => {
    if (data.remote.value) return
    if (/\bnow\b/i.test(JSON.stringify(activeFormulas.value ?? {})))
      return clockStamp('last minute', data.engine.value.language)
    const conditions = [
      ...summary.value.having,
      ...summary.value.aggregates.flatMap<unknown>((one) => one?.where ?? []),
    ]
    if (!state.filter.value && !conditions.length) return
    return clockStamp(JSON.stringify([expression.value, conditions]), data.engine.value.language)
  }, data.askAgain)
  const isQueryFault = (problem: Problem) => problem.messageKey !== 'override-failed'

  /** Under a profile, a field's values are not the stored ones. */
  const labelsOf = (name: string) =>
    own(state.profiles.value, name) == null
      ? (fields.value.find((field) => field.name === name)?.labels ?? own(data.host.value.slotLabels?.(), name))
      : undefined

  return {
    query,
    rowsAtOnce,
    unsortable: computed(() => data.host.value.unsortable ?? []),
    isAppPaged: computed(() => !!data.host.value.isAppPaged),
    /** The engine that reads and writes filter text here. */
    writer: () => (data.remote.value && standIn.value) || data.engine.value,
    standIn,
    activeFormulas,
    /** What decides the fields, as options of a call. */
    fieldOptions: () => ({
      profiles: snapshot(state.profiles.value),
      ...(activeFormulas.value && { formulas: activeFormulas.value }),
    }),
    hasRecords: computed(() => {
      void data.rowsVersion.value
      return data.remote.value || data.host.value.isAppPaged ? dataFields.value.length > 0 : data.engine.value.size > 0
    }),
    hasPositionIds: computed(() => {
      void data.rowsVersion.value
      return !data.remote.value && data.engine.value.hasPositionIds
    }),
    /** Changes when counts that are shown beside the rows should be asked for again. */
    countsVersion: computed(() => data.countsVersion.value),
    /** The same object for as long as only updates to the rows have changed `result`. It holds the source that answered. */
    answeredBy: computed(() => answer.value.value?.counting),
    hasSource: computed(() => !!data.remote.value),
    /** Options that the table was given, but that only its source could apply. */
    strayOptions: computed(() =>
      data.remote.value ? SOURCE_SIDE_OPTIONS.filter((name) => data.options.value[name]) : [],
    ),
    /** The newest result. It stays while the next is being worked out. */
    result,
    /** The query that `result` answers. */
    answered,
    /** The query without its summary, and the whole summary, for which `result` was asked. */
    answeredParts: computed(() => answer.value.value?.parts),
    isGroupedByHost,
    /** Whether the total and the page count of `result` are those of an earlier query, or of earlier data. */
    // A server keeps no computed value, so there the two would always differ.
    isTotalStale: computed(() => typeof window !== 'undefined' && answer.value.value?.counting !== counting.value),
    /** Whether `fields` are not yet those of the present source. */
    areFieldsStale: computed(() => answer.value.value?.remote !== data.remote.value),
    /** Where the page lies among the matching rows, or among the groups. */
    pageRange: computed(() => {
      const { page = 1, groupCount } = result.value ?? {}
      const total = groupCount ?? result.value?.total ?? 0
      if (data.host.value.isAppPaged) return { from: 0, to: total }
      const { itemsPerPage = -1 } = answered.value ?? {}
      const size = itemsPerPage >= 1 ? Math.floor(itemsPerPage) : total
      return { from: (page - 1) * size, to: Math.min(total, page * size) }
    }),
    fields,
    formulaNames,
    dataFields,
    allColumns,
    shownColumns: computed(() => allColumns.value.filter(({ isHidden }) => !isHidden)),
    expression,
    isBusy: answer.isPending,
    progress: answer.progress,
    /** Why there is no result: refused records or options, or a source that failed. */
    failure: computed(() => data.refusal.value ?? answer.failure.value),
    /** Whether the rows leave out part of what was asked. Export and select-all wait meanwhile. */
    isPartial: computed(
      () => !!answer.failure.value || !!result.value?.pending || !!result.value?.errors.some(isQueryFault),
    ),

    labelsOf,
    /** The word that people see for a stored value, where it has one. */
    labelOf: (name: string, value: unknown) => own(labelsOf(name), String(value)),
    titleOf: (name: string) => fields.value.find((field) => field.name === name)?.title ?? name,
    problemsOf(source: Problem['source']) {
      // Until there are records, every field is unknown.
      const isEarly = (problem: Problem) => problem.code === 'unknown-field' && !dataFields.value.length
      // Item values stand for the rows then, and the table checks those.
      const isIdle = (problem: Problem) => problem.code === 'faulty-ids' && data.host.value.selectsValues
      const isOwn = (problem: Problem) =>
        problem.source === source && isQueryFault(problem) && !isEarly(problem) && !isIdle(problem)
      return { errors: result.value?.errors.filter(isOwn) ?? [], warnings: result.value?.warnings.filter(isOwn) ?? [] }
    },
  }
}

export type Results = ReturnType<typeof useResults>
