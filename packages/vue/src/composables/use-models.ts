import { watch } from 'vue'
import type { TableModels } from '../components/table-api.js'
import type { RecordsStore } from '../store/index.js'
import { isSame, snapshot } from '../support/plain.js'

/** Each model's name in the store, and its value when it is bound to null. `page` is last, as the others reset it. */
const MODELS = {
  filter: ['filter', ''],
  search: ['search', ''],
  sortSpecification: ['sortSpecification', []],
  profiles: ['profiles', {}],
  modelValue: ['selected', []],
  expanded: ['expanded', []],
  columns: ['columns', {}],
  itemsPerPage: ['itemsPerPage', 10],
  page: ['page', 1],
} as const satisfies Record<keyof TableModels, [keyof RecordsStore, unknown]>

const NAMES = Object.keys(MODELS) as (keyof TableModels)[]

/** Ties the models to the store, which holds their values whether they are bound or not. */
export function useModels(
  store: RecordsStore,
  props: TableModels,
  emit: (name: keyof TableModels, value: unknown) => void,
) {
  const given = (name: keyof TableModels) => {
    const value = props[name]
    const [, empty] = MODELS[name]
    if (value === undefined) return
    return typeof empty === 'number' ? Number(value ?? empty) : snapshot(value ?? empty)
  }
  const held = (name: keyof TableModels) => snapshot(store[MODELS[name][0]])

  watch(
    () => NAMES.map(given),
    (now, before) =>
      NAMES.forEach((name, at) => {
        const isNews = now[at] !== undefined && !isSame(now[at], before?.[at]) && !isSame(now[at], held(name))
        if (isNews) Object.assign(store, { [MODELS[name][0]]: now[at] })
      }),
    { immediate: true },
  )
  // A search that the app sets must not narrow the rows from behind a closed panel.
  watch(
    () => store.search,
    (search) => {
      if (search) store.panels.search = true
    },
    { immediate: true },
  )
  for (const name of NAMES) {
    watch(
      () => held(name),
      (now) => {
        if (!isSame(now, given(name))) emit(name, now)
      },
    )
  }
}
