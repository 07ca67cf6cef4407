import type { Query, QueryResult, UnknownRecord } from '@frxt/core'
import { checkApplied, messageForUsers } from '@frxt/core/internal'
import { computed, onScopeDispose, shallowReactive } from 'vue'
import { followAnswer, withAnswer } from '../support/use-answer.js'
import type { Results } from './results.js'

type Result = QueryResult<UnknownRecord>

/** However many groups are open, a source is asked for only this many at a time. */
const MOST_AT_ONCE = 4

function checked(query: Query, given: Result): Result {
  const value = checkApplied(query, given)
  const errors = value.errors.filter(({ messageKey }) => messageKey !== 'override-failed')
  const isUnanswered = !value.total || (!!query.groupBy && !value.groups)
  // With a part of its filter left out, a group would show the rows of others.
  const fault = errors.find(({ source }) => source === 'filter' || isUnanswered)
  if (fault) throw new Error(messageForUsers(fault) ?? fault.message)
  return value
}

/** The answers to the queries of opened groups. They outlast updates to the rows, but not another query of the table. */
export function useGroupAnswers({ result, answeredParts, answeredBy }: Results) {
  const baseText = computed(() => JSON.stringify(answeredParts.value?.base))
  const present = computed(() => ({
    for: baseText.value,
    source: answeredBy.value?.source,
    answers: shallowReactive(new Map<string, ReturnType<typeof followAnswer<Result>>>()),
  }))
  let started: typeof present.value | undefined
  const stopAll = () => started?.answers.forEach(({ stop }) => stop())
  onScopeDispose(stopAll)

  const find = (query: Query) => present.value.answers.get(JSON.stringify(query))

  return {
    /** Undefined until the query has been fetched. */
    find,
    /**
     * Asks those of the queries that are new or outdated, and aborts all that belong to an earlier query of the table.
     * It says whether it asked a new one.
     */
    fetch(queries: readonly Query[]): boolean {
      if (started !== present.value) stopAll()
      started = present.value
      const { answers, source } = started
      const known = queries.flatMap((query) => find(query) ?? [])
      for (const answer of known) answer.askIfDue()
      const room = Math.max(0, MOST_AT_ONCE - known.filter(({ isPending }) => isPending.value).length)
      const next = queries.filter((query) => !find(query)).slice(0, room)
      for (const query of next) {
        const answer = followAnswer<Result>(
          ({ signal }) => withAnswer(source!.query(query, { signal }), (given) => checked(query, given)),
          () => result.value,
        )
        answers.set(JSON.stringify(query), answer)
      }
      return next.length > 0
    },
  }
}
