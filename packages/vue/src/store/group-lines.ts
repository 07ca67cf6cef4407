import type { Cell, Query, QueryResult, RecordId, RowGroup, UnknownRecord } from '@frxt/core'
import { isFlat, levelOf, withUsedParts } from '@frxt/core/internal'
import { computed, reactive, watch } from 'vue'
import { useGroupAnswers } from './group-answers.js'
import type { Results } from './results.js'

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
export function useGroupLines(results: Results) {
  const { result, answeredParts } = results
  /** By the id of each open group, how many steps of it are shown. */
  const opened = reactive(new Map<string, number>())
  const answers = useGroupAnswers(results)

  /** The query for a group's own rows. */
  const queryOf = ({ filter }: RowGroup): Query => ({ ...answeredParts.value!.base, filter, draft: false })

  /** What was last shown in each open group. It stays while the next is on its way. */
  const lastShown = new Map<string, Contents>()

  function contentsOf({ id, group, depth }: GroupLine, steps: number, wanted: Query[]): Contents {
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
      contents.groups.push(...linesOf(value, id, depth + 1, wanted))
      contents.rows.push(
        ...value.ids.map((rowId, at) => ({ id: rowId, item: value.items[at]!, cells: value.display!.cells[at]! })),
      )
      shown += (value.groups ?? value.ids).length
      contents.left = (value.groupCount ?? value.total) - shown
    }
    return contents
  }

  function linesOf({ groups = [], display }: Result, parentId: string, depth: number, wanted: Query[]): GroupLine[] {
    return groups.map((group, at) => {
      const id = parentId + JSON.stringify(group.keys)
      const line = { id, group, depth, texts: display?.summary?.groups[at] }
      const steps = opened.get(id)
      return steps ? { ...line, contents: contentsOf(line, steps, wanted) } : line
    })
  }

  /** The lines as far as they have been fetched, and the queries that they need. */
  const tree = computed(() => {
    const wanted: Query[] = []
    const grouping = JSON.stringify(answeredParts.value?.summary.groupBy)
    return { lines: result.value?.groups ? linesOf(result.value, grouping, 0, wanted) : [], wanted }
  })

  function remember(lines: readonly GroupLine[]) {
    for (const { id, contents } of lines) {
      if (!contents) continue
      if (!contents.isLoading && !contents.failure) lastShown.set(id, contents)
      remember(contents.groups)
    }
  }

  watch(
    () => opened.size && tree.value.wanted.map((query) => answers.find(query)?.due.value),
    () => {
      // An answer that comes at once may call for the next: a further step, or an open group inside it.
      do answers.fetch(tree.value.wanted)
      while (!tree.value.wanted.every(answers.find))
      remember(tree.value.lines)
    },
  )

  return {
    groupLines: computed(() => tree.value.lines),
    toggleGroup({ id }: GroupLine) {
      lastShown.delete(id)
      if (!opened.delete(id)) opened.set(id, 1)
    },
    showMoreOf({ id }: GroupLine) {
      opened.set(id, (opened.get(id) ?? 0) + 1)
    },
    queryOfGroup: queryOf,
  }
}
