import {
  checkProfiles,
  type Expression,
  type FacetOptions,
  type FormatOptions,
  type Problem,
  type Profiles,
  type Query,
  type RecordId,
  type RunOptions,
  type SortField,
  type Source,
} from '@frxt/core'
import { computed, ref, watch } from 'vue'
import { snapshot } from '../support/plain.js'
import { useData } from './data.js'
import { useAnswer, withAnswer } from './use-answer.js'

export type Panel = 'filter' | 'search' | 'sort' | 'config'

/** Up to this many cells, any query is quick enough to run in one go. */
const CELLS_AT_ONCE = 100_000

export function setupStore() {
  const filter = ref('')
  const search = ref('')
  const sortSpecification = ref<SortField[]>([])
  const profiles = ref<Profiles>({})
  const itemsPerPage = ref(10)
  const page = ref(1)
  const selected = ref<RecordId[]>([])
  const panels = ref<Record<Panel, boolean>>({ filter: true, search: false, sort: false, config: false })

  /** The filter text as it was last typed. It is a draft until Enter, blur or any other change. */
  const draft = ref<string>()

  const { engine, options, refusal, ...dataActions } = useData(() => selected.value.length && (selected.value = []))

  // Synchronous, so that whoever sets a filter and then a page gets that page.
  watch(
    () => JSON.stringify([filter.value, search.value, sortSpecification.value, itemsPerPage.value]),
    () => (page.value = 1),
    { flush: 'sync' },
  )

  const query = computed<Query>(() => ({
    filter: filter.value,
    search: search.value,
    sortSpecification: snapshot(sortSpecification.value),
    profiles: snapshot(profiles.value),
    lenient: true,
    draft: draft.value === filter.value,
  }))

  function source(): Source {
    const { size, fields, sliced } = engine.value
    return size * fields.length <= CELLS_AT_ONCE ? engine.value : sliced
  }

  const answer = useAnswer((run) => {
    const asked = { ...query.value, page: page.value, itemsPerPage: itemsPerPage.value, display: true }
    return withAnswer(source().query(asked, run), (result) => ({ asked, result }))
  })
  const result = computed(() => answer.value.value?.result)
  const fields = computed(() => result.value?.display?.fields ?? [])

  return {
    filter,
    search,
    sortSpecification,
    profiles,
    itemsPerPage,
    page,
    selected,
    panels,
    draft,

    /** The newest result. It stays while the next is being worked out. */
    result,
    /** The filter text that `result` and its positions are about. */
    answeredFilter: computed(() => String(answer.value.value?.asked.filter ?? '')),
    fields,
    isBusy: answer.isPending,
    progress: answer.progress,
    /** Why there is no result: refused records or options, or a source that failed. */
    failure: computed(() => refusal.value ?? answer.failure.value),
    expression: computed(() => result.value?.display?.expression ?? null),
    hasRecords: computed(() => engine.value.size > 0),
    language: computed(() => engine.value.language),
    configOptions: computed(() => options.value.configOptions ?? {}),
    profileFaults: computed(() => checkProfiles(options.value)),

    ...dataActions,
    titleOf: (name: string) => fields.value.find((field) => field.name === name)?.title ?? name,
    problemsOf(source: Problem['source']) {
      const isOwn = (problem: Problem) => problem.source === source && problem.messageKey !== 'override-failed'
      return { errors: result.value?.errors.filter(isOwn) ?? [], warnings: result.value?.warnings.filter(isOwn) ?? [] }
    },
    /** Sets the filter text as typing does: a half-typed last clause is held back. */
    typeFilter(text: string) {
      filter.value = draft.value = text
    },
    commitFilter: () => void (draft.value = undefined),
    suggest: (text: string, caret: number, run?: RunOptions) =>
      source().suggest(text, caret, { ...run, profiles: snapshot(profiles.value) }),
    /** A field's facets under the table's query, or among all rows. */
    facets: (field: string, options: FacetOptions & { ofAllRows?: boolean } = {}) =>
      source().facets(field, options.ofAllRows ? { profiles: snapshot(profiles.value) } : query.value, options),
    format: (expression: Expression | null, style?: FormatOptions) => engine.value.format(expression, style),
    parse: (text: string) => engine.value.parse(text, { profiles: profiles.value }),
    /** Writes a tree into the filter text. */
    setExpression(expression: Expression | null) {
      filter.value = engine.value.format(expression, { titles: true })
    },
    setProfile(field: string, name: string | null) {
      const others = Object.entries(profiles.value).filter(([other]) => other !== field)
      profiles.value = Object.fromEntries(name === null ? others : [...others, [field, name]])
    },
    clearQuery() {
      filter.value = search.value = ''
    },
  }
}
