import type {
  Aggregate,
  ColumnLayout,
  Formulas,
  GroupKey,
  GroupSort,
  Having,
  Profiles,
  RecordId,
  SortField,
} from '@frxt/core'
import { ref, watch } from 'vue'
import type { BoxState } from './box/box-state.js'

type Panel = 'filter' | 'search' | 'sort' | 'config'

/** What a person has chosen. This is the whole of the store's Pinia state. */
export function useState({ texts }: BoxState) {
  const state = {
    filter: texts.filter,
    /** The words in the box, while they are a question. `filter` then has their meaning. */
    question: texts.question,
    /** The box's text as it was last typed. It is a draft until Enter, blur or any other change. */
    draft: texts.draft,
    /** `{ words: meaning }`: what the person has taught, and what the table's prop gives. */
    questionWords: ref<Record<string, string>>({}),
    search: ref(''),
    sortSpecification: ref<SortField[]>([]),
    formulas: ref<Formulas>({}),
    groupBy: ref<(string | GroupKey)[]>([]),
    aggregates: ref<Aggregate[]>([]),
    having: ref<Having[]>([]),
    groupSort: ref<GroupSort[]>([]),
    limit: ref<number | null>(null),
    /** The order that chose what `limit` keeps, once the rows have been sorted another way. */
    limitBy: ref<SortField[] | GroupSort[]>([]),
    limitPer: ref<(string | GroupKey)[]>([]),
    /** The ids of the open groups. */
    opened: ref<string[]>([]),
    /** Whether groups are shown as a chart. */
    chart: ref(false),
    profiles: ref<Profiles>({}),
    columns: ref<ColumnLayout>({}),
    itemsPerPage: ref(10),
    page: ref(1),
    /** The first loaded row of a long page. */
    loadedFrom: ref(0),
    selected: ref<RecordId[]>([]),
    expanded: ref<RecordId[]>([]),
    panels: ref<Record<Panel, boolean>>({ filter: true, search: false, sort: false, config: false }),
  }
  const { filter, search, sortSpecification, itemsPerPage, page, loadedFrom } = state

  const changingRows = [
    filter,
    search,
    sortSpecification,
    itemsPerPage,
    state.groupBy,
    state.having,
    state.groupSort,
    state.limit,
    state.limitPer,
  ]
  // Synchronous, so that whoever sets a filter and then a page gets that page.
  watch(
    () => JSON.stringify(changingRows.map(({ value }) => value)),
    () => {
      page.value = 1
      loadedFrom.value = 0
    },
    { flush: 'sync' },
  )
  watch(page, () => (loadedFrom.value = 0), { flush: 'sync' })
  return state
}

export type State = ReturnType<typeof useState>
