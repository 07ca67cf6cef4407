import type { Cell, Query, QueryResult, RecordId, RowGroup, UnknownRecord } from '@frxt/core'
import { checkApplied, isFlat, levelOf, withUsedParts } from '@frxt/core/internal'
import { computed, onScopeDispose, reactive } from 'vue'
import type { Results } from './results.js'
import { followAnswer, withAnswer } from '../support/use-answer.js'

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
export function useGroupLines({ result, answeredParts, answeredBy }: Results) {
  /** By the id of each open group, how many steps of it are shown. */
  const opened = reactive(new Map<string, number>())
  let answers = new Map<string, ReturnType<typeof followAnswer<Result>>>()
  const stopAll = () => answers.forEach(({ stop }) => stop())
  onScopeDispose(stopAll)

  const baseText = computed(() => JSON.stringify(answeredParts.value?.base))
  /** The answers that belong with the table's query. They outlast updates to the rows, and follow them. */
  const fetched = computed(() => {
    stopAll()
    answers = new Map()
    return { for: baseText.value, source: answeredBy.value!.source, answers }
  })

  function checked(query: Query, given: Result): Result {
    const value = checkApplied(query, given)
    const errors = value.errors.filter(({ messageKey }) => messageKey !== 'override-failed')
    const isUnanswered = !value.total || (!!query.groupBy && !value.groups)
    // With a part of its filter left out, a group would show the rows of others.
    const fault = errors.find(({ source }) => source === 'filter' || isUnanswered)
    if (fault) throw new Error(fault.message)
    return value
  }

  function ask(query: Query) {
    const { answers, source } = fetched.value
    const key = JSON.stringify(query)
    if (!answers.has(key)) {
      const answer = followAnswer<Result>(
        ({ signal }) => withAnswer(source.query(query, { signal }), (given) => checked(query, given)),
        () => result.value,
      )
      answers.set(key, answer)
    }
    const { value, failure } = answers.get(key)!
    return failure.value ? { failure: failure.value } : { value: value.value }
  }

  /** The query for a group's own rows. */
  const queryOf = ({ filter }: RowGroup): Query => ({ ...answeredParts.value!.base, filter, draft: false })

  /** What was last shown in each open group. It stays while the next is on its way. */
  const lastShown = new Map<string, Contents>()

  function contentsOf({ id, group, depth }: GroupLine, steps: number): Contents {
    const { summary } = answeredParts.value!
    const isLast = isFlat(summary) || depth + 1 >= summary.groupBy.length
    const query = { ...queryOf(group), ...(isLast ? {} : withUsedParts(levelOf(summary, depth + 1))), display: true }
    const contents: Contents = { groups: [], rows: [], left: 0, isLoading: false }
    for (let page = 1, shown = 0; page <= steps; page++) {
      const { value, failure } = ask({ ...query, page, itemsPerPage: STEP })
      if (!value)
        return {
          ...(page === 1 && !failure ? (lastShown.get(id) ?? contents) : contents),
          isLoading: !failure,
          failure,
        }
      if (value.page < page) break
      contents.groups.push(...linesOf(value, id, depth + 1))
      contents.rows.push(
        ...value.ids.map((rowId, at) => ({ id: rowId, item: value.items[at]!, cells: value.display!.cells[at]! })),
      )
      shown += (value.groups ?? value.ids).length
      contents.left = (value.groupCount ?? value.total) - shown
    }
    lastShown.set(id, contents)
    return contents
  }

  function linesOf({ groups = [], display }: Result, parentId: string, depth: number): GroupLine[] {
    return groups.map((group, at) => {
      const id = parentId + JSON.stringify(group.keys)
      const line = { id, group, depth, texts: display?.summary?.groups[at] }
      const steps = opened.get(id)
      return steps ? { ...line, contents: contentsOf(line, steps) } : line
    })
  }

  const groupLines = computed(() => {
    const grouping = JSON.stringify(answeredParts.value?.summary.groupBy)
    return result.value?.groups ? linesOf(result.value, grouping, 0) : []
  })

  return {
    groupLines,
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
