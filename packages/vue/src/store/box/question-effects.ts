import type { Formulas, Query, SortField } from '@frxt/core'
import { namesField, noSummary, withAsked, type SummaryParts } from '@frxt/core/internal'
import { computed, shallowRef, type Ref } from 'vue'
import { entryOf, isSame, keptIfSame, snapshot } from '../../support/plain.js'
import type { State } from '../state.js'
import type { Summary } from '../summary.js'
import type { Effect } from './machine.js'

/** One thing that a question may set beside the filter, with what it replaced. */
function effect<Value>(get: () => Value, set: (value: Value) => void) {
  let last: { wanted: Value; shown: Value; replaced: Value } | undefined
  const isUntouched = () => !!last && isSame(last.shown, get())
  return {
    /** `choose` gets the value without the question, and gives nothing where the question is silent. */
    apply(choose: (own: Value) => Value | undefined) {
      const replaced = isUntouched() ? last!.replaced : snapshot(get())
      const wanted = choose(replaced)
      // The person may have changed it since, and the same words must not undo that.
      if (last && isSame(wanted, last.wanted)) return
      if (wanted !== undefined || isUntouched()) set(snapshot(wanted ?? replaced))
      last = wanted === undefined ? undefined : { wanted, shown: snapshot(get()), replaced }
    },
    /** Takes the present value for the question's own. */
    adopt: (replaced: Value) => void (last = { wanted: snapshot(get()), shown: snapshot(get()), replaced }),
    forget: () => void (last = undefined),
  }
}

/** The formulas that a question lays over the person's own. */
function formulasEffect(formulas: Ref<Formulas>) {
  const last = shallowRef<{ added?: Formulas; replaced?: Formulas }>({})
  /** The reader gets these. If it got its own too, each reading would call for another. */
  const own = computed<Formulas | undefined>((before) => {
    const { added, replaced } = last.value
    const entries = Object.entries(snapshot(formulas.value)).flatMap(([name, formula]) => {
      const kept = isSame(formula, entryOf(added, name)) ? entryOf(replaced, name) : formula
      return kept === undefined ? [] : [[name, kept] as const]
    })
    return entries.length ? keptIfSame(Object.fromEntries(entries), before) : undefined
  })
  const forget = () => void (last.value = {})
  return {
    own,
    forget,
    /** `users` is what stays on the table. A column that the person has since sorted or grouped by is theirs. */
    apply(added: Formulas, users: unknown) {
      const leaving = Object.keys(last.value.added ?? {}).filter((name) => !Object.hasOwn(added, name))
      if (leaving.some((name) => namesField(users, name))) forget()
      last.value = { added: snapshot(added), replaced: own.value }
      const all = snapshot({ ...last.value.replaced, ...added })
      if (!isSame(all, snapshot(formulas.value))) formulas.value = all
    },
  }
}

/** The formulas, the sort, the summary and the columns that a question sets, and that go back when its words do. */
export function useQuestionEffects(state: State, { summary, setSummary }: Summary) {
  const { sortSpecification, columns, limitBy } = state
  const formulas = formulasEffect(state.formulas)
  const sort = effect<SortField[]>(
    () => sortSpecification.value,
    (value) => {
      sortSpecification.value = value
      // A question's limit goes by its own order.
      limitBy.value = []
    },
  )
  // Sorting the question's rows another way adds a `limitBy`, and leaves the limit the question's.
  const parts = effect<SummaryParts>(() => ({ ...summary.value, limitBy: [] }), setSummary)
  const hidden = effect(
    () => [...(columns.value.hidden ?? [])],
    (value) => (columns.value = { ...columns.value, hidden: value }),
  )

  function apply(query: Query, named: readonly string[] = []) {
    sort.apply(() => (query.sortSpecification?.length ? [...query.sortSpecification] : undefined))
    parts.apply((own) => withAsked(own, query))
    if (query.limitBy?.length) limitBy.value = snapshot(query.limitBy) as SortField[]
    formulas.apply(query.formulas ?? {}, [sortSpecification.value, summary.value])
    hidden.apply((own) =>
      own.some((name) => named.includes(name)) ? own.filter((name) => !named.includes(name)) : undefined,
    )
  }

  const actions = {
    undo: () => apply({}),
    /** Leaves them as they are for good. */
    keep: () => [formulas, sort, parts, hidden].forEach(({ forget }) => forget()),
    /** A view does not say which of its parts the words gave, so all count as the question's but the columns. */
    adopt() {
      sort.adopt([])
      parts.adopt(noSummary())
      formulas.forget()
      hidden.forget()
    },
  }
  return {
    runEffect: (wanted: Effect) => (typeof wanted === 'string' ? actions[wanted]() : apply(wanted.query, wanted.named)),
    ownFormulas: formulas.own,
  }
}
