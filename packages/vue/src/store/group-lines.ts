import type { Cell, Query, QueryResult, RecordId, RowGroup, UnknownRecord } from '@frxt/core'
import { asGroupKey, isFlat, levelOf, withUsedParts } from '@frxt/core/internal'
import { computed, reactive, watch, type Ref } from 'vue'
import { useGroupAnswers } from './group-answers.js'
import type { Host } from './host.js'
import { useOpeningAll } from './open-groups.js'
import type { Results } from './results.js'
import type { State } from './state.js'

/** Rows or groups that an opened group shows at first, and adds each time that more are asked for. */
const STEP = 50

type Result = QueryResult<UnknownRecord>

export interface LoadedRow {
  id: RecordId
  item: UnknownRecord
  cells: Cell[]
}

/** What an opened group holds, as far as it has been fetched. */
interface Contents {
  groups: GroupLine[]
  rows: LoadedRow[]
  /** How many more there are. */
  left: number
  isLoading: boolean
  failure?: unknown
}

export interface GroupLine {
  /** Made of its keys and those of the groups above it, so it outlasts a new filter or sort. */
  id: string
  /** What `opened` holds for it, in Vuetify's form: `root_genre_Drama`. Unlike `id`, it may be another group's too. */
  openId: string
  group: RowGroup
  /** The place in `groupBy` of its first key. */
  depth: number
  /** What render functions made of its keys and values. */
  texts?: { keys: (string | null)[]; values: (string | null)[] }
  /** Present while it is open. */
  contents?: Contents
}

/** The rows that are shown inside some groups, from top to bottom. */
export const rowsShownIn = (lines: readonly GroupLine[]): LoadedRow[] =>
  lines.flatMap(({ contents }) => (contents ? [...rowsShownIn(contents.groups), ...contents.rows] : []))

/** The page's groups, each with what it holds if it is open. That is fetched by ordinary queries, when it is opened. */
export function useGroupLines({ opened }: State, results: Results, host: Readonly<Ref<Host>>) {
  const { result, answeredParts } = results
  const openIds = computed(() => new Set(opened.value))
  /** By a group's id, how many steps of it are shown, where that is more than one. */
  const stepsShown = reactive(new Map<string, number>())
  const answers = useGroupAnswers(results)

  /** The query for a group's own rows. */
  const queryOf = ({ filter }: RowGroup): Query => ({ ...answeredParts.value!.base, filter, draft: false })

  /** What was last shown in each open group. It stays while the next is on its way. */
  const lastShown = new Map<string, Contents>()

  function contentsOf(line: GroupLine, wanted: Query[]): Contents {
    const { id, group, depth } = line
    const steps = stepsShown.get(id) ?? 1
    const { summary } = answeredParts.value!
    const isLast = isFlat(summary) || depth + 1 >= summary.groupBy.length
    const query = { ...queryOf(group), ...(isLast ? {} : withUsedParts(levelOf(summary, depth + 1))), display: true }
    const contents: Contents = { groups: [], rows: [], left: 0, isLoading: false }
    for (let page = 1, shown = 0; page <= steps; page++) {
      const asked = { ...query, page, itemsPerPage: STEP }
      wanted.push(asked)
      const answer = answers.find(asked)
      const failure = answer?.failure.value
      const value = failure ? undefined : answer?.value.value
      if (!value)
        return {
          ...(page === 1 && !failure ? (lastShown.get(id) ?? contents) : contents),
          isLoading: !failure,
          failure,
        }
      if (value.page < page) break
      contents.groups.push(...linesOf(value, line, depth + 1, wanted))
      contents.rows.push(
        ...value.ids.map((rowId, at) => ({ id: rowId, item: value.items[at]!, cells: value.display!.cells[at]! })),
      )
      shown += (value.groups ?? value.ids).length
      contents.left = (value.groupCount ?? value.total) - shown
    }
    return contents
  }

  function linesOf(
    { groups = [], display }: Result,
    parent: Pick<GroupLine, 'id' | 'openId'>,
    depth: number,
    wanted: Query[],
  ): GroupLine[] {
    const keys = answeredParts.value!.summary.groupBy.slice(depth).map(asGroupKey)
    return groups.map((group, at) => {
      const id = parent.id + JSON.stringify(group.keys)
      const openId = parent.openId + group.keys.map((value, place) => `_${keys[place]?.field}_${value}`).join('')
      const line = { id, openId, group, depth, texts: display?.summary?.groups[at] }
      return openIds.value.has(openId) ? { ...line, contents: contentsOf(line, wanted) } : line
    })
  }

  /** The lines as far as they have been fetched, and the queries that they need. */
  const tree = computed(() => {
    const wanted: Query[] = []
    const root = { id: JSON.stringify(answeredParts.value?.summary.groupBy), openId: 'root' }
    return { lines: result.value?.groups ? linesOf(result.value, root, 0, wanted) : [], wanted }
  })

  function remember(lines: readonly GroupLine[]) {
    for (const { id, contents } of lines) {
      if (!contents) lastShown.delete(id)
      else if (!contents.isLoading && !contents.failure) lastShown.set(id, contents)
      remember(contents?.groups ?? [])
    }
  }

  const progressOf = (query: Query) => [answers.find(query)?.due.value, answers.find(query)?.isPending.value]
  watch(
    () => openIds.value.size && tree.value.wanted.map(progressOf),
    () => {
      // An answer that comes at once may call for the next: a further step, or an open group inside it.
      while (answers.fetch(tree.value.wanted));
      remember(tree.value.lines)
    },
  )

  const groupLines = computed(() => tree.value.lines)
  const { stopOpening, ...openingAll } = useOpeningAll(opened, groupLines, host)
  return {
    groupLines,
    ...openingAll,
    toggleGroup({ id, openId }: GroupLine) {
      stopOpening()
      lastShown.delete(id)
      stepsShown.delete(id)
      const others = opened.value.filter((other) => other !== openId)
      opened.value = openIds.value.has(openId) ? others : [...others, openId]
    },
    showMoreOf({ id }: GroupLine) {
      stepsShown.set(id, (stepsShown.get(id) ?? 1) + 1)
    },
    queryOfGroup: queryOf,
  }
}
