import type { SortField } from '@frxt/core'
import { nextTick, queuePostFlushCb, toRaw, watch, watchPostEffect } from 'vue'
import type { TableModels } from '../vuetify/table-api.js'
import type { SortItem } from '../vuetify/vuetify-api.js'
import type { RecordsStore } from '../store/index.js'
import { isSame, snapshot } from '../support/plain.js'
import type { Settings } from '../vuetify/settings.js'
import { fromSortBy, toSortBy } from '../vuetify/sort-by.js'
import { listModels, type ListModel } from './summary-models.js'

type Name = keyof TableModels

/** How one model is kept in the store. */
interface Model {
  state: keyof RecordsStore
  /** A copy of the prop's value as the store holds it. It gets null for a model that is bound to null. */
  read(given: unknown): unknown
  /** A copy of the store's value as it is emitted. */
  write(held: unknown, store: RecordsStore): unknown
  isSame(a: unknown, b: unknown): boolean
}

const plain = (state: Model['state'], empty: unknown): Model => ({
  state,
  read: (given) => snapshot(given ?? empty),
  write: snapshot,
  isSame,
})

const count = (state: Model['state'], empty: number): Model => ({
  ...plain(state, empty),
  read: (given) => Number(given ?? empty),
})

/** These may hold the items themselves, which must stay the very same objects. */
const rows = (state: Model['state']): Model => ({
  state,
  read: (given) => (given instanceof Set ? [...given] : [given ?? []].flat()),
  write: (held, store) =>
    (held as unknown[]).map((value) => (typeof value === 'object' && value ? store.asGiven(toRaw(value)) : value)),
  isSame: (a, b) =>
    Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((value, at) => toRaw(value) === toRaw(b[at])),
})

/** `question` follows all that it may replace, and `page` is last, as the others reset it. */
const MODELS: Record<Name, Model> = {
  filter: plain('filter', ''),
  search: { ...plain('search', ''), read: (given) => String(given ?? '') },
  sortSpecification: plain('sortSpecification', []),
  sortBy: {
    ...plain('sortSpecification', []),
    read: (given) => fromSortBy((given ?? []) as SortItem[]),
    write: (held) => toSortBy(held as SortField[]),
  },
  formulas: plain('formulas', {}),
  groupBy: plain('groupBy', []),
  aggregates: plain('aggregates', []),
  having: plain('having', []),
  groupSort: plain('groupSort', []),
  limit: { ...plain('limit', null), read: (given) => (given === null || given === '' ? null : Number(given)) },
  limitPer: plain('limitPer', []),
  opened: plain('opened', []),
  profiles: plain('profiles', {}),
  modelValue: rows('selected'),
  expanded: rows('expanded'),
  columns: plain('columns', {}),
  questionWords: plain('questionWords', {}),
  question: plain('question', ''),
  itemsPerPage: count('itemsPerPage', 10),
  page: count('page', 1),
}

const NAMES = Object.keys(MODELS) as Name[]
const SORTS: Name[] = ['sortSpecification', 'sortBy', 'groupSort']
/** These go when a key or an aggregate that they name goes, unless the app gives them. */
const DEPENDENT: Name[] = ['having', 'groupSort', 'limit', 'limitPer']

const ASKED: Name[] = ['question', 'filter', 'formulas', ...SORTS, ...DEPENDENT, 'groupBy', 'aggregates']
const MOST_ECHOES = 50

/** Ties the models to the store, which holds their values whether they are bound or not. */
export function useModels(store: RecordsStore, settings: Settings, emit: (name: Name, value: unknown) => void) {
  const { props, followsVuetify, isBound } = settings
  const lists: Partial<Record<Name, ListModel>> = listModels(store, settings)
  const stored = (name: Name) => (lists[name] ? lists[name].get() : store[MODELS[name].state])
  const given = (name: Name) =>
    props[name] === undefined ? undefined : (lists[name] ?? MODELS[name]).read(props[name])
  const held = (name: Name) => MODELS[name].write(stored(name), store)
  const isHeld = (name: Name, value: unknown) => MODELS[name].isSame(value, stored(name))
  const hold = (name: Name, value: unknown) =>
    lists[name] ? lists[name].set(value) : Object.assign(store, { [MODELS[name].state]: value })

  /** What was emitted for a question. An app may hand such a value back late, when a newer one is in place. */
  const emitted = new Map<Name, unknown[]>()
  function isEcho(name: Name, value: unknown): boolean {
    const values = emitted.get(name) ?? []
    const at = values.findIndex((other) => MODELS[name].isSame(other, value))
    values.splice(0, at + 1)
    return at >= 0 && (name === 'question' || !!store.question)
  }

  /** A selection that comes together with new records is about those, so the change of records must leave it alone. */
  const pinned = new Set<Name>()
  const rowsNow = () => [props.items ?? props.records, props.idField, props.itemValue]
  let drawnRows: unknown[] = []
  watchPostEffect(() => (drawnRows = rowsNow()))
  function pin(news: Name[]) {
    if (rowsNow().every((part, at) => part === drawnRows[at])) return
    for (const name of news) if (name === 'modelValue' || name === 'expanded') pinned.add(name)
    queuePostFlushCb(() => pinned.clear())
  }

  watch(
    () => NAMES.map(given),
    (now, before) => {
      const { page } = store
      const news = NAMES.filter((name, at) => {
        return (
          now[at] !== undefined &&
          !MODELS[name].isSame(now[at], before?.[at]) &&
          !isEcho(name, now[at]) &&
          !isHeld(name, now[at])
        )
      })
      const kept = DEPENDENT.filter((name) => isHeld(name, given(name)))
      for (const name of news) hold(name, given(name))
      pin(news)
      for (const name of kept) if (!isHeld(name, given(name))) hold(name, given(name))
      // An app that gives a limit and an order means the first rows in that order, not the earlier ones sorted anew.
      const isReordered = news.some((name) => SORTS.includes(name) || name === 'groupBy' || name === 'aggregates')
      if (isReordered && props.limit != null) store.limitBy = []
      // In Vuetify only a person's sort or page size goes back to the first page.
      const keepsPage = followsVuetify.value && news.every((name) => !['filter', 'question', 'search'].includes(name))
      const givenPage = now.at(-1) as number | undefined
      if (givenPage !== undefined && givenPage !== before?.at(-1)) store.page = givenPage
      else if (keepsPage) store.page = page
    },
    { immediate: true },
  )

  // A search must not narrow the rows from behind a closed panel. One that the app gives has the app's own field.
  watch(
    () => store.search,
    (search) => {
      if (search && search !== given('search')) store.panels.search = true
    },
    { immediate: true },
  )

  /** As in Vuetify, an app that binds a selection and listens to it may refuse a change by keeping its value. */
  async function restoreIfRefused(name: Name) {
    if (!followsVuetify.value || !isBound(`onUpdate:${name}`)) return
    await nextTick()
    const value = given(name)
    if (value !== undefined && !isHeld(name, value)) hold(name, value)
  }

  for (const name of NAMES) {
    watch(
      () => held(name),
      (now, before) => {
        if (isHeld(name, given(name)) || (name in store.summary && isSame(now, before))) return
        if (pinned.has(name)) return hold(name, given(name))
        const isOfQuestion = ASKED.includes(name) && (name === 'question' || store.question || store.isTyping)
        emitted.set(
          name,
          isOfQuestion
            ? [...(emitted.get(name) ?? []), (lists[name] ?? MODELS[name]).read(now)].slice(-MOST_ECHOES)
            : [],
        )
        emit(name, now)
        if (name === 'modelValue' || name === 'expanded') void restoreIfRefused(name)
      },
    )
  }
}
